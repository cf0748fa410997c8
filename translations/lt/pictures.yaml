# The words in and under the report's pictures. {name} is filled in by the picture.
format: 1
messages:
  picture.named: "{name}: {value}"

  picture.dates.title: Laivo datos ir ribinės datos
  picture.dates: >-
    Laivo datos ir ribinės datos, su kuriomis jos lyginamos taisyklėse. Atsakymas susijęs tik su ta data ir nerodo, ar
    taisyklė taikoma.
  picture.dates.used_by: taisyklė
  picture.dates.open: neaišku
  picture.dates.day: laivo data
  picture.dates.span: kuri nors šio laikotarpio diena
  picture.dates.side: dienos, kai atsakymas „taip“

  picture.view.plan: Planas, kairysis bortas viršuje
  picture.view.profile: Vaizdas iš dešiniojo borto
  picture.view.axis: Atstumas į priekį nuo ilgio L laivagalio galo, m
  picture.view.section: Skerspjūvis ties x = {x} m, žiūrint į priekį
  picture.view.corner: Mažiausi cisternos atstumai iki šono ir dugno
  picture.boxes: Korpusas ir cisternos pavaizduoti stačiakampiais pagal kraštines jų ribas.
  picture.some_boxes: Cisterna, kurios forma nenurodyta, pavaizduota stačiakampiu pagal kraštines jos ribas.
  picture.unplaced: "Trūksta ribų, todėl bent viename vaizde nerodoma: {names}."
  picture.crowded: Visų cisternų pavadinimams nėra vietos, todėl pirmenybė teikiama blogiausioms.
  picture.tanks.other: kita cisterna ar patalpa

  picture.verdicts.title: Cisternos pagal išvadą
  picture.verdicts: >-
    Blogiausia kiekvienos cisternos išvada pagal {clauses}. Taisyklės išvadą lemia ir kitos nuostatos. Kur cisternos
    užstoja viena kitą, rodoma blogiausia.
  picture.verdicts.excused: neatitinka arba nenustatyta, bet atitinka kitu būdu

  picture.section.title: Skerspjūvis su h ir w linijomis
  picture.section: Reikalaujami atstumai iki apkalos ties cisterna {name}.
  picture.section.boxes: >-
    Korpusas ir cisternos pavaizduoti stačiakampiais. Išvada grindžiama mažiausiu atstumu iki tikrosios apkalos, kuris
    gali būti mažesnis, nei matyti skerspjūvyje.
  picture.section.cut: >-
    Išvada grindžiama mažiausiu atstumu iki apkalos per visą cisternos ilgį, kuris gali būti mažesnis nei šiame
    skerspjūvyje.
  picture.section.h: "h = {required} ({clause}); atstumas iki dugno: {actual}; {verdict}"
  picture.section.unheld: "{name} = {value}, palyginimui"
  picture.section.w: "w = {required} ({clause}); atstumas iki šono: {actual}; {verdict}"

  picture.limit.title: Vidutinio naftos nuotėkio parametras ir jo ribos kreivė
  picture.limit: O_M riba pagal {clause} tokiam laivui, kai talpa C kinta.
  picture.limit.result: "Kai C = {capacity}, O_M yra {actual}, o turi būti {required}: {verdict}."
  picture.limit.across: Talpa C, m³
  picture.limit.up: Vidutinio naftos nuotėkio parametras O_M
  picture.limit.curve: riba pagal {clause}
  picture.limit.beyond: virš ribos

  picture.shares.title: Kiekvienos cisternos dalis vidutiniame nuotėkyje
  picture.shares: >-
    Kiekvienai cisternai tenkanti O_M dalis dėl šono ir dugno pažeidimų kartu. Kur cisternos užstoja viena kitą,
    rodoma tamsiausia. Daugiausia: {names}.
  picture.shares.one_side: >-
    Kai nurodytas tik cisternos y, šono pažeidimas skaičiuojamas iš dešiniojo borto, todėl dešiniajai cisternai tenka
    daugiau nei tokiai pat kairiajai.

  picture.damage.title: Lemiamas pažeidimas
  picture.damage.starboard: >-
    Dešiniojo šono pažeidimas, dėl kurio nuotėkis didžiausias, {name} = {value}, nuo x = {aft} m iki {fore} m.
  picture.damage.port: >-
    Kairiojo šono pažeidimas, dėl kurio nuotėkis didžiausias, {name} = {value}, nuo x = {aft} m iki {fore} m.
  picture.damage.bottom: >-
    Dugno pažeidimas, dėl kurio nuotėkis didžiausias, {name} = {value}, nuo x = {aft} m iki {fore} m.
  picture.damage.breaches: "Pramuštos naftos cisternos: {names}."
  picture.damage.none: Nepramušama nė viena naftos cisterna.
  picture.damage.box: pažeidimo apimtis
  picture.damage.breached: pramušta naftos cisterna

  picture.flooding.title: Užtvindytos patalpos ir galutinė vaterlinija
  picture.flooding: "Lemiamas pažeidimo atvejis „{case}“, pakrovimo būklė „{condition}“. Užtvindyta: {names}."
  picture.flooding.rest: Pusiausvyros padėtyje laivo posvyris yra {heel}, o grimzlė laivo viduryje – {draught}.
  picture.flooding.profile: Vaizde iš šono vaterlinija rodoma diametraliojoje plokštumoje.
  picture.flooding.space: užtvindyta patalpa
  picture.flooding.waterline: galutinė vaterlinija

  picture.levers.title: GZ kreivė
  picture.levers.intact: Nepažeisto laivo GZ kreivė, pakrovimo būklė „{condition}“.
  picture.levers.damaged: GZ kreivė po pažeidimo „{case}“, pakrovimo būklė „{condition}“.
  picture.levers.marks: Numeris žymi kriterijaus ribą arba jo apimamus kampus, o taškas – iš kreivės gautą kampą.
  picture.levers.some: "Pavaizduotos tik blogiausios kreivės: {drawn} iš {count}."
  picture.levers.heel: Posvyrio kampas, °
  picture.levers.lever: Atstatomasis petys GZ, m
  picture.levers.limit: riba
  picture.levers.area: įskaitomas plotas
  picture.levers.flooding: užliejimo kampas {value}
  picture.levers.slope: GM₀ liestinė
