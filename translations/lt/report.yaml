# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: visos sąlygos
  math.or_list: bent viena sąlyga

  # The first page
  report.title: Atitikties patikra
  report.title_under: Patikra pagal {instruments}
  report.notice: >-
    Formuluotes parašė kalbos modelis, jos neoficialios. Prie kiekvienos nuostatos nurodyta autentiško teksto dalis,
    ir privalomas tik tas tekstas. Ši ataskaita nėra patvirtinimas.
  report.only: "Tikrintos tik šios taisyklės: {regulations}."
  report.forced: Redakcija {edition} pasirinkta neatsižvelgiant į tai, ar ji taikoma laivui.
  report.ships: Laivai
  report.ship: Laivas
  report.verdicts: Išvados
  report.verdict: Išvada
  report.regulation: Taisyklė
  report.edition: Redakcija
  report.reason: Pagrindas
  report.clause: Nuostata
  report.quantity: Dydis
  report.open: Dar neišspręsta
  report.nothing_open: Jokių duomenų ar paliudijimų nelaukiama.
  report.warnings: Įspėjimai dėl laivo failo arba taisyklių
  report.line: "{line} eilutė"
  report.dates: Datos

  # Clauses
  report.source: Autentiškas tekstas
  report.in_force: Redakcija {edition}, galioja nuo {date}.
  report.applies_when: Taikoma, jei
  report.also_applies_when: Taip pat taikoma, jei
  report.only_when: Tik jei
  report.except_when: Išskyrus, jei
  report.requires: Reikalaujama
  report.instead_of: "Alternatyva šioms nuostatoms: {clauses}."
  report.excused: Kitas būdas duoda geresnį rezultatą, todėl tai laivo išvados nekeičia.
  report.unused: šioje patikroje nenaudojama
  report.more_cases: "Rodomi blogiausi atvejai. Nerodoma: {count} ({tally})."
  report.worked_for: "Skaičiuojama: {member}"
  report.holds_for: "taip: {members}"
  report.same: visiems vienodai
  report.because: nes
  report.total: Iš viso
  report.attestation: Paliudijimas
  report.awaited: "Dar reikia paliudyti: {by}."
  report.lacking: Nenurodyta
  report.reading: Aiškinimas
  report.note: Paaiškinimas {number}
  report.borrowed: Taisyklės {number} nuostatos, kurių čia reikalaujama laikytis

  # What would pass
  remedy.heading: Ko reikėtų reikalavimui įvykdyti
  remedy.needed: Reikia
  remedy.change: Pokytis
  remedy.caveat: >-
    Kiekvienas pokytis apskaičiuotas laikant, kad visa kita, įskaitant ribą, nesikeičia. Pakeistą projektą
    patikrinkite iš naujo.
  remedy.shares: Didžiausi indėliai
  remedy.share: Dalis
  remedy.others: kiti ({count})
  remedy.place: "Nepalankiausioje padėtyje: {place}. Riba gali būti viršyta ir kitose padėtyse."

  # The entries that rules/layouts/ names
  certificate.heading: Įrašai TTNP liudijimo priedui
  certificate.caveat: >-
    Langelis žymimas tik esant galutinei išvadai dėl visos taisyklės. Įrašą gali padaryti tik Administracija.
  certificate.ticked: pažymėta
  certificate.blank: nepažymėta
  certificate.double-hull: Taisyklė {number} taikoma ir įvykdyta dvigubu korpusu
  certificate.outflow-standard: Taisyklė {number} taikoma ir įvykdyta pagal atsitiktinio naftos išsiliejimo normą
  certificate.not-required: Taisyklė {number} šiam laivui netaikoma

  # The last pages
  report.drawn_on: Apibrėžtys iš kitų taisyklių
  report.inputs: Pradiniai duomenys
  report.inputs_key: Nepažymėta vertė nurodyta laivo faile. * išvesta iš kitų duomenų; † prielaida; – nenurodyta.
  report.key: Raktas
  report.meaning: Reikšmė
  report.value: Vertė
  report.provenance: Kilmė
  report.version: Programos versija
  report.as_of: Teisės būklės data
  report.rulebook_digest: Taisyklių rinkinys, SHA-256
  report.input_digest: Pradiniai duomenys, SHA-256
  report.checked_by: Patikrino
  report.organisation: Pareigos ir organizacija
  report.place_and_date: Vieta ir data
  report.signature: Parašas
