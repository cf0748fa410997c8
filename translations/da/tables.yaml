# The words of CSV and XLSX results, of a fleet's summary, and of the rulebook's site. Model-written and unofficial.
format: 1
messages:
  sheet.ships: Skibe
  sheet.clauses: Bestemmelser
  sheet.values: Værdier
  sheet.grounds: Grundlag
  sheet.provenance: Oprindelse
  sheet.as_of: Retstilstand pr.
  sheet.rulebook: SHA-256 af reglerne
  sheet.input: SHA-256 af inddata
  sheet.notice: Forbehold
  cell.name: navn
  cell.regulation: regel
  cell.edition: udgave
  cell.clause: bestemmelse
  cell.title: overskrift
  cell.verdict: afgørelse
  cell.member: tank eller del
  cell.requirement: krav
  cell.actual: faktisk
  cell.relation: forhold
  cell.required: krævet
  cell.margin: margen
  cell.unit: enhed
  cell.missing: mangler
  cell.remark: bemærkning
  cell.error: fejl
  cell.symbol: betegnelse
  cell.value: værdi
  cell.kind: art
  cell.national: "{regulation} (flagstat)"
  cell.edition_of: "{regulation}, udgave"
  cell.excused: en anden vej er opfyldt
  cell.attested: attesteret
  cell.warning: "advarsel"
  cell.carried: "{heading} (inddata)"
  summary.ships: "Skibe: {count}"
  summary.national: flagstat
  summary.attention: "Skibe, der kræver opmærksomhed"
  summary.more: "Yderligere skibe, der kræver opmærksomhed: {count}."
  summary.no_fact: "Ingen manglende oplysning ville afgøre det."
  summary.facts: "De manglende oplysninger, der ville afgøre mest"
  summary.see_all: "Tilføj -o FIL.csv eller -o FIL.xlsx for at se hvert skib i sin egen række. Tilføj --verbose for at se hvert skibs begrundelser og de antagelser og fortolkninger, som svarene bygger på."
  site.editions: Udgaver
  site.contents: Alle regler
  site.facts: Oplysninger i skibsfilen
  site.facts_lead: Formlerne henter disse fra skibsfilen. Hvor der står en formel, viser den, hvad der bruges, hvis filen udelader oplysningen.
  site.regulation: Regler
  site.guidance: Vejledning
  site.definitions: Fælles definitioner
  cell.not_covered: ikke dækket
