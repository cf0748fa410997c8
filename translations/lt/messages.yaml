# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

messages:
  verdict.fails: neatitinka
  verdict.undetermined: nenustatyta
  verdict.needs_attestation: reikia paliudyti
  verdict.complies: atitinka
  verdict.not_applicable: netaikoma
  applies.yes: taikoma
  applies.no: netaikoma
  applies.open: nenustatyta
  unreadable: nepavyko perskaityti
  kind.calculated: skaičiuojama
  kind.attested: paliudijama
  kind.scope: taikymo sritis
  kind.definition: apibrėžtis
  kind.heading: antraštė
  kind.note: pastaba
  status.our reading: mūsų aiškinimas
  status.interpretation: išaiškinimas
  status.misprint: spaudos klaida
  status.unconfirmed: nepatvirtinta
  status.seen in translation: matyta tik vertime
  status.translation differs: vertimas skiriasi
  status.not held: teksto neturime
  origin.given: nurodyta
  origin.assumed: prielaida
  origin.derived: išvesta
  origin.at: taške x {x}; y {y}; z {z}
  origin.missing: nenurodyta
  value.yes: taip
  value.no: ne
  value.none: nėra
  value.unknown: nežinoma
  value.between: nuo {low} iki {high}
  value.at_least: "{low} ar daugiau"
  value.at_most: "{high} ar mažiau"
  value.from: "{low} ar vėliau"
  value.until: "{high} ar anksčiau"
  value.curve: "kreivė (taškų: {count})"
  value.shape: pateikta kaip geometrija
  value.member: įskaitoma
  value.no_member: neįskaitoma
  list.and: "{first} ir {last}"
  list.or: "{first} arba {last}"
  list.more: "{first} ir dar {count}"
  relation.<: mažiau kaip
  relation.<=: ne daugiau kaip
  relation.>: daugiau kaip
  relation.>=: ne mažiau kaip
  relation.=: lygu
  relation.!=: nelygu
  date.<: anksčiau kaip
  date.<=: ne vėliau kaip
  date.>: vėliau kaip
  date.>=: ne anksčiau kaip
  date.=: būtent
  date.!=: ne
  label.as_of: vertinimo data
  reason.compare: "{subject} – {value}, t. y. {relation} {limit}"
  reason.bounded: "{subject} – {value}, taigi {relation} {limit}"
  reason.compare_date: "{subject} – {value}, t. y. {relation} {limit}"
  reason.bounded_date: "{subject} – {value}, taigi {relation} {limit}"
  reason.is: "{subject} – {value}"
  reason.none: "{subject}: nėra"
  reason.holds: sąlyga „{formula}“ tenkinama
  reason.does_not_hold: sąlyga „{formula}“ netenkinama
  reason.cited: "{reason} ({citation} taisyklė)"
  reason.cited.dk1991: "{reason} ({citation} taisyklė)"
  reason.in_doubt: "abejojama tuo, kas įrašyta šioje vietoje: {places}"
  reason.settled_by: ar taisyklė taikoma, nenustatyta; tai paaiškėtų nurodžius {keys}
  reason.edition_open: kuri nacionalinė redakcija taikoma, nenustatyta; tai paaiškėtų nurodžius {keys}
  reason.disputed: pagal nurodytus duomenis ({keys}) ji netaikoma, bet pagal paties laivo modelį taikoma; pataisykite viena iš dviejų arba paliudykite {clauses}
  reason.gap: laivui taikomo teksto ({edition}) neturime
  reason.flag: tai vėliavos valstybės {flag} redakcija
  reason.changes: "Kas nuo tada pasikeitė: {command}"
  reason.claimed: laivo faile šis būdas paliudytas
  reason.not_claimed: laivo faile šis būdas nepaliudytas
  reason.every_ship: taikoma visiems laivams
  reason.not_held: teksto, galiojusio anksčiau kaip {date}, neturime
  reason.not_yet: anksčiau kaip {date} šios taisyklės nebuvo
  reason.no_requirement: atskiro reikalavimo nenustato
  reason.no_member: laive nėra nieko, kam tai būtų taikoma
  why.fails: "Neįvykdyta: {clauses}."
  why.undetermined: "Išvadai trūksta šių duomenų: {keys}."
  why.undefined: Reikalinga vertė šiam laivui neapibrėžta.
  why.needs_attestation: "Viskas, ką galima apskaičiuoti, įvykdyta. Dar reikia paliudyti: {clauses}."
  why.only_attestation: "Reikia paliudyti: {clauses}."
  why.complies: Visi reikalavimai įvykdyti.
  why.other_route: Įvykdyta pagal {route} vietoj {clauses}.
  why.values: Atskiros ribos nenustato, o vertės apskaičiuotos.
  why.case: "Apskaičiuota atvejų: {count}. Lemiamasis ({clause}): {case}."
  cases.more: "Kitų, ne blogesnių atvejų: {count}. Visus pateikia --format json."
  why.governing: "{name} blogiausioje padėtyje ({place}); pramušama: {members}."
  why.governing_none: "{name} blogiausioje padėtyje ({place}); niekas nepramušama."
  why.not_applicable: Nė vienas reikalavimas šiam laivui netaikomas.
  floating.heading: "{ship}, būklė {condition}"
  floating.intact: Laivas nepažeistas.
  floating.flooded: "Užlieta: {spaces}."
  floating.space: "{name} (užliejamumas {permeability})"
  floating.sinks: "Laivas skęsta: jam nepakanka plūdrumo arba jis grimzta vienu galu."
  floating.capsizes: "Laivas apvirsta: jis nepasiekia pusiausvyros, kol neatsigula ant borto."
  floating.lolls: Be posvyrio laivas nestovus, todėl plūduriuoja pasviręs.
  floating.opening_under: Anga yra po vandeniu. Pro ją patenkantis vanduo neįskaitytas.
  floating.displacement: Vandentalpa
  floating.draught: Grimzlė ties ilgio viduriu
  floating.trim: Diferentas į laivagalį
  floating.heel: Posvyris į dešinįjį bortą
  floating.GM0: GM0 su laisvojo paviršiaus pataisa
  floating.freeboard: Mažiausias denio krašto aukštis virš vandens
  floating.opening_margin: Mažiausias angos aukštis virš vandens
  floating.flooding_angle: Nepalankesnio borto užliejimo kampas
  floating.curve: Atstatomieji pečiai į dešinįjį bortą, diferentui kintant ir skysčiams judant laisvai
  value.lost: laivas žūva
  cases.lost: "Šiais atvejais laivas žūva, todėl neatitinka {clauses}:"
  cases.lost_above: Neįvykdyta tais atvejais, kai laivas žūva.
  clearance.short: >-
    {member} yra per arti ruože x {x} m, y {y} m, z {z} m. Mažiausias atstumas ten yra {least}.
  floating.LCG: LCG, nuo L laivagalio galo pirmyn
  floating.TCG: TCG, kairiojo borto link
  floating.KG: KG be laisvojo paviršiaus pataisos
  floating.KM: KM be posvyrio
  floating.flooding_angle_of_case: Užliejimo kampas kreivės pusėje
  floating.curve_of_case: "Atstatomieji pečiai, diferentui kintant laisvai, su taisyklės pataisomis. Pusė: {side}"
  floating.stage: "Tai {number} užliejimo etapas iš {last}."
  floating.without: "Plūdrumas neįskaitomas: {names}."
  floating.as_audited_damaged: >-
    Kaip patikroje ({damage}): skysčiai už pažeidimo ribų lieka vietoje su savo laisvųjų paviršių momentais, o
    kiekvieno vartojamo skysčio nepalankiausias tankas ar jų pora laikomi nepilnais.
  floating.as_audited_intact: >-
    Kaip nepažeisto laivo stovumo patikroje, su jos laisvųjų paviršių pataisomis. Patikroje kiekvienam posvyriui
    imamas nepalankesnis bortas.
  floating.as_listed: >-
    Tai nurodytoji apkrova. Patikroje taikomos papildomos laisvųjų paviršių pataisos, o virš šono pažeidimo esantis
    antstatas netenka plūdrumo, todėl rezultatas gali būti blogesnis. Patikros atvejui pamatyti vietoj --flood
    nurodykite {option}.
  hydrostatics.hull: >-
    Teorinis korpusas lygiu kiliu, {density} kg/m³ tankio jūros vandenyje. LCB ir LCF matuojami nuo L laivagalio galo.
  hydrostatics.draught: Grimzlė
  hydrostatics.volume: Tūris
  hydrostatics.displacement: Vandentalpa
  capacities.tanks: Pilni tankai ir patalpos. Nurodytas didžiausio laisvojo paviršiaus inercijos momentas.
  capacities.moulded_volume: Teorinis
  capacities.volume: Grynasis
  capacities.inertia: Inercija

  heading.as_of: "Teisės būklės data: {date}"
  heading.regulation: "{number} taisyklė"
  heading.regulation.dk1991: "{number} taisyklė"
  heading.national: "Vėliavos valstybės redakcija: {regulation}"
  heading.fails: Neįvykdyta
  heading.excused: Neįvykdyta, bet atitinka kitu būdu
  heading.supply: Kad būtų galima padaryti išvadą, nurodykite
  heading.attest: Reikia paliudyti
  heading.attested: Paliudijimai, į kuriuos atsižvelgta
  heading.not_needed: Nenurodyta, bet jokia reikšmė išvados nepakeistų
  heading.met: Mažiausios atsargos
  heading.clauses: Taisyklės {number} nuostatos
  heading.values: Vertės
  heading.assumptions: Prielaidos
  heading.readings: Aiškinimai
  heading.notes: Paaiškinimai
  column.member: objektas
  column.actual: faktiškai
  column.required: reikalaujama
  column.margin: atsarga
  supply.exact: "{key} (tiksliau)"
  supply.for: "Objektai: {members}."
  attest.surveyor: liudija inspektorius
  attest.administration: liudija Administracija
  attest.entry: "Į sąrašą attested įrašykite: {entry}"
  attest.given: "paties laivo modelis šio punkto neatitinka, todėl reikia paliudyti šiuos nurodytus duomenis: {keys}"
  attested.unsigned: Nenurodyta, kas paliudijo.
  attested.undated: Nenurodyta, kada paliudyta.
  not_needed.keys: "Nenurodyta: {keys}."
  not_needed.range: "{formula}: yra {actual}; reikia {required}."
  attested.yes: Paliudyta, kad įvykdyta
  attested.no: Paliudyta, kad neįvykdyta
  reading.prints: "Išspausdinta: {text}"
  readings.more: "Rezultatas remiasi šių nuostatų aiškinimais: {clauses}. Juos parodo --verbose."
  trace.above: žr. pirmiau
  trace.because: nes {condition}
  trace.clause: "{citation} taisyklė"
  disclaimer: Formuluotes parašė kalbos modelis, jos neoficialios. Ši ataskaita nėra patvirtinimas.
  layers.note: "Taisyklės papildytos šiais sluoksniais, už kurių taisykles ir formuluotes atsako jų tvarkytojai: {layers}."
  layers.column: sluoksniai
  layers.digest: "Sluoksnis {name}, SHA-256"
  official.text: "Pateiktas oficialus tekstas ({source}): {text}"
  official.note: "Oficialiu tekstu pažymėtas ištraukas pateikė naudotojas, jos netikrintos: {sources}."
  edition.heading: "{number} taisyklė: {title}"
  edition.heading.dk1991: "{number} taisyklė: {title}"
  edition.number: Numeris
  edition.source: Šaltinis
  edition.in_force_from: Galioja nuo
  edition.chosen_for: Kam taikoma
  edition.applies_with: Taikoma su
  edition.uses: Naudoja
  edition.chosen_all: visų vėliavų laivams
  edition.chosen_until: visų vėliavų laivams, kol nuo {date} ją pakeičia {edition}
  edition.chosen_flag: laivams su {flag} vėliava
  edition.chosen_when: laivams su {flag} vėliava, kai {condition}
  edition.chosen_guidance: jokiam laivui, nes tai gairės
  edition.chosen_definitions: kiekvienai šias apibrėžtis naudojančiai redakcijai
  edition.amends: iš dalies keičia {edition}
  edition.follows: remiasi {edition}
  edition.written: redakcijoje {edition} išdėstyta kaip {citation}
  edition.dated: "{status}, nuo {date}"
  show.caveats: Išlygos
  show.history: Istorija
  show.clauses: Nuostatos
  show.kind: rūšis
  show.reading: aiškinimas
  show.guidance: gairės
  show.bears_on: susiję su
  show.current: galiojantis IMO tekstas
  show.shared: visos redakcijos
  show.more: Visą taisyklę parodo keelrule show TAISYKLĖ.
  show.note: Pavadinimus ir santraukas parašė kalbos modelis; tai nėra teisės akto tekstas.
  history.number: "{number} taisyklė"
  history.from: nuo {date}
  history.flag: "{flag} vėliavai"
  history.shown: rodoma čia
  history.new: Anksčiau tokios taisyklės nebuvo.
  history.forerunner: IMO teksto, galiojusio anksčiau kaip {date}, neturime.
  history.gap: "Spraga: {text}"
  changes.changed: "Pakeičiama: {clauses}."
  changes.added: "Pridedama: {clauses}."
  changes.removed: "Išbraukiama: {clauses}."
  changes.renumbered: "Tik pernumeruota nuostatų: {count}."
  changes.moved: "Perkelta nuostatų dalių: {count}."
  changes.scope: Pasikeitė taisyklė, kurios taikymo sritis galioja ir šiai.
  changes.borrowed: Pasikeitė tai, kas perimama iš {regulations}.
  changes.none: Nė viena nuostata nesikeičia.
  provision.applies_when: taikoma, kai
  provision.also_applies_when: taip pat taikoma, kai
  provision.only_when: tik kai
  provision.except_when: išskyrus, kai
  provision.define: apibrėžia
  provision.for_each: kiekvienam iš
  provision.require: reikalauja
  provision.meets: atitinka
  provision.meets_all: "{regulation} reikalavimus, nepaisant jos taikymo srities"
  provision.attested_by: paliudijama
  provision.attestation_needed_when: liudijama, kai
  provision.alternative_to: vietoj
  provision.other_route: arba vietoj to
  provision.only_if_claimed: įskaitoma
  provision.claimed: tik kai tai paliudyta laivo faile
  formula.and: "visos sąlygos:"
  formula.or: "bent viena sąlyga:"
  formula.lesser: "mažesnioji iš:"
  formula.greater: "didesnioji iš:"
  formula.at least: ne mažiau kaip
  formula.at most: ne daugiau kaip
  formula.case: "kai {condition}:"
  formula.when: kai
  formula.then: tada
  formula.otherwise: "kitaip:"
  formula.assuming: darant prielaidą {name}
  formula.assuming_when: darant prielaidą {name}, kai
  formula.must_list: nežinoma, jei nieko neišvardyta
  formula.of_each: kiekvienam iš
  formula.given_for: (rezultatuose pateikiama kiekvienam iš {members})
  formula.naming: "(rezultatuose įvardijama: {members})"
  formula.words: "baigtinis sąrašas:"
  formula.some_words: "nebaigtinis sąrašas:"
  formula.generate: "{generator}, kiekviena vadinama {each}:"
  formula.kind: "rūšis: {kind}"
  formula.table: lentelė, interpoliuojama pagal {argument}; už jos ribų vertė nežinoma
  formula.table_held: lentelė, interpoliuojama pagal {argument}; už jos ribų galioja kraštinės vertės
  diff.old: sena
  diff.new: nauja
  diff.changed: Pakeista
  diff.added: Pridėta
  diff.removed: Išbraukta
  diff.moved: Perkelta
  diff.renumbered: Tik pernumeruota
  diff.borrowed: Pakeista taisyklėje {regulation}, kuria remiamasi
  diff.readings: Besiskiriantys aiškinimai ir pastabos, neskaitant pačios taisyklės
  diff.whole: Visa redakcija
  diff.was: "{citation} redakcijoje {edition}"
  diff.only: tik {edition}
  diff.nothing: (nėra)
  diff.stated_in: (nustatyta nuostatoje {citation})
  diff.words: "įrašai, kurių kitoje nėra: {words}"
  diff.scope: Taikymo sąlyga
  diff.move: "{what}: perkelta iš {old} į {new} be pakeitimų."
  diff.move_and_change: "{what}: perkelta iš {old} į {new} ir pakeista."
  diff.note: Lyginami taisyklių failai. Jei tekstai skiriasi tik žodžiais, nieko nerodoma.
  diff.reworded: Tik performuluota; įrodyta, kad prasmė ta pati
  diff.differ: "Skiriasi: {example}."
  diff.not_proved: Tapatumas neįrodytas.
  diff.no_rule: Nė viena taisyklė nesiskiria.
  diff.rulebooks_note: Lyginamos taisyklės ir jų aiškinimai, bet ne pavyzdžiai ar formuluotės.
  diff.heading_changed: Pakeista antraštėje
  diff.edition_added: "Pridėta: {edition}"
  diff.edition_removed: "Pašalinta: {edition}"
  diff.in_force: galioja nuo {date}
  diff.its_clauses: "Jos nuostatos: {clauses}."
  tally.clauses: "Nuostatos: {counts}."
  tally.changed: pakeista {count}
  tally.added: pridėta {count}
  tally.removed: išbraukta {count}
  tally.renumbered: tik pernumeruota {count}
  tally.unchanged: nepakeista {count}
  column.edition: redakcija
  column.number: numeris
  column.from: nuo
  column.flag: vėliava
  column.based_on: pagrindas
  column.regulation: Taisyklė
  column.numbers: Numeris (redakcija)
  column.title: Pavadinimas
  column.kind: Rūšis
  column.readings: Aiškinimai ir jų būsena
  clauses.title: Nuostatos
  clauses.intro: >-
    Sukurta iš taisyklių failų komanda `keelrule show --format markdown`, kurią paleidžia `make docs`. Paryškinta
    eilutė yra redakcija su jos išlygomis. Kelioms redakcijoms bendrai nuostatai skirta viena eilutė su jos numeriu
    kiekvienoje iš jų. Visas formules ir aiškinimus parodo `keelrule show TAISYKLĖ`. Pavadinimus parašė kalbos
    modelis.
  clauses.calculated: išvadą apskaičiuoja Keelrule.
  clauses.attested: vertina inspektorius arba Administracija.
  clauses.scope: nurodo, kuriems laivams taisyklė taikoma.
  clauses.definition: apibrėžia vertes, bet reikalavimų nenustato.
  clauses.heading: išvadą lemia smulkesnės jos nuostatos.
  clauses.note: niekas neskaičiuojama ir neliudijama.
  coverage.not_asked: >-
    Taisyklės, apie kurias neklausta: {regulations}.
  coverage.not_held: >-
    Neturima, todėl niekada netikrinama: {parts}.
