# German wording: model-written and unofficial.
format: 1

clauses:
  "4.a":
    title: Kein Längsschott
    summary: >-
      Die zulässige Länge ist ein Anteil von L, der bis zu einem Höchstwert mit dem Abstand b_i von der Seite wächst.
  "4.b":
    title: Nur ein Mittellängsschott
    summary: >-
      Die zulässige Länge ist ein Anteil von L, der mit dem Abstand b_i von der Seite wächst.
  "4.d":
    title: Abstand b_i
    summary: >-
      Wie nahe das äußere Längsschott des Tanks der Schiffsseite kommt. Gemessen wird rechtwinklig zur Mittellinie in
      Höhe der Sommerladelinie.
