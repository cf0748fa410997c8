# The words of CSV and XLSX results, of a fleet's summary, and of the rulebook's site. Model-written and unofficial.
format: 1
messages:
  sheet.ships: Laivai
  sheet.clauses: Punktai
  sheet.values: Vertės
  sheet.grounds: Pagrindai
  sheet.provenance: Kilmė
  sheet.as_of: Teisės būklės data
  sheet.rulebook: Taisyklių SHA-256
  sheet.input: Įvesties SHA-256
  sheet.notice: Įspėjimas
  cell.name: pavadinimas
  cell.regulation: taisyklė
  cell.edition: redakcija
  cell.clause: punktas
  cell.title: antraštė
  cell.verdict: išvada
  cell.member: cisterna ar dalis
  cell.requirement: reikalavimas
  cell.actual: faktinė vertė
  cell.relation: santykis
  cell.required: reikalaujama vertė
  cell.margin: atsarga
  cell.unit: vienetas
  cell.missing: trūksta
  cell.remark: pastaba
  cell.error: klaida
  cell.symbol: žymuo
  cell.value: vertė
  cell.kind: rūšis
  cell.national: "{regulation} (vėliavos valstybė)"
  cell.edition_of: "{regulation}, redakcija"
  cell.excused: įvykdytas kitas būdas
  cell.attested: paliudyta
  cell.warning: "įspėjimas"
  cell.carried: "{heading} (įvestis)"
  summary.ships: "Laivų: {count}"
  summary.national: nacionalinė
  summary.attention: "Laivai, kuriems reikia dėmesio"
  summary.more: "Kitų laivų, kuriems reikia dėmesio: {count}."
  summary.no_fact: "Jokie trūkstami duomenys to neišspręstų."
  summary.facts: "Trūkstami duomenys, kurie išspręstų daugiausia"
  summary.see_all: "Kad kiekvieną laivą matytumėte atskiroje eilutėje, pridėkite -o FAILAS.csv arba -o FAILAS.xlsx. Kad matytumėte kiekvieno laivo motyvus ir prielaidas bei aiškinimus, kuriais grindžiamos šios išvados, pridėkite --verbose."
  site.editions: Redakcijos
  site.contents: Visos taisyklės
  site.facts: Laivo failo duomenys
  site.facts_lead: Šiuos duomenis formulės ima iš laivo failo. Jei pateikta formulė, ji rodo, kas naudojama, kai faile duomens nėra.
  site.regulation: Taisyklės
  site.guidance: Gairės
  site.definitions: Bendrosios apibrėžtys
  cell.not_covered: neapimta
