# Danish wording: model-written and unofficial.
format: 1
title: Udfasning af enkeltskrogede tankskibe

clauses:
  "1":
    title: Omfattede skibe
    summary: De ældre tankskibe uden dobbeltskrog.
  "1.1":
    title: Størrelse og dato
    summary: Gælder for olietankskibe i datoklassen i regel 1.28.5 fra en fastsat dødvægt.
  "1.2":
    title: Fulde dobbeltskrog
    summary: Et tankskib, der opfylder regel 19 og tåler oprivning af bunden, er ikke omfattet.
  "1.3":
    title: Ældre dobbeltskrog
    summary: >-
      Et tankskib med dobbeltskrog, mellemdæk eller accepteret konstruktion er ikke omfattet. Siderne må være ned til
      {type_2_distance} brede, hvis dobbeltbunden har en fastsat højde i centerlinjen.
  "2":
    title: Oliearter
    summary: To oliearter, der har betydning for kategorien.
  "2.1":
    title: Svær dieselolie
    summary: Dieselolie, hvoraf højst halvdelen destillerer op til en fastsat temperatur.
  "2.2":
    title: Fuelolie
    summary: Svære destillater, restprodukter og blandinger af dem, beregnet til forbrænding.
  "3":
    title: Kategorier
    summary: Dødvægt, last og ballastarrangement placerer hvert tankskib i en af tre kategorier.
  "3.1":
    title: Kategori 1
    summary: Et stort tankskib uden beskyttende placeret separat ballast.
  "3.2":
    title: Kategori 2
    summary: Et stort tankskib med beskyttende placeret separat ballast, uanset alder.
  "3.3":
    title: Kategori 3
    summary: Ethvert mindre tankskib.
  "4":
    title: Frist
    summary: >-
      Fra en dag, der afhænger af kategori og aflevering, skal tankskibet opfylde regel 19. For et større attesterer
      Administrationen også, at det tåler oprivning af bunden.
  "5":
    title: Forlængelse for delvist dobbeltskrog
    summary: >-
      Administrationen kan lade et tankskib i kategori 2 eller 3 fortsætte, hvis en oliefri dobbeltbund eller dobbelte
      sider dækker hele lasttanklængden. Alternativet tæller kun, hvis det er attesteret i skibsfilen.
  "5.1":
    title: I drift
    summary: Skibet var i drift på en fastsat dag.
  "5.2":
    title: Dokumenter kontrolleret
    summary: Administrationen har ud fra officielle dokumenter kontrolleret, at skibet var bygget sådan.
  "5.3":
    title: Uændret
    summary: Skibet er stadig bygget sådan.
  "5.4":
    title: Aldersgrænse
    summary: Tilladelsen ophører ved en fastsat alder regnet fra afleveringen.
  "6":
    title: Ordning for tilstandsvurdering
    summary: >-
      Fra en fastsat alder attesterer Administrationen, at et tankskib i kategori 2 eller 3 opfylder ordningen i
      resolution MEPC.94(46).
  "7":
    title: Forlængelse efter vurdering
    summary: >-
      Efter en tilfredsstillende vurdering kan Administrationen lade et tankskib i kategori 2 eller 3 fortsætte til en
      fastsat alder eller årsdagen for afleveringen i et fastsat år, alt efter hvad der kommer først. Alternativet
      tæller kun, hvis det er attesteret i skibsfilen.
  "8":
    title: Mellem stater
    summary: Hvad flag- og havnestater må og skal. Det stiller intet krav til skibet.
  "8.1":
    title: Meddelelse til IMO
    summary: Administrationen underretter IMO om sine afgørelser om sådanne tilladelser.
  "8.2":
    title: Nægtelse af adgang
    summary: En part kan lukke sine havne og terminaler for et skib, der støtter sig på en forlængelse.
  "8.2.1":
    title: Efter stk. 5
    summary: Først efter årsdagen for skibets aflevering i et fastsat år.
  "8.2.2":
    title: Efter stk. 7
    summary: Når som helst.

symbols:
  is_heavy_diesel:
    label: svær dieselolie
    meaning: om olien er svær dieselolie
  is_fuel_oil:
    label: fuelolie
    meaning: om olien er fuelolie
  is_dark_product:
    label: fuel-, svær diesel- eller smøreolie
    meaning: om olien er fuelolie, svær dieselolie eller smøreolie
  carries_dark_oil:
    label: råolie eller sværere last
    meaning: om tankskibet fører rå-, fuel-, svær diesel- eller smøreolie
  is_large_tanker:
    label: stort tankskib
    meaning: om tankskibet med sin last har størrelsen for kategori 1 og 2
  category:
    label: kategori
    meaning: tankskibets kategori efter regel 20.3
  is_category_1:
    label: kategori 1
    meaning: om tankskibet er i kategori 1
    if yes: tankskibet er i kategori 1
    if no: tankskibet er i kategori 2 eller 3
  is_category_2:
    label: kategori 2
    meaning: om tankskibet er i kategori 2
  is_category_3:
    label: kategori 3
    meaning: om tankskibet er i kategori 3
  is_located_for_protection:
    label: ballast placeret til beskyttelse
    meaning: om ballasten er beskyttende placeret, som anført eller tegnet
  meets_rules_of_1982:
    label: opfylder ballastreglerne
    meaning: om tankskibet opfylder kravene til datoklassen i regel 1.28.4
  first_deadline:
    label: første frist
    meaning: fristen for de ældste tankskibe
  deadline_of_category_1:
    label: frist i kategori 1
    meaning: fristen for denne aflevering i kategori 1
  deadline_of_others:
    label: frist i kategori 2 og 3
    meaning: fristen for denne aflevering i kategori 2 og 3
  deadline:
    label: frist
    meaning: den dag, tankskibet senest skal opfylde regel 19, før en eventuel forlængelse
  end_of_assessed_service:
    label: forlængelsens udløb
    meaning: sidste dag af en forlængelse efter vurdering
