# The words of CSV and XLSX results, of a fleet's summary, and of the rulebook's site. Model-written and unofficial.
format: 1
messages:
  sheet.ships: Schiffe
  sheet.clauses: Absätze
  sheet.values: Werte
  sheet.grounds: Grundlagen
  sheet.provenance: Herkunft
  sheet.as_of: Rechtsstand
  sheet.rulebook: SHA-256 der Regeln
  sheet.input: SHA-256 der Eingabe
  sheet.notice: Hinweis
  cell.name: Schiffsname
  cell.regulation: Regel
  cell.edition: Fassung
  cell.clause: Absatz
  cell.title: Titel
  cell.verdict: Ergebnis
  cell.member: Tank oder Teil
  cell.requirement: Anforderung
  cell.actual: Istwert
  cell.relation: Vergleich
  cell.required: Sollwert
  cell.margin: Reserve
  cell.unit: Einheit
  cell.missing: fehlt
  cell.remark: Bemerkung
  cell.error: Fehler
  cell.symbol: Formelzeichen
  cell.value: Wert
  cell.kind: Art
  cell.national: "{regulation} (Flaggenstaat)"
  cell.edition_of: "{regulation}, Fassung"
  cell.excused: ein anderer Weg ist erfüllt
  cell.attested: bestätigt
  cell.warning: "Warnung"
  cell.carried: "{heading} (Eingabe)"
  summary.ships: "Schiffe: {count}"
  summary.national: national
  summary.attention: "Schiffe mit Handlungsbedarf"
  summary.more: "Weitere Schiffe mit Handlungsbedarf: {count}."
  summary.no_fact: "Keine fehlende Angabe würde dies klären."
  summary.facts: "Die fehlenden Angaben, die am meisten klären würden"
  summary.see_all: "Mit -o DATEI.csv oder -o DATEI.xlsx erhält jedes Schiff eine eigene Zeile. --verbose zeigt für jedes Schiff die Gründe sowie die Annahmen und Lesarten, auf denen diese Ergebnisse beruhen."
  site.editions: Fassungen
  site.contents: Alle Regeln
  site.facts: Angaben der Schiffsdatei
  site.facts_lead: Die Formeln entnehmen diese Angaben der Schiffsdatei. Wo eine Formel steht, zeigt sie, was gilt, wenn die Angabe in der Datei fehlt.
  site.regulation: Regeln
  site.guidance: Leitlinien
  site.definitions: Gemeinsame Begriffsbestimmungen
  cell.not_covered: nicht erfasst
