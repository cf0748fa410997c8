# The words in and under the report's pictures. {name} is filled in by the picture.
format: 1
messages:
  picture.named: "{name}: {value}"

  picture.dates.title: Die Daten des Schiffes und die Stichtage
  picture.dates: >-
    Die Daten des Schiffes mit den Stichtagen, mit denen die Regeln sie vergleichen. Eine Antwort betrifft nur das
    Datum und besagt nicht, ob die Regel gilt.
  picture.dates.used_by: Regel
  picture.dates.open: offen
  picture.dates.day: Datum des Schiffes
  picture.dates.span: ein Tag in diesem Zeitraum
  picture.dates.side: Tage, für die „ja“ gilt

  picture.view.plan: Draufsicht, Backbord oben
  picture.view.profile: Seitenansicht von Steuerbord
  picture.view.axis: Abstand vor dem hinteren Ende von L, m
  picture.view.section: Querschnitt bei x = {x} m, Blick nach vorn
  picture.view.corner: Kleinste Abstände des Tanks von Seite und Boden
  picture.boxes: Schiffskörper und Tanks sind als Quader um ihre äußersten Begrenzungen gezeichnet.
  picture.some_boxes: >-
    Ein Tank, dessen Form nicht angegeben ist, ist als Quader um seine äußersten Begrenzungen gezeichnet.
  picture.unplaced: "In einer Ansicht weggelassen, weil Begrenzungen fehlen: {names}."
  picture.crowded: Der Platz reicht nicht für alle Tanknamen; die ungünstigsten haben Vorrang.
  picture.tanks.other: anderer Tank oder Raum

  picture.verdicts.title: Tanks nach Ergebnis
  picture.verdicts: >-
    Das schlechteste Ergebnis jedes Tanks nach {clauses}. In das Ergebnis der Regel gehen auch andere Absätze ein. Wo
    Tanks einander verdecken, ist das schlechteste zu sehen.
  picture.verdicts.excused: nicht erfüllt oder offen, doch ein anderer Weg ist erfüllt

  picture.section.title: Querschnitt mit den Linien h und w
  picture.section: Die geforderten Abstände von der Außenhaut bei Tank {name}.
  picture.section.boxes: >-
    Schiffskörper und Tanks sind als Quader gezeichnet. Ein Ergebnis beruht auf dem kleinsten Abstand zur wirklichen
    Außenhaut, der geringer sein kann als im Querschnitt.
  picture.section.cut: >-
    Ein Ergebnis beruht auf dem kleinsten Abstand zur Außenhaut über die ganze Tanklänge, der geringer sein kann als in
    diesem Querschnitt.
  picture.section.h: "h = {required} ({clause}); Abstand vom Boden: {actual}; {verdict}"
  picture.section.unheld: "{name} = {value}, zum Vergleich"
  picture.section.w: "w = {required} ({clause}); Abstand von der Seite: {actual}; {verdict}"

  picture.limit.title: Mittlerer Ölausfluss-Parameter und seine Grenzkurve
  picture.limit: Der Grenzwert nach {clause} für O_M, für ein Schiff wie dieses bei jedem Fassungsvermögen C.
  picture.limit.result: "Bei C = {capacity} beträgt O_M {actual}, gefordert ist {required}: {verdict}."
  picture.limit.across: Fassungsvermögen C, m³
  picture.limit.up: Mittlerer Ölausfluss-Parameter O_M
  picture.limit.curve: Grenzwert nach {clause}
  picture.limit.beyond: über dem Grenzwert

  picture.shares.title: Anteil jedes Tanks am mittleren Ölausfluss
  picture.shares: >-
    Anteil jedes Tanks an O_M, aus Seiten- und Bodenbeschädigung zusammen. Wo Tanks einander verdecken, ist der
    dunkelste zu sehen. Am größten: {names}.
  picture.shares.one_side: >-
    Ist für einen Tank nur y angegeben, zählt die Seitenbeschädigung von Steuerbord; ein Steuerbordtank trägt dann
    mehr bei als sein Gegenstück an Backbord.

  picture.damage.title: Die maßgebende Beschädigung
  picture.damage.starboard: >-
    Eine Seitenbeschädigung an Steuerbord mit dem größten Ausfluss, {name} = {value}, von x = {aft} m bis {fore} m.
  picture.damage.port: >-
    Eine Seitenbeschädigung an Backbord mit dem größten Ausfluss, {name} = {value}, von x = {aft} m bis {fore} m.
  picture.damage.bottom: >-
    Eine Bodenbeschädigung mit dem größten Ausfluss, {name} = {value}, von x = {aft} m bis {fore} m.
  picture.damage.breaches: "Aufgerissene Öltanks: {names}."
  picture.damage.none: Sie trifft keinen Öltank.
  picture.damage.box: Ausdehnung der Beschädigung
  picture.damage.breached: aufgerissener Öltank

  picture.flooding.title: Geflutete Räume und Endschwimmwasserlinie
  picture.flooding: "Der maßgebende Leckfall „{case}“ im Ladefall „{condition}“. Geflutet: {names}."
  picture.flooding.rest: >-
    Das Schiff kommt bei einer Krängung von {heel} und einem Tiefgang von {draught} mittschiffs ins Gleichgewicht.
  picture.flooding.profile: Die Seitenansicht zeigt die Wasserlinie in der Mittschiffsebene.
  picture.flooding.space: gefluteter Raum
  picture.flooding.waterline: Endschwimmwasserlinie

  picture.levers.title: Hebelarmkurve
  picture.levers.intact: Hebelarmkurve des unbeschädigten Schiffes im Ladefall „{condition}“.
  picture.levers.damaged: Hebelarmkurve für den Leckfall „{case}“ im Ladefall „{condition}“.
  picture.levers.marks: >-
    Eine Nummer kennzeichnet den Grenzwert oder den Winkelbereich eines Kriteriums, ein Punkt den Winkel, den die
    Kurve ergibt.
  picture.levers.some: Nur die {drawn} ungünstigsten von {count} Kurven sind gezeichnet.
  picture.levers.heel: Krängungswinkel, °
  picture.levers.lever: Aufrichtender Hebelarm GZ, m
  picture.levers.limit: Grenzwert
  picture.levers.area: angerechnete Fläche
  picture.levers.flooding: Flutungswinkel {value}
  picture.levers.slope: Steigung aus GM₀
