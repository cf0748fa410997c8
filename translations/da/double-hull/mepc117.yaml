# Danish wording: model-written and unofficial.
format: 1
title: Dobbeltskrog og dobbeltbund i olietankskibe

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for olietankskibe i datoklassen i regel 1.28.6 med en dødvægt på {least_deadweight} eller derover.
  "3":
    title: Dobbeltskrog
    summary: >-
      Fra en dødvægt på {full_double_hull_deadweight} skal lasttankene være beskyttet af side- og dobbeltbundsrum. Et
      mindre tankskib kan i stedet opfylde stk. 6.
  "3.1":
    title: Afstand fra siden
    summary: >-
      Hver lasttank skal ligge mindst w inden for sideklædningens inderside. Afstanden vokser med dødvægten, mellem en
      nedre og en øvre grænse.
  "3.2":
    title: Afstand fra bunden
    summary: >-
      Hver lasttank skal ligge mindst h over bundklædningens inderside. Afstanden vokser med bredden, mellem en nedre
      og en øvre grænse.
  "3.5":
    title: Sugebrønde
    summary: >-
      En sugebrønd må stikke ned under højden h, hvis dens bund ligger mindst en fastsat del af h over bundklædningen.
      Anfører skibsfilen ingen brønde, attesterer skibsinspektøren dette for alle brønde i lasttankene.
  "4":
    title: Mellemdæk som alternativ
    summary: >-
      Administrationen attesterer, at skibet er en mellemdækskonstruktion, der opfylder dette stykke og derfor ikke
      behøver dobbeltbund. Afstanden fra siden gælder stadig. Dette alternativ tæller kun, hvis det er attesteret i
      skibsfilen.
  "5":
    title: Anden konstruktion som alternativ
    summary: >-
      Administrationen attesterer, at den efter dette stykke har accepteret konstruktionen som mindst lige så god en
      beskyttelse mod olieforurening som et dobbeltskrog. Dette alternativ tæller kun, hvis det er attesteret i
      skibsfilen.
  "6":
    title: Alternativ for mindre tankskibe
    summary: >-
      Under en dødvægt på {full_double_hull_deadweight} kan et tankskib opfylde begge dele af dette stykke i stedet
      for stk. 3.
  "6.1":
    title: Dobbeltbund i mindre tankskibe
    summary: >-
      Hver lasttank skal ligge mindst h over bundklædningens inderside. Afstanden vokser med bredden og har en nedre,
      men ingen øvre grænse.
  "6.2":
    title: Små tanke eller siderum
    summary: >-
      Ingen lasttank må rumme mere end {largest_unprotected_tank}, medmindre alle ligger mindst w inden for
      sideklædningens inderside. Afstanden vokser med dødvægten og har en nedre grænse.

symbols:
  h: krævet afstand fra bundklædningen
  w: krævet afstand fra sideklædningen
