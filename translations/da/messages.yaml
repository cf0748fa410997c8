# Danish wording: model-written and unofficial.
format: 1

messages:
  verdict.fails: ikke opfyldt
  verdict.undetermined: uafklaret
  verdict.needs_attestation: kræver attestering
  verdict.complies: opfyldt
  verdict.not_applicable: finder ikke anvendelse

  applies.yes: gælder
  applies.no: gælder ikke
  applies.open: uafklaret

  unreadable: kunne ikke læses

  kind.calculated: beregnes
  kind.attested: attesteres
  kind.scope: anvendelsesområde
  kind.definition: definition
  kind.heading: overskrift
  kind.note: note

  status.our reading: vores fortolkning
  status.interpretation: officiel fortolkning
  status.misprint: trykfejl
  status.unconfirmed: ubekræftet
  status.seen in translation: kun set i oversættelse
  status.translation differs: en oversættelse afviger
  status.not held: teksten foreligger ikke

  origin.given: angivet
  origin.assumed: antaget
  origin.derived: afledt
  origin.at: ved x {x}; y {y}; z {z}
  origin.missing: ikke angivet

  value.yes: ja
  value.no: nej
  value.none: ingen
  value.unknown: ukendt
  value.between: "{low} til {high}"
  value.at_least: "{low} eller derover"
  value.at_most: "{high} eller derunder"
  value.from: "{low} eller senere"
  value.until: "{high} eller tidligere"
  value.curve: en kurve med {count} punkter
  value.shape: angivet som geometri
  value.member: medregnes
  value.no_member: medregnes ikke

  list.and: "{first} og {last}"
  list.or: "{first} eller {last}"
  list.more: "{first} og {count} mere"

  relation.<: under
  relation.<=: højst
  relation.>: over
  relation.>=: mindst
  relation.=: lig med
  relation.!=: ikke lig med

  date.<: før
  date.<=: på eller før
  date.>: efter
  date.>=: på eller efter
  date.=: den
  date.!=: ikke den

  label.as_of: datoen

  reason.compare: "{subject} ({value}) er {relation} {limit}"
  reason.bounded: "{subject}, som er {value}, er {relation} {limit}"
  reason.compare_date: "{subject} ({value}) ligger {relation} {limit}"
  reason.bounded_date: "{subject} ({value}) ligger {relation} {limit}"
  reason.is: "{subject} er {value}"
  reason.none: "{subject} findes ikke"
  reason.holds: "{formula} er opfyldt"
  reason.does_not_hold: "{formula} er ikke opfyldt"
  reason.cited: "{reason}, regel {citation}"
  reason.cited.dk1991: "{reason}, § {citation}"
  reason.in_doubt: "der er tvivl om det, der står ved {places}"
  reason.settled_by: det er uafklaret, om reglen gælder; det afgøres ved at angive {keys}
  reason.edition_open: det er uafklaret, hvilken national udgave der gælder; det afgøres ved at angive {keys}
  reason.disputed: den gælder ikke efter det, der er angivet for {keys}, men efter skibets egen model; ret det ene, eller attestér {clauses}
  reason.gap: den tekst, der gælder for skibet ({edition}), foreligger ikke
  reason.flag: det er udgaven for flaget {flag}
  reason.changes: "Ændringer siden da: {command}"
  reason.claimed: dette alternativ er attesteret i skibsfilen
  reason.not_claimed: dette alternativ er ikke attesteret i skibsfilen
  reason.every_ship: reglen gælder for ethvert skib
  reason.not_held: den tekst, der gjaldt før {date}, foreligger ikke
  reason.not_yet: reglen fandtes ikke før {date}
  reason.no_requirement: der stilles ingen selvstændige krav
  reason.no_member: skibet har intet, som bestemmelsen angår

  why.fails: "Ikke opfyldt: {clauses}."
  why.undetermined: "Kan ikke afgøres uden: {keys}."
  why.undefined: En nødvendig værdi er ikke defineret for dette skib.
  why.needs_attestation: "Alt, der kan beregnes, er opfyldt. Mangler at blive attesteret: {clauses}."
  why.only_attestation: "Skal attesteres: {clauses}."
  why.complies: Alle krav er opfyldt.
  why.other_route: Opfyldt efter {route} i stedet for {clauses}.
  why.values: Reglen sætter ingen selvstændig grænse, og dens værdier er beregnet.
  why.case: "Af {count} beregnede tilfælde er dette afgørende ({clause}): {case}."
  cases.more: "Yderligere tilfælde, som ikke er værre: {count}. --format json har dem alle."
  why.governing: "{name}, på det værste sted ({place}), hvor skaden gennembryder {members}."
  why.governing_none: "{name}, på det værste sted ({place}), hvor skaden intet gennembryder."
  why.not_applicable: Ingen af kravene angår dette skib.

  floating.heading: "{ship}, kondition {condition}"
  floating.intact: Skibet er intakt.
  floating.flooded: "Åbent til søen: {spaces}."
  floating.space: "{name} (fyldbarhed {permeability})"
  floating.sinks: "Skibet synker: det har for lidt opdrift til at flyde eller går ned med den ene ende."
  floating.capsizes: "Skibet kæntrer: det finder ikke ligevægt, før det ligger på siden."
  floating.lolls: Skibet er ustabilt på ret køl og ligger derfor med krængning.
  floating.opening_under: En åbning ligger under vand. Det, der ville strømme ind, er ikke medregnet.
  floating.displacement: Deplacement
  floating.draught: Dybgang midtskibs
  floating.trim: Trim agterover
  floating.heel: Krængning til styrbord
  floating.GM0: GM0, korrigeret for frie overflader
  floating.freeboard: Dækskantens mindste højde over vandet
  floating.opening_margin: Mindste højde af en åbning over vandet
  floating.flooding_angle: Indstrømningsvinkel til den ugunstigste side
  floating.curve: Stabilitetsarme til styrbord, ved frit trim og med frit bevægelige væsker
  value.lost: skibet går tabt
  cases.lost: "Skibet går tabt i disse tilfælde og opfylder derfor ikke {clauses}:"
  cases.lost_above: Ikke opfyldt i de tilfælde, hvor skibet går tabt.
  clearance.short: >-
    {member} ligger for tæt inden for x {x} m, y {y} m, z {z} m. Den mindste afstand dér er {least}.
  floating.LCG: LCG, foran agterenden af L
  floating.TCG: TCG, mod bagbord
  floating.KG: KG, uden frie overflader
  floating.KM: KM, uden krængning
  floating.flooding_angle_of_case: Indstrømningsvinkel til kurvens side
  floating.curve_of_case: "Stabilitetsarme ved frit trim, med reglens tillæg. Til {side}"
  floating.stage: "Dette er trin {number} af {last} i fyldningen."
  floating.without: "Der medregnes ingen opdrift for {names}."
  floating.as_audited_damaged: >-
    Som i kontrollen ({damage}): væsker uden for skaden holdes på plads med deres frie overfladers momenter, og for
    hver forbrugsvæske regnes den værste tank eller det værste par som slæk.
  floating.as_audited_intact: >-
    Som i kontrollen af intakt stabilitet, med dens tillæg for frie overflader. Kontrollen tager den ugunstigste side
    ved hver krængning.
  floating.as_listed: >-
    Dette er lastningen som anført. En kontrol gør yderligere tillæg for frie overflader, og en sideskade koster en
    overbygning over den dens opdrift, så resultatet kan blive dårligere. Angiv {option} i stedet for --flood for at
    se kontrollens tilfælde.
  hydrostatics.hull: >-
    Skroget på spant og på ret køl, i havvand på {density} kg/m³. LCB og LCF regnes fra agterenden af L.
  hydrostatics.draught: Dybgang
  hydrostatics.volume: Rumfang
  hydrostatics.displacement: Deplacement
  capacities.tanks: Tanke og rum, når de er fulde. Inertimomentet er den største frie overflades.
  capacities.moulded_volume: På spant
  capacities.volume: Netto
  capacities.inertia: Inertimoment

  heading.as_of: Gældende ret pr. {date}
  heading.regulation: Regel {number}
  heading.regulation.dk1991: "§ {number}"
  heading.national: Flagstatens egen udgave af {regulation}
  heading.fails: Ikke opfyldt
  heading.excused: Ikke opfyldt, men et alternativ er opfyldt
  heading.supply: For at afgøre det uafklarede, angiv
  heading.attest: Skal attesteres
  heading.attested: Attesteringer, der er lagt til grund
  heading.not_needed: Mangler, men ingen værdi ville ændre afgørelsen
  heading.met: Mindste marginer
  heading.clauses: Bestemmelser i regel {number}
  heading.values: Værdier
  heading.assumptions: Antaget
  heading.readings: Fortolkninger
  heading.notes: Forklarende noter

  column.member: for
  column.actual: faktisk
  column.required: krævet
  column.margin: margin

  supply.exact: "{key} mere præcist"
  supply.for: For {members}.

  attest.surveyor: af en skibsinspektør
  attest.administration: af Administrationen
  attest.entry: "Tilføj under attested: {entry}"

  attest.given: skibets egen model opfylder ikke bestemmelsen, så det, der er angivet for {keys}, skal attesteres
  attested.unsigned: Det fremgår ikke af hvem.
  attested.undated: Det fremgår ikke hvornår.
  not_needed.keys: "Ikke angivet: {keys}."
  not_needed.range: "{formula}: faktisk {actual}; krævet {required}."
  attested.yes: Attesteret som opfyldt
  attested.no: Attesteret som ikke opfyldt

  reading.prints: "Trykt: {text}"

  readings.more: Resultatet bygger på fortolkninger af {clauses}. --verbose viser dem.

  trace.above: se ovenfor
  trace.because: da {condition}
  trace.clause: regel {citation}

  disclaimer: Ordlyden er skrevet af en sprogmodel og er uofficiel. Denne rapport er ikke en godkendelse.

  layers.note: "Disse lag er lagt oven på reglerne, og de, der vedligeholder dem, står inde for deres regler og ordlyd: {layers}."
  layers.column: lag
  layers.digest: "Laget {name}, SHA-256"
  official.text: "Officiel tekst, som leveret ({source}): {text}"
  official.note: >-
    Afsnit, der er markeret som officiel tekst, er leveret af brugeren og er ikke kontrolleret: {sources}.

  edition.heading: "Regel {number}: {title}"
  edition.heading.dk1991: "§ {number}: {title}"
  edition.number: Nummer
  edition.source: Kilde
  edition.in_force_from: I kraft fra
  edition.chosen_for: Vælges for
  edition.applies_with: Gælder sammen med
  edition.uses: Bruger
  edition.chosen_all: skibe under ethvert flag
  edition.chosen_until: skibe under ethvert flag, indtil {edition} afløser den {date}
  edition.chosen_flag: skibe under flaget {flag}
  edition.chosen_when: skibe under flaget {flag}, hvor {condition}
  edition.chosen_guidance: intet skib, da det er en vejledning
  edition.chosen_definitions: enhver udgave, der bruger disse definitioner
  edition.amends: ændrer {edition}
  edition.follows: følger {edition}
  edition.written: står i {edition} som {citation}
  edition.dated: "{status}, fra {date}"

  show.caveats: Forbehold
  show.history: Historik
  show.clauses: Bestemmelser
  show.kind: art
  show.reading: fortolkning
  show.guidance: vejledning
  show.bears_on: vedrører
  show.current: gældende IMO-tekst
  show.shared: alle udgaver
  show.more: keelrule show REGEL viser en regel i sin helhed.
  show.note: Titler og resuméer er skrevet af en sprogmodel og er ikke den retligt bindende tekst.

  history.number: regel {number}
  history.from: fra {date}
  history.flag: for flaget {flag}
  history.shown: vist her
  history.new: Der fandtes ingen sådan regel før.
  history.forerunner: Den IMO-tekst, der gjaldt før {date}, foreligger ikke.
  history.gap: "Hul: {text}"

  changes.changed: Ændrer {clauses}.
  changes.added: Tilføjer {clauses}.
  changes.removed: Ophæver {clauses}.
  changes.renumbered: "Bestemmelser, der kun er omnummereret: {count}."
  changes.moved: "Flyttede forskrifter: {count}."
  changes.scope: Den regel, hvis anvendelsesområde den deler, er ændret.
  changes.borrowed: Det, den henter fra {regulations}, er ændret.
  changes.none: Ingen bestemmelse ændres.

  provision.applies_when: gælder, når
  provision.also_applies_when: gælder også, når
  provision.only_when: kun når
  provision.except_when: undtagen når
  provision.define: definerer
  provision.for_each: for hver
  provision.require: kræver
  provision.meets: opfylder
  provision.meets_all: kravene i {regulation}, uanset reglens anvendelsesområde
  provision.attested_by: attesteres
  provision.attestation_needed_when: attesteres, når
  provision.alternative_to: i stedet for
  provision.other_route: eller i stedet
  provision.only_if_claimed: tæller
  provision.claimed: kun hvor det er attesteret i skibsfilen

  formula.and: "alle følgende:"
  formula.or: "mindst én af følgende:"
  formula.lesser: "den mindste af:"
  formula.greater: "den største af:"
  formula.at least: mindst
  formula.at most: højst
  formula.case: "når {condition}:"
  formula.when: når
  formula.then: så
  formula.otherwise: "ellers:"
  formula.assuming: under antagelsen {name}
  formula.assuming_when: under antagelsen {name}, når
  formula.must_list: ukendt, hvis intet er anført
  formula.of_each: for hver af
  formula.given_for: (resultaterne angiver værdien for hver af {members})
  formula.naming: (resultaterne nævner {members})
  formula.words: "en udtømmende liste:"
  formula.some_words: "en liste, der ikke er udtømmende:"
  formula.generate: "{generator}, hver kaldet {each}:"
  formula.kind: art {kind}
  formula.table: en tabel, interpoleret i {argument}; ukendt uden for tabellen
  formula.table_held: en tabel, interpoleret i {argument}; uden for tabellen gælder endeværdierne

  diff.old: gammel
  diff.new: ny
  diff.changed: Ændret
  diff.added: Tilføjet
  diff.removed: Fjernet
  diff.moved: Flyttet
  diff.renumbered: Kun omnummereret
  diff.borrowed: Ændret i {regulation}, som reglen bygger på
  diff.readings: Fortolkninger og noter, der afviger, ud over selve reglen
  diff.whole: Udgaven som helhed
  diff.was: "{citation} i {edition}"
  diff.only: kun {edition}
  diff.nothing: (intet)
  diff.stated_in: (står i {citation})
  diff.words: "poster, som den anden mangler: {words}"
  diff.scope: En betingelse for anvendelsen
  diff.move: "{what} er flyttet fra {old} til {new} uden ændringer."
  diff.move_and_change: "{what} er flyttet fra {old} til {new} og er ændret."
  diff.note: Her sammenlignes regelfilerne. Hvor teksterne kun afviger i ordlyden, vises intet.
  diff.reworded: Kun omformuleret, og bevist at sige det samme
  diff.differ: "De er forskellige: {example}."
  diff.not_proved: Ikke bevist at være ens.
  diff.no_rule: Ingen regel afviger.
  diff.rulebooks_note: Her sammenlignes reglerne og deres fortolkninger, ikke deres eksempler eller ordlyd.
  diff.heading_changed: Ændret i regelfilens hoved
  diff.edition_added: "{edition} er tilføjet"
  diff.edition_removed: "{edition} er fjernet"
  diff.in_force: i kraft fra {date}
  diff.its_clauses: "Dens bestemmelser: {clauses}."

  tally.clauses: "Bestemmelser: {counts}."
  tally.changed: "{count} ændret"
  tally.added: "{count} tilføjet"
  tally.removed: "{count} fjernet"
  tally.renumbered: "{count} kun omnummereret"
  tally.unchanged: "{count} uændret"

  column.edition: udgave
  column.number: nummer
  column.from: fra
  column.flag: flag
  column.based_on: bygger på
  column.regulation: Regel
  column.numbers: Nummer (udgave)
  column.title: Titel
  column.kind: Art
  column.readings: Fortolkninger og deres status

  clauses.title: Bestemmelser
  clauses.intro: >-
    Dannet ud fra regelfilerne med `keelrule show --format markdown`, som `make docs` kører. En række med fed skrift
    er en udgave med dens forbehold. En bestemmelse, der er fælles for flere udgaver, har én række med sit nummer i
    hver. `keelrule show REGEL` viser formlerne og fortolkningerne i deres helhed. Titlerne er skrevet af en
    sprogmodel.
  clauses.calculated: Keelrule beregner resultatet.
  clauses.attested: en skibsinspektør eller Administrationen vurderer den.
  clauses.scope: den angiver, hvilke skibe reglen gælder for.
  clauses.definition: den definerer værdier og stiller ingen krav.
  clauses.heading: den får sit resultat fra sine underbestemmelser.
  clauses.note: intet beregnes eller attesteres.
  coverage.not_asked: >-
    Regler, der ikke er spurgt om: {regulations}.
  coverage.not_held: >-
    Foreligger ikke og kontrolleres derfor aldrig: {parts}.
