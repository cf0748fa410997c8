# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Omfattede skibe og de værste konditioner
    summary: >-
      Gælder for olietankskibe fra en fastsat dødvægt i datoklassen i regel 1.28.7. Administrationen attesterer, at de
      anførte konditioner omfatter de værste, som god praksis tillader, i havn og til søs: ved enhver driftsdybgang,
      med last eller i ballast, undervejs i væskeflytninger og med slække ballasttanke.
