# German wording: model-written and unofficial.
format: 1
title: Doppelhülle und Doppelboden von Öltankschiffen

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt für Öltankschiffe der Stichtagsklasse der Regel 1.28.6 mit einer Tragfähigkeit von mindestens
      {least_deadweight}.
  "2":
    title: Größere Tankschiffe
    summary: >-
      Ab einer Tragfähigkeit von {full_double_hull_deadweight} muss ein Tankschiff beide Teile dieses Absatzes
      erfüllen.
  "2.1":
    title: Was geschützt wird
    summary: >-
      Absatz 3, 4 oder 5 tritt an die Stelle der schützenden Anordnung. Geschützt werden die Ladetanks und jeder
      Brennstoff- oder Ölschlammtank in ihrer Länge.
  "2.2":
    title: Aufreißen des Bodens
    summary: Verweist auf das Aufreißen des Bodens nach Regel 28, die ihr eigenes Ergebnis hat.
  "3":
    title: Doppelhülle
    summary: >-
      Ab einer Tragfähigkeit von {full_double_hull_deadweight} müssen ölfreie Seiten- und Doppelbodenräume die ganze
      Ladetanklänge schützen. Ein kleineres Tankschiff darf stattdessen Absatz 6 erfüllen.
  "3.1":
    title: Abstand von der Seite
    summary: >-
      Jeder Öltank in der Ladetanklänge muss mindestens um w innerhalb der Mallkante der Seitenbeplattung liegen. Der
      Abstand wächst zwischen einem Mindest- und einem Höchstwert mit der Tragfähigkeit.
  "3.2":
    title: Abstand vom Boden
    summary: >-
      Jeder Öltank in der Ladetanklänge muss über ölfreiem Raum mindestens um h über der Mallkante der Bodenbeplattung
      liegen. Der Abstand wächst zwischen einem Mindest- und einem Höchstwert mit der Breite.
  "3.3":
    title: Kimmrundung
    summary: >-
      Sind h und w verschieden, gilt an der Kimm h bis zu einem festgelegten Vielfachen von h und darüber w. Der
      Besichtiger bestätigt dies für einen tief liegenden Tank, der der Seite näher ist als h.
  "3.4":
    title: Ballast in der Doppelhülle
    summary: >-
      Auf einem größeren Tankschiff müssen die Seiten-, Doppelboden- und Piektanks allein den Ballast nach Regel 18
      fassen. Der Besichtiger bestätigt dies und die möglichst gleichmäßige Verteilung.
  "3.5":
    title: Lenzbrunnen
    summary: >-
      Ein Lenzbrunnen, der so klein wie praktisch möglich ist, darf unter die Höhe h reichen, wenn sein Boden
      mindestens einen festgelegten Anteil von h von der Bodenbeplattung entfernt ist. Führt die Schiffsdatei keine
      Lenzbrunnen auf, bestätigt der Besichtiger dies für jeden Lenzbrunnen der Ladetanks.
  "3.6":
    title: Ballast- und Ladeleitungen
    summary: >-
      Keine Leitung eines Ballasttanks, auch kein Peil- oder Luftrohr, darf durch einen Ladetank führen, und keine
      Ladeleitung durch einen Ballasttank. Ein kurzes, voll verschweißtes Stück kann befreit werden. Der Besichtiger
      bestätigt dies.
  "4":
    title: Mitteldeck als Alternative
    summary: >-
      Ein Tankschiff braucht keinen Doppelboden, wenn die See mindestens so stark auf den Boden drückt wie die Ladung.
      Die Verwaltung bestätigt, dass Tiefgang, Dichte und Druck wie angegeben die Grenzen des Schiffes sind. Dieser
      Weg zählt nur, wenn die Schiffsdatei sich darauf beruft.
  "4.1":
    title: Druck auf den Boden
    summary: >-
      Das Gewicht der Ladung mit einem Sicherheitsfaktor und der Dampfdruck dürfen zusammen den Druck der See beim
      kleinsten Tiefgang nicht übersteigen.
  "4.2":
    title: Höhe der Unterteilung
    summary: >-
      Eine waagerechte Unterteilung muss zwischen einer von der Breite abhängigen Höhe und einem festgelegten Anteil
      der Seitenhöhe liegen.
  "4.3":
    title: Seitenräume eines Mitteldecktankers
    summary: Der Abstand w gilt weiter, doch unten darf die Tankwand senkrecht bis zum Boden reichen.
  "5":
    title: Andere Bauart als Alternative
    summary: >-
      Die Verwaltung bestätigt, dass sie einen Entwurf anerkannt hat, der nicht weniger schützt als eine Doppelhülle
      und den der Ausschuss der IMO grundsätzlich gebilligt hat. Dieser Weg zählt nur, wenn er in der Schiffsdatei
      bestätigt ist.
  "6":
    title: Alternative für kleinere Tankschiffe
    summary: >-
      Bei einer Tragfähigkeit unter {full_double_hull_deadweight} darf ein Tankschiff anstelle von Absatz 3 beide
      Teile dieses Absatzes erfüllen.
  "6.1":
    title: Doppelboden kleinerer Tankschiffe
    summary: >-
      Jeder Öltank in der Ladetanklänge muss über ölfreiem Raum mindestens um h über der Bodenbeplattung liegen. Der
      Abstand wächst ohne Höchstwert mit der Breite. Ein kleiner Lenzbrunnen darf die Hälfte einnehmen; ist keiner
      aufgeführt, bestätigt der Besichtiger dies.
  "6.2":
    title: Kleine Tanks oder Seitenräume
    summary: >-
      Kein Ladetank darf mehr als {largest_unprotected_tank} fassen, es sei denn, jeder Öltank in der Ladetanklänge
      liegt mindestens um w innerhalb der Seitenbeplattung. Der Abstand wächst mit der Tragfähigkeit und hat einen
      Mindestwert.
  "7":
    title: Kein Öl im Bug
    summary: >-
      Kein Raum, der vor das Kollisionsschott oder dessen gedachte Lage reicht, darf Öl enthalten. Der Besichtiger
      bestätigt dies, sofern die Schiffsdatei nicht die Lage des Schotts und jedes Tanks angibt, der Öl enthalten kann.
  "8":
    title: Instandhaltung und Überprüfung
    summary: >-
      Die Verwaltung bestätigt, dass sie die allgemeine Sicherheit und den Zugang zur Doppelhülle für Instandhaltung
      und Überprüfung berücksichtigt hat.

symbols:
  h: geforderter Abstand von der Bodenbeplattung
  w: geforderter Abstand von der Seitenbeplattung
  cargo_length_aft:
    label: hinteres Ende der Ladetanklänge
    meaning: hinterster Punkt der Lade- und Sloptanks
  cargo_length_fore:
    label: vorderes Ende der Ladetanklänge
    meaning: vorderster Punkt der Lade- und Sloptanks
  is_placed:
    label: Lage bekannt
    meaning: ob die Enden des Tanks und der Ladetanklänge bekannt sind
  in_cargo_length:
    label: in der Ladetanklänge
    meaning: ob der Tank bekanntermaßen in die Ladetanklänge reicht
  stands_on_deck:
    label: an Deck
    meaning: ob der Tank bekanntermaßen ganz über dem Deck liegt
  holds_own_oil:
    label: Brennstoff-, Überlauf- oder Ölschlammtank
    meaning: ob der Tank für Brennstoff, dessen Überlauf oder Ölschlamm dient
  contents_are_unstated:
    label: Inhalt nicht angegeben
    meaning: ob der Tank einem sonstigen Zweck dient, etwa einem Öl wie Schmieröl
  shielded_tanks:
    label: Öltanks in der Ladetanklänge
    meaning: Lade- und Sloptanks sowie die Brennstoff- und Ölschlammtanks unter Deck in ihrer Länge
  has_deep_well:
    label: zu tiefer oder großer Lenzbrunnen
    meaning: >-
      ob ein Lenzbrunnen des Ladetanks mehr als die Hälfte dieser Höhe einnimmt oder hineinreicht, ohne klein zu sein
  wells_are_listed:
    label: Lenzbrunnen aufgeführt
    meaning: ob die Schiffsdatei die Lenzbrunnen der Ladetanks aufführt oder sagt, dass es keine gibt
    if yes: die Lenzbrunnen der Ladetanks sind aufgeführt
    if no: die Lenzbrunnen der Ladetanks sind nicht aufgeführt
  no_oil_below:
    label: kein Öl darunter
    meaning: ob der Doppelboden unter dem Tank ölfrei ist
    if yes: der Doppelboden unter dem Tank ist ölfrei
    if no: der Doppelboden unter dem Tank enthält Öl
  bilge_level:
    label: Höhe der Kimm
    meaning: Höhe über der Basislinie, ab der w Vorrang hat
  is_measured:
    label: an der Form gemessen
    meaning: ob der Tank gezeichnet ist und keinen eigenen Seitenabstand angibt
  measured_from:
    label: gemessen ab
    meaning: hinteres Ende der Strecke, auf der der Tank gemessen wird
  measured_to:
    label: gemessen bis
    meaning: vorderes Ende der Strecke, auf der der Tank gemessen wird
  width_above:
    label: Abstand über einer Höhe
    meaning: Abstand des über einer Höhe liegenden Tankteils von der Seitenbeplattung
  least_width:
    label: kleinster Abstand von der Seite
    meaning: kleinster Abstand von Seitenbeplattung und Kimm, in jeder Höhe
  upper_width:
    label: Abstand über der Kimm
    meaning: kleinster Abstand von der Seitenbeplattung oberhalb der Kimm
  wing_width:
    label: Abstand von der Seite
    meaning: kleinster Abstand von der Seitenbeplattung, wo w gilt
  bilge_gap:
    label: Abstand von der Kimm
    meaning: >-
      kleinster Abstand von der Kimm unterhalb ihrer Höhe, oder die Breite, wenn Tank oder Rumpf keinen solchen Teil
      hat
  crude_ballast_deadweight:
    label: Tragfähigkeit für Rohöltankschiffe
    meaning: Tragfähigkeit, ab der ein Rohöltankschiff getrennten Ballast braucht
  is_large_for_its_trade:
    label: groß für seine Einsatzart
    meaning: ob der Tanker die Tragfähigkeit hat, ab der seine Einsatzart getrennten Ballast verlangt
    if yes: der Tanker ist groß genug, um getrennten Ballast zu brauchen
    if no: der Tanker ist zu klein, um getrennten Ballast zu brauchen
  double_hull_spaces:
    label: Räume der Doppelhülle
    meaning: Ballasttanks an der Außenhaut sowie Leerräume an der Außenhaut in der Ladetanklänge
  has_inboard_ballast:
    label: innen liegender Ballast
    meaning: ob ein Ballasttank weder die Seite noch den Boden berührt
    if yes: ein Ballasttank liegt abseits der Außenhaut
    if no: jeder Ballasttank liegt an der Außenhaut
  double_hull_waterline:
    label: Wasserlinie mit der Doppelhülle
    meaning: Tiefgang entlang des leeren Schiffes, mit Ballast allein in der Doppelhülle
  has_ballast_capacity:
    label: genug Ballast
    meaning: ob der Ballast den Mindesttiefgang erreicht, soweit die Schiffsdatei es zeigt
    if yes: nichts zeigt, dass der Ballast nicht reicht
    if no: der Ballast erreicht den Mindesttiefgang nicht
  crossing_pipes:
    label: kreuzende Leitungen
    meaning: Ballastleitungen durch einen Ladetank und Ladeleitungen durch einen Ballasttank
  carried_oils:
    label: Ladungsöle
    meaning: Ladungsöle, die die Schiffsdatei aufführt
  rho_c:
    label: ρ_c
    meaning: größte Dichte der Ladungsöle
  gravity:
    label: g
    meaning: Erdbeschleunigung
  d_n:
    label: d_n
    meaning: kleinster Betriebstiefgang
  single_bottom_tanks:
    label: Tanks ohne Doppelboden
    meaning: Öltanks in der Ladetanklänge, denen der Doppelboden nach Absatz 3 fehlt
  cargo_height:
    label: Ladungshöhe
    meaning: Höhe der Ladung, die auf der Bodenbeplattung lastet, h_c
  inner_pressure:
    label: Druck von innen
    meaning: Druck von Ladung und Dampf auf die Bodenbeplattung, mit Sicherheitsfaktor
  sea_pressure:
    label: Druck der See
    meaning: Druck der See auf die Bodenbeplattung beim kleinsten Tiefgang
  mid_deck_accepted:
    label: anerkanntes Mitteldeck
    meaning: ob Regel 19.4 erfüllt und bestätigt ist
    if yes: das Schiff erfüllt Regel 19.4, wie bestätigt
    if no: Regel 19.4 ist nicht zugleich erfüllt und bestätigt
  lowest_partition:
    label: niedrigste Unterteilung
    meaning: kleinste Höhe einer waagerechten Unterteilung
  highest_partition:
    label: höchste Unterteilung
    meaning: größte Höhe einer waagerechten Unterteilung
  lies_under_cargo:
    label: unter einem Ladetank
    meaning: ob der Tank unter einem anderen Ladetank gezeichnet ist
  divided_tanks:
    label: Tanks unter einer Unterteilung
    meaning: Tanks ohne Doppelboden, die unter einer waagerechten Unterteilung liegen
  partition_height:
    label: Höhe der Unterteilung
    meaning: Höhe der Unterteilung über dem Tank, ab der Basislinie
  foot_width:
    label: Abstand am Fuß
    meaning: wie weit der untere Tankteil innerhalb der Seite in Höhe der Kimm liegt
  other_design_accepted:
    label: anerkannte andere Bauart
    meaning: ob eine andere Bauart nach Regel 19.5 bestätigt ist
    if yes: eine andere Bauart ist nach Regel 19.5 anerkannt
    if no: keine andere Bauart ist nach Regel 19.5 anerkannt
  placed_oil_tanks:
    label: Öltanks mit bekanntem Vorderende
    meaning: Tanks für Öl jeder Art, deren vorderes Ende bekannt ist
  bow_is_described:
    label: Bug beschrieben
    meaning: ob die Schiffsdatei die Lage des Kollisionsschotts und jedes Öltanks angibt
    if yes: die Lage des Kollisionsschotts und jedes Öltanks ist angegeben
    if no: die Schiffsdatei schließt Öl vor dem Kollisionsschott nicht aus
