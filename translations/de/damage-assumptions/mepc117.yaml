# German wording: model-written and unofficial.
format: 1
title: Schadensannahmen

clauses:
  "1":
    title: Angenommene Beschädigung
    summary: >-
      Der hypothetische Ölausfluss wird für quaderförmige Beschädigungen festgelegter Größe berechnet: eine für die
      Seite und zwei für den Boden.
  "1.1":
    title: Seitenbeschädigung
    summary: >-
      Die Seitenbeschädigung ist über die ganze Schiffslänge gleich groß.
  "1.1.1":
    title: Längsausdehnung l_c
    summary: >-
      Die Länge der Seitenbeschädigung wächst bis zu einem Höchstwert mit L.
  "1.1.2":
    title: Querausdehnung t_c
    summary: >-
      Die Seitenbeschädigung dringt um einen festgelegten Anteil von B ein, begrenzt durch einen Höchstwert. Gemessen
      wird rechtwinklig zur Mittellinie in Höhe der Sommerladelinie.
  "1.1.3":
    title: Senkrechte Ausdehnung v_c
    summary: >-
      Die Seitenbeschädigung erfasst die ganze Höhe des Schiffes über der Basislinie.
  "1.2":
    title: Bodenbeschädigung
    summary: >-
      Eine Schadensgröße gilt für den vorderen Bereich des Schiffes, einen festgelegten Anteil von L, eine andere für
      den übrigen Bereich. Jede wird für sich angesetzt.
  "1.2.1":
    title: Längsausdehnung l_s
    summary: >-
      Die Länge der Bodenbeschädigung ist ein festgelegter Anteil von L. Hinter dem vorderen Bereich gilt ein
      Höchstwert.
  "1.2.2":
    title: Querausdehnung t_s
    summary: >-
      Im vorderen Bereich ist die Breite der Bodenbeschädigung ein festgelegter Anteil von B, zwischen einem Mindest-
      und einem Höchstwert. Im übrigen Bereich beträgt sie {t_s_elsewhere}.
  "1.2.3":
    title: Senkrechte Ausdehnung v_s
    summary: >-
      Die Bodenbeschädigung reicht um einen festgelegten Anteil von B über die Basislinie, begrenzt durch einen
      Höchstwert.
  "2":
    title: Verwendung der Formelzeichen
    summary: >-
      Die Regeln über Ölausfluss und Tankgröße verwenden dieselben Formelzeichen.
