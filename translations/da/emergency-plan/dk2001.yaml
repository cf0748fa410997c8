# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Godkendt plan om bord
    summary: >-
      Gælder for olietankskibe fra en bruttotonnage på {least_tonnage_of_a_tanker} og for andre skibe fra
      {least_tonnage_of_any_ship}. Skibe afleveret før en fastsat dato havde en overgangsperiode. Skibsinspektøren
      attesterer, at der findes en plan om bord, som Administrationen har godkendt.
