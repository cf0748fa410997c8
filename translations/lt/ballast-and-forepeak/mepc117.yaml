# Lithuanian wording: model-written and unofficial.
format: 1
title: Balastas kuro tankuose ir nafta forpike

clauses:
  "1":
    title: Jokio balasto kuro tankuose
    summary: >-
      Taikoma 1.28.2 klasės tanklaiviams ir didesniems laivams. Tai paliudija inspektorius, nebent laivo faile
      nurodyta, kaip tankai naudojami.
  "2":
    title: Kai to reikia dėl didelio kuro kiekio
    summary: >-
      Balastas perduodamas į krantą arba leidžiamas per filtrą su signalizacija ir stabdymu, ir tai registruojama.
  "3":
    title: Jokios naftos laivapriekyje
    summary: >-
      Nurodyti naftos tankai neturi būti priekyje už taraninės pertvaros. Inspektorius paliudija, kad jokiame kitame
      ten esančiame tanke nėra naftos.
  "4":
    title: Kiti laivai
    summary: Inspektorius paliudija, kad laive abiejų draudimų laikomasi tiek, kiek pagrįstai įmanoma.

symbols:
  must_keep_fuel_apart:
    label: taikoma 16.1
    meaning: ar laivui taikomas 1 punktas
    if yes: laivui taikomas 1 punktas
    if no: laivui netaikomas 1 punktas
  must_keep_bow_free:
    label: taikoma 16.3
    meaning: ar laivui taikomas 3 punktas
    if yes: laivui taikomas 3 punktas
    if no: laivui netaikomas 3 punktas
  tanks_with_oil:
    label: tankai su nafta
    meaning: nurodyti krovinių, nusodinimo, kuro ar šlamo tankai
