# The words of the page that `keelrule serve` shows. {name} is filled in by the page.
format: 1
messages:
  page.skip: Pereiti prie turinio
  page.sections: Skyriai
  page.language: Kalba
  page.nav.audit: Tikrinti laivą
  page.nav.applies: Kas taikoma
  page.nav.rules: Taisyklės
  page.disclaimer: Tekstą parašė kalbos modelis, jis neoficialus. Čia pateikti rezultatai nėra patvirtinimas.
  page.api: HTTP sąsajos aprašas (OpenAPI)

  page.audit.title: Laivo patikra
  page.audit.these_rules: šias taisykles
  page.audit.lead: Pateikite laivo failą ir gaukite kiekvieno punkto patikrą pagal {instruments}. Serveris nieko neišsaugo.
  page.audit.choose: Pasirinkite failus
  page.audit.drop: arba nuvilkite juos čia
  page.audit.hint: Vienas ar keli laivų failai kartu su juose nurodytais failais. Iš viso ne daugiau kaip {limit} MB.
  page.audit.none: Pirmiausia pasirinkite laivo failą.
  page.audit.too_large: Failai viršija {limit} MB ribą.
  page.audit.remove: Pašalinti
  page.audit.show: Rodyti ataskaitą
  page.audit.save: arba įrašyti kaip
  page.audit.language: Ataskaitos kalba
  page.options: Data, redakcija, kalba ir taisyklės
  page.as_of: Teisės būklės data
  page.as_of.hint: Metai-mėnuo-diena. Nenurodžius imama ši diena.
  page.edition: Redakcija
  page.edition.by_dates: pagal datas
  page.all: Įtraukti taisykles, tikrinamas tik paprašius
  page.only: Tik šios taisyklės (nepažymėjus – visos)
  page.tables: Datos, skaičiai ir antraštės lentelėse
  page.tables.as_shown: kaip matyti iš failo
  page.tables.dates: Datos dalių tvarka
  page.tables.day-first: diena, tada mėnuo
  page.tables.month-first: mėnuo, tada diena
  page.tables.decimal: Dešimtainis skirtukas
  page.tables.comma: kablelis
  page.tables.point: taškas
  page.tables.encoding: Koduotė
  page.tables.encoding.hint: Pavyzdžiui, windows-1257. Nenurodžius nustatoma savaime.
  page.tables.column: Stulpeliai
  page.tables.column.hint: "Po vieną eilutėje, pavyzdžiui: Tonnage=deadweight (t)"
  page.tables.ship_type: Laivų tipai
  page.tables.ship_type.hint: "Neatpažintam tipui. Po vieną eilutėje, pavyzdžiui: Gruntovežis=other"

  page.examples: Arba išbandykite pavyzdį
  page.example_file: "Laivo failas:"
  page.example.vlcc: IMO tanklaivis VLCC
  page.example.vlcc.about: IMO pateiktas naftos nuotėkio iš didelio tanklaivio skaičiavimo pavyzdys.
  page.example.barge: IMO naftos barža
  page.example.barge.about: Ji tik parodo metodą ir nėra skirta reikalavimui atitikti.
  page.example.cargo-ship: Krovininis laivas
  page.example.cargo-ship.about: Išgalvotas laivas, rodantis du kuro cisternų apsaugos būdus.
  page.example.danish-tanker: Danijos tanklaivis
  page.example.danish-tanker.about: Išgalvotas tanklaivis, kuriam taikomas ir nacionalinis, ir IMO tekstas.
  page.example.product-tanker: Naftos produktų tanklaivis
  page.example.product-tanker.about: >-
    Išgalvotas tanklaivis, apskaičiuotas pagal korpusą ir cisternas. Pažeidimo atvejai skaičiuojami apie minutę.
  page.example.product-tanker-raised: Naftos produktų tanklaivis, per aukštas svorio centras
  page.example.product-tanker-raised.about: >-
    Tas pats laivas su pakeltu svorio centru; pažeidimo atveju jis neatitinka reikalavimų.
  page.example.single-hull: Viengubo korpuso tanklaivis
  page.example.single-hull.about: Išgalvotas 1988 m. žalios naftos tanklaivis, kurio eksploatavimo terminas jau pasibaigė.
  page.example.supplied-curves: Stovumo kreivės
  page.example.supplied-curves.about: Išgalvotas tanklaivis, kurio GZ kreivės gautos kita programa.

  page.applies.title: Kurios taisyklės ir redakcijos taikomos?
  page.applies.lead: Įrašykite, ką žinote, o kitus laukus palikite tuščius. Datą rašykite kaip metai-mėnuo-diena; pakanka metų arba metų ir mėnesio.
  page.applies.conversion: Esminis pertvarkymas, jei buvo
  page.applies.ask: Rodyti, kas taikoma
  page.applies.wanted: reikia nurodyti
  page.applies.needs_a_file: Neišspręsti klausimai priklauso ir nuo {keys}; tai galima nurodyti tik laivo faile.

  page.rules.title: Taisyklių rinkinys
  page.rules.lead: Atverkite redakciją. Tada greta galėsite matyti kitą kalbą arba kitą redakciją.
  page.rules.regulation: Taisyklės
  page.rules.definitions: Bendros apibrėžtys
  page.rules.guidance: Gairės
  page.rules.facts: Laivo failo raktai
  page.rules.compared: Punktas pažymimas, kai skiriasi jo paties sąlygos ar formulės. Vien formuluočių arba kitur apibrėžtų dydžių skirtumai nežymimi.
  page.rules.beside_edition: Redakcija greta
  page.rules.beside_language: Kalba greta
  page.rules.same: ta pati
  page.rules.show: Rodyti
  page.rules.no_counterpart: Redakcijoje {edition} atitinkamo punkto nėra.

  page.refused: Atsakymo pateikti negalima
  page.refused.lead: Ištaisykite tai, kas nurodyta toliau, ir bandykite dar kartą.
  page.back: Grįžti
  page.absent: Tokio puslapio nėra
  page.annex: Skaičiavimai
  page.annex.usual: priede, išskyrus didelį laivyną
  page.annex.true: visada priede
  page.annex.false: nepateikti
  page.only.short: Tik šios taisyklės
  page.audit.changed: "{name} po pasirinkimo pasikeitė arba jo nepavyksta perskaityti. Pasirinkite jį iš naujo."
  page.audit.same_name: Du skirtingi failai vadinasi {name}. Vieną pašalinkite arba pervardykite ir pasirinkite iš naujo.
  page.refused.again: Norėdami dar kartą perskaityti tuos pačius išsiųstus failus, nustatykite tai, kas nurodyta pirmiau. Jei failą pakeitėte, grįžkite ir pasirinkite jį iš naujo.
  page.back_to_answer: Grįžti prie atsakymo
  page.remedy.control: „{control}“
  page.remedy.value: „{value}“ lauke „{control}“
  page.instead.reason.changes: Kas nuo tada pasikeitė, pamatysite taisyklių rinkinyje greta šios redakcijos atvėrę TJO redakciją
  page.instead.cases.more: "Kiti, ne blogesni atvejai: {count}. Visus rasite įrašę JSON formatu."

  page.report.print: Spausdinti
  page.report.save: Įrašyti kaip
  page.report.fleet: Laivynas
  page.report.too_large: Šie failai per dideli, kad juos būtų galima siųsti iš čia. Norėdami įrašyti ataskaitą ar pakeisti kalbą, grįžkite.

  page.rules.differences: Skirtumai
  page.rules.no_difference: Skirtumų neužfiksuota.
  page.rules.mark.changed: Taisyklė skiriasi
  page.rules.mark.added: Tik redakcijoje {edition}
  page.rules.mark.removed: Tik redakcijoje {edition}
  page.rules.mark.translated: Oficialūs tekstai skiriasi
  page.rules.borrowed: Taisyklėje, kuria ji remiasi
  page.rules.compared_languages: Visoms kalboms taikomos tos pačios formulės. Nuostata pažymėta, kai aiškinime užfiksuota, kad oficialus tekstas viena iš šių kalbų sako ką kita.
  page.rules.particulars: Šaltinis, išlygos ir istorija
  page.rules.not_held: Šio teksto neturima, todėl Keelrule negali nei jo parodyti, nei pagal jį atsakyti.
  page.rules.flag_open: Kuri vėliavos valstybės redakcija laivui taikoma, priklauso nuo jo datų. Neturimos redakcijos parodyti negalima.
  page.rules.flag_none: Šios vėliavos valstybės redakcijų neturima.
  page.rules.other_texts: Kiti tekstai, kurie jo nepakeičia
  page.applies.audit_title: Ar laivas atitinka reikalavimus?
  page.applies.regulations: Apie kurias taisykles klausti
  page.applies.next: Dar neaišku
  page.applies.nothing_next: Duomenų netrūksta
  page.applies.so_far: Dabartinis atsakymas
  page.applies.audit: Pereiti prie patikros
  page.applies.audit_again: Tikrinti iš naujo
  page.applies.scope_only: Tik kas taikoma
  page.applies.save: Įrašyti kaip laivo failą
  page.applies.add: Pridėti
  page.applies.none: Nėra
  page.applies.another_fact: Kitas duomuo ar sąrašas
  page.applies.another_field: Dar vienas laukas kiekvienam
  page.applies.show_field: Rodyti
  page.applies.meanings: Ką reiškia laukai
  page.applies.attest: Įvesti paliudijimą
  page.applies.unmet: "{actual}, o turi būti {required}"
  page.applies.type: Cheminių medžiagų ar dujų tanklaivis, vežantis naftą kaip piltinį krovinį, yra naftos tanklaivis.
  page.applies.curve: "Po vieną tašką eilutėje: reikšmė ({first}), tarpas ir reikšmė ({second})."
  page.applies.hull: Jei korpusas ne stačiakampis, įrašykite laivo failą, nurodykite jame korpuso failą ir abu pateikite skiltyje „Tikrinti laivą“.
  page.applies.box_hull: laivo ilgio, pločio ir aukščio gretasienis
  page.applies.box: "Metrais: x pirmyn nuo L galinio taško, y į kairįjį bortą nuo diametraliosios plokštumos, z aukštyn nuo bazinės linijos."
  page.applies.from: "{axis} nuo"
  page.applies.to: "{axis} iki"
  page.type.crudeoiltanker: žalios naftos tanklaivis
  page.type.producttanker: naftos produktų tanklaivis
  page.type.crudeoilproductstanker: žalios naftos ir naftos produktų tanklaivis
  page.type.bulkcarrier: balkeris
  page.type.containership: konteinervežis
  page.type.generalcargoship: sausakrūvis laivas
  page.type.rorocargoship: ro-ro krovininis laivas
  page.type.passengership: keleivinis laivas ar keltas
  page.type.fishingvessel: žvejybos laivas
  page.type.tug: vilkikas
  page.history.key: "Mėlyna: taikoma. Gelsva: neaišku arba teksto neturima. Tarpas žymi redakcijos ar taikymo pokytį, raudonas taškas – terminą, o punktyrinė linija – {date}."

  page.search: Paieška taisyklių rinkinyje
  page.search.for: Tema, numeris ar simbolis
  page.search.go: Ieškoti
  page.search.nothing: Niekur neminimi visi šie žodžiai. Įveskite mažiau arba kitus.
  page.search.no_script: Be „JavaScript“ šiame puslapyje išvardyta viskas. Naudokite naršyklės paiešką.
  page.symbols: Simbolių rodyklė
  page.symbols.lead: Visi formulių simboliai ir pavadinimai, jų reikšmės ir vietos, kur jie apibrėžti.
