# German wording: model-written and unofficial.
format: 1
title: Genormter Abflussanschluss

clauses:
  "1":
    title: Der Flansch für Bilgenwasser und Ölschlamm
    summary: >-
      Ein aufgeführter Flansch wird an den Normmaßen geprüft. Der Besichtiger bestätigt, dass beide Leitungen ihn haben, mit sechs Bolzen, ebener Fläche aus Stahl oder Gleichwertigem und ölfester Dichtung.
