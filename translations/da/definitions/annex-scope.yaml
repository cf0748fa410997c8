# Danish wording: model-written and unofficial.
format: 1
title: Anvendelse

clauses:
  "1":
    title: Alle skibe
    summary: Bilaget gælder for ethvert skib, medmindre en regel siger andet.
  "2":
    title: Andre skibe med lastrum til olie
    summary: >-
      Nogle regler for tankskibe gælder også for sådanne rum fra et fastsat volumen. Er rummene små, må skibet
      beholde olien om bord i stedet for at følge regel 29, 31 og 32.
  "3":
    title: Skadelig flydende last
    summary: Bilag II gælder også. Det kontrolleres ikke.
  "4":
    title: Asfalt og lignende last
    summary: >-
      Et tankskib, hvis last ikke kan skilles fra vand, afleverer vaskevandet i land og er fri for regel 29, 31 og 32.
  "5":
    title: Særlig fart
    summary: Et ældre tankskib i en aftalt fart er fri for regel 18.6 til 18.8.
  "5.1":
    title: Inden for én stat
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2":
    title: Mellem kontraherende stater
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2.1":
    title: Helt i et særligt havområde
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2.2":
    title: Helt inden for grænser fastsat af IMO
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "6":
    title: Vilkår for særlig fart
    summary: Al ballast går til godkendte anlæg, staterne er enige, og certifikatet er påtegnet.
  "6.1":
    title: Ballast og vaskevand afleveres i land
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "6.2":
    title: Havnestaterne er enige
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "6.3":
    title: Anlæggene er godkendt
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "6.4":
    title: Certifikatet er påtegnet
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.

symbols:
  listed_oil_spaces:
    label: last- og sloptanke
    meaning: de anførte last- og sloptanke
  oil_cargo_space:
    label: lastrum til olie
    meaning: "plads til olielast: den oplyste sum eller de anførte tanke, hvis de rummer mere"
  has_oil_cargo_spaces:
    label: tankskib eller ligestillet
    meaning: om skibet regnes som olietankskib efter 2.2
    if yes: skibet regnes som olietankskib efter 2.2
    if no: skibet er ikke et olietankskib og har kun lidt eller intet lastrum til olie
  under_tanker_rules:
    label: under tankskibsreglerne
    meaning: om reglerne om tankskibes lastområde gælder for skibet
    if yes: reglerne om tankskibes lastområde gælder for skibet
    if no: skibet er for lille til tankskibsreglerne eller er ikke et tankskib
  retains_in_small_spaces:
    label: tilbageholdelse efter 2.2
    meaning: om skibet beholder olien om bord efter 2.2
    if yes: skibet beholder olien om bord efter 2.2
    if no: tilbageholdelse efter 2.2 er ikke påberåbt eller ikke mulig
  carries_inseparable_cargo:
    label: undtaget efter 2.4
    meaning: om regel 2.4 undtager tankskibet
    if yes: regel 2.4 undtager tankskibet
    if no: regel 2.4 undtager ikke skibet
