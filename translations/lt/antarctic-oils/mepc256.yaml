# Lithuanian wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Draudimas
    summary: >-
      Toliau nurodyta nafta rajone negali būti piltinis krovinys, balastas ar kuras. Išimtis taikoma saugos ar
      gelbėjimo darbus vykdantiems laivams.
