# The words of CSV and XLSX results, and of the rulebook's site. Model-written and unofficial.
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
  site.editions: Fassungen
  site.contents: Alle Regeln
  site.facts: Angaben der Schiffsdatei
  site.facts_lead: Die Formeln entnehmen diese Angaben der Schiffsdatei. Wo eine Formel steht, zeigt sie, was gilt, wenn die Angabe in der Datei fehlt.
  site.regulation: Regeln
  site.guidance: Leitlinien
  site.definitions: Gemeinsame Begriffsbestimmungen
