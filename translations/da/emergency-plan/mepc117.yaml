# Danish wording: model-written and unofficial.
format: 1
title: Skibsberedskabsplan ved olieforurening

clauses:
  "1":
    title: Godkendt plan om bord
    summary: >-
      Gælder for olietankskibe fra en bruttotonnage på {least_tonnage_of_a_tanker} og for andre skibe fra
      {least_tonnage_of_any_ship}. Skibsinspektøren attesterer, at der findes en plan om bord, som Administrationen
      har godkendt.
  "2":
    title: Planens form og sprog
    summary: >-
      Skibsinspektøren attesterer, at planen følger IMO's retningslinjer, er affattet på det sprog, skibsføreren og
      officererne arbejder på, og har det indhold, der er nævnt nedenfor.
  "2.1":
    title: Indrapportering i planen
    summary: >-
      Skibsinspektøren attesterer, at planen fortæller den, der har kommandoen, hvordan et olieforureningsuheld
      indrapporteres efter artikel 8, protokol I og IMO's principper for indrapportering.
  "2.2":
    title: Kontakter i planen
    summary: >-
      Skibsinspektøren attesterer, at planen anfører, hvem der skal underrettes om et uheld.
  "2.3":
    title: Øjeblikkelig indsats i planen
    summary: >-
      Skibsinspektøren attesterer, at planen i detaljer beskriver, hvad besætningen straks skal gøre for at begrænse
      et udslip.
  "2.4":
    title: Koordinering i planen
    summary: >-
      Skibsinspektøren attesterer, at planen udpeger en kontakt om bord og beskriver, hvordan skibet samarbejder med
      nationale og lokale myndigheder om at bekæmpe forureningen.
  "3":
    title: Kombineret plan
    summary: >-
      Én plan kan dække både olie og skadelige flydende stoffer. Den skal da bære den titel, der er fastsat for en
      kombineret plan.
  "4":
    title: Adgang til lækberegninger i land
    summary: >-
      For olietankskibe fra en fastsat dødvægt. Skibsinspektøren attesterer, at skibet har hurtig adgang til
      programmer i land, der beregner dets lækstabilitet og reststyrke.
