# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Erfasste Schiffe
    summary: Die Raumzahl wird unter 3.1 geprüft. Ein Schiff der Klasse 1.28.1 erfüllt 3.5, soweit es zumutbar ist.
  "3":
    title: Anforderungen an die Tanks
    summary: Die Unterabsätze nennen sie.
  "3.3":
    title: Keine Verbindung zur Bilge
    summary: >-
      Der Besichtiger bestätigt, dass die Tanks, außer wie folgt, nicht in das Lenzsystem, einen Sammeltank, auf die
      Tankdecke oder in einen Entöler abgeben können.
  "3.3.1":
    title: Einsehbare, selbstschließende Abläufe sind erlaubt
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "3.3.2":
    title: Eine gemeinsame Leitung an Land ist erlaubt, wenn kein Schlamm in die Bilge gelangt
    summary: Der Besichtiger bestätigt dies mit dem Absatz, zu dem es gehört.
  "4":
    title: Frist für ältere Schiffe
    summary: Sie erfüllen 3.3 bis zur ersten Erneuerungsbesichtigung unter diesem Text.

symbols:
  has_time_to_comply:
    label: Frist läuft noch
    meaning: ob das Schiff für 3.3 noch Zeit hat
    if yes: das Schiff hat für 3.3 noch Zeit
    if no: das Schiff muss 3.3 schon erfüllen
