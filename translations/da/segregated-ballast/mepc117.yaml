# Danish wording: model-written and unofficial.
format: 1
title: Separate ballasttanke

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      De større tankskibe i datoklassen i regel 1.28.4 skal have separate ballasttanke. Stk. 6, 8, 9 og 11 omfatter
      flere.
  "2":
    title: Kapacitet
    summary: >-
      Fra en længde på {shortest_calculated_length} skal det tomme skib nå fastsatte dybgange og trim med separat
      ballast alene.
  "2.1":
    title: Dybgang midtskibs
    summary: Mindst d_m, som vokser med længden.
  "2.2":
    title: Trim
    summary: Agterover og højst en fastsat del af længden.
  "2.3":
    title: Skrue
    summary: Dybgangen agter skal dække skruerne.
  "3":
    title: Ingen ballast i lasttanke
    summary: >-
      Skibsinspektøren attesterer, at lasttanke kun tager ballast i to tilfælde, og at den da udtømmes efter regel 34
      og journalføres.
  "3.1":
    title: Hårdt vejr
    summary: Hvor skibsføreren finder det nødvendigt for skibets sikkerhed.
  "3.2":
    title: Særlige operationer
    summary: I de tilfælde, IMO har fastlagt.
  "4":
    title: Vask før ballast
    summary: På et råolietankskib attesterer skibsinspektøren, at sådanne tanke først vaskes med råolie.
  "5":
    title: Kortere tankskibe
    summary: >-
      Under en længde på {shortest_calculated_length} attesterer Administrationen ballastkonditionerne i stedet for
      stk. 2.
  "6":
    title: Ældre råolietankskibe
    summary: De større i datoklassen i regel 1.28.3 skal opfylde stk. 2 og 3.
  "7":
    title: Råolievask i stedet
    summary: >-
      Et sådant tankskib kan i stedet vaske efter regel 33 og 35, hvis dets råolie er egnet. Alternativet tæller kun,
      hvis det er attesteret i skibsfilen.
  "8":
    title: Ældre produkttankskibe
    summary: >-
      De større skal opfylde stk. 2 og 3 eller have særlige tanke til ren ballast på fire betingelser. Alternativet
      tæller kun, hvis det er attesteret i skibsfilen.
  "8.1":
    title: Kapacitet til ren ballast
    summary: Tankene rækker til stk. 2 og 3.
  "8.2":
    title: Indretning
    summary: De opfylder mindst resolution A.495(XII).
  "8.3":
    title: Olieindholdsmåler
    summary: En godkendt måler overvåger den ballast, der udtømmes.
  "8.4":
    title: Håndbog
    summary: En accepteret håndbog er om bord og holdes ajour.
  "9":
    title: Frivillig anerkendelse
    summary: >-
      Ethvert andet tankskib kan anerkendes ved at opfylde stk. 2 og 3 eller 5. Det bedømmes kun, hvis skibsfilen
      attesterer dette stykke.
  "10":
    title: Særligt ballastarrangement
    summary: >-
      Et ældre tankskib kan opfylde stk. 6 på anden måde på betingelserne nedenfor. Alternativet tæller kun, hvis det
      er attesteret i skibsfilen.
  "10.1":
    title: Dybgange uden ballastvand
    summary: Det har altid dybgangene og trimmet i stk. 2 uden ballastvand.
  "10.1.1":
    title: Godkendelse
    summary: Administrationen har godkendt procedurerne og arrangementet.
  "10.1.2":
    title: Aftale
    summary: Havnestaterne har samtykket, hvor det opnås ved en procedure.
  "10.1.3":
    title: Påtegning
    summary: Det fremgår af certifikatet.
  "10.2":
    title: Ballast i olietanke
    summary: Kun i hårdt vejr, og da lovligt udtømt og journalført.
  "10.3":
    title: Meddelelse til IMO
    summary: Administrationen underretter IMO om påtegningen.
  "11":
    title: De største tankskibe
    summary: De største i datoklassen i regel 1.28.2 skal opfylde stk. 2 til 4 eller 5, uden alternativ.
  "12":
    title: Dobbeltskrog i stedet for beskyttende placering
    summary: Et tankskib under stk. 1 behøver ikke opfylde stk. 13, hvis det opfylder regel 19.
  "13":
    title: Beskyttende placering
    summary: >-
      Rum uden olie skal dække andelen J af sider og bund langs lasttankene. Hvor de tegnede rum ikke viser det,
      attesterer Administrationen det.
  "14":
    title: Et lavere J
    summary: >-
      De største tankskibe må bruge et lavere J, hvis deres hypotetiske udstrømning er lille. Alternativet tæller kun,
      hvis det er attesteret i skibsfilen.
  "15":
    title: Rum, der tæller
    summary: Et rum ved klædningen tæller kun, hvis det er bredt eller højt nok.
  "15.1":
    title: Mindste bredde
    summary: Et siderum skal have en fastsat bredde fra dækket ned til bunden eller dobbeltbunden.
  "15.2":
    title: Mindste højde
    summary: Et bundrum skal have en højde, der vokser med bredden op til en øvre grænse.

symbols:
  has_segregated_ballast:
    label: separate ballasttanke
    meaning: om tankskibet har separate ballasttanke
    if yes: tankskibet har separate ballasttanke
    if no: tankskibet har ingen separate ballasttanke
  immersing_draught:
    label: tilstræbt dybgang agter
    meaning: den dybgang agter, ballasten sigter mod
  misses_ballast_limits:
    label: ballastgrænser ikke overholdt
    meaning: om ballastdybgangene vides at bryde en grænse i regel 18.2
    if yes: ballastdybgangene bryder en grænse i regel 18.2
    if no: intet viser, at ballastdybgangene bryder regel 18.2
  ballast_waterline:
    label: ballastvandlinje
    meaning: dybgangen langs det tomme skib med dets separate ballast
  midship_draught:
    label: dybgang midtskibs
    meaning: ballastdybgangen midt mellem perpendikulærerne
  J_by_deadweight:
    label: J efter dødvægt
    meaning: tabellen over J
  J: den andel af sider og bund, der skal være beskyttet
  L_t: længden mellem lasttankenes yderste ender
  whole_area:
    label: sider og bund
    meaning: arealet af begge sider og bunden langs lasttankene
  side_area:
    label: sideareal
    meaning: et rums projicerede sideklædning i lasttanklængden
  bottom_area:
    label: bundareal
    meaning: et rums projicerede bundklædning i lasttanklængden
  PA_c: sidearealet af alle de rum, der tæller
  PA_s: bundarealet af alle de rum, der tæller
  areas_are_measured:
    label: målte arealer
    meaning: om alle last- og sloptanke er tegnet
    if yes: alle lasttanke er tegnet
    if no: ikke alle lasttanke er tegnet
  undrawn_area:
    label: ikke-tegnet areal
    meaning: klædning langs lasttankene, der ikke grænser til et tegnet rum
  has_protective_area:
    label: påvist areal
    meaning: om de tegnede rum dækker det krævede areal
    if yes: de tegnede rum dækker det krævede areal
    if no: de tegnede rum viser ikke det krævede areal
  may_have_protective_area:
    label: muligt areal
    meaning: om det krævede areal kan nås med alt, hvad der ikke er tegnet
    if yes: det krævede areal kan være nået
    if no: det krævede areal er ikke nået
  allowance_by_deadweight:
    label: a
    meaning: tabellen over a, som J må falde med
  J_reduced:
    label: nedsat J
    meaning: J nedsat for lille udstrømning
  protecting_spaces:
    label: beskyttende rum
    meaning: tegnede rum uden olie ved klædningen i lasttanklængden
  cargo_floor:
    label: lasttankenes bund
    meaning: den laveste bund blandt lasttankene ud for rummet
  side_width:
    label: bredde
    meaning: rummets mindste bredde indad fra siden
  is_wing_space:
    label: siderum i fuld højde
    meaning: om rummet går fra dækket til bunden eller dobbeltbunden
  is_bottom_space:
    label: dobbeltbundsrum
    meaning: om rummet ligger på bunden under lasttankene
  counts_at_side:
    label: tæller ved siden
    meaning: om rummets sideklædning medregnes
  bottom_depth:
    label: højde
    meaning: rummets mindste højde over bunden
  counts_at_bottom:
    label: tæller ved bunden
    meaning: om rummets bundklædning medregnes
