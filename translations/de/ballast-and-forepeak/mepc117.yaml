# German wording: model-written and unofficial.
format: 1
title: Ballast in Brennstofftanks und Öl in der Vorpiek

clauses:
  "1":
    title: Kein Ballast in Brennstofftanks
    summary: >-
      Gilt für Tankschiffe und größere Schiffe der Klasse 1.28.2. Der Besichtiger bestätigt es, sofern die
      Schiffsdatei nicht sagt, wie die Tanks genutzt werden.
  "2":
    title: Wenn große Brennstoffmengen dazu zwingen
    summary: >-
      Der Ballast wird an Land abgegeben oder durchläuft einen Filter mit Alarm und Stopp, und er wird eingetragen.
  "3":
    title: Kein Öl im Bug
    summary: >-
      Aufgeführte Öltanks müssen am Kollisionsschott oder dahinter enden. Der Besichtiger bestätigt, dass dort kein
      anderer Tank Öl enthält.
  "4":
    title: Andere Schiffe
    summary: Der Besichtiger bestätigt, dass das Schiff beide Verbote einhält, soweit es zumutbar ist.

symbols:
  must_keep_fuel_apart:
    label: von 16.1 erfasst
    meaning: ob Absatz 1 für das Schiff gilt
    if yes: Absatz 1 gilt für das Schiff
    if no: Absatz 1 gilt nicht für das Schiff
  must_keep_bow_free:
    label: von 16.3 erfasst
    meaning: ob Absatz 3 für das Schiff gilt
    if yes: Absatz 3 gilt für das Schiff
    if no: Absatz 3 gilt nicht für das Schiff
  tanks_with_oil:
    label: Tanks mit Öl
    meaning: aufgeführte Tanks für Ladung, Slop, Brennstoff oder Ölschlamm
