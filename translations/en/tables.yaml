# The words of CSV and XLSX results, of a fleet's summary, and of the rulebook's site. Model-written and unofficial.
format: 1
messages:
  sheet.ships: Ships
  sheet.clauses: Clauses
  sheet.values: Values
  sheet.grounds: Grounds
  sheet.provenance: Provenance
  sheet.as_of: Law as of
  sheet.rulebook: SHA-256 of the rules
  sheet.input: SHA-256 of the input
  sheet.notice: Notice
  cell.name: name
  cell.regulation: regulation
  cell.edition: edition
  cell.clause: clause
  cell.title: title
  cell.verdict: verdict
  cell.member: tank or member
  cell.requirement: requirement
  cell.actual: actual
  cell.relation: relation
  cell.required: required
  cell.margin: margin
  cell.unit: unit
  cell.missing: missing
  cell.remark: remark
  cell.error: error
  cell.symbol: symbol
  cell.value: value
  cell.kind: kind
  cell.national: "{regulation} (national)"
  cell.edition_of: "{regulation} edition"
  cell.excused: another route is met
  cell.attested: attested
  cell.warning: "warning"
  cell.carried: "{heading} (input)"
  summary.ships: "Ships: {count}"
  summary.national: national
  summary.attention: "Ships that need attention"
  summary.more: "Further ships that need attention: {count}."
  summary.no_fact: "No missing fact would settle it."
  summary.facts: "The missing facts that would settle most"
  summary.see_all: "To see every ship in a row of its own, add -o FILE.csv or -o FILE.xlsx. For each ship's reasons, and the assumptions and readings that these answers rest on, add --verbose."
  site.editions: Editions
  site.contents: All regulations
  site.facts: Facts of the ship file
  site.facts_lead: Formulas take these from the ship file. Where one has a formula, that says what is used if the file leaves it out.
  site.regulation: Regulations
  site.guidance: Guidance
  site.definitions: Shared definitions
  cell.not_covered: not covered
