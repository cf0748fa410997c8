# Danish wording: model-written and unofficial.
format: 1
title: Svær olie i Antarktis

clauses:
  "1":
    title: Forbuddet
    summary: >-
      Olierne nedenfor må hverken være bulklast eller brændstof i området. Skibe i sikrings- eller redningstjeneste er
      undtaget.
  "1.1":
    title: Tung råolie
    summary: Hver olie, som skibsfilen oplyser, prøves mod dette.
  "1.2":
    title: Anden tung eller tyktflydende olie
    summary: Hver olie, som skibsfilen oplyser, prøves mod dette.
  "1.3":
    title: Bitumen, tjære og emulsioner af dem
    summary: Hver olie, som skibsfilen oplyser, prøves mod dette.
  "2":
    title: Tanke skal ikke renses efter tidligere brug
    summary: Spor af en forbudt olie i tanke eller rør er ingen overtrædelse.

symbols:
  carries_oil_in_bulk:
    label: olie i bulk
    meaning: om skibet kan føre olie i bulk
    if yes: skibet kan føre olie i bulk
    if no: skibet fører ikke olie i bulk
  declared_oils:
    label: lastolier
    meaning: de anførte lastolier
  carries_no_oil_cargo:
    label: ingen olielast
    meaning: om skibet er uden olielast
    if yes: skibet er uden olielast
    if no: skibet har olielast
  is_light_oil:
    label: let olie
    meaning: om olien er let og tynd nok
    if yes: olien er let og tynd nok
    if no: olien er for tung eller for tyktflydende
  has_light_fuel:
    label: let brændstof
    meaning: om alt brændstof om bord er let og tyndt nok
    if yes: alt brændstof om bord er let og tyndt nok
    if no: et brændstof om bord er for tungt eller for tyktflydende
