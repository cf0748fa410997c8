# German wording: model-written and unofficial.
format: 1
messages:
  verdict.fails: nicht erfüllt
  verdict.undetermined: unbestimmt
  verdict.needs_attestation: Bestätigung nötig
  verdict.complies: erfüllt
  verdict.not_applicable: nicht anwendbar

  applies.yes: gilt
  applies.no: gilt nicht
  applies.open: unbestimmt

  unreadable: nicht lesbar

  kind.calculated: berechnet
  kind.attested: zu bestätigen
  kind.scope: Anwendungsbereich
  kind.definition: Begriffsbestimmung
  kind.heading: Überschrift
  kind.note: Hinweis

  status.our reading: eigene Auslegung
  status.interpretation: Interpretation
  status.misprint: Druckfehler
  status.unconfirmed: nicht belegt
  status.seen in translation: nur in Übersetzung eingesehen
  status.translation differs: eine Übersetzung weicht ab
  status.not held: Text liegt nicht vor

  origin.given: angegeben
  origin.assumed: angenommen
  origin.derived: abgeleitet
  origin.at: bei x {x}; y {y}; z {z}
  origin.missing: nicht angegeben

  value.yes: ja
  value.no: nein
  value.none: nicht vorhanden
  value.unknown: unbekannt
  value.between: "{low} bis {high}"
  value.at_least: "{low} oder mehr"
  value.at_most: "{high} oder weniger"
  value.from: "{low} oder später"
  value.until: "{high} oder früher"
  value.curve: eine Kurve mit {count} Punkten
  value.shape: als Geometrie gegeben
  value.member: zählt
  value.no_member: zählt nicht

  list.and: "{first} und {last}"
  list.or: "{first} oder {last}"
  list.more: "{first} und {count} weitere"

  relation.<: kleiner als
  relation.<=: höchstens
  relation.>: größer als
  relation.>=: mindestens
  relation.=: gleich
  relation.!=: ungleich

  date.<: vor dem
  date.<=: am oder vor dem
  date.>: nach dem
  date.>=: am oder nach dem
  date.=: am
  date.!=: nicht am

  label.as_of: das Datum

  reason.compare: "{subject} ({value}) ist {relation} {limit}"
  reason.bounded: "{subject} ({value}) ist in jedem Fall {relation} {limit}"
  reason.compare_date: "{subject} ({value}) liegt {relation} {limit}"
  reason.bounded_date: "{subject} ({value}) liegt in jedem Fall {relation} {limit}"
  reason.is: "{subject} ist {value}"
  reason.none: "{subject} ist nicht vorhanden"
  reason.holds: "{formula} trifft zu"
  reason.does_not_hold: "{formula} trifft nicht zu"
  reason.cited: "{reason}, Regel {citation}"
  reason.cited.dk1991: "{reason}, Regel {citation}"
  reason.in_doubt: "die Angabe bei {places} ist zweifelhaft"
  reason.settled_by: ob die Regel gilt, ist offen; die Angabe von {keys} würde es klären
  reason.edition_open: welche nationale Fassung gilt, ist offen; die Angabe von {keys} würde es klären
  reason.disputed: nach der Angabe zu {keys} gilt sie nicht, nach dem eigenen Modell des Schiffes aber schon; eines von beiden berichtigen oder {clauses} bestätigen
  reason.gap: der für das Schiff geltende Text ({edition}) liegt nicht vor
  reason.flag: es ist die Fassung der Flagge {flag}
  reason.changes: "Änderungen seitdem: {command}"
  reason.claimed: dieser Weg ist in der Schiffsdatei bestätigt
  reason.not_claimed: dieser Weg ist in der Schiffsdatei nicht bestätigt
  reason.every_ship: die Regel gilt für jedes Schiff
  reason.not_held: der vor dem {date} geltende Text liegt nicht vor
  reason.not_yet: die Regel gab es vor dem {date} noch nicht
  reason.no_requirement: der Absatz stellt keine eigene Anforderung
  reason.no_member: das Schiff hat nichts, was der Absatz betrifft

  why.fails: "Nicht erfüllt: {clauses}."
  why.undetermined: "Zur Entscheidung fehlen noch Angaben: {keys}."
  why.undefined: Ein benötigter Wert ist für dieses Schiff nicht definiert.
  why.needs_attestation: "Alles Berechenbare ist erfüllt. Noch zu bestätigen: {clauses}."
  why.only_attestation: "Zu bestätigen: {clauses}."
  why.complies: Alle Anforderungen sind erfüllt.
  why.other_route: Erfüllt durch {route} anstelle von {clauses}.
  why.values: Die Regel setzt keinen eigenen Grenzwert; ihre Werte sind berechnet.
  why.case: "Von {count} berechneten Leckfällen ist dieser maßgebend ({clause}): {case}."
  cases.more: "Weitere, nicht ungünstigere Fälle: {count}. --format json enthält alle."
  why.governing: "{name} in der ungünstigsten Lage ({place}); aufgerissen: {members}."
  why.governing_none: "{name} in der ungünstigsten Lage ({place}); kein Tank wird aufgerissen."
  why.not_applicable: Keine der Anforderungen betrifft dieses Schiff.

  floating.heading: "{ship}, Ladefall {condition}"
  floating.intact: Das Schiff ist unbeschädigt.
  floating.flooded: "Zur See offen: {spaces}."
  floating.space: "{name} (Flutbarkeit {permeability})"
  floating.sinks: "Das Schiff sinkt: Es hat zu wenig Auftrieb, um zu schwimmen, oder geht über ein Ende unter."
  floating.capsizes: "Das Schiff kentert: Es findet kein Gleichgewicht, bevor es auf der Seite liegt."
  floating.lolls: Das Schiff ist in aufrechter Lage instabil und liegt deshalb gekrängt.
  floating.opening_under: Eine Öffnung liegt unter Wasser. Was durch sie einströmen würde, ist nicht berücksichtigt.
  floating.displacement: Verdrängung
  floating.draught: Tiefgang auf halber Länge
  floating.trim: Trimm nach achtern
  floating.heel: Krängung nach Steuerbord
  floating.GM0: GM0, für freie Oberflächen korrigiert
  floating.freeboard: Kleinste Höhe der Deckskante über Wasser
  floating.opening_margin: Kleinste Höhe einer Öffnung über Wasser
  floating.flooding_angle: Flutungswinkel zur ungünstigeren Seite
  floating.curve: Aufrichtende Hebelarme nach Steuerbord, bei freiem Trimm und frei beweglichen Flüssigkeiten
  value.lost: das Schiff geht verloren
  cases.lost: "Das Schiff geht in diesen Fällen verloren und erfüllt deshalb {clauses} nicht:"
  cases.lost_above: Nicht erfüllt in den Fällen, in denen das Schiff verloren geht.
  clearance.short: >-
    {member} liegt zu nah im Bereich x {x} m, y {y} m, z {z} m. Der kleinste Abstand dort ist {least}.
  floating.LCG: LCG, vor dem hinteren Ende von L
  floating.TCG: TCG, nach Backbord
  floating.KG: KG, ohne freie Oberflächen
  floating.KM: KM, aufrecht
  floating.flooding_angle_of_case: Flutungswinkel zur Seite der Kurve
  floating.curve_of_case: "Aufrichtende Hebelarme bei freiem Trimm, mit den Zuschlägen der Regel. Seite: {side}"
  floating.stage: "Dies ist Stufe {number} von {last} der Flutung."
  floating.without: "Für {names} wird kein Auftrieb angerechnet."
  floating.as_audited_damaged: >-
    Wie in der Prüfung ({damage}): Flüssigkeiten außerhalb des Lecks bleiben mit den Momenten ihrer freien Oberflächen
    an ihrem Ort, und für jeden Verbrauchsstoff gilt der ungünstigste Tank oder das ungünstigste Paar als teilgefüllt.
  floating.as_audited_intact: >-
    Wie in der Prüfung der Intaktstabilität, mit ihren Zuschlägen für freie Oberflächen. Die Prüfung nimmt bei jeder
    Krängung die ungünstigere Seite.
  floating.as_listed: >-
    Dies ist die Beladung wie angegeben. Eine Prüfung macht weitere Zuschläge für freie Oberflächen, und eine
    Seitenbeschädigung nimmt einem Aufbau darüber den Auftrieb, sodass das Ergebnis schlechter sein kann. Den Fall der
    Prüfung zeigt {option} anstelle von --flood.
  hydrostatics.hull: >-
    Der Schiffskörper auf Spanten und auf ebenem Kiel, in Seewasser von {density} kg/m³. LCB und LCF zählen vom
    hinteren Ende von L.
  hydrostatics.draught: Tiefgang
  hydrostatics.volume: Volumen
  hydrostatics.displacement: Verdrängung
  capacities.tanks: Tanks und Räume bei voller Füllung. Das Trägheitsmoment ist das der größten freien Oberfläche.
  capacities.moulded_volume: Auf Spanten
  capacities.volume: Netto
  capacities.inertia: Trägheitsmoment

  heading.as_of: Rechtsstand vom {date}
  heading.regulation: Regel {number}
  heading.regulation.dk1991: Regel {number}
  heading.national: "{regulation} in der Fassung des Flaggenstaats"
  heading.fails: Nicht erfüllt
  heading.excused: Nicht erfüllt, doch ein anderer Weg ist erfüllt
  heading.supply: Zur Klärung der offenen Punkte anzugeben
  heading.attest: Zu bestätigen
  heading.attested: Berücksichtigte Bestätigungen
  heading.not_needed: Nicht angegeben, doch kein Wert würde das Ergebnis ändern
  heading.met: Knappste Reserven
  heading.clauses: Absätze der Regel {number}
  heading.values: Werte
  heading.assumptions: Annahmen
  heading.readings: Auslegungen
  heading.notes: Erläuterungen

  column.member: für
  column.actual: Istwert
  column.required: Sollwert
  column.margin: Reserve

  supply.exact: "{key} (genauer)"
  supply.for: Für {members}.

  attest.surveyor: durch einen Besichtiger
  attest.administration: durch die Verwaltung
  attest.entry: "Unter attested eintragen: {entry}"

  attest.given: das eigene Modell des Schiffes erfüllt den Absatz nicht, daher ist die Angabe zu {keys} zu bestätigen
  attested.unsigned: Von wem, ist nicht angegeben.
  attested.undated: Wann, ist nicht angegeben.
  not_needed.keys: "Nicht angegeben: {keys}."
  not_needed.range: "{formula}: vorhanden {actual}; gefordert {required}."
  attested.yes: Als erfüllt bestätigt
  attested.no: Als nicht erfüllt bestätigt

  reading.prints: "Gedruckt: {text}"

  readings.more: Das Ergebnis beruht auf Auslegungen zu {clauses}. --verbose zeigt sie.

  trace.above: siehe oben
  trace.because: "im Fall: {condition}"
  trace.clause: Regel {citation}

  disclaimer: Der Wortlaut ist von einem Sprachmodell verfasst und nicht amtlich. Dieser Bericht ist keine Genehmigung.

  layers.note: "Diese Ebenen wurden über die Regeln gelegt; für ihre Regeln und ihren Wortlaut steht ein, wer sie pflegt: {layers}."
  layers.column: Ebenen
  layers.digest: "Ebene {name}, SHA-256"
  official.text: "Amtlicher Text, wie bereitgestellt ({source}): {text}"
  official.note: >-
    Als amtlicher Text gekennzeichnete Stellen hat der Benutzer bereitgestellt; sie sind nicht geprüft: {sources}.

  edition.heading: "Regel {number}: {title}"
  edition.heading.dk1991: "Regel {number}: {title}"
  edition.number: Nummer
  edition.source: Quelle
  edition.in_force_from: In Kraft ab
  edition.chosen_for: Gewählt für
  edition.applies_with: Gilt zusammen mit
  edition.uses: Verwendet
  edition.chosen_all: Schiffe aller Flaggen
  edition.chosen_until: Schiffe aller Flaggen, bis {edition} am {date} an ihre Stelle tritt
  edition.chosen_flag: Schiffe der Flagge {flag}
  edition.chosen_when: "Schiffe der Flagge {flag}, für die gilt: {condition}"
  edition.chosen_guidance: kein Schiff, da es sich um Hinweise handelt
  edition.chosen_definitions: jede Fassung, die diese Begriffsbestimmungen verwendet
  edition.amends: ändert {edition}
  edition.follows: folgt {edition}
  edition.written: steht in {edition} als {citation}
  edition.dated: "{status}, ab {date}"

  show.caveats: Vorbehalte
  show.history: Entwicklung
  show.clauses: Absätze
  show.kind: Art
  show.reading: Auslegung
  show.guidance: Hinweise
  show.bears_on: betrifft
  show.current: geltender Text der IMO
  show.shared: jede Fassung
  show.more: keelrule show REGULATION gibt eine Regel vollständig aus.
  show.note: Titel und Zusammenfassungen sind von einem Sprachmodell verfasst und nicht der Rechtstext.

  history.number: Regel {number}
  history.from: ab {date}
  history.flag: für die Flagge {flag}
  history.shown: hier gezeigt
  history.new: Zuvor gab es keine solche Regel.
  history.forerunner: Der vor dem {date} geltende Text der IMO liegt nicht vor.
  history.gap: "Lücke: {text}"

  changes.changed: Ändert {clauses}.
  changes.added: Fügt {clauses} hinzu.
  changes.removed: Streicht {clauses}.
  changes.renumbered: "Nur umnummerierte Absätze: {count}."
  changes.moved: "Verschobene Bestimmungen: {count}."
  changes.scope: Die Regel, deren Anwendungsbereich sie teilt, hat sich geändert.
  changes.borrowed: Was sie aus {regulations} übernimmt, hat sich geändert.
  changes.none: Kein Absatz ändert sich.

  provision.applies_when: gilt, wenn
  provision.also_applies_when: gilt auch, wenn
  provision.only_when: nur wenn
  provision.except_when: außer wenn
  provision.define: definiert
  provision.for_each: für alle
  provision.require: fordert
  provision.meets: erfüllt
  provision.meets_all: die Anforderungen von {regulation}, unabhängig vom Anwendungsbereich
  provision.attested_by: zu bestätigen
  provision.attestation_needed_when: zu bestätigen, wenn
  provision.alternative_to: anstelle von
  provision.other_route: oder stattdessen
  provision.only_if_claimed: zählt
  provision.claimed: nur, wenn in der Schiffsdatei bestätigt

  formula.and: "alle von:"
  formula.or: "mindestens eines von:"
  formula.lesser: "kleinerer Wert von:"
  formula.greater: "größerer Wert von:"
  formula.at least: mindestens
  formula.at most: höchstens
  formula.case: "im Fall {condition}:"
  formula.when: wenn
  formula.then: dann
  formula.otherwise: "sonst:"
  formula.assuming: unter der Annahme {name}
  formula.assuming_when: unter der Annahme {name}, wenn
  formula.must_list: unbekannt, wenn nichts aufgeführt ist
  formula.of_each: jeweils von
  formula.given_for: "(in den Ergebnissen einzeln ausgewiesen für {members})"
  formula.naming: "(die Ergebnisse nennen {members})"
  formula.words: "eine abschließende Liste:"
  formula.some_words: "eine nicht abschließende Liste:"
  formula.generate: "{generator}, jeweils {each} genannt:"
  formula.kind: Art {kind}
  formula.table: eine Tabelle, interpoliert nach {argument}; jenseits ihrer Enden unbekannt
  formula.table_held: eine Tabelle, interpoliert nach {argument}; jenseits ihrer Enden gelten die Randwerte

  diff.old: alt
  diff.new: neu
  diff.changed: Geändert
  diff.added: Hinzugefügt
  diff.removed: Gestrichen
  diff.moved: Verschoben
  diff.renumbered: Nur umnummeriert
  diff.borrowed: Geändert in {regulation}, worauf sich die Regel stützt
  diff.readings: Abweichende Auslegungen und Hinweise, von der Regel selbst abgesehen
  diff.whole: Die Fassung als Ganzes
  diff.was: "{citation} in {edition}"
  diff.only: nur {edition}
  diff.nothing: "(nichts)"
  diff.stated_in: "(steht in {citation})"
  diff.words: "Einträge, die in der anderen Fassung fehlen: {words}"
  diff.scope: Eine Bedingung des Anwendungsbereichs
  diff.move: "{what} wurde unverändert von {old} nach {new} verschoben."
  diff.move_and_change: "{what} wurde von {old} nach {new} verschoben und geändert."
  diff.note: Verglichen werden die Regeldateien. Wo sich die Texte nur im Wortlaut unterscheiden, wird nichts angezeigt.
  diff.reworded: Nur umformuliert und nachweislich gleichbedeutend
  diff.differ: "Sie unterscheiden sich: {example}."
  diff.not_proved: Gleichheit nicht nachgewiesen.
  diff.no_rule: Keine Regel weicht ab.
  diff.rulebooks_note: Verglichen werden die Regeln und ihre Auslegungen, nicht ihre Beispiele oder ihr Wortlaut.
  diff.heading_changed: In den Kopfangaben geändert
  diff.edition_added: "{edition} kommt hinzu"
  diff.edition_removed: "{edition} entfällt"
  diff.in_force: in Kraft ab {date}
  diff.its_clauses: "Ihre Absätze: {clauses}."

  tally.clauses: "Absätze: {counts}."
  tally.changed: "{count} geändert"
  tally.added: "{count} hinzugefügt"
  tally.removed: "{count} gestrichen"
  tally.renumbered: "{count} nur umnummeriert"
  tally.unchanged: "{count} unverändert"

  column.edition: Fassung
  column.number: Nummer
  column.from: ab
  column.flag: Flagge
  column.based_on: beruht auf
  column.regulation: Regel
  column.numbers: Nummer (Fassung)
  column.title: Titel
  column.kind: Art
  column.readings: Auslegungen und ihr Status

  clauses.title: Absätze
  clauses.intro: >-
    Aus den Regeldateien erzeugt mit `keelrule show --format markdown`, das von `make docs` ausgeführt wird. Eine
    fette Zeile ist eine Fassung mit ihren Vorbehalten. Ein Absatz, den mehrere Fassungen teilen, hat eine Zeile mit
    seiner Nummer in jeder Fassung. `keelrule show REGULATION` gibt die Formeln und Auslegungen vollständig aus. Die
    Titel sind von einem Sprachmodell verfasst.
  clauses.calculated: Keelrule ermittelt das Ergebnis.
  clauses.attested: ein Besichtiger oder die Verwaltung beurteilt den Absatz.
  clauses.scope: der Absatz bestimmt, für welche Schiffe die Regel gilt.
  clauses.definition: der Absatz definiert Werte und stellt keine Anforderung.
  clauses.heading: der Absatz übernimmt das Ergebnis seiner Unterabsätze.
  clauses.note: nichts wird berechnet oder bestätigt.
  coverage.not_asked: >-
    Nicht abgefragte Regeln: {regulations}.
  coverage.not_held: >-
    Nicht enthalten und daher nie geprüft: {parts}.
