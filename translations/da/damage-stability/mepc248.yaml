# Danish wording: model-written and unofficial.
format: 1

clauses:
  "6":
    title: Godkendt stabilitetsinstrument
    summary: >-
      Skibsinspektøren attesterer, at skibet har et godkendt instrument, der kontrollerer intakt stabilitet og
      lækstabilitet. Et skib, der er køllagt før en fastsat dato, skal have det fra første fornyelsessyn efter den
      dato, dog senest på en fastsat slutdato. Administrationen kan fritage for kravet. Det gælder for ethvert
      olietankskib uanset alder og størrelse.
