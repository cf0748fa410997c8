# German wording: model-written and unofficial.
format: 1
title: Doppelhülle und Doppelboden von Öltankschiffen

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt für Öltankschiffe der Stichtagsklasse der Regel 1.28.6 mit einer Tragfähigkeit von mindestens
      {least_deadweight}.
  "3":
    title: Doppelhülle
    summary: >-
      Ab einer Tragfähigkeit von {full_double_hull_deadweight} müssen Seiten- und Doppelbodenräume die Ladetanks
      schützen. Ein kleineres Tankschiff darf stattdessen Absatz 6 erfüllen.
  "3.1":
    title: Abstand von der Seite
    summary: >-
      Jeder Ladetank muss mindestens um w innerhalb der Mallkante der Seitenbeplattung liegen. Der Abstand wächst
      zwischen einem Mindest- und einem Höchstwert mit der Tragfähigkeit.
  "3.2":
    title: Abstand vom Boden
    summary: >-
      Jeder Ladetank muss mindestens um h über der Mallkante der Bodenbeplattung liegen. Der Abstand wächst zwischen
      einem Mindest- und einem Höchstwert mit der Breite.
  "3.5":
    title: Lenzbrunnen
    summary: >-
      Ein Lenzbrunnen darf unter die Höhe h reichen, wenn sein Boden mindestens einen festgelegten Anteil von h von
      der Bodenbeplattung entfernt ist. Führt die Schiffsdatei keine Lenzbrunnen auf, bestätigt der Besichtiger dies
      für jeden Lenzbrunnen der Ladetanks.
  "4":
    title: Mitteldeck als Alternative
    summary: >-
      Die Verwaltung bestätigt, dass das Schiff ein Mitteldeckentwurf ist, der diesen Absatz erfüllt und daher keinen
      Doppelboden braucht. Der Abstand von der Seite gilt weiterhin. Dieser Weg zählt nur, wenn er in der Schiffsdatei
      bestätigt ist.
  "5":
    title: Andere Bauart als Alternative
    summary: >-
      Die Verwaltung bestätigt, dass sie den Entwurf nach diesem Absatz anerkannt hat, weil er nicht weniger vor
      Ölverschmutzung schützt als eine Doppelhülle. Dieser Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
  "6":
    title: Alternative für kleinere Tankschiffe
    summary: >-
      Bei einer Tragfähigkeit unter {full_double_hull_deadweight} darf ein Tankschiff anstelle von Absatz 3 beide
      Teile dieses Absatzes erfüllen.
  "6.1":
    title: Doppelboden kleinerer Tankschiffe
    summary: >-
      Jeder Ladetank muss mindestens um h über der Mallkante der Bodenbeplattung liegen. Der Abstand wächst mit der
      Breite und hat einen Mindestwert, aber keinen Höchstwert.
  "6.2":
    title: Kleine Tanks oder Seitenräume
    summary: >-
      Kein Ladetank darf mehr als {largest_unprotected_tank} fassen, es sei denn, alle liegen mindestens um w
      innerhalb der Mallkante der Seitenbeplattung. Der Abstand wächst mit der Tragfähigkeit und hat einen
      Mindestwert.

symbols:
  h: geforderter Abstand von der Bodenbeplattung
  w: geforderter Abstand von der Seitenbeplattung
