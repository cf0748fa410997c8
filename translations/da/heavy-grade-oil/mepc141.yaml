# Danish wording: model-written and unofficial.
format: 1

clauses:
  "2.2":
    title: Andre svære olier
    summary: >-
      Enhver anden olie end råolie, fuelolie eller ej, over en fastsat massefylde eller en fastsat kinematisk
      viskositet.
