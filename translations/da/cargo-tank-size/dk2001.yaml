# Danish wording: model-written and unofficial.
format: 1

clauses:
  "4.a":
    title: Intet langskibsskot
    summary: >-
      Den tilladte længde er en del af L, som vokser med afstanden b_i fra siden, op til en øvre grænse.
  "4.b":
    title: Centerskot alene
    summary: >-
      Den tilladte længde er en del af L, som vokser med afstanden b_i fra siden.
  "4.d":
    title: Afstanden b_i
    summary: >-
      Hvor tæt tankens ydre langskibsskot kommer på skibssiden. Afstanden måles vinkelret på centerlinjen ved
      sommerlastelinjen.
