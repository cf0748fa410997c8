# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Pažeidimų tikimybės tankiai

clauses:
  "densities":
    title: Pažeidimo vieta ir dydis
    summary: >-
      Dešimt šono ir dugno pažeidimų tikimybės tankių, kurių argumentas u yra laivo ilgio, pločio ar borto aukščio
      dalis. Vieta reiškia pažeidimo centro vietą. Iš jų gaunamos 12A ir 23 taisyklių tikimybių lentelės.

symbols:
  side_location_density: šono pažeidimo vietos išilgai laivo tikimybės tankis
  side_length_density: šono pažeidimo ilgio tikimybės tankis
  side_penetration_density: šono pažeidimo įsiskverbimo gylio tikimybės tankis
  side_height_density: šono pažeidimo aukščio tikimybės tankis
  side_vertical_location_density: šono pažeidimo vietos virš pagrindinės linijos tikimybės tankis
  bottom_location_density: dugno pažeidimo vietos išilgai laivo tikimybės tankis
  bottom_length_density: dugno pažeidimo ilgio tikimybės tankis
  bottom_penetration_density: dugno pažeidimo įsiskverbimo aukštyn tikimybės tankis
  bottom_width_density: dugno pažeidimo pločio tikimybės tankis
  bottom_transverse_location_density: dugno pažeidimo vietos skersai laivo tikimybės tankis
