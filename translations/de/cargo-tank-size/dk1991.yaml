# German wording: model-written and unofficial.
format: 1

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
  "4.a":
    title: Kein Längsschott
    summary: >-
      Die zulässige Länge ist ein fester Anteil von L.
  "4.b":
    title: Nur ein Mittellängsschott
    summary: >-
      Die zulässige Länge ist ein fester Anteil von L und größer als ohne Längsschott.
  "annex":
    title: Liste der Öle
    summary: >-
      Nennt Stoffe, die Öle sind. Auch ein nicht genannter Stoff kann ein Öl sein.
