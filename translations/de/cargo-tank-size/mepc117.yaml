# German wording: model-written and unofficial.
format: 1
title: Größe und Anordnung der Ladetanks

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt ab einer festgelegten Bruttoraumzahl für Öltankschiffe, die zur Stichtagsklasse der Regel 1.28.2 oder zu
      einer von zwei älteren Gruppen gehören. Die Begrenzung der Tanklänge gilt auch für andere Schiffe mit genügend
      Raum für Ölladung als Massengut.
  "1.1":
    title: Neuere Schiffe
    summary: >-
      Ein Tankschiff der Stichtagsklasse der Regel 1.28.2 ist erfasst.
  "1.2":
    title: Ältere Schiffe
    summary: >-
      Ein Tankschiff der Stichtagsklasse der Regel 1.28.1 ist erfasst, wenn es zu einer von zwei Gruppen gehört.
  "1.2.1":
    title: Ältere Schiffe, nach Ablieferung
    summary: >-
      Ein älteres Schiff ist erfasst, wenn es nach einem Stichtag abgeliefert wurde.
  "1.2.2":
    title: Frühere Ablieferungen
    summary: >-
      Ein Tankschiff, das beide folgenden Bedingungen erfüllt, ist erfasst.
  "1.2.2.1":
    title: Tag der Ablieferung
    summary: >-
      Es wurde am oder vor dem Stichtag abgeliefert.
  "1.2.2.2":
    title: Bauauftrag oder Kiellegung
    summary: >-
      Sein Bauauftrag oder (nur falls es keinen gibt) seine Kiellegung liegt nach dem jeweiligen Stichtag.
  "2":
    title: Grenzwert des hypothetischen Ölausflusses
    summary: >-
      Weder O_c noch O_s darf einen Grenzwert überschreiten, wo auch immer die Beschädigung liegt. Der Grenzwert
      wächst zwischen einem Mindest- und einem Höchstwert mit der Tragfähigkeit.
  "3":
    title: Tankvolumen
    summary: >-
      Ein Seitenladetank darf einen festgelegten Anteil des Ausflussgrenzwerts fassen, ein Mitteltank ein festes
      Volumen. Auf einem Tankschiff mit getrenntem Ballast darf ein Seitentank, der breiter als t_c ist, den vollen
      Grenzwert fassen, wenn an jedes Ende ein Ballasttank grenzt, der länger als l_c ist.
  "4":
    title: Tanklänge
    summary: >-
      Die Länge jedes Ladetanks ist je nach den Längsschotten begrenzt. Eine Länge von {length_always_allowed} ist
      stets zulässig.
  "4.1":
    title: Kein Längsschott
    summary: >-
      Die zulässige Länge ist ein Anteil von L, der bis zu einem Höchstwert mit dem Abstand b_i von der Seite wächst.
  "4.2":
    title: Nur ein Mittellängsschott
    summary: >-
      Die zulässige Länge ist ein Anteil von L, der mit dem Abstand b_i von der Seite wächst.
  "4.3":
    title: Mehr als ein Längsschott
    summary: >-
      Für einen Seitentank und für einen Mitteltank mit genügend Abstand von der Seite ist ein fester Anteil von L
      zulässig. Für einen Mitteltank näher an der Seite ist es weniger, je nach b_i und danach, ob es ein
      Mittellängsschott gibt.
  "4.3.1":
    title: Seitentanks
    summary: >-
      Für einen Seitentank ist ein fester Anteil von L zulässig.
  "4.3.2":
    title: Mitteltanks
    summary: >-
      Die zulässige Länge hängt vom Abstand b_i von der Seite ab.
  "4.3.2.1":
    title: Weit von der Seite
    summary: >-
      Ab einem festgelegten Anteil von B nach innen darf ein Mitteltank so lang sein wie ein Seitentank.
  "4.3.2.2":
    title: Nahe der Seite
    summary: >-
      Ein näher liegender Mitteltank muss kürzer sein, je nach b_i und danach, ob es ein Mittellängsschott gibt.
  "4.4":
    title: Abstand b_i
    summary: >-
      Wie nahe das äußere Längsschott des Tanks der Schiffsseite kommt. Gemessen wird rechtwinklig zur Mittellinie in
      Höhe der Sommerladelinie.
  "5":
    title: Ventile zwischen verbundenen Tanks
    summary: >-
      Der Besichtiger bestätigt, dass sich alle durch das Umpumpsystem verbundenen Tanks mit Ventilen oder ähnlichen
      Absperrvorrichtungen voneinander trennen lassen und dass diese auf See geschlossen bleiben.
  "6":
    title: Ventile an Leitungen durch Ladetanks
    summary: >-
      Eine Leitung, die durch Ladetanks führt, braucht an jeder Mündung in einen Ladetank ein Ventil. Mit Ladung an
      Bord bleibt es auf See geschlossen, außer zum Trimmen des Schiffes. Führt die Schiffsdatei keine Leitungen auf,
      bestätigt der Besichtiger dies für jede solche Leitung.
  "7":
    title: Neuere Tankschiffe ausgenommen
    summary: >-
      Gilt nicht für Öltankschiffe der Stichtagsklasse der Regel 1.28.8. Ihren Ölausfluss begrenzt stattdessen Regel
      23.

symbols:
  delivered_after_january_1977: ob die Ablieferung nach dem Stichtag für ältere Tankschiffe liegt
  spans_centreline: ob der Tank über die Mittellinie reicht
  spans_cargo_breadth: ob der Tank so breit ist wie alle Ladetanks zusammen
