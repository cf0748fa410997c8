# Danish wording: model-written and unofficial.
format: 1
title: Oliefiltreringsudstyr

clauses:
  "1":
    title: Skibe, der skal have filter
    summary: Alle undtagen de mindste skibe skal have filteret i stk. 6.
  "2":
    title: Skibe, der skal have alarm og stop
    summary: Store skibe skal også opfylde stk. 7, og det samme skal skibe, der udtømmer ballast fra brændstoftanke.
  "3":
    title: Stationære skibe
    summary: >-
      Et hotel- eller lagerskib må opbevare alt lænsevand i en opsamlingstank, som Administrationen finder stor nok.
  "4":
    title: De mindste skibe
    summary: Administrationen attesterer, at skibet så vidt muligt kan beholde olien om bord eller udtømme den lovligt.
  "5":
    title: Dispensation
    summary: Administrationen kan dispensere fra filteret af en af grundene nedenfor, hvis alle vilkår i 5.3 er opfyldt.
  "5.1":
    title: Kun rejser i særlige havområder
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2":
    title: Højhastighedsfartøjer i kort rutefart
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.3":
    title: Vilkår for dispensationen
    summary: Underpunkterne angiver dem.
  "5.3.1":
    title: En opsamlingstank til alt lænsevand
    summary: Skibsfilen skal oplyse dens volumen, som Administrationen finder stort nok.
  "5.3.2":
    title: Lænsevand bliver om bord, til det afleveres
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "5.3.3":
    title: Tilstrækkeligt mange havne kan modtage det
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "5.3.4":
    title: Certifikatet er påtegnet
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "5.3.5":
    title: Hver aflevering indføres
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "6":
    title: Filteret
    summary: >-
      Det slipper højst {greatest_oil_content} olie igennem. Skibsinspektøren attesterer, at konstruktionen er
      godkendt.
  "7":
    title: Alarm og automatisk stop
    summary: Begge træder i kraft, når grænsen overskrides. Skibsinspektøren attesterer, at de er godkendt.

symbols:
  needs_filter:
    label: filter kræves
    meaning: om skibet er så stort, at det skal have filter
    if yes: skibet er så stort, at det skal have filter
    if no: skibet er for lille til at skulle have filter
  needs_alarm_and_stop:
    label: alarm og stop kræves
    meaning: om filteret skal have alarm og stop
    if yes: filteret skal have alarm og stop
    if no: filteret behøver hverken alarm eller stop
  keeps_to_waived_waters:
    label: farvande med dispensation
    meaning: om skibet holder sig til farvande, der tillader dispensation
    if yes: skibet holder sig til farvande, der tillader dispensation
    if no: skibets farvande tillader ikke dispensation
  is_scheduled_fast_craft:
    label: højhastighedsfartøj i rutefart
    meaning: om skibet er et højhastighedsfartøj med kort omløbstid
    if yes: skibet er et højhastighedsfartøj med kort omløbstid
    if no: skibet er ikke et højhastighedsfartøj med kort omløbstid
