# Danish wording: model-written and unofficial.
format: 1

facts:
  ships:
    name:
      label: navn
      meaning: skibets navn
    imo_number:
      label: IMO-nummer
      meaning: skibets IMO-identifikationsnummer
    flag:
      label: flag
      meaning: flagstat, angivet med ISO 3166-kode, f.eks. DK
    type:
      label: type
      meaning: skibets art; et kombinationsskib er også et olietankskib
    contract:
      label: byggekontrakt
      meaning: dato for byggekontrakten, eller none, hvis der ingen kontrakt er
    keel:
      label: køllægning
      meaning: den dato, hvor kølen blev lagt eller et tilsvarende konstruktionsstadium nået
    delivery:
      label: aflevering
      meaning: den dato, hvor skibet blev eller bliver afleveret
    planned_delivery:
      label: planlagt aflevering
      meaning: afleveringsdato som planlagt før en uforudset forsinkelse
    conversion_contract:
      label: ombygningskontrakt
      meaning: dato for kontrakten om den seneste større ombygning, eller none, hvis der ingen kontrakt var
    conversion_started:
      label: ombygningens påbegyndelse
      meaning: den dato, hvor arbejdet på den seneste større ombygning blev påbegyndt
    conversion_completed:
      label: ombygningens afslutning
      meaning: den dato, hvor den seneste større ombygning blev afsluttet
    length:
      label: længde
      meaning: længden L som defineret i MARPOL bilag I, ikke længden overalt
    breadth:
      label: bredde
      meaning: største bredde B midtskibs, målt på spant, hvis klædningen er af metal
    depth:
      label: dybde
      meaning: dybden (moulded) D_S midt på længden, til øverste dæk i borde
    draught:
      label: dybgang
      meaning: dybgangen (moulded) d_S til sommerlastelinjen, midt på længden
    light_draught:
      label: letskibsdybgang
      meaning: dybgang (moulded) midtskibs ved skibets egenvægt
    B_S:
      label: B_S
      meaning: største bredde på spant op til lastelinjedybgangen d_S
    B_B:
      label: B_B
      meaning: største bredde på spant op til vandlinjen d_B
    deadweight:
      label: dødvægt
      meaning: dødvægten DW ved sommerlastelinjen
    gross_tonnage:
      label: bruttotonnage
      meaning: bruttotonnagen GT ifølge målebrevet
    oil_fuel_capacity:
      label: brændselsoliekapacitet
      meaning: samlet kapacitet C af alle brændselsolietanke, også de små; behøves kun, hvis tankene ikke er anført
    fuel_density:
      label: brændselsoliens massefylde
      meaning: >-
        den massefylde, som brændselsolien udtrykkeligt er begrænset til; udelad den, hvis der ingen begrænsning er
    inert_gas_pressure:
      label: inertgastryk
      meaning: inertgassens normale overtryk i lasttankene, eller 0, hvis der ikke bruges inertgas
    longitudinal_bulkheads:
      label: antal langskibsskotter
      meaning: antal langskibsskotter inde i lasttankene, inderskroget ikke medregnet
    centreline_bulkhead:
      label: centerskot
      meaning: om et af langskibsskotterne står i centerlinjen
      if yes: skibet har et centerskot
      if no: skibet har intet centerskot
    bulkheads_continuous:
      label: gennemgående skotter
      meaning: om langskibsskotterne går gennem hele lastområdets længde
      if yes: langskibsskotterne går gennem hele lastområdet
      if no: langskibsskotterne går ikke gennem hele lastområdet
    segregated_ballast:
      label: separat ballast
      meaning: om skibet er et tankskib med separat ballast, af hensyn til undtagelsen i regel 26.3
      if yes: skibet har separat ballast
      if no: skibet har ikke separat ballast
    bulk_oil_capacity:
      label: kapacitet til olie i bulk
      meaning: samlet rumfang til olielast i bulk på et skib, der ikke er et olietankskib
    strength_accepted:
      label: accepteret styrke
      meaning: om Administrationen har accepteret et kombinationsskibs styrkeberegninger efter regel 23.3.1
      if yes: Administrationen har accepteret styrkeberegningerne
      if no: Administrationen har ikke accepteret nogen styrkeberegninger
    transfer_system_accepted:
      label: accepteret system til flytning af last
      meaning: om Administrationen har givet begunstigelse for et system til flytning af last efter regel 25.5
      if yes: Administrationen har givet begunstigelse for systemet til flytning af last
      if no: Administrationen har ikke givet begunstigelse for et system til flytning af last
    delay_accepted:
      label: accepteret forsinkelse
      meaning: >-
        om Administrationen har accepteret en uforudset forsinkelse af afleveringen; angiv i så fald også
        planlagt levering [planned_delivery]
      if yes: Administrationen har accepteret en forsinkelse af afleveringen
      if no: Administrationen har ikke accepteret en forsinkelse af afleveringen
    stability_instrument_waived:
      label: fritagelse for stabilitetsinstrument
      meaning: om Administrationen har fritaget skibet for kravet om stabilitetsinstrument efter regel 3.6
      if yes: Administrationen har fritaget skibet for kravet om stabilitetsinstrument
      if no: Administrationen har ikke fritaget skibet for kravet om stabilitetsinstrument
    first_renewal_survey:
      label: første fornyelsessyn
      meaning: >-
        dato for det første fornyelsessyn, afholdt eller forestående, efter at resolution MEPC.248(66) trådte i kraft;
        ikke det første i skibets levetid
    outflow_method:
      label: beregningsmetode for udstrømning
      meaning: den metode, som udstrømningen i regel 23 beregnes efter; simplified, hvis den udelades
    mid_deck:
      label: mellemdæk
      meaning: om tankskibet har mellemdæk i stedet for dobbeltbund; det afgør, hvor y måles på en tegnet tank
      if yes: tankskibet har mellemdæk
      if no: tankskibet har intet mellemdæk
    mid_deck_height:
      label: mellemdækkets højde
      meaning: højden over basislinjen af den vandrette adskillelse i lasttankene
    least_draught:
      label: mindste driftsdybgang
      meaning: mindste dybgang i enhver forventet lastekondition, d_n i regel 19.4.1
    relief_pressure:
      label: ventilernes åbningstryk
      meaning: højeste indstillede overtryk for lasttankenes tryk/vakuum-ventiler, p i regel 19.4.1
    trade:
      label: fart
      meaning: om tankskibet fører råolie, anden olie eller begge dele
    collision_bulkhead:
      label: kollisionsskot
      meaning: afstanden fra agterenden af L til kollisionsskottet eller til det sted, hvor det ville stå
    ballast_draught_aft:
      label: ballastdybgang agter
      meaning: dybgang (moulded) ved agterste perpendikulær med letvægt og separat ballast alene
    ballast_draught_fore:
      label: ballastdybgang for
      meaning: dybgang (moulded) ved forreste perpendikulær med letvægt og separat ballast alene
    propeller_top:
      label: skruens overkant
      meaning: den øverste skruebladsspids' højde over basislinjen, eller 0 hvis der ingen skrue er
    protective_location:
      label: beskyttende placering
      meaning: om den separate ballast er beskyttende placeret, som certifikatet angiver
      if yes: den separate ballast er beskyttende placeret
      if no: den separate ballast er ikke beskyttende placeret
    pump_room_height:
      label: pumperummets højde
      meaning: højden af lastpumperummets bund over basislinjen, eller none hvis der ikke er et sådant rum
    specific_trade:
      label: særlig fart
      meaning: om certifikatet er påtegnet alene for en særlig fart på betingelserne i regel 2.5 og 2.6
      if yes: tankskibet er påtegnet for en særlig fart
      if no: tankskibet er ikke påtegnet for en særlig fart
    d_B:
      label: d_B
      meaning: højden af den vandlinje, der bruges ved bundskade
    flat_slope:
      label: flad klædning
      meaning: den vinkel, som klædningen må være stejlere end bunden midtskibs eller et vandret dæk uden at være sideklædning
    bilge_start:
      label: kimingens begyndelse
      meaning: den højde over bundlinjen, op til hvilken flad klædning hører til kimingen
    hull:
      label: skrog
      meaning: box, eller stien til en netmodel eller en spantetabel
    frames:
      label: spanter
      meaning: rækker af spantnummer og x med jævn afstand imellem, så et x kan skrives som Fr 34
    sister_of:
      label: søsterskib til
      meaning: sti til et søsterskibs fil, som giver alt det, denne udelader
    unlisted_permeability:
      label: fyldbarhed af ikke anført volumen
      meaning: >-
        den fyldbarhed, hvormed hver sammenhængende del af skroget uden for de anførte rum fyldes; anfør hellere
        rummene under tanks
    filter_oil_content:
      label: filterets olieindhold
      meaning: >-
        den største mængde olie, lænsevandsfilteret ifølge godkendelsen slipper igennem; none, hvis der ikke er et
        filter
    filter_alarm:
      label: filteralarm
      meaning: om filteret har alarm
      if yes: filteret har alarm
      if no: filteret har ingen alarm
    filter_stop:
      label: filterstop
      meaning: om filteret har automatisk stop
      if yes: filteret har automatisk stop
      if no: filteret har intet automatisk stop
    filter_waiver:
      label: dispensation fra filter
      meaning: grunden til, at dispensation efter regel 14.5 påberåbes
    turnaround_time:
      label: omløbstid
      meaning: omløbstid for et højhastighedsfartøjs rutefart
    bilge_holding_volume:
      label: opsamlingsvolumen til lænsevand
      meaning: volumen af opsamlingstankene til olieholdigt lænsevand
    fuel_tank_ballast:
      label: ballast i brændstoftanke
      meaning: om brændstoftanke nogensinde fører ballast, og hvor den så ender
    fuel_tank_ballast_mass:
      label: masse af ballast i brændstoftanke
      meaning: den ballast, de brændstoftanke, der bruges til det, kan rumme
    sludge_tank_volume:
      label: slamtankvolumen
      meaning: slamtankenes samlede volumen
    sludge_disposal:
      label: bortskaffelse af slam
      meaning: eventuelt udstyr, der behandler slam om bord
    sludge_interval:
      label: dage mellem slamafleveringer
      meaning: længste tid mellem havne, der modtager slam
    sludge_renewal_survey:
      label: fornyelsessyn til 12.4
      meaning: dato for første fornyelsessyn i eller efter 2017
    daily_fuel_volume:
      label: dagligt brændstofvolumen
      meaning: volumen af brændstof brugt på et døgn til søs
    main_engine_fuel:
      label: brændstof til slamskønnet
      meaning: hovedmotorens brændstof, og om det renses først
    crude_oil_washing:
      label: råolievask
      meaning: om der er monteret råolievask
      if yes: der er monteret råolievask
      if no: der er ikke monteret råolievask
    closed_washing:
      label: lukket vask
      meaning: om vandet i sloptankene er nok til al vask
      if yes: vandet i sloptankene er nok til al vask
      if no: tankvask kræver tilførsel af vand
    smooth_tank_walls:
      label: glatte tankvægge
      meaning: om alle tanke til olielast har glatte vægge
      if yes: alle tanke til olielast har glatte vægge
      if no: en tank til olielast har ikke glatte vægge
    discharge_waiver:
      label: dispensation fra 29, 31 eller 32
      meaning: >-
        den grund i regel 2 eller 3, som Administrationen har fritaget skibet for 29, 31 eller 32 på, idet alle
        olieblandinger afleveres i land
    longest_voyage:
      label: længste rejse
      meaning: varighed af den længste rejse, dispensationen dækker
    distance_from_land:
      label: afstand fra land
      meaning: største afstand fra nærmeste land; ved dispensationen for rejser nær land uden for særlige havområder
    domestic_trade:
      label: fart i én stat
      meaning: om skibet sejler udelukkende i én kontraherende stat
      if yes: skibet sejler udelukkende i én kontraherende stat
      if no: skibet sejler mellem stater
    enters_antarctic:
      label: sejler i Antarktis
      meaning: om skibet sejler syd for 60° S
      if yes: skibet sejler syd for 60° S
      if no: skibet holder sig ude af det antarktiske område
    enters_arctic:
      label: sejler i Arktis
      meaning: om skibet sejler i arktiske farvande
      if yes: skibet sejler i arktiske farvande
      if no: skibet holder sig ude af arktiske farvande
    polar_fuel_density:
      label: polarbrændstoffets massefylde
      meaning: største massefylde ved 15 °C for brændstof om bord i polare farvande
    polar_fuel_viscosity:
      label: polarbrændstoffets viskositet
      meaning: største viskositet ved 50 °C for brændstof om bord i polare farvande
    heavy_oil_as_ballast:
      label: svær olie som ballast
      meaning: om en svær olie bruges som ballast
      if yes: en svær olie bruges som ballast
      if no: ingen svær olie bruges som ballast
    polar_category:
      label: kategori efter polarkoden
      meaning: skibets kategori efter polarkoden
    emergency_service:
      label: beredskabstjeneste
      meaning: tjeneste i polare farvande, der kan ophæve forbuddene mod svær olie

  tanks:
    name:
      label: navn
      meaning: tankens eller rummets navn
    use:
      label: anvendelse
      meaning: hvad tanken eller rummet bruges til
    use_is_grade:
      label: anvendelse angivet ved olietype
      meaning: om anvendelsen angiver en olietype, fx HFO, uden at sige, at den er brændstof; Keelrule udfylder selv dette
      if yes: anvendelsen angiver kun en olietype
      if no: anvendelsen siger, hvad tanken bruges til
    volume:
      label: rumfang
      meaning: nettorumfang, når tanken er helt fuld; angiv enten dette eller capacity
    capacity:
      label: kapacitet
      meaning: nettorumfang ved standardfyldningen i regel 12A.3.14 og 23.4.4; angiv enten dette eller volume
    X_a:
      label: X_a
      meaning: afstand fra det agterste endepunkt af L til tankens agterste punkt
    X_f:
      label: X_f
      meaning: afstand fra det agterste endepunkt af L til tankens forreste punkt
    Z_l:
      label: Z_l
      meaning: højden af tankens laveste punkt over basislinjen (moulded)
    Z_u:
      label: Z_u
      meaning: højden af tankens højeste punkt over basislinjen (moulded)
    Y_p:
      label: Y_p
      meaning: afstand til tankens bagbords kant, op til vandlinjen d_B, fra et plan B_B/2 til styrbord for centerlinjen
    Y_s:
      label: Y_s
      meaning: afstand til tankens styrbords kant, op til vandlinjen d_B, fra samme plan som Y_p
    z:
      label: z
      meaning: mindste lodrette afstand fra bundklædningens til tankens laveste punkt, målt i samme tværsnit
    y:
      label: y
      meaning: mindste vandrette afstand fra styrbords sideklædning, også for bagbords tanke; kun for et symmetrisk skib
    y_starboard:
      label: y fra styrbord
      meaning: mindste vandrette afstand fra styrbords sideklædning til tanken
    y_port:
      label: y fra bagbord
      meaning: mindste vandrette afstand fra bagbords sideklædning til tanken
    bottom_clearance:
      label: afstand til bunden
      meaning: mindste afstand fra bundklædningens inderside, målt som h; 0, hvis tanken støder op til den
    side_clearance:
      label: afstand til siden
      meaning: >-
        mindste afstand fra sideklædningens inderside, målt vinkelret på den som w; 0, hvis tanken støder op til den
    non_oil_below:
      label: oliefrit rum under tanken
      meaning: om tanken nedadtil kun grænser op til rum uden olie
      if yes: der ligger et oliefrit rum under tanken
      if no: tanken er ikke afgrænset nedadtil af oliefri rum
    cargo_pump_room:
      label: lastpumperum
      meaning: om rummet er et lastpumperum
      if yes: rummet er et lastpumperum
      if no: rummet er ikke et lastpumperum
    excluded_as_small:
      label: undtagelse som lille tank
      meaning: om denne lille brændselsolietank skal undtages efter regel 12A.4; valgfri
      if yes: tanken er markeret til at blive undtaget som lille
      if no: tanken er markeret til at blive medtaget
    partial_double_bottom:
      label: partiel dobbeltbund
      meaning: om dobbeltbunden under tanken kun er partiel og derfor ikke giver begunstigelse efter regel 25.3.2
      if yes: dobbeltbunden under tanken er kun partiel
      if no: tanken har ingen partiel dobbeltbund
    Y_B:
      label: Y_B
      meaning: >-
        for en brændselsolietank mod bundklædningen dens mindste tværskibs afstand fra sideklædningen i vandlinjen d_B
    A:
      label: A
      meaning: >-
        for en brændselsolietank mod bundklædningen dens største vandrette areal op til højden H_W, uden hensyn til
        fyldbarhed
    volume_table:
      label: rumfangstabel
      meaning: rækker med højde over basislinjen og nettorumfang op til den højde
    permeability:
      label: fyldbarhed
      meaning: den del af rummet, som væske kan fylde, angivet som brøkdel
    box:
      label: kasse
      meaning: udstrækning i x, y og z, som derefter beskæres af skroget; eller en liste af sådanne kasser
    mesh:
      label: net
      meaning: sti til et lukket STL- eller OBJ-net af rummet, i stedet for box
    section:
      label: tværsnit
      meaning: rummets tværsnit mellem to værdier af x, i stedet for box
    mirror_of:
      label: spejlbillede af
      meaning: navnet på den tank, som denne er en spejling af om centerlinjen
    less:
      label: fratrukket
      meaning: navnene på de rum, hvis former trækkes fra dette
    holds_sludge:
      label: rummer slam
      meaning: om tanken rummer olieslam
      if yes: tanken rummer olieslam
      if no: tanken rummer ikke olieslam

  parts:
    name:
      label: navn
      meaning: delrummets navn
    X_a:
      label: X_a
      meaning: afstand fra det agterste endepunkt af L til delrummets agterste punkt, hvis den afviger fra tankens
    X_f:
      label: X_f
      meaning: afstand fra det agterste endepunkt af L til delrummets forreste punkt, hvis den afviger fra tankens
    Z_l:
      label: Z_l
      meaning: højden af delrummets laveste punkt over basislinjen (moulded), hvis den afviger fra tankens
    Z_u:
      label: Z_u
      meaning: højden af delrummets højeste punkt over basislinjen (moulded), hvis den afviger fra tankens
    Y_p:
      label: Y_p
      meaning: delrummets bagbords kant, målt som for en tank, hvis den afviger fra tankens
    Y_s:
      label: Y_s
      meaning: delrummets styrbords kant, målt som for en tank, hvis den afviger fra tankens
    z:
      label: z
      meaning: delrummets mindste højde over bundklædningen, hvis den afviger fra tankens
    y:
      label: y
      meaning: mindste vandrette afstand fra styrbords sideklædning i et symmetrisk skib, hvis den afviger fra tankens
    y_starboard:
      label: y fra styrbord
      meaning: mindste vandrette afstand fra styrbords sideklædning, hvis den afviger fra tankens
    y_port:
      label: y fra bagbord
      meaning: mindste vandrette afstand fra bagbords sideklædning, hvis den afviger fra tankens

  pipes:
    name:
      label: navn
      meaning: rørledningens navn
    purpose:
      label: formål
      meaning: om det er et olie-, luft- eller overløbsrør
    bottom_clearance:
      label: afstand til bunden
      meaning: mindste afstand fra skibsbunden noget sted langs rørledningen
    side_clearance:
      label: afstand til siden
      meaning: mindste afstand fra skibssiden noget sted langs rørledningen
    through_cargo_tank:
      label: føring gennem en lasttank
      meaning: om rørledningen løber gennem en lasttank
      if yes: rørledningen løber gennem en lasttank
      if no: rørledningen løber ikke gennem nogen lasttank
    through_ballast_tank:
      label: gennem en ballasttank
      meaning: om røret går gennem en ballasttank
      if yes: røret går gennem en ballasttank
      if no: røret går ikke gennem nogen ballasttank
    crossing_exempted:
      label: fritaget rørstykke
      meaning: om røret er fritaget efter regel 19.3.6 som kort og helsvejst eller tilsvarende
      if yes: røret er fritaget
      if no: røret er ikke fritaget
    valve:
      label: ventil
      meaning: >-
        om der sidder en ventil eller lignende lukkeanordning i eller lige ved den tank, som rørledningen munder ud i
      if yes: rørledningen har en ventil ved sin tank
      if no: rørledningen har ingen ventil ved sin tank
    remote_control:
      label: fjernbetjening
      meaning: >-
        om ventilen betjenes fra et let tilgængeligt lukket rum, der kan nås fra broen eller maskinens kontrolsted
        uden at passere udsatte dæk
      if yes: ventilen kan betjenes fra et beskyttet, tilgængeligt rum
      if no: ventilen kan ikke betjenes fra et beskyttet, tilgængeligt rum
    fails_closed:
      label: lukning ved svigt
      meaning: om ventilen lukker, hvis fjernbetjeningen svigter
      if yes: ventilen lukker, hvis fjernbetjeningen svigter
      if no: ventilen lukker ikke, hvis fjernbetjeningen svigter
    closed_at_sea:
      label: lukning til søs
      meaning: om ventilen holdes lukket til søs, mens der er olie i tanken, bortset fra tilladte flytninger
      if yes: ventilen holdes lukket til søs
      if no: ventilen holdes ikke lukket til søs

  wells:
    name:
      label: navn
      meaning: sugebrøndens navn
    bottom_clearance:
      label: afstand til bunden
      meaning: afstand fra bundklædningen til brøndens bund
    small:
      label: ringe størrelse
      meaning: om brønden er så lille som praktisk muligt
      if yes: brønden er så lille som praktisk muligt
      if no: brønden er større end nødvendigt

  cargo_oils:
    name:
      label: navn
      meaning: oliens navn
    kind:
      label: art
      meaning: oliens art; tjære og emulsioner af bitumen eller tjære regnes som bitumen
    density:
      label: massefylde
      meaning: massefylde ved den referencetemperatur, som regel 21.2 fastsætter for massefylde
    grade:
      label: produkttype
      meaning: om en olie af arten other er dieselolie, smøreolie eller ingen af delene
    distilled_share:
      label: afdestilleret andel
      meaning: den andel af en dieselolies rumfang, der destillerer op til temperaturen i regel 20.2.1
    viscosity:
      label: viskositet
      meaning: kinematisk viskositet ved den referencetemperatur, som regel 21.2 fastsætter for viskositet

  conditions:
    name:
      label: navn
      meaning: lastekonditionens navn
    at:
      label: sted
      meaning: om skibet er til søs eller i havn i denne kondition
    fills_cargo_tank:
      label: fyldt lasttank
      meaning: om en af konditionens fyldninger er i en last- eller sloptank
    load:
      label: vægt om bord
      meaning: massen af konditionens vægte og fyldninger
    first_slope:
      label: GZ-kurvens hældning
      meaning: hvor stejlt den angivne GZ-kurve begynder, pr. radian krængning
    carries_cargo:
      label: last om bord
      meaning: >-
        om der er olie i lasttankene, bortset fra olierester; en kondition uden last indgår ikke i lækstabiliteten
      if yes: konditionen har olie i lasttankene
      if no: konditionen har højst olierester i lasttankene
    GM0:
      label: GM0
      meaning: begyndende metacenterhøjde, korrigeret for frie overflader med skibet uden krængning
    flooding_angle:
      label: indstrømningsvinkel
      meaning: den krængningsvinkel, hvor den første åbning, der ikke kan lukkes vejrtæt, kommer under vand
    GZ:
      label: GZ-kurve
      meaning: >-
        rækker med krængning i grader og stabilitetsarm i meter for det intakte skib, fra oprejst stilling til forbi
        toppunktet

  damage_cases:
    name:
      label: navn
      meaning: skadetilfældets navn
    GZ:
      label: GZ-kurve
      meaning: >-
        rækker med krængning i grader og stabilitetsarm i meter efter fyldning, til den side, hvor skibet har slagside
    flooding_angle:
      label: indstrømningsvinkel
      meaning: >-
        den krængningsvinkel, regnet fra oprejst stilling, hvor den første ubeskyttede åbning til et tørt rum kommer
        under vand
    deck_edge_immersed:
      label: nedsænket dækskant
      meaning: om nogen del af dækkets kant er under vand ved den endelige vandlinje
      if yes: dækkets kant er under vand
      if no: dækkets kant forbliver over vand
    opening_margin:
      label: åbningernes margin
      meaning: >-
        mindste højde over den endelige vandlinje for en åbning, som fyldningen kan brede sig igennem; negativ, hvis
        den ligger under
    intermediate:
      label: mellemliggende stadium
      meaning: om tilfældet er et fyldningsstadium før det endelige

  superstructures:
    name:
      label: navn
      meaning: overbygningens navn
    box:
      label: kasse
      meaning: udstrækning i x, y og z eller en liste af sådanne kasser; kun det, der ligger uden for skroget, giver opdrift

  openings:
    name:
      label: navn
      meaning: åbningens navn
    x:
      label: x
      meaning: afstand fra agterenden af L frem til åbningens underkant
    y:
      label: y
      meaning: afstand fra centerlinjen mod bagbord til åbningens underkant
    z:
      label: z
      meaning: højden af åbningens underkant over basislinjen
    closure:
      label: lukning
      meaning: hvor tæt åbningen kan lukkes
    tank:
      label: rum
      meaning: navnet på den tank eller det rum, som åbningen fører ind til; valgfrit

  lightship:
    mass:
      label: masse
      meaning: skibets masse uden last, brændstof, ballast, stores og personer
    x:
      label: x
      meaning: afstand fra agterenden af L frem til tyngdepunktet
    y:
      label: y
      meaning: afstand fra centerlinjen mod bagbord til tyngdepunktet
    z:
      label: z
      meaning: tyngdepunktets højde over basislinjen

  weights:
    name:
      label: navn
      meaning: vægtens navn
    mass:
      label: masse
      meaning: vægtens masse
    x:
      label: x
      meaning: afstand fra agterenden af L frem til tyngdepunktet
    y:
      label: y
      meaning: afstand fra centerlinjen mod bagbord til tyngdepunktet
    z:
      label: z
      meaning: tyngdepunktets højde over basislinjen
    free_surface_moment:
      label: moment af fri overflade
      meaning: moment af den frie overflade for en væske, der er opført som en vægt

  fillings:
    tank:
      label: tank
      meaning: navnet på den tank, der er fyldt
    fraction:
      label: fyldningsgrad
      meaning: den andel af tankens nettorumfang, som væsken fylder, fra 0 til 1
    density:
      label: massefylde
      meaning: væskens massefylde
    mass:
      label: masse
      meaning: væskens masse
    volume:
      label: rumfang
      meaning: væskens rumfang
    room:
      label: tankens nettorumfang
      meaning: nettorumfanget af den tank, der er fyldt

  attested:
    regulation:
      label: regel
      meaning: reglens navn, f.eks. fuel-tank-protection
    clause:
      label: bestemmelse
      meaning: nummeret på den bestemmelse, der er vurderet
    edition:
      label: udgave
      meaning: den udgave, der er vurderet, f.eks. mepc141; alle udgaver, hvis den udelades
    holds:
      label: konklusion
      meaning: om bestemmelsen blev fundet opfyldt
      if yes: bestemmelsen er attesteret som opfyldt
      if no: bestemmelsen er attesteret som ikke opfyldt
    by:
      label: attestant
      meaning: den skibsinspektør eller Administration, der har foretaget vurderingen
    date:
      label: dato
      meaning: dato for vurderingen
    evidence:
      label: dokumentation
      meaning: rapport, brev eller tegning, som vurderingen fremgår af
  flanges:
    name:
      label: navn
      meaning: flangens navn
    outside_diameter:
      label: ydre diameter
      meaning: flangens ydre diameter
    bolt_circle:
      label: boltcirkel
      meaning: boltcirklens diameter
    thickness:
      label: tykkelse
      meaning: flangens tykkelse
    slots:
      label: slidser
      meaning: antal jævnt fordelte opslidsede huller
    slot_width:
      label: slidsbredde
      meaning: bredde af hver slids og dens hul
    bolt_diameter:
      label: boltdiameter
      meaning: boltenes diameter
    pipe_bore:
      label: rørets lysning
      meaning: rørets indre diameter
    service_pressure:
      label: driftstryk
      meaning: det tryk, flange og pakning er egnet til
  exemptions:
    number:
      label: nummer
      meaning: nummeret på den regel, skibet er fritaget for; kun 12 til 14 og 29 til 33 tæller
    equivalent_protection:
      label: ligeværdig beskyttelse
      meaning: om Administrationen har fundet beskyttelsen ligeværdig
      if yes: Administrationen har fundet beskyttelsen ligeværdig
      if no: beskyttelsen er ikke fundet ligeværdig

lists:
  tanks:
    label: tanke
    meaning: tanke og andre rum; anføres én brændselsolie- eller lasttank, skal alle af samme art anføres
  parts:
    label: delrum
    meaning: en tanks hypotetiske delrum, hvert med de afstande, der afviger fra tankens
  pipes:
    label: rørledninger
    meaning: >-
      brændselsolie- og lasttankenes rørledninger, hver med den tank, den munder ud i; skriv [], hvis der ingen er
  wells:
    label: sugebrønde
    meaning: sugebrønde, hver med sin tank; skriv [], hvis der ingen er
  cargo_oils:
    label: lastolier
    meaning: olier, som skibet fører som last
  conditions:
    label: lastekonditioner
    meaning: lastekonditioner i havn og til søs, herunder de værste, hver med sine stabilitetsresultater
  damage_cases:
    label: skadetilfælde
    meaning: en lastekonditions skadetilfælde, hvert med resultaterne i det endelige fyldningsstadium
  superstructures:
    label: overbygninger
    meaning: lukkede rum over dækket, som giver opdrift
  openings:
    label: åbninger
    meaning: åbninger, hvor vand kan trænge ind; skriv [], hvis der ingen er
  lightship:
    label: letskib
    meaning: det tomme skibs masse og tyngdepunkt
  weights:
    label: vægte
    meaning: faste vægte om bord i en lastekondition, ud over letskibet
  fillings:
    label: tankfyldninger
    meaning: væsker i tankene i en lastekondition; en tank, der ikke er nævnt, er tom
  attested:
    label: attesteringer
    meaning: en skibsinspektørs eller Administrationens vurderinger; de tilsidesætter aldrig en beregning
  flanges:
    label: afleveringsflanger
    meaning: standardtilslutningens flanger
  exemptions:
    label: fritagelser efter 3.1
    meaning: regler, som Administrationen har fritaget et usædvanligt fartøj for

options:
  oil_tanker: olietankskib
  combination_carrier: kombinationsskib
  self_elevating_drilling_unit: selvhævende boreenhed
  other: andet
  simplified: forenklet
  subdivided: hypotetiske delrum
  scenarios: skadescenarier
  cargo: last
  slop: slop
  fuel: brændselsolie
  overflow: overløb
  ballast: ballast
  void: tomrum
  machinery: maskineri
  stores: stores
  accommodation: beboelse
  oil: olie
  air: luft
  crude: råolie
  both: råolie og produkter
  product: olieprodukter
  diesel: dieselolie
  lubricant: smøreolie
  fuel_oil: fuelolie
  bitumen: bitumen eller tjære
  sea: til søs
  port: i havn
  none: ingen lukning
  weathertight: vejrtæt
  watertight: vandtæt
  hinged_watertight_door: hængslet vandtæt dør
  special_areas: kun i særlige havområder
  arctic_waters: kun i arktiske farvande
  high_speed_craft: højhastighedsfartøj
  never_carried: føres aldrig
  landed: afleveres i land
  discharged: udtømmes i havet
  ashore_only: kun i land
  incinerator: forbrændingsanlæg
  boiler: kedel
  other_means: anden godkendt måde
  purified_heavy: svær olie, renset
  unpurified_heavy: svær olie, ikke renset
  distillate: destillat
  not_waived: ingen dispensation
  small_cargo_spaces: små lastrum (2.2)
  inseparable_cargo: asfalt eller lignende last (2.4)
  short_voyages: korte indenrigsrejser (3.4)
  agreed_trade: særlig fart (3.5.1)
  near_land: rejser nær land (3.5.2)
  category_a: kategori A
  category_b: kategori B
  category_c: kategori C
  ordinary_service: almindelig drift
  safety_or_rescue: sikring af skibe eller eftersøgning og redning
  spill_response: oliebekæmpelse

assumptions:
  small-wells: en anført sugebrønd er så lille som praktisk muligt
  all-oil-tanks-listed: skibet har ikke andre last-, slop- og brændselsolietanke end de anførte
  no-deep-wells: ingen sugebrønd stikker dybt ned i dobbeltbunden
  watertight-as-excepted: >-
    hver vandtæt åbning er et mandehul, et dæksel i plan med dækket, en lille lasttankluge, en fjernstyret skydedør
    eller et fast koøje
  no-oil-in-wings: siderummene og dobbeltbunden rummer ingen olie ud over, hvad skibsfilen viser dér
  ballast-is-segregated: den ballast, skibsfilen beskriver, er separat
  no-oil-below: der er ingen olie i dobbeltbunden
  no-national-edition: der er ikke angivet noget flag, så ingen flagstats egen udgave tages i betragtning
  all-fuel-tanks-listed: skibet har ikke andre brændselsolietanke end de anførte
  all-cargo-tanks-listed: skibet har ikke andre last- og sloptanke end de anførte
  all-ballast-tanks-listed: skibet har ikke andre ballasttanke end de anførte
  all-spaces-listed: ingen tank og intet rum af betydning for resultatet mangler på listen
  all-parts-listed: de anførte dele udgør hele tanken
  all-oils-listed: skibet fører ikke andre olier som last end de anførte
  all-superstructures-listed: ingen andre overbygninger end de anførte giver opdrift
  all-openings-listed: der kan ikke trænge vand ind gennem andre åbninger end de anførte
  all-conditions-listed: ingen lastekondition er ugunstigere end de anførte
  all-loads-listed: en konditions vægte og tankfyldninger er alt, hvad der er om bord i den
  all-damage-cases-listed: ingen skade er ugunstigere end de undersøgte skadetilfælde
  small-tank-left-out: tanken er udeladt som en lille tank, som regel 12A.4 tillader
  worst-loading-listed: >-
    ingen beregnet værste lastning afgør sagen, så den værste antages at være blandt de anførte konditioner
  fuel-density-restricted: skibet er begrænset til brændselsolie med højst den massefylde, som skibsfilen angiver
  no-cargo-left-out: konditionen er uden olielast og er derfor udeladt af lækstabiliteten
  in-port-left-out: konditionen i havn har ingen olielast, eller de øvrige konditioners skadetilfælde dækker den
  all-pipes-listed: ingen andre rørledninger end de anførte ligger nær klædningen eller løber gennem en lasttank
  all-wells-listed: skibet har ikke andre sugebrønde end de anførte
  B_S: B_S sættes lig med bredden B, {value}
  B_B: B_B sættes lig med bredden B, {value}
  fuel_density: brændselsolien har den nominelle massefylde i regel 12A.11.2.3, {value}
  bulk_oil_capacity: skibet har ikke rum til olielast i bulk, da ingen last- eller sloptank er anført
  strength_accepted: Administrationen har ikke accepteret styrkeberegninger med henblik på grænsen for kombinationsskibe
  transfer_system_accepted: Administrationen har ikke givet begunstigelse for et system til flytning af last
  delay_accepted: Administrationen har ikke accepteret en forsinkelse af afleveringen
  stability_instrument_waived: Administrationen har ikke fritaget skibet for kravet om stabilitetsinstrument
  partial_double_bottom: en eventuel dobbeltbund under tanken er fuldstændig, ikke partiel
  pipe.purpose: rørledningen fører olie og er ikke et luft- eller overløbsrør
  condition.carries_cargo: konditionen har olie i lasttankene og indgår derfor i lækstabiliteten
  no-major-conversion: skibet har ikke undergået nogen større ombygning
  symmetrical-ship: tankene er anbragt symmetrisk, så en skade i styrbord side gælder for begge sider
  no-space-listed-below: >-
    der er ikke anført nogen ballasttank eller noget tomrum under tanken, så faktoren C_DB står for den opfangede olie
  specific_trade: tankskibet er ikke påtegnet for en særlig fart
  pipe.crossing_exempted: røret er ikke fritaget efter regel 19.3.6
  mid_deck: tankskibet har intet mellemdæk, så y måles i alle højder
  permeability: tankens rumfang regnes med en permeabilitet på {value}
  flat-shell: klædning inden for {value} af bunden midtskibs eller af et vandret dæk er bund eller dæk, og resten er sideklædning
  start-of-bilge: flad klædning op til {value} over bundlinjen hører til kimingen
  undeclared-space: rum, som skibsfilen ikke angiver, indeholder ingen olie
  prismatic-tank: tanken er prismatisk, så rumfanget vokser jævnt med højden
  no-fuel-in-cargo-block: ingen brændselsolietank ligger i lastområdet, da ingen er anført
  fuel_tank_ballast: der føres ikke ballast i brændstoftanke
  sludge_disposal: intet udstyr behandler slam om bord
  sludge_interval: slam afleveres med et mellemrum på {value}
  discharge_waiver: der er ikke givet dispensation fra regel 29, 31 og 32
  emergency_service: skibet er ikke i beredskabstjeneste
  all-flanges-listed: de anførte afleveringsflanger er alle skibets
  sludge-below-advice: slamtankene er mindre, end IMO anbefaler, og antages dimensioneret på et andet rimeligt grundlag
  largest-tank-for-slops: ingen sloptank er anført, så den største lasttank antages at tjene som sloptank
  no-voluntary-washing: råolievask er kun monteret, hvor det kræves
  no-exemption: skibet har ingen fritagelse efter regel 3.1

checks:
  bulk-capacity-agrees:
    problem: de anførte lasttanke rummer mere end dette
    remedy: Ret værdien, eller udelad den, så den beregnes ud fra tankene.
  deadweight-suits-hull:
    problem: det er meget lidt for et skrog af denne størrelse
    remedy: Kontrollér {@deadweight}, {@length}, {@breadth} og {@depth} samt enhederne.
  deadweight-suits-tanker:
    problem: det er meget lidt for et tankskib af denne størrelse
    remedy: Kontrollér {@deadweight}, {@length}, {@breadth} og {@depth} samt enhederne.
  tonnage-fits-hull:
    problem: intet skib med denne længde, bredde og dybde måler så meget
    remedy: Kontrollér {@gross_tonnage}, {@length}, {@breadth} og {@depth} samt enhederne.
  tonnage-suits-hull:
    problem: det er meget lidt for et skrog af denne størrelse
    remedy: Kontrollér {@gross_tonnage}, {@length}, {@breadth} og {@depth} samt enhederne.
  lightship-suits-hull:
    problem: et skrog af denne størrelse er næppe så let eller så tungt
    remedy: Kontrollér {@mass}, {@length}, {@breadth} og {@depth} samt enhederne.
  lightship-centre-suits-hull:
    problem: det tomme skibs tyngdepunkt ligger næppe så lavt eller så højt
    remedy: Kontrollér z og {@depth} samt enhederne.
  lightship-within-hull:
    problem: det tomme skibs tyngdepunkt ligger langt fra skrogets midte
    remedy: Mål x fremad fra agterenden af L og y fra centerlinjen.
  type-suits-cargo-tanks:
    problem: skibet er ikke angivet som tankskib, men olielasten fylder lige så meget af skroget som i et
    remedy: >-
      Et skib, der hovedsagelig er bygget til olie i bulk, er oil_tanker. En tank til anden last har {@use} other.
  delivery-planned-after-contract:
    problem: afleveringen kan ikke være planlagt til en dag før kontrakten
    remedy: Sammenhold {@planned_delivery} med {@contract}.
  ordered-by-then:
    problem: skibet var ikke bestilt på den dag, der spørges til
    remedy: Svaret følger den dags regler, som senere kan være ændret.
  fuel-tanks-make-up-capacity:
    problem: de anførte brændselsolietanke rummer mindre, så der kan mangle en tank på listen
    remedy: Anfør alle brændselsolietanke, også de små, eller ret {@oil_fuel_capacity}.
  cargo-tanks-make-up-capacity:
    problem: de anførte last- og sloptanke rummer mindre, så der kan mangle en tank på listen
    remedy: Anfør alle last- og sloptanke, eller ret {@bulk_oil_capacity}.
  y-suits-position:
    problem: tankens kanter placerer den nærmere siden end dette
    remedy: Kontrollér y, Y_s og B_B samt enhederne.
  y-starboard-suits-position:
    problem: tankens kanter placerer den nærmere siden end dette
    remedy: Kontrollér {@y_starboard}, Y_s og B_B samt enhederne.
  y-port-suits-position:
    problem: tankens kanter placerer den nærmere siden end dette
    remedy: Kontrollér {@y_port}, Y_p og B_B samt enhederne.
  side-clearance-suits-position:
    problem: tankens kanter placerer den nærmere siden end dette
    remedy: Kontrollér {@side_clearance}, Y_s, Y_p og B_B samt enhederne.
  Y_B-suits-position:
    problem: tankens kanter placerer den nærmere siden end dette
    remedy: Kontrollér Y_B, Y_s, Y_p og B_B samt enhederne.
  z-suits-position:
    problem: tankens bund ligger nærmere skibsbunden end dette
    remedy: Kontrollér z og Z_l samt enhederne.
  bottom-clearance-suits-position:
    problem: tankens bund ligger nærmere skibsbunden end dette
    remedy: Kontrollér {@bottom_clearance} og Z_l samt enhederne.
  pipe-within-hull:
    problem: ingen rørledning ligger så højt over dette skibs bund
    remedy: Kontrollér {@bottom_clearance} og {@depth} samt enhederne.
  pipe-suits-hull:
    problem: hele rørledningen ville ligge højt over dækket
    remedy: Kontrollér {@bottom_clearance} og {@depth} samt enhederne.
  pipe-within-breadth:
    problem: ingen rørledning kan ligge så langt fra den nærmeste side i et skib af denne bredde
    remedy: Kontrollér {@side_clearance} og {@breadth} samt enhederne.
  well-within-hull:
    problem: ingen sugebrønd ligger så højt over dette skibs bund
    remedy: Kontrollér {@bottom_clearance} og {@depth} samt enhederne.
  well-suits-tank:
    problem: brønden ville ligge over sin tank eller dækket
    remedy: Kontrollér {@bottom_clearance}, Z_u og {@depth} samt enhederne.
  opening-suits-hull:
    problem: åbningen ville ligge langt uden for skibet
    remedy: Kontrollér x, y og z samt enhederne.
  GM0-suits-hull:
    problem: et skrog med denne bredde og dybde er næppe så stift
    remedy: Kontrollér GM0, {@breadth} og {@depth} samt enhederne.
  GM0-suits-curve:
    problem: GZ-kurven begynder langt mindre stejlt, end dette angiver
    remedy: Kontrollér GM0 og {@GZ} samt enhederne.
  curve-suits-GM0:
    problem: kurven begynder langt stejlere, end GM0 angiver
    remedy: Angiv {@GZ}, ikke KN, og kontrollér GM0 samt enhederne.
  load-within-deadweight:
    problem: konditionen har mere om bord end dødvægten
    remedy: Kontrollér {@deadweight}, {@weights} og {@fillings} samt enhederne.
  floats-within-load-line:
    problem: i denne kondition står vandet over lastelinjen
    remedy: Kontrollér {@draught}, {@lightship}, {@weights} og {@fillings} samt enhederne.
  full-load-is-listed:
    problem: ingen anført kondition flyder nær lastelinjen, så ingen er den fulde last
    remedy: Tilføj konditionen med fuld last, som lækstabiliteten skal dække, eller kontrollér {@draught}.
  no-cargo-suits-fillings:
    problem: konditionen er angivet uden last, men der er olie i en lasttank
    remedy: Udelad {@carries_cargo}, eller ret {@fillings}.
  volume-fills-tank:
    problem: en tank med denne udstrækning kan ikke have så lille et rumfang
    remedy: Kontrollér {@volume} eller {@capacity}. Et punktum læses som decimaltegn, så skriv tusinder uden punktum.
  bottom-clearance-agrees:
    problem: den mindste afstand til bundklædningen kan ikke være større end højden over den
    remedy: Sammenhold {@bottom_clearance} med z.
  side-clearance-agrees:
    problem: den mindste afstand til sideklædningen kan ikke være større end den vandrette
    remedy: Sammenhold {@side_clearance} med y, {@y_starboard} og {@y_port}.
  bulkheads-divide-tanks:
    problem: tanken spænder over det meste af bredden, selv om langskibsskotter angives at opdele den
    remedy: Tæl kun skotterne inde i lasttankene, ikke inderskroget.
  delivery-near-contract:
    problem: dette ligger usandsynligt længe før leveringen
    remedy: Kontrollér årstallet i hver dato. Udelad en dato, der ikke kendes.
  delivery-near-keel:
    problem: dette ligger usandsynligt længe før leveringen
    remedy: Kontrollér årstallet i hver dato. Udelad en dato, der ikke kendes.
  keel-near-contract:
    problem: dette ligger usandsynligt langt fra køllægningen
    remedy: Kontrollér årstallet i hver dato. Udelad en dato, der ikke kendes.
  conversion-contract-is-near:
    problem: dette ligger usandsynligt længe før, ombygningen kan være afsluttet
    remedy: Kontrollér årstallet i hver dato. Udelad en dato, der ikke kendes.
  conversion-start-is-near:
    problem: dette ligger usandsynligt længe før, ombygningen kan være afsluttet
    remedy: Kontrollér årstallet i hver dato. Udelad en dato, der ikke kendes.
  volume-table-reaches-top:
    problem: tabellen når ikke op til tankens top og giver derfor ikke rumfanget
    remedy: Angiv {@volume} eller {@capacity}, eller før tabellen op til Z_u.
  grade-is-no-cargo:
    problem: filen nævner kun en olietype, og denne tank kunne lige så vel føre den som last
    remedy: Skriv fuel eller cargo.
  draught-within-depth:
    problem: dybgangen kan ikke overstige dybden
    remedy: Kontrollér {@draught} og {@depth} samt deres enheder.
  light-draught-is-less:
    problem: letskibsdybgangen kan ikke overstige lastelinjedybgangen eller dybden
    remedy: Sammenhold {@light_draught} med {@draught} og {@depth}.
  collision-bulkhead-is-forward:
    problem: kollisionsskottet skal stå i den forreste halvdel af L
    remedy: Angiv dets afstand fra agterenden af L, ikke fra stævnen.
  ballast-draught-is-less:
    problem: ballastdybgangen midtskibs kan ikke overstige dybgangen eller dybden
    remedy: Kontrollér begge ballastdybgange og deres enheder.
  breadths-agree:
    problem: intet skrog har en B_S, der ligger så langt fra bredden
    remedy: Kontrollér B_S og {@breadth} samt deres enheder.
  lower-breadth-agrees:
    problem: intet skrog har en B_B, der ligger så langt fra bredden
    remedy: Kontrollér B_B og {@breadth} samt deres enheder.
  deadweight-fits-hull:
    problem: et skrog med denne længde, bredde og dybde kan ikke bære så meget
    remedy: Kontrollér dødvægten og hoveddimensionerne samt deres enheder.
  centreline-bulkhead-is-counted:
    problem: et skib uden langskibsskotter kan ikke have et i centerlinjen
    remedy: Tæl centerskottet med i {@longitudinal_bulkheads}, eller sæt {@centreline_bulkhead} til no.
  fuel-capacity-agrees:
    problem: de anførte brændselsolietankes kapaciteter giver ikke tilsammen dette
    remedy: Anfør alle brændselsolietanke, også de små, eller ret {@oil_fuel_capacity}.
  cargo-density-is-possible:
    problem: med de anførte last- og sloptanke giver dette en massefylde, som ingen last har
    remedy: Kontrollér dødvægten og tankenes rumfang, og anfør alle last- og sloptanke.
  part-within-tank:
    problem: et delrum skal have længde og højde og ligge inden for tankens grænser
    remedy: Kontrollér delrummets X_a, X_f, Z_l, Z_u, Y_s og Y_p. De udeladte er tankens.
  part-y-is-from-starboard:
    problem: et delrums y måles fra styrbord og skal derfor være lig med dets {@y_starboard}
    remedy: Angiv kun den ene af de to.
  parts-are-as-near-as-tank:
    problem: det mindste y og z blandt delrummene skal være tankens egne
    remedy: Tilføj det delrum, der ligger nærmest klædningen, eller ret tankens afstande.
  parts-leave-no-gap:
    problem: delrummene dækker ikke hele tankens længde, højde eller bredde
    remedy: Anfør delrum for hele tanken, så hvert begynder, hvor et andet slutter.
  parts-hold-volume:
    problem: delrummene har tilsammen ikke plads til tankens rumfang
    remedy: Tilføj de manglende delrum, eller ret rumfanget.
  tank-has-length:
    problem: tankens forende skal ligge foran dens agterende
    remedy: Mål både X_a og X_f forefter fra det agterste endepunkt af L.
  tank-has-height:
    problem: tankens top skal ligge over dens laveste punkt
    remedy: Mål både Z_l og Z_u opefter fra basislinjen.
  tank-has-width:
    problem: tankens bagbords kant kan ikke ligge til styrbord for dens styrbords kant
    remedy: Mål både Y_p og Y_s fra styrbord side, så Y_p bliver den største.
  aft-end-within-hull:
    problem: tankens agterende ligger langt uden for skibets længde
    remedy: Mål X_a forefter fra det agterste endepunkt af L, og kontrollér enheden og længden.
  fore-end-within-hull:
    problem: tankens forende ligger langt uden for skibets længde
    remedy: Mål X_f forefter fra det agterste endepunkt af L, og kontrollér enheden og længden.
  floor-within-hull:
    problem: tankens laveste punkt ligger langt under eller over skroget
    remedy: Mål Z_l opefter fra basislinjen, og kontrollér enheden og dybden.
  top-within-hull:
    problem: tankens top ligger langt under eller over skroget
    remedy: Mål Z_u opefter fra basislinjen, og kontrollér enheden og dybden.
  starboard-edge-within-hull:
    problem: tankens styrbords kant ligger uden for skibets bredde
    remedy: Mål Y_s fra styrbord side, ikke fra centerlinjen, og kontrollér enheden.
  port-edge-within-hull:
    problem: tankens bagbords kant ligger uden for skibets bredde
    remedy: Mål Y_p fra styrbord side, ikke fra centerlinjen, og kontrollér enheden.
  y-within-hull:
    problem: en tank kan ikke ligge længere fra siden, end skibet er bredt
    remedy: Kontrollér y og {@breadth} samt deres enheder.
  y-starboard-within-hull:
    problem: en tank kan ikke ligge længere fra siden, end skibet er bredt
    remedy: Kontrollér {@y_starboard} og {@breadth} samt deres enheder.
  sides-within-hull:
    problem: tankens afstande fra de to sider er tilsammen større end skibets bredde
    remedy: Mål {@y_starboard} og {@y_port} fra hver sin side til tankens nærmeste punkt.
  y-is-from-starboard:
    problem: y måles fra styrbord og kan derfor ikke afvige fra {@y_starboard}
    remedy: Angiv y alene for et symmetrisk skib, ellers {@y_starboard} og {@y_port}.
  z-within-hull:
    problem: med denne Z_l og dybde kan tanken ikke ligge så højt over bundklædningen
    remedy: Sammenhold z med Z_l, og kontrollér deres enheder.
  bottom-clearance-within-hull:
    problem: med denne Z_l og dybde kan tanken ikke ligge så langt fra bundklædningen
    remedy: Sammenhold {@bottom_clearance} med Z_l, og kontrollér deres enheder.
  side-clearance-within-hull:
    problem: ingen tank kan ligge så langt fra den nærmeste side i et skib af denne bredde
    remedy: Angiv afstanden til den nærmeste side, og kontrollér enheden.
  Y_B-within-hull:
    problem: en tank kan ikke ligge længere fra siden, end skibet er bredt
    remedy: Kontrollér Y_B og {@breadth} samt deres enheder.
  area-within-hull:
    problem: så stort et areal kan ikke rummes inden for tankens længde og skibets bredde
    remedy: Sammenhold A med X_a og X_f, og kontrollér deres enheder.
  filling-fits-tank:
    problem: væsken kan ikke være i tankens nettorumfang
    remedy: Kontrollér {@volume}, eller {@mass} og {@density}, og tankens {@permeability}.
  filling-agrees:
    problem: væskens fyldningsgrad, rumfang, masse og massefylde stemmer ikke overens
    remedy: Ret den forkerte, eller angiv kun {@density} og én af de andre.
  volume-fits-tank:
    problem: så stort et rumfang kan ikke være inden for tankens længde og højde og skibets bredde
    remedy: Sammenhold {@volume} eller {@capacity} med X_a, X_f, Z_l og Z_u, og kontrollér deres enheder.
  capacity-agrees:
    problem: dette svarer ikke til tankens rumfang ved standardfyldningen
    remedy: Angiv kun enten {@volume} eller {@capacity}, eller ret den værdi, der er forkert.
  volume-table-agrees:
    problem: ved tankens top giver tabellen ikke tankens rumfang
    remedy: Angiv højder over basislinjen og nettorumfang, op til fuld tank ved Z_u.
  volume-table-starts-empty:
    problem: tabellen viser olie under tankens laveste punkt
    remedy: Mål højderne fra basislinjen, og begynd tabellen med rumfanget 0 ved Z_l.
  levers-within-hull:
    problem: ingen stabilitetsarm kan overstige både skibets bredde og dets dybde
    remedy: Angiv i hver række af {@GZ} først krængningen i grader og derefter armen i meter.
  damaged-levers-within-hull:
    problem: ingen stabilitetsarm kan overstige både skibets bredde og dets dybde
    remedy: Angiv i hver række af {@GZ} først krængningen i grader og derefter armen i meter.

places:
  side: sideskade
  bottom: bundskade
  raking: oprivningsskade
  sinks: synker
  capsizes: kæntrer
  unlisted: ikke i noget anført rum
  listed: anført
  calculated: beregnet
  port: bagbord
  starboard: styrbord
  forward: forrest
  elsewhere: andetsteds
