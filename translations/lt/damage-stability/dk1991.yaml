# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Dalijimas į skyrius ir stovumas

clauses:
  "1":
    title: Laivai ir būklės, kuriems taikoma
    summary: >-
      Taikoma bet kokios talpos naujiems naftos tanklaiviams. Jie turi atlaikyti tariamąjį pažeidimą esant bet kuriai
      grimzlei su visu ar daliniu kroviniu. Balastinės būklės, kai krovinio cisternose yra tik likučių,
      nenagrinėjamos.
  "2":
    title: Tariamasis pažeidimas
    summary: >-
      Pažeidimo dydis ir tai, kurias pertvaras bei vamzdžius jis pramuša.
  "2.b.1":
    title: Dugno pažeidimo išilginis matmuo
    summary: >-
      Ilgis didėja kartu su L iki viršutinės ribos, kuri vienoda per visą laivo ilgį.
