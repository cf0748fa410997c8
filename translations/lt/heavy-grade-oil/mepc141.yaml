# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "2.2":
    title: Kita sunkioji nafta
    summary: >-
      Bet kokia nafta, išskyrus žalią, nesvarbu, kuras ar ne, kurios tankis arba kinematinė klampa viršija nustatytą
      vertę.
