# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for nye olietankskibe uanset tonnage og for eksisterende i en af to kategorier.
  "1.a":
    title: Ældre skibe, efter aflevering
    summary: >-
      Et ældre skib er omfattet, hvis det er afleveret efter en fastsat dato.
  "1.b":
    title: Ældre skibe, efter kontrakt eller køllægning
    summary: >-
      Et skib, der er afleveret før denne dato, er omfattet, hvis byggekontrakten eller køllægningen (kun hvor der
      ingen kontrakt er) ligger efter den dato, der er fastsat for hver af dem.
  "4.a":
    title: Intet langskibsskot
    summary: >-
      Den tilladte længde er en fast del af L.
  "4.b":
    title: Centerskot alene
    summary: >-
      Den tilladte længde er en fast del af L, større end uden skot.
  "annex":
    title: Tillæg I, liste over olier
    summary: >-
      Nævner stoffer, der er olier. Et stof, der ikke er nævnt, kan også være en olie.
