# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Forbuddet
    summary: >-
      Olierne nedenfor må ikke være bulklast, ballast eller brændstof i området. Skibe i sikrings- eller
      redningstjeneste er undtaget.
