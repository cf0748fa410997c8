# German wording: model-written and unofficial.
format: 1
title: Größe und Anordnung der Ladetanks

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt für neue Öltankschiffe jeder Größe und für vorhandene, die zu einer von zwei Gruppen gehören.
  "1.a":
    title: Ältere Schiffe, nach Ablieferung
    summary: >-
      Ein älteres Schiff ist erfasst, wenn es nach einem Stichtag abgeliefert wurde.
  "1.b":
    title: Ältere Schiffe, nach Bauauftrag oder Kiellegung
    summary: >-
      Ein vor diesem Stichtag abgeliefertes Schiff ist erfasst, wenn sein Bauauftrag oder (nur falls es keinen gibt)
      seine Kiellegung nach dem jeweiligen Stichtag liegt.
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
  "4.a":
    title: Kein Längsschott
    summary: >-
      Die zulässige Länge ist ein fester Anteil von L.
  "4.b":
    title: Nur ein Mittellängsschott
    summary: >-
      Die zulässige Länge ist ein fester Anteil von L und größer als ohne Längsschott.
  "4.c":
    title: Mehr als ein Längsschott
    summary: >-
      Für einen Seitentank und für einen Mitteltank mit genügend Abstand von der Seite ist ein fester Anteil von L
      zulässig. Für einen Mitteltank näher an der Seite ist es weniger, je nach b_i und danach, ob es ein
      Mittellängsschott gibt.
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
  "annex":
    title: Liste der Öle
    summary: >-
      Nennt Stoffe, die Öle sind. Auch ein nicht genannter Stoff kann ein Öl sein.
