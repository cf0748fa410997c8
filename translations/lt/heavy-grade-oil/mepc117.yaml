# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Sunkiosios naftos krovinys

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma bet kokio amžiaus naftos tanklaiviams, vežantiems sunkiosios naftos krovinį, kai jų dedveitas yra
      {least_heavy_grade_deadweight} ar didesnis.
  "2":
    title: Sunkioji nafta
    summary: >-
      Nafta laikoma sunkiąja, jei priklauso bent vienai iš trijų rūšių.
  "2.1":
    title: Sunkioji žalia nafta
    summary: >-
      Žalia nafta, kurios tankis viršija nustatytą, kad ir kokia būtų klampa.
  "2.2":
    title: Sunkusis mazutas
    summary: >-
      Mazutas, kurio tankis arba kinematinė klampa viršija nustatytą vertę.
  "2.3":
    title: Bitumas ir derva
    summary: >-
      Jie ir jų emulsijos visada laikomi sunkiąja nafta.
  "4":
    title: Krovinio cisternų apsauga
    summary: >-
      Kokios apsaugos reikia krovinio cisternoms, lemia dedveitas.
  "4.1":
    title: Didesni tanklaiviai
    summary: >-
      Kai dedveitas yra {full_double_hull_deadweight} ar didesnis, laivas turi atitikti 19 taisyklę, kad ir kokia būtų
      jo datų klasė.
  "4.2":
    title: Mažesni tanklaiviai
    summary: >-
      Kai dedveitas mažesnis nei {full_double_hull_deadweight}, laivui reikia ir dvigubo dugno pagal 19.6.1 taisyklę,
      ir sparninių skyrių pagal 19.6.2 taisyklę, kad ir kokios mažos būtų cisternos. Tai galioja nuo jo perdavimo
      metinių nustatytais metais.
