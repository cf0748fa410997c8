# Danish wording: model-written and unofficial.
format: 1
title: Ballast i brændstoftanke og olie i forpeaken

clauses:
  "1":
    title: Ingen ballast i brændstoftanke
    summary: >-
      Gælder for tankskibe og større skibe i klasse 1.28.2. Skibsinspektøren attesterer det, medmindre skibsfilen
      oplyser, hvordan tankene bruges.
  "2":
    title: Når store brændstofmængder gør det nødvendigt
    summary: Ballasten afleveres i land eller passerer et filter med alarm og stop, og den indføres i journalen.
  "3":
    title: Ingen olie i boven
    summary: >-
      Anførte olietanke skal ende ved eller agten for kollisionsskottet. Skibsinspektøren attesterer, at ingen anden
      tank dér indeholder olie.
  "4":
    title: Andre skibe
    summary: Skibsinspektøren attesterer, at skibet overholder begge forbud, så vidt det med rimelighed er muligt.

symbols:
  must_keep_fuel_apart:
    label: omfattet af 16.1
    meaning: om stk. 1 gælder for skibet
    if yes: stk. 1 gælder for skibet
    if no: stk. 1 gælder ikke for skibet
  must_keep_bow_free:
    label: omfattet af 16.3
    meaning: om stk. 3 gælder for skibet
    if yes: stk. 3 gælder for skibet
    if no: stk. 3 gælder ikke for skibet
  tanks_with_oil:
    label: tanke med olie
    meaning: anførte tanke til last, slop, brændstof eller slam
