# German wording: model-written and unofficial.
format: 1

clauses:
  "6":
    title: Zugelassener Stabilitätsrechner
    summary: >-
      Der Besichtiger bestätigt, dass das Schiff einen zugelassenen Rechner zur Prüfung der Intakt- und Leckstabilität
      hat. Ein Schiff mit Kiellegung vor einem Stichtag braucht ihn ab der ersten Erneuerungsbesichtigung nach diesem
      Tag, spätestens aber zu einem Endtermin. Die Verwaltung kann darauf verzichten. Das gilt für jedes Öltankschiff,
      gleich welchen Alters und welcher Größe.
