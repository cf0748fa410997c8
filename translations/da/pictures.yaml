# The words in and under the report's pictures. {name} is filled in by the picture.
format: 1
messages:
  picture.named: "{name}: {value}"

  picture.dates.title: Skibets datoer og skæringsdatoerne
  picture.dates: >-
    Skibets datoer, hver holdt op mod de skæringsdatoer, som reglerne sammenligner den med. Et svar gælder kun datoen
    og siger ikke, om reglen finder anvendelse.
  picture.dates.used_by: regel
  picture.dates.open: uafklaret
  picture.dates.day: skibets dato
  picture.dates.span: en dag i dette tidsrum
  picture.dates.side: dage, der giver ja

  picture.view.plan: Plan, med bagbord øverst
  picture.view.profile: Opstalt, set fra styrbord
  picture.view.axis: Afstand foran for den agterste ende af L, m
  picture.view.section: Tværsnit ved x = {x} m, set fremefter
  picture.view.corner: Tankens mindste afstande til side og bund
  picture.boxes: Skrog og tanke er tegnet som kasser om deres yderste grænser.
  picture.some_boxes: En tank, hvis form ikke er oplyst, er tegnet som en kasse om dens yderste grænser.
  picture.unplaced: "Udeladt af en tegning, fordi grænserne mangler: {names}."
  picture.crowded: Der er ikke plads til alle tankes navne, så de dårligste går forud.
  picture.tanks.other: anden tank eller andet rum

  picture.verdicts.title: Tanke efter resultat
  picture.verdicts: >-
    Hver tanks dårligste resultat efter {clauses}. Andre bestemmelser har også betydning for reglens resultat. Hvor
    tanke dækker hinanden, vises det dårligste.
  picture.verdicts.excused: ikke opfyldt eller uafklaret, men et alternativ er opfyldt

  picture.section.title: Tværsnit med linjerne h og w
  picture.section: De krævede afstande til yderklædningen ved tank {name}.
  picture.section.boxes: >-
    Skrog og tanke er tegnet som kasser. Et resultat bygger på den mindste afstand til den virkelige yderklædning, som
    kan være mindre, end tværsnittet viser.
  picture.section.cut: >-
    Et resultat bygger på den mindste afstand til yderklædningen langs hele tanken, som kan være mindre end i dette
    tværsnit.
  picture.section.h: "h = {required} ({clause}); afstand til bunden: {actual}; {verdict}"
  picture.section.unheld: "{name} = {value}, til sammenligning"
  picture.section.w: "w = {required} ({clause}); afstand til siden: {actual}; {verdict}"

  picture.limit.title: Parameteren for middeludstrømning og dens grænsekurve
  picture.limit: Den grænse, som {clause} sætter for O_M, for et skib som dette ved enhver kapacitet C.
  picture.limit.result: "Ved C = {capacity} er O_M {actual} og skal være {required}: {verdict}."
  picture.limit.across: Kapacitet C, m³
  picture.limit.up: Parameter for middeludstrømning af olie O_M
  picture.limit.curve: grænse efter {clause}
  picture.limit.beyond: over grænsen

  picture.shares.title: Hver tanks andel af middeludstrømningen
  picture.shares: >-
    Hver tanks andel af O_M ved side- og bundskade tilsammen. Hvor tanke dækker hinanden, vises den mørkeste. Størst:
    {names}.
  picture.shares.one_side: >-
    Hvor en tank kun angiver y, regnes sideskaden fra styrbord, så en styrbordstank får en større andel end den
    tilsvarende i bagbord.

  picture.damage.title: Den afgørende skade
  picture.damage.starboard: >-
    En sideskade i styrbord, der giver den største udstrømning, {name} = {value}, fra x = {aft} m til {fore} m.
  picture.damage.port: >-
    En sideskade i bagbord, der giver den største udstrømning, {name} = {value}, fra x = {aft} m til {fore} m.
  picture.damage.bottom: >-
    En bundskade, der giver den største udstrømning, {name} = {value}, fra x = {aft} m til {fore} m.
  picture.damage.breaches: "Gennembrudte olietanke: {names}."
  picture.damage.none: Den gennembryder ingen olietank.
  picture.damage.box: skadens udstrækning
  picture.damage.breached: gennembrudt olietank

  picture.flooding.title: Fyldte rum og endelig vandlinje
  picture.flooding: "Det afgørende skadetilfælde, »{case}«, i lastekonditionen »{condition}«. Fyldt: {names}."
  picture.flooding.rest: Skibet kommer i ligevægt ved en krængning på {heel} og en dybgang på {draught} midtskibs.
  picture.flooding.profile: Opstalten viser vandlinjen i centerlinjen.
  picture.flooding.space: fyldt rum
  picture.flooding.waterline: endelig vandlinje

  picture.levers.title: GZ-kurve
  picture.levers.intact: GZ-kurve for ubeskadiget skib i lastekonditionen »{condition}«.
  picture.levers.damaged: GZ-kurve efter skaden »{case}« i lastekonditionen »{condition}«.
  picture.levers.marks: >-
    Et nummer markerer et kriteriums grænse eller de vinkler, det dækker, og en prik den vinkel, som kurven giver.
  picture.levers.some: Kun de {drawn} dårligste af {count} kurver er tegnet.
  picture.levers.heel: Krængningsvinkel, °
  picture.levers.lever: Stabilitetsarm GZ, m
  picture.levers.limit: grænse
  picture.levers.area: medregnet areal
  picture.levers.flooding: indstrømningsvinkel {value}
  picture.levers.slope: hældning for GM₀
