# Danish wording: model-written and unofficial.
format: 1
title: Bundbeskyttelse af pumperummet

clauses:
  "1":
    title: Omfattede skibe
    summary: Gælder for olietankskibe fra en fastsat dødvægt, efter datoen for køllægningen.
  "2":
    title: Dobbeltbund
    summary: >-
      Lastpumperummets bund skal ligge mindst h over basislinjen. Højden vokser med bredden, mellem en nedre og en
      øvre grænse.
  "3":
    title: Højtliggende bundplade
    summary: Hvor klædningen selv ligger så højt, kræves ingen dobbeltbund.
  "4":
    title: Ballastpumper
    summary: Skibsinspektøren attesterer, at ballastpumperne suger effektivt fra dobbeltbundstankene.
  "5":
    title: Pumpning trods fyldning
    summary: >-
      Der kræves ingen dobbeltbund, hvis ballast- og lastsystemerne stadig virker med rummet fyldt. Alternativet
      tæller kun, hvis det er attesteret i skibsfilen.

symbols:
  h: krævet højde af pumperummets bund over basislinjen
  pump_rooms:
    label: lastpumperum
    meaning: rum, der er markeret som lastpumperum
