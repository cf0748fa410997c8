# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for et olietankskib fra en fastsat dødvægt, hvis byggekontrakten, køllægningen (kun hvor der ingen
      kontrakt er) eller afleveringen ligger på eller efter den dato, der er fastsat for hver af dem. En større
      ombygning tæller efter sin kontrakt, påbegyndelse eller afslutning, men kun efter datoen, ikke på selve dagen.
  "2":
    title: De værste konditioner dækket
    summary: >-
      Enhver lastekondition skal opfylde kriterierne. Administrationen attesterer, at de anførte konditioner omfatter
      de værste, som god praksis tillader, i havn og til søs: ved enhver driftsdybgang, med last eller i ballast,
      undervejs i væskeflytninger og med slække ballasttanke.
