# German wording: model-written and unofficial.
format: 1
title: Tanks für getrennten Ballast

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Die größeren Tankschiffe der Stichtagsklasse der Regel 1.28.4 brauchen Tanks für getrennten Ballast. Die Absätze
      6, 8, 9 und 11 erfassen weitere.
  "2":
    title: Fassungsvermögen
    summary: >-
      Ab einer Länge von {shortest_calculated_length} muss das leere Schiff allein mit getrenntem Ballast festgelegte
      Tiefgänge und Trimm erreichen.
  "2.1":
    title: Tiefgang mittschiffs
    summary: Mindestens d_m, das mit der Länge wächst.
  "2.2":
    title: Trimm
    summary: Achterlastig und höchstens ein festgelegter Anteil der Länge.
  "2.3":
    title: Propeller
    summary: Der hintere Tiefgang muss die Propeller ganz eintauchen.
  "3":
    title: Kein Ballast in Ladetanks
    summary: >-
      Der Besichtiger bestätigt, dass Ladetanks nur in zwei Fällen Ballast aufnehmen und dieser dann nach Regel 34
      eingeleitet und eingetragen wird.
  "3.1":
    title: Schweres Wetter
    summary: Wenn der Kapitän es für die Sicherheit des Schiffes für nötig hält.
  "3.2":
    title: Außergewöhnlicher Betrieb
    summary: In den Fällen, die die IMO festgelegt hat.
  "4":
    title: Waschen vor dem Ballast
    summary: Auf einem Rohöltankschiff bestätigt der Besichtiger, dass solche Tanks zuvor mit Rohöl gewaschen werden.
  "5":
    title: Kürzere Tankschiffe
    summary: >-
      Unter einer Länge von {shortest_calculated_length} bestätigt die Verwaltung anstelle von Absatz 2 die
      Ballastzustände.
  "6":
    title: Ältere Rohöltankschiffe
    summary: Die größeren der Stichtagsklasse der Regel 1.28.3 müssen die Absätze 2 und 3 erfüllen.
  "7":
    title: Tankwaschen mit Rohöl als Ersatz
    summary: >-
      Ein solches Tankschiff darf stattdessen nach den Regeln 33 und 35 waschen, wenn sein Rohöl geeignet ist. Dieser
      Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
  "8":
    title: Ältere Produktentanker
    summary: >-
      Die größeren müssen die Absätze 2 und 3 erfüllen oder unter vier Bedingungen eigens für sauberen Ballast
      bestimmte Tanks haben. Dieser Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
  "8.1":
    title: Raum für sauberen Ballast
    summary: Diese Tanks reichen für die Absätze 2 und 3.
  "8.2":
    title: Einrichtungen
    summary: Sie erfüllen mindestens die Entschließung A.495(XII).
  "8.3":
    title: Ölgehaltsmessgerät
    summary: Ein zugelassenes Gerät überwacht den eingeleiteten Ballast.
  "8.4":
    title: Handbuch
    summary: Ein anerkanntes Handbuch ist an Bord und wird nachgeführt.
  "9":
    title: Freiwillige Anerkennung
    summary: >-
      Jedes andere Tankschiff kann anerkannt werden, wenn es die Absätze 2 und 3 oder 5 erfüllt. Es wird nur geprüft,
      wenn die Schiffsdatei diesen Absatz bestätigt.
  "10":
    title: Besondere Ballastvorkehrungen
    summary: >-
      Ein älteres Tankschiff darf Absatz 6 unter den folgenden Bedingungen anders erfüllen. Dieser Weg zählt nur, wenn
      er in der Schiffsdatei bestätigt ist.
  "10.1":
    title: Tiefgänge ohne Ballastwasser
    summary: Es hat stets ohne Ballastwasser die Tiefgänge und den Trimm nach Absatz 2.
  "10.1.1":
    title: Zulassung
    summary: Die Verwaltung hat die Verfahren und Vorkehrungen zugelassen.
  "10.1.2":
    title: Einvernehmen
    summary: Die Hafenstaaten haben zugestimmt, wenn es durch ein Verfahren erreicht wird.
  "10.1.3":
    title: Vermerk
    summary: Das Zeugnis vermerkt es.
  "10.2":
    title: Ballast in Öltanks
    summary: Nur bei schwerem Wetter, und dann ordnungsgemäß eingeleitet und eingetragen.
  "10.3":
    title: Mitteilung an die IMO
    summary: Die Verwaltung teilt der IMO den Vermerk mit.
  "11":
    title: Die größten Tankschiffe
    summary: >-
      Die größten der Stichtagsklasse der Regel 1.28.2 müssen ohne Alternative die Absätze 2 bis 4 oder 5 erfüllen.
  "12":
    title: Doppelhülle statt schützender Anordnung
    summary: Ein Tankschiff nach Absatz 1 braucht Absatz 13 nicht zu erfüllen, wenn es Regel 19 erfüllt.
  "13":
    title: Schützende Anordnung
    summary: >-
      Ölfreie Räume müssen entlang der Ladetanks den Anteil J der Seiten und des Bodens decken. Zeigen die
      gezeichneten Räume dies nicht, bestätigt es die Verwaltung.
  "14":
    title: Ein kleineres J
    summary: >-
      Die größten Tankschiffe dürfen ein kleineres J verwenden, wenn ihr hypothetischer Ölausfluss gering ist. Dieser
      Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
  "15":
    title: Räume, die zählen
    summary: Ein Raum an der Außenhaut zählt nur, wenn er breit oder hoch genug ist.
  "15.1":
    title: Mindestbreite
    summary: Ein Seitenraum braucht vom Deck bis zum Boden oder Doppelboden eine festgelegte Breite.
  "15.2":
    title: Mindesthöhe
    summary: Ein Bodenraum braucht eine Höhe, die bis zu einem Höchstwert mit der Breite wächst.

symbols:
  has_segregated_ballast:
    label: Tanks für getrennten Ballast
    meaning: ob der Tanker Tanks für getrennten Ballast hat
    if yes: der Tanker hat Tanks für getrennten Ballast
    if no: der Tanker hat keine Tanks für getrennten Ballast
  immersing_draught:
    label: angestrebter Tiefgang hinten
    meaning: hinterer Tiefgang, den das Ballasten anstrebt
  misses_ballast_limits:
    label: Ballastgrenzen verfehlt
    meaning: ob die Ballasttiefgänge nachweislich eine Grenze der Regel 18.2 verletzen
    if yes: die Ballasttiefgänge verletzen eine Grenze der Regel 18.2
    if no: nichts zeigt, dass die Ballasttiefgänge Regel 18.2 verletzen
  ballast_waterline:
    label: Ballastwasserlinie
    meaning: Tiefgang entlang des leeren Schiffes mit seinem getrennten Ballast
  midship_draught:
    label: Tiefgang mittschiffs
    meaning: Ballasttiefgang in der Mitte zwischen den Loten
  J_by_deadweight:
    label: J nach Tragfähigkeit
    meaning: die Tabelle für J
  J: Anteil der Seiten und des Bodens, der geschützt sein muss
  L_t: Länge zwischen den äußersten Enden der Ladetanks
  whole_area:
    label: Seiten und Boden
    meaning: Fläche beider Seiten und des Bodens entlang der Ladetanks
  side_area:
    label: Seitenfläche
    meaning: projizierte Seitenbeplattung eines Raums in der Ladetanklänge
  bottom_area:
    label: Bodenfläche
    meaning: projizierte Bodenbeplattung eines Raums in der Ladetanklänge
  PA_c: Seitenfläche aller Räume, die zählen
  PA_s: Bodenfläche aller Räume, die zählen
  areas_are_measured:
    label: Flächen gemessen
    meaning: ob jeder Lade- und Sloptank gezeichnet ist
    if yes: jeder Ladetank ist gezeichnet
    if no: nicht jeder Ladetank ist gezeichnet
  undrawn_area:
    label: nicht gezeichnete Fläche
    meaning: Außenhaut entlang der Ladetanks, die an keinen gezeichneten Raum grenzt
  has_protective_area:
    label: Fläche nachgewiesen
    meaning: ob die gezeichneten Räume die geforderte Fläche decken
    if yes: die gezeichneten Räume decken die geforderte Fläche
    if no: die gezeichneten Räume zeigen die geforderte Fläche nicht
  may_have_protective_area:
    label: Fläche möglich
    meaning: ob die geforderte Fläche mit allem Nichtgezeichneten erreichbar ist
    if yes: die geforderte Fläche kann erreicht sein
    if no: die geforderte Fläche ist nicht erreicht
  allowance_by_deadweight:
    label: a
    meaning: die Tabelle für a, um das J sinken darf
  J_reduced:
    label: vermindertes J
    meaning: J, für geringen Ölausfluss vermindert
  protecting_spaces:
    label: schützende Räume
    meaning: gezeichnete ölfreie Räume an der Außenhaut in der Ladetanklänge
  cargo_floor:
    label: Boden der Ladetanks
    meaning: tiefster Boden der Ladetanks neben dem Raum
  side_width:
    label: Breite
    meaning: kleinste Breite des Raums, von der Seite nach innen
  is_wing_space:
    label: Seitenraum voller Höhe
    meaning: ob der Raum vom Deck bis zum Boden oder Doppelboden reicht
  is_bottom_space:
    label: Doppelbodenraum
    meaning: ob der Raum auf dem Boden unter den Ladetanks liegt
  counts_at_side:
    label: zählt an der Seite
    meaning: ob die Seitenbeplattung des Raums angerechnet wird
  bottom_depth:
    label: Höhe
    meaning: kleinste Höhe des Raums über dem Boden
  counts_at_bottom:
    label: zählt am Boden
    meaning: ob die Bodenbeplattung des Raums angerechnet wird
