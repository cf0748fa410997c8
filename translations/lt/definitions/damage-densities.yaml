# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Pažeidimų tikimybės tankiai

clauses:
  "densities":
    title: Pažeidimo vieta ir dydis
    summary: >-
      Dešimt šono ir dugno pažeidimų tikimybės tankių, kurių argumentas u yra laivo ilgio, pločio ar borto aukščio
      dalis. Vieta reiškia pažeidimo centro vietą. Iš jų gaunamos 12A ir 23 taisyklių tikimybių lentelės.
