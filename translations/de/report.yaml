# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: alle von
  math.or_list: mindestens eines von

  # The first page
  report.title: Prüfung der Einhaltung
  report.title_under: Prüfung nach {instruments}
  report.notice: >-
    Der Wortlaut ist von einem Sprachmodell verfasst und nicht amtlich. Jede Bestimmung nennt den Absatz des
    verbindlichen Wortlauts, und nur dieser gilt. Dieser Bericht ist keine Genehmigung.
  report.only: "Nur diese Regeln wurden geprüft: {regulations}."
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
