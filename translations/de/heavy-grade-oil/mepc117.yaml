# German wording: model-written and unofficial.
format: 1
title: Schweröl als Ladung

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt ab einer Tragfähigkeit von {least_heavy_grade_deadweight} für Öltankschiffe jeden Alters, die Schweröl als
      Ladung befördern.
  "2":
    title: Schweröl
    summary: >-
      Ein Öl ist Schweröl, wenn es zu einer von drei Arten gehört.
  "2.1":
    title: Schwere Rohöle
    summary: >-
      Rohöl oberhalb einer festgelegten Dichte, unabhängig von seiner Viskosität.
  "2.2":
    title: Schwere Heizöle
    summary: >-
      Heizöl oberhalb einer festgelegten Dichte oder einer festgelegten kinematischen Viskosität.
  "2.3":
    title: Bitumen und Teer
    summary: >-
      Sie gelten stets als Schweröl, ebenso ihre Emulsionen.
  "4":
    title: Schutz der Ladetanks
    summary: >-
      Die Tragfähigkeit entscheidet, welchen Schutz die Ladetanks brauchen.
  "4.1":
    title: Größere Tankschiffe
    summary: >-
      Ab einer Tragfähigkeit von {full_double_hull_deadweight} muss das Schiff Regel 19 erfüllen, unabhängig von
      seiner Stichtagsklasse.
  "4.2":
    title: Kleinere Tankschiffe
    summary: >-
      Bei einer Tragfähigkeit unter {full_double_hull_deadweight} braucht das Schiff sowohl den Doppelboden nach Regel
      19.6.1 als auch die Seitenräume nach 19.6.2, wie klein seine Tanks auch sind. Das gilt ab dem Jahrestag seiner
      Ablieferung in einem festgelegten Jahr.
