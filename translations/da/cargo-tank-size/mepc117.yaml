# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for olietankskibe fra en fastsat bruttotonnage, som hører til datoklassen i regel 1.28.2 eller til en af
      to ældre kategorier. Grænsen for tanklængde gælder også for andre skibe med tilstrækkeligt rum til olielast i
      bulk.
  "1.2":
    title: Ældre skibe, efter kontrakt eller køllægning
    summary: >-
      Et skib, der er afleveret på eller før denne dato, er omfattet, hvis byggekontrakten eller køllægningen (kun
      hvor der ingen kontrakt er) ligger efter den dato, der er fastsat for hver af dem.
  "7":
    title: Nyere tankskibe undtaget
    summary: >-
      Gælder ikke for olietankskibe i datoklassen i regel 1.28.8. Deres udstrømning begrænses i stedet af regel 23.
