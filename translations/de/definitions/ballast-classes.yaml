# German wording: model-written and unofficial.
format: 1
title: Tankschiffe, die getrennten Ballast brauchen

clauses:
  "1":
    title: Neuere Tankschiffe
    summary: >-
      Die größeren Tankschiffe der Stichtagsklasse der Regel 1.28.4. Ein Rohöltankschiff ist ab einer geringeren
      Tragfähigkeit erfasst als ein Produktentanker.
  "6":
    title: Ältere Tankschiffe
    summary: >-
      Die größeren Tankschiffe der Stichtagsklasse der Regel 1.28.3, außer mit dem Vermerk für einen besonderen
      Verkehr.
  "7":
    title: Tankschiffe, die stattdessen waschen dürfen
    summary: Die älteren Rohöltankschiffe, für die Absatz 11 nicht gilt.
  "11":
    title: Die größten Tankschiffe
    summary: Die größten Tankschiffe der Stichtagsklasse der Regel 1.28.2, in jeder Einsatzart.

symbols:
  new_tanker_needs_ballast:
    label: von 18.1 erfasst
    meaning: ob Regel 18.1 getrennten Ballast verlangt
    if yes: Regel 18.1 verlangt getrennten Ballast
    if no: Regel 18.1 gilt für das Schiff nicht
  old_tanker_needs_ballast:
    label: von 18.6 oder 18.8 erfasst
    meaning: ob Regel 18.6 oder 18.8 für das Schiff gilt
    if yes: Regel 18.6 oder 18.8 gilt für das Schiff
    if no: weder Regel 18.6 noch 18.8 gilt für das Schiff
  may_wash_instead:
    label: Waschen statt Ballast
    meaning: ob Tankwaschen mit Rohöl den getrennten Ballast ersetzen darf
    if yes: Tankwaschen mit Rohöl darf den getrennten Ballast ersetzen
    if no: Tankwaschen mit Rohöl darf den getrennten Ballast nicht ersetzen
  large_tanker_needs_ballast:
    label: von 18.11 erfasst
    meaning: ob Regel 18.11 getrennten Ballast verlangt
    if yes: Regel 18.11 verlangt getrennten Ballast
    if no: Regel 18.11 gilt für das Schiff nicht
  needs_ballast_or_washing:
    label: von 18 erfasst
    meaning: ob Regel 18 getrennten Ballast oder einen Ersatz verlangt
    if yes: Regel 18 verlangt getrennten Ballast oder einen Ersatz
    if no: Regel 18 verlangt keinen getrennten Ballast
