# Danish wording: model-written and unofficial.
format: 1
title: Svært brændstof i arktiske farvande

clauses:
  "1":
    title: Forbuddet
    summary: >-
      Fra sin frist må et skib ikke bruge eller føre olierne i 43.1.2 som brændstof dér. Skibe i sikrings-, rednings-
      eller oliebekæmpelsestjeneste er undtaget.
  "2":
    title: Skibe med beskyttede brændstoftanke
    summary: For skibe, der er omfattet af regel 12A eller polarkoden, er fristen {last_deadline}.
  "3":
    title: Tanke skal ikke renses efter tidligere brug
    summary: Spor af en forbudt olie i tanke eller rør er ingen overtrædelse.
  "4":
    title: En kyststats dispensation
    summary: I en periode kan en arktisk kyststat dispensere fra forbuddet for egne skibe i egne farvande.

symbols:
  deadline:
    label: frist
    meaning: første dag, hvor forbuddet gælder for skibet
  last_deadline:
    label: sidste frist
    meaning: dagen, hvorfra forbuddet gælder for alle skibe
  has_protected_fuel_tanks:
    label: beskyttede brændstoftanke
    meaning: om regel 12A eller polarkoden beskytter brændstoftankene
    if yes: regel 12A eller polarkoden beskytter brændstoftankene
    if no: hverken regel 12A eller polarkoden beskytter brændstoftankene
