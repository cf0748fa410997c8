# German wording: model-written and unofficial.
format: 1
title: Bodenschutz des Pumpenraums

clauses:
  "1":
    title: Erfasste Schiffe
    summary: Gilt ab einer festgelegten Tragfähigkeit für Öltankschiffe, nach dem Tag ihrer Kiellegung.
  "2":
    title: Doppelboden
    summary: >-
      Der Boden des Ladepumpenraums muss mindestens um h über der Basislinie liegen. Die Höhe wächst zwischen einem
      Mindest- und einem Höchstwert mit der Breite.
  "3":
    title: Hoch liegende Bodenplatte
    summary: Liegt die Außenhaut selbst so hoch, ist kein Doppelboden nötig.
  "4":
    title: Ballastpumpen
    summary: Der Besichtiger bestätigt, dass die Ballastpumpen wirksam aus den Doppelbodentanks saugen.
  "5":
    title: Pumpen trotz Flutung
    summary: >-
      Ein Doppelboden ist nicht nötig, wenn Ballast- und Ladesystem bei geflutetem Raum weiter arbeiten. Dieser Weg
      zählt nur, wenn er in der Schiffsdatei bestätigt ist.

symbols:
  h: geforderte Höhe des Pumpenraumbodens über der Basislinie
  pump_rooms:
    label: Ladepumpenräume
    meaning: Räume, die als Ladepumpenraum gekennzeichnet sind
