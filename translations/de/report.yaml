# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: alle von
  math.or_list: mindestens eines von

  # The summary
  report.title: Prüfung der Einhaltung
  report.title_under: Prüfung nach {instruments}
  report.notice: >-
    Der Wortlaut ist von einem Sprachmodell verfasst und nicht amtlich. Jede Bestimmung nennt den Absatz des
    verbindlichen Wortlauts, und nur dieser gilt. Dieser Bericht ist keine Genehmigung.
  report.forced: Die Fassung {edition} wurde vorgegeben, ob sie für das Schiff gilt oder nicht.
  report.ships: Schiffe
  report.ship: Schiff
  report.verdicts: Ergebnisse
  report.verdict: Ergebnis
  report.regulation: Regel
  report.edition: Fassung
  report.reason: Begründung
  report.clause: Absatz
  report.quantity: Größe
  report.open: Noch offen
  report.nothing_open: Es steht keine Angabe und keine Bestätigung aus.
  report.warnings: Warnungen zur Schiffsdatei oder zu den Regeln
  report.line: Zeile {line}
  report.dates: Stichtage

  # The summary's lists, the annex, and a fleet's first pages
  brief.also: "Außerdem:"
  brief.more: "Hier nicht aufgeführt: {count}. Der Anhang nennt alle unter dieser Überschrift."
  brief.in_annex: Einzelheiten stehen im Anhang.
  brief.no_annex: >-
    Der Anhang mit den Rechenwegen und den vollständigen Listen ist weggelassen. Die Option --annex fügt ihn an.
  brief.worst_first: >-
    Die Zahlen gelten für den zuerst genannten, ungünstigsten Fall. Die übrigen stehen im Anhang bei der
    Bestimmung.
  brief.not_applicable: Regeln, die nicht gelten
  brief.caveats: Vorbehalte zu den Texten
  brief.needed_by: Regel {regulations}.
  brief.for_more: Für {first} und {count} weitere, die der Anhang nennt.
  brief.flag_fails: die eigene Regel {regulation} des Flaggenstaats ist jedoch nicht erfüllt
  brief.blank: "Nicht angekreuzt: {numbers}"
  annex.title: "Anhang: die Rechenwege"
  annex.same: Nicht wiederholt
  annex.same_as: Diese Bestimmungen haben dieselben Formeln, Zahlen und Ergebnisse wie ihre Gegenstücke in {edition}.
  fleet.failing: Schiffe, die die Anforderungen nicht erfüllen
  fleet.by_regulation: Schiffe nach Regel
  reading.applied: "Angewandt: {text}"
  reading.why: "Grund: {text}"

  # Clauses
  report.source: Verbindlicher Wortlaut
  report.in_force: Fassung {edition}, in Kraft seit {date}.
  report.applies_when: Gilt, wenn
  report.also_applies_when: Gilt auch, wenn
  report.only_when: Nur wenn
  report.except_when: Außer wenn
  report.requires: Gefordert
  report.instead_of: Eine Alternative zu {clauses}.
  report.excused: Ein anderer Weg führt zu einem besseren Ergebnis, daher zählt dies nicht gegen das Schiff.
  report.unused: in dieser Prüfung nicht verwendet
  report.more_cases: "Gezeigt sind die ungünstigsten Fälle. Nicht gezeigt: {count} ({tally})."
  report.worked_for: Für {member}
  report.holds_for: ja für {members}
  report.same: für alle gleich
  report.because: da
  report.total: Summe
  report.attestation: Bestätigung
  report.awaited: Noch {by} zu bestätigen.
  report.lacking: Nicht angegeben
  report.reading: Auslegung
  report.note: Erläuterung {number}
  report.borrowed: Die Bestimmungen der Regel {number}, auf die hier verwiesen wird

  # What would pass
  remedy.heading: Was die Anforderung erfüllen würde
  remedy.needed: Nötig
  remedy.change: Änderung
  remedy.caveat: >-
    Jede Änderung ist bei sonst gleichen Werten gerechnet, auch des Grenzwerts. Der geänderte Entwurf ist erneut zu
    prüfen.
  remedy.shares: Größte Beiträge
  remedy.share: Anteil
  remedy.others: "{count} weitere"
  remedy.place: "In der ungünstigsten Lage: {place}. Auch andere Lagen können den Grenzwert überschreiten."

  # The entries that rules/layouts/ names
  certificate.heading: Eintragungen für den Nachtrag zum IOPP-Zeugnis
  certificate.caveat: >-
    Ein Feld wird nur bei einem feststehenden Ergebnis für die ganze Regel angekreuzt. Eintragen kann nur die
    Verwaltung.
  certificate.ticked: angekreuzt
  certificate.blank: nicht angekreuzt
  certificate.double-hull: Regel {number} gilt und ist durch eine Doppelhülle erfüllt
  certificate.outflow-standard: >-
    Regel {number} gilt und ist durch die Norm für den unfallbedingten Ölausfluss erfüllt
  certificate.not-required: Regel {number} gilt nicht für das Schiff

  # The last pages
  report.drawn_on: Begriffe aus anderen Regeln
  report.inputs: Eingaben
  report.inputs_key: >-
    Ein Wert ohne Zeichen steht in der Schiffsdatei. * aus anderen Eingaben abgeleitet; † angenommen; – nicht
    angegeben.
  report.key: Schlüssel
  report.meaning: Bedeutung
  report.value: Wert
  report.provenance: Herkunft
  report.version: Programmversion
  report.as_of: Rechtsstand
  report.rulebook_digest: Regelwerk, SHA-256
  report.input_digest: Eingabe, SHA-256
  report.checked_by: Geprüft von
  report.organisation: Funktion und Organisation
  report.place_and_date: Ort und Datum
  report.signature: Unterschrift
  certificate.form: Formblatt {form} mit den Nummern von 2017. Ein Eintrag, dessen Nummer nicht vorlag, hat hier keine.
  certificate.met: Regel {number} gilt und ist erfüllt
  certificate.exempted: Nach 3.1 von Regel {number} befreit
  certificate.sludge-tanks: Ölschlammtanks sind vorhanden
  certificate.sludge-incinerator: Eine Verbrennungsanlage verbrennt Ölschlamm
  certificate.sludge-boiler: Ein Kessel verbrennt Ölschlamm
  certificate.sludge-other-means: Ölschlamm wird auf andere zugelassene Weise beseitigt
  certificate.standard-connection: Der genormte Abflussanschluss ist vorhanden
  certificate.filter: Ein Ölfilter ist vorgeschrieben und vorhanden
  certificate.filter-with-stop: Ein Ölfilter mit Alarm und selbsttätigem Stopp ist vorgeschrieben und vorhanden
  certificate.filter-waived: Auf den Ölfilter wird verzichtet
  certificate.holding-tanks: Unter diesem Verzicht nehmen Sammeltanks alles ölhaltige Bilgenwasser auf
  certificate.stationary: Das Schiff ist ortsfest und hat einen Sammeltank statt eines Filters
  certificate.ballast-in-fuel-tanks: Brennstofftanks dürfen Ballast führen
  certificate.needs-located-ballast: Schützend angeordneter getrennter Ballast ist vorgeschrieben
  certificate.needs-ballast: Getrennter Ballast ist vorgeschrieben
  certificate.needs-ballast-or-other: >-
    Vorgeschrieben ist getrennter Ballast, sonst Waschen bei Rohöl und Tanks für sauberen Ballast bei Produkten
  certificate.segregated-ballast: Die Tanks für getrennten Ballast erfüllen Regel {number}
  certificate.protective-location: Der Ballast ist schützend angeordnet, oder eine Doppelhülle tritt an seine Stelle
  certificate.washing-instead: Das Waschen mit Rohöl ersetzt den getrennten Ballast
  certificate.clean-ballast-tanks: Eigene Tanks für sauberen Ballast werden genutzt
  certificate.special-ballast: Besondere Ballastvorkehrungen sind genehmigt
  certificate.specific-trade: Ein besonderer Verkehr stellt das Tankschiff von Regel {number} frei
  certificate.mid-deck: Regel {number} ist durch ein Mitteldeck erfüllt
  certificate.other-design: Regel {number} ist durch eine andere genehmigte Bauweise erfüllt
  certificate.small-tanker: Regel {number} ist nach den Vorschriften für kleine Tankschiffe erfüllt
  certificate.phase-out: Regel {number} setzt eine Frist für die Doppelhülle
  certificate.extended: Regel {number} lässt das Tankschiff mit teilweiser Doppelhülle weiterfahren
  certificate.extended-on-assessment: Regel {number} lässt das Tankschiff weiterfahren, da sein Zustand anerkannt ist
  certificate.own-waters: In den Gewässern eines Staates von Regel {number} befreit
  certificate.pump-room-bottom: Der Pumpenraum liegt hoch genug über dem Boden
  certificate.pumps-survive: Ein Fluten des Pumpenraums würde die Pumpen nicht lahmlegen
  certificate.tank-size: Die Ladetanks halten die Grenzen für Größe und Anordnung ein
  certificate.tank-length: Die Ölladeräume halten die Längengrenzen ein
  certificate.intact-stability: Die Intaktstabilität ist durch den Entwurf erfüllt
  certificate.transfer-procedures: Die Intaktstabilität ist mit schriftlichen Verfahren erfüllt
  certificate.damage-stability: Unterteilung und Leckstabilität sind erfüllt
  certificate.stability-data: Der Kapitän hat genehmigte Unterlagen zu Beladung und Leckstabilität
  certificate.stability-instrument: Ein zugelassener Stabilitätsrechner ist vorhanden
  certificate.instrument-waived: Auf den Stabilitätsrechner wird verzichtet
  certificate.slop-tanks: Sloptanks sind vorhanden
  certificate.lesser-slops: Ein kleinerer Slopinhalt ist anerkannt
  certificate.inseparable-cargo: Die Ladung stellt das Tankschiff nach 2.4 von 29, 31 und 32 frei
  certificate.oil-retained: Das Zurückbehalten des Öls stellt das Schiff nach 2.2 von 29, 31 und 32 frei
  certificate.short-voyages: Auf 29, 31 und 32 wird für kurze Inlandreisen verzichtet
  certificate.outlets: Ballast und ölhaltiges Wasser treten über der Wasserlinie aus, darunter nur wie erlaubt
  certificate.lines-drain: Ladepumpen und Leitungen lassen sich entleeren
  certificate.monitor: Überwachung und Steuerung des Einleitens sind vorhanden, samt Handbuch
  certificate.waived-trade: Auf 31 und 32 wird für einen besonderen Verkehr verzichtet
  certificate.waived-area: Auf 31 und 32 wird für Sondergebiete oder arktische Gewässer verzichtet
  certificate.waived-near-land: Auf 31 und 32 wird für Reisen in Landnähe verzichtet
  certificate.detectors: Grenzflächenmessgeräte sind an Bord
  certificate.needs-washing: Das Waschen mit Rohöl ist vorgeschrieben
  certificate.washing: Die vorgeschriebene Rohölwaschanlage ist vorhanden
  certificate.voluntary-washing: Eine freiwillige Rohölwaschanlage ist vorhanden und sicher
  certificate.washing-manual: Das Handbuch zum Waschen mit Rohöl ist an Bord
  certificate.emergency-plan: Ein Notfallplan für Ölverschmutzungen ist an Bord
