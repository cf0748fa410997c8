# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: visos sąlygos
  math.or_list: bent viena sąlyga

  # The summary
  report.title: Atitikties patikra
  report.title_under: Patikra pagal {instruments}
  report.notice: >-
    Formuluotes parašė kalbos modelis, jos neoficialios. Prie kiekvienos nuostatos nurodyta autentiško teksto dalis,
    ir privalomas tik tas tekstas. Ši ataskaita nėra patvirtinimas.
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

  # The summary's lists, the annex, and a fleet's first pages
  brief.also: "Taip pat:"
  brief.more: "Čia nerodoma: {count}. Visi išvardyti priedėlyje, po šia antrašte."
  brief.in_annex: Išsamiau – priedėlyje.
  brief.no_annex: Priedėlis su skaičiavimais ir visais sąrašais praleistas. Jį prideda parinktis --annex.
  brief.worst_first: Skaičiai pateikti pirmajam, blogiausiam atvejui. Visi kiti yra priedėlyje, prie atitinkamos nuostatos.
  brief.not_applicable: Netaikomos taisyklės
  brief.caveats: Išlygos dėl tekstų
  brief.needed_by: Taisyklė {regulations}.
  brief.for_more: "Taikoma: {first} ir dar {count}, nurodytiems priedėlyje."
  brief.flag_fails: tačiau vėliavos valstybės taisyklė {regulation} neįvykdyta
  brief.blank: "Nepažymėta: {numbers}"
  annex.title: "Priedėlis: skaičiavimai"
  annex.same: Nekartojama
  annex.same_as: Šių nuostatų formulės, skaičiai ir išvados sutampa su atitinkamomis redakcijos {edition} nuostatomis.
  fleet.failing: Reikalavimų neatitinkantys laivai
  fleet.by_regulation: Laivai pagal taisykles
  reading.applied: "Taikoma: {text}"
  reading.why: "Priežastis: {text}"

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
  certificate.form: >-
    {form} forma pagal 2017 m. numeraciją. Įrašas, kurio numeris nematytas, čia jo neturi.
  certificate.met: Taisyklė {number} taikoma ir įvykdyta
  certificate.exempted: Pagal 3.1 atleista nuo {number} taisyklės
  certificate.sludge-tanks: Įrengti naftos šlamo tankai
  certificate.sludge-incinerator: Šlamas deginamas krosnyje
  certificate.sludge-boiler: Šlamas deginamas katile
  certificate.sludge-other-means: Šlamas šalinamas kitu patvirtintu būdu
  certificate.standard-connection: Įrengta standartinė išpylimo jungtis
  certificate.filter: Naftos filtras privalomas ir įrengtas
  certificate.filter-with-stop: Naftos filtras su signalizacija ir automatiniu stabdymu privalomas ir įrengtas
  certificate.filter-waived: Nuo naftos filtro atleista
  certificate.holding-tanks: Dėl šio atleidimo visas naftuotas triumo vanduo laikomas surinkimo tankuose
  certificate.stationary: Laivas stacionarus, vietoj filtro turi surinkimo tanką
  certificate.ballast-in-fuel-tanks: Kuro tankuose galima vežti balastą
  certificate.needs-located-ballast: Privalomas apsaugai išdėstytas izoliuotasis balastas
  certificate.needs-ballast: Privalomas izoliuotasis balastas
  certificate.needs-ballast-or-other: >-
    Privalomas izoliuotasis balastas arba plovimas vežant žalią naftą ir švaraus balasto tankai vežant produktus
  certificate.segregated-ballast: Izoliuotojo balasto tankai atitinka {number} taisyklę
  certificate.protective-location: Balastas išdėstytas apsaugai arba tai atstoja dvigubas korpusas
  certificate.washing-instead: Plovimas žalia nafta pakeičia izoliuotąjį balastą
  certificate.clean-ballast-tanks: Naudojami specialūs švaraus balasto tankai
  certificate.special-ballast: Patvirtinta speciali balastavimo tvarka
  certificate.specific-trade: Dėl specialių reisų tanklaiviui netaikoma {number} taisyklė
  certificate.mid-deck: Taisyklė {number} įvykdyta tarpiniu deniu
  certificate.other-design: Taisyklė {number} įvykdyta kita patvirtinta konstrukcija
  certificate.small-tanker: Taisyklė {number} įvykdyta pagal mažų tanklaivių reikalavimus
  certificate.phase-out: Taisyklė {number} nustato dvigubo korpuso terminą
  certificate.extended: Taisyklė {number} leidžia toliau naudoti tanklaivį su daliniu dvigubu korpusu
  certificate.extended-on-assessment: >-
    Taisyklė {number} leidžia toliau naudoti tanklaivį, nes jo būklė pripažinta tinkama
  certificate.own-waters: Atleista nuo {number} taisyklės vienos valstybės vandenyse
  certificate.pump-room-bottom: Siurblinė yra pakankamai aukštai virš dugno
  certificate.pumps-survive: Užtvindžius siurblinę siurbliai nenustotų veikti
  certificate.tank-size: Krovinių tankai atitinka dydžio ir išdėstymo ribas
  certificate.tank-length: Naftos krovinio patalpos atitinka ilgio ribas
  certificate.intact-stability: Nepažeisto laivo stovumą užtikrina konstrukcija
  certificate.transfer-procedures: Nepažeisto laivo stovumą užtikrina rašytinės procedūros
  certificate.damage-stability: Dalijimo į skyrius ir avarinio stovumo reikalavimai įvykdyti
  certificate.stability-data: Kapitonas turi patvirtintus pakrovimo ir avarinio stovumo duomenis
  certificate.stability-instrument: Įrengtas patvirtintas stovumo prietaisas
  certificate.instrument-waived: Nuo stovumo prietaiso atleista
  certificate.slop-tanks: Įrengti nusodinimo tankai
  certificate.lesser-slops: Pripažinta mažesnė nusodinimo tankų talpa
  certificate.inseparable-cargo: Dėl krovinio pagal 2.4 tanklaiviui netaikomos 29, 31 ir 32 taisyklės
  certificate.oil-retained: Naftą laikant laive, pagal 2.2 netaikomos 29, 31 ir 32 taisyklės
  certificate.short-voyages: Nuo 29, 31 ir 32 taisyklių atleista dėl trumpų vietinių reisų
  certificate.outlets: Balastas ir naftuotas vanduo išleidžiami virš vaterlinijos, o žemiau jos – tik kaip leidžiama
  certificate.lines-drain: Krovinių siurblius ir vamzdynus galima ištuštinti
  certificate.monitor: Įrengta išleidimo stebėsenos ir kontrolės sistema su vadovu
  certificate.waived-trade: Nuo 31 ir 32 taisyklių atleista dėl specialių reisų
  certificate.waived-area: Nuo 31 ir 32 taisyklių atleista dėl ypatingųjų rajonų ar Arkties vandenų
  certificate.waived-near-land: Nuo 31 ir 32 taisyklių atleista dėl reisų netoli kranto
  certificate.detectors: Laive yra naftos ir vandens ribos detektoriai
  certificate.needs-washing: Plovimas žalia nafta privalomas
  certificate.washing: Įrengta privaloma plovimo žalia nafta sistema
  certificate.voluntary-washing: Plovimo žalia nafta sistema įrengta savanoriškai ir yra saugi
  certificate.washing-manual: Laive yra plovimo žalia nafta vadovas
  certificate.emergency-plan: Laive yra avarinis kovos su tarša nafta planas
