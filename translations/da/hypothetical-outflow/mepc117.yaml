# Danish wording: model-written and unofficial.
format: 1

clauses:
  "6":
    title: Nyere tankskibe undtaget
    summary: >-
      Gælder ikke for olietankskibe i datoklassen i regel 1.28.8. Deres udstrømning begrænses i stedet af regel 23.
