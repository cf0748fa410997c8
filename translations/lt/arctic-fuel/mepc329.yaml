# Lithuanian wording: model-written and unofficial.
format: 1
title: Sunkusis kuras Arkties vandenyse

clauses:
  "1":
    title: Draudimas
    summary: >-
      Nuo nustatyto termino laivas ten negali naudoti ar vežti 43.1.2 nurodytos naftos kaip kuro. Išimtis taikoma
      saugos, gelbėjimo ar išsiliejimų likvidavimo laivams.
  "2":
    title: Laivai su apsaugotais kuro tankais
    summary: Laivų, kuriems taikoma 12A taisyklė arba Poliarinis kodeksas, terminas yra {last_deadline}.
  "3":
    title: Po ankstesnio naudojimo tankų valyti nereikia
    summary: Draudžiamos naftos pėdsakai tankuose ar vamzdžiuose nėra pažeidimas.
  "4":
    title: Pakrantės valstybės atleidimas
    summary: Arkties pakrantės valstybė gali laikinai netaikyti draudimo savo laivams savo vandenyse.

symbols:
  deadline:
    label: terminas
    meaning: pirmoji diena, kai laivui taikomas draudimas
  last_deadline:
    label: galutinis terminas
    meaning: diena, nuo kurios draudimas taikomas visiems laivams
  has_protected_fuel_tanks:
    label: apsaugoti kuro tankai
    meaning: ar kuro tankus saugo 12A taisyklė arba Poliarinis kodeksas
    if yes: kuro tankus saugo 12A taisyklė arba Poliarinis kodeksas
    if no: kuro tankų nesaugo nei 12A taisyklė, nei Poliarinis kodeksas
