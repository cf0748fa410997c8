# German wording: model-written and unofficial.
format: 1
title: Messgeräte für die Grenzfläche zwischen Öl und Wasser

clauses:
  "1":
    title: Zugelassene Messgeräte
    summary: >-
      Der Besichtiger bestätigt, dass sie für die Sloptanks und jeden anderen Tank bereitstehen, der abgesetztes
      Wasser ins Meer abgibt.
