# German wording: model-written and unofficial.
format: 1

clauses:
  "2.2":
    title: Andere schwere Öle
    summary: >-
      Jedes Öl außer Rohöl, ob Heizöl oder nicht, oberhalb einer festgelegten Dichte oder einer festgelegten
      kinematischen Viskosität.
