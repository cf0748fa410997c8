# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Godkendt plan om bord
    summary: >-
      Gælder for olietankskibe fra en bruttotonnage på {least_tonnage_of_a_tanker} og for andre skibe fra
      {least_tonnage_of_any_ship}. Skibsinspektøren attesterer, at der findes en plan om bord, som Administrationen
      har godkendt.
  "4":
    title: Adgang til lækberegninger i land
    summary: >-
      For olietankskibe fra en fastsat dødvægt. Skibsinspektøren attesterer, at skibet har hurtig adgang til
      programmer i land, der beregner dets lækstabilitet og reststyrke.
