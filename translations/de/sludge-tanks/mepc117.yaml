# German wording: model-written and unofficial.
format: 1
title: Ölschlammtanks

clauses:
  "1":
    title: Genug Raum für Ölschlamm
    summary: >-
      Der Besichtiger bestätigt, dass die Tanks zur Maschinenanlage und zu den Reisen passen. Der von der IMO
      empfohlene Inhalt wird als Anhalt berechnet.
  "2":
    title: Keine Leitung nach außenbords
    summary: Der Besichtiger bestätigt, dass der genormte Anschluss der einzige direkte Weg von Bord ist.
  "3":
    title: Reinigen und Entleeren
    summary: >-
      Der Besichtiger bestätigt, dass sich die Tanks leicht reinigen und an Land entleeren lassen. Ein Schiff der
      Klasse 1.28.1 tut, was zumutbar ist.

symbols:
  has_later_keel:
    label: späterer Kiel
    meaning: ob die neuere Formel für Ölschlamm gilt
    if yes: die neuere Formel für Ölschlamm gilt
    if no: die ältere Formel für Ölschlamm gilt
  K_1:
    label: Schlammfaktor
    meaning: Anteil des Brennstoffs, der zu Ölschlamm wird
  daily_consumption:
    label: Tagesverbrauch
    meaning: Brennstoff für einen Tag; bei früherem Kiel zählt jede Tonne als ein Kubikmeter
  sludge_yield:
    label: Schlammanfall
    meaning: Ölschlamm, der zwischen zwei Abgaben anfällt
  least_with_equipment:
    label: Mindestinhalt mit Anlage
    meaning: kleinster empfohlener Inhalt, wenn Ölschlamm an Bord behandelt wird
  equipment_counts:
    label: Abzug für eine Anlage
    meaning: ob eine Anlage an Bord den empfohlenen Inhalt senkt
    if yes: eine Anlage an Bord senkt den empfohlenen Inhalt
    if no: keine Anlage senkt den empfohlenen Inhalt
  V_1:
    label: Grundinhalt
    meaning: empfohlener Inhalt ohne Ballast in Brennstofftanks
  K_2:
    label: Ballastfaktor
    meaning: Ölschlamm je Tonne Ballast in Brennstofftanks
  advised_capacity:
    label: empfohlener Inhalt
    meaning: Inhalt der Ölschlammtanks, den die IMO empfiehlt
  below_advice:
    label: unter der Empfehlung
    meaning: ob die Ölschlammtanks kleiner sind, als die IMO empfiehlt
    if yes: "Warnung: Die Ölschlammtanks sind kleiner, als die IMO empfiehlt"
    if no: die Ölschlammtanks sind so groß, wie die IMO empfiehlt
  has_sludge_tank:
    label: Ölschlammtank
    meaning: ob das Schiff einen Ölschlammtank haben kann
    if yes: das Schiff kann einen Ölschlammtank haben
    if no: das Schiff hat keinen Ölschlammtank
