# Danish wording: model-written and unofficial.
format: 1
title: Detektorer til grænsefladen mellem olie og vand

clauses:
  "1":
    title: Godkendte detektorer
    summary: >-
      Skibsinspektøren attesterer, at de kan bruges i sloptankene og i enhver anden tank, der udtømmer udskilt vand i
      havet.
