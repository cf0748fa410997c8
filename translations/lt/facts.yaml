# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

facts:
  ships:
    name:
      label: pavadinimas
      meaning: laivo pavadinimas
    imo_number:
      label: IMO numeris
      meaning: IMO laivo identifikavimo numeris
    flag:
      label: vėliava
      meaning: vėliavos valstybė, nurodoma ISO 3166 kodu, pvz., DK
    type:
      label: tipas
      meaning: laivo rūšis; kombinuotasis laivas taip pat yra naftos tanklaivis
    contract:
      label: sutarties data
      meaning: statybos sutarties data arba none, jei sutarties nėra
    keel:
      label: kilio padėjimo data
      meaning: data, kai padėtas kilis arba pasiektas panašus statybos etapas
    delivery:
      label: perdavimo data
      meaning: data, kai laivas buvo ar bus perduotas
    planned_delivery:
      label: planuota perdavimo data
      meaning: perdavimo data, planuota iki nenumatyto vėlavimo
    conversion_contract:
      label: pertvarkymo sutarties data
      meaning: paskutinio esminio techninio pertvarkymo sutarties data arba none, jei sutarties nebuvo
    conversion_started:
      label: pertvarkymo pradžios data
      meaning: data, kai pradėti paskutinio esminio techninio pertvarkymo darbai
    conversion_completed:
      label: pertvarkymo pabaigos data
      meaning: data, kai baigtas paskutinis esminis techninis pertvarkymas
    length:
      label: ilgis
      meaning: ilgis L, kaip apibrėžta MARPOL I priede, o ne didžiausias ilgis
    breadth:
      label: plotis
      meaning: didžiausias plotis B ties mideliu; teorinis, jei apkala metalinė
    depth:
      label: borto aukštis
      meaning: teorinis borto aukštis D_S ilgio viduryje, iki viršutinio denio ties bortu
    draught:
      label: grimzlė
      meaning: teorinė vasaros krovininės vaterlinijos grimzlė d_S ilgio viduryje
    light_draught:
      label: tuščio laivo grimzlė
      meaning: nepakrauto laivo teorinė grimzlė ties mideliu
    B_S:
      label: B_S
      meaning: didžiausias teorinis plotis iki krovininės vaterlinijos grimzlės d_S
    B_B:
      label: B_B
      meaning: didžiausias teorinis plotis iki vaterlinijos d_B
    deadweight:
      label: dedveitas
      meaning: dedveitas DW ties vasaros krovinine vaterlinija
    gross_tonnage:
      label: bendroji talpa
      meaning: bendroji talpa GT pagal matmenų liudijimą
    oil_fuel_capacity:
      label: naftos kuro talpa
      meaning: bendra visų naftos kuro cisternų, įskaitant mažas, talpa C; reikalinga tik tada, kai jos neišvardytos
    fuel_density:
      label: kuro tankis
      meaning: tankis, iki kurio specialiai apribotas naftos kuras; jei apribojimo nėra, nenurodykite
    inert_gas_pressure:
      label: inertinių dujų slėgis
      meaning: įprastas inertinių dujų viršslėgis krovinio cisternose arba 0, jei inertinių dujų nėra
    longitudinal_bulkheads:
      label: išilginių pertvarų skaičius
      meaning: išilginių pertvarų krovinio cisternose skaičius, neįskaitant vidinio korpuso
    centreline_bulkhead:
      label: centrinė pertvara
      meaning: ar viena iš išilginių pertvarų yra ties centrine linija
      if yes: laive yra centrinė pertvara
      if no: laive nėra centrinės pertvaros
    bulkheads_continuous:
      label: ištisinės pertvaros
      meaning: ar išilginės pertvaros eina per visą krovinio zonos ilgį
      if yes: išilginės pertvaros eina per visą krovinio zoną
      if no: išilginės pertvaros eina ne per visą krovinio zoną
    segregated_ballast:
      label: izoliuotasis balastas
      meaning: ar laivas yra tanklaivis su izoliuotuoju balastu; reikia 26.3 taisyklės išimčiai
      if yes: laivas turi izoliuotąjį balastą
      if no: laivas neturi izoliuotojo balasto
    bulk_oil_capacity:
      label: piltinės naftos talpa
      meaning: visa piltiniam naftos kroviniui skirta erdvė laive, kuris nėra naftos tanklaivis
    strength_accepted:
      label: pripažintas stiprumas
      meaning: ar Administracija pagal 23.3.1 taisyklę pripažino kombinuotojo laivo stiprumo skaičiavimus
      if yes: Administracija pripažino stiprumo skaičiavimus
      if no: Administracija nėra pripažinusi stiprumo skaičiavimų
    transfer_system_accepted:
      label: pripažinta perpumpavimo sistema
      meaning: ar Administracija pagal 25.5 taisyklę įskaitė krovinio perpumpavimo sistemą
      if yes: Administracija įskaitė krovinio perpumpavimo sistemą
      if no: Administracija nėra įskaičiusi krovinio perpumpavimo sistemos
    delay_accepted:
      label: pripažintas vėlavimas
      meaning: ar Administracija pripažino nenumatytą perdavimo vėlavimą; nurodykite planuotą datą [planned_delivery]
      if yes: Administracija pripažino perdavimo vėlavimą
      if no: Administracija nėra pripažinusi perdavimo vėlavimo
    stability_instrument_waived:
      label: atleidimas nuo stovumo kontrolės prietaiso
      meaning: ar Administracija pagal 3.6 taisyklę atleido nuo reikalavimo turėti stovumo kontrolės prietaisą
      if yes: Administracija atleido nuo reikalavimo turėti stovumo kontrolės prietaisą
      if no: Administracija nėra atleidusi nuo reikalavimo turėti stovumo kontrolės prietaisą
    first_renewal_survey:
      label: pirmosios atnaujinamosios apžiūros data
      meaning: >-
        pirmosios atliktos ar numatytos atnaujinamosios apžiūros įsigaliojus rezoliucijai MEPC.248(66) data; ne
        pirmosios per visą laivo amžių
    outflow_method:
      label: nuotėkio skaičiavimo metodas
      meaning: metodas, kuriuo skaičiuojamas nuotėkis pagal 23 taisyklę; jei nenurodytas – simplified
    mid_deck:
      label: tarpinis denis
      meaning: ar tanklaivis vietoj dvigubo dugno turi tarpinį denį; tai lemia, kur matuojamas nubraižyto tanko y
      if yes: tanklaivis turi tarpinį denį
      if no: tanklaivis neturi tarpinio denio
    mid_deck_height:
      label: tarpinio denio aukštis
      meaning: horizontalios krovinio cisternų pertvaros aukštis virš bazinės linijos
    least_draught:
      label: mažiausia eksploatacinė grimzlė
      meaning: mažiausia grimzlė esant bet kokiai numatomai apkrovai, 19.4.1 taisyklės d_n
    relief_pressure:
      label: vožtuvų suveikimo slėgis
      meaning: didžiausias nustatytas krovinio cisternų slėgio ir vakuumo vožtuvų manometrinis slėgis, 19.4.1 taisyklės p
    trade:
      label: vežimo paskirtis
      meaning: ar tanklaivis veža žalią naftą, kitą naftą, ar abi
    collision_bulkhead:
      label: taraninė pertvara
      meaning: atstumas nuo L laivagalio galo iki taraninės pertvaros arba vietos, kurioje ji būtų
    ballast_draught_aft:
      label: balastinė laivagalio grimzlė
      meaning: teorinė grimzlė ties laivagalio statmeniu, kai tuščiame laive yra tik izoliuotasis balastas
    ballast_draught_fore:
      label: balastinė laivapriekio grimzlė
      meaning: teorinė grimzlė ties laivapriekio statmeniu, kai tuščiame laive yra tik izoliuotasis balastas
    propeller_top:
      label: sraigto viršus
      meaning: aukščiausio sraigto mentės galo aukštis virš bazinės linijos arba 0, jei sraigto nėra
    protective_location:
      label: apsauginis išdėstymas
      meaning: ar pagal liudijimą izoliuotasis balastas išdėstytas apsaugai
      if yes: izoliuotasis balastas išdėstytas apsaugai
      if no: izoliuotasis balastas nėra išdėstytas apsaugai
    pump_room_height:
      label: siurblinės aukštis
      meaning: krovinio siurblinės dugno aukštis virš bazinės linijos arba none, jei tokios patalpos nėra
    specific_trade:
      label: specialieji reisai
      meaning: ar liudijime pagal 2.5 ir 2.6 taisyklių sąlygas įrašyta, kad vykdomi tik specialieji reisai
      if yes: tanklaiviui patvirtinti specialieji reisai
      if no: tanklaiviui nepatvirtinti specialieji reisai
    d_B:
      label: d_B
      meaning: dugno pažeidimui skaičiuoti naudojamos vaterlinijos aukštis
    flat_slope:
      label: plokščia apkala
      meaning: kampas, kuriuo apkala gali būti statesnė už dugną laivo viduryje ar horizontalų denį ir nebūti borto apkala
    bilge_start:
      label: triumo vingio pradžia
      meaning: aukštis virš dugno linijos, iki kurio plokščia apkala priklauso triumo vingiui
    hull:
      label: korpusas
      meaning: box arba kelias iki tinklelio ar ordinačių lentelės failo
    frames:
      label: špantai
      meaning: španto numerio ir x eilutės, tarp kurių tarpai vienodi, kad x būtų galima rašyti kaip Fr 34
    sister_of:
      label: to paties projekto laivas
      meaning: kelias iki to paties projekto laivo failo, iš kurio imama tai, kas šiame praleista
    unlisted_permeability:
      label: neišvardyto tūrio pralaidumas
      meaning: >-
        pralaidumas, su kuriuo užliejama kiekviena vientisa korpuso dalis už išvardytų patalpų ribų; geriau
        išvardykite tas patalpas sąraše tanks
    filter_oil_content:
      label: naftos kiekis po filtro
      meaning: >-
        didžiausias naftos kiekis, kurį pagal patvirtinimą praleidžia triumo vandens filtras; none, jei filtro nėra
    filter_alarm:
      label: filtro signalizacija
      meaning: ar filtras turi signalizaciją
      if yes: filtras turi signalizaciją
      if no: filtras neturi signalizacijos
    filter_stop:
      label: filtro stabdymas
      meaning: ar filtras turi automatinį stabdymą
      if yes: filtras turi automatinį stabdymą
      if no: filtras neturi automatinio stabdymo
    filter_waiver:
      label: atleidimas nuo filtro
      meaning: pagrindas, kuriuo remiamasi atleidimui pagal 14.5 taisyklę
    turnaround_time:
      label: apyvartos trukmė
      meaning: greitaeigio laivo reguliaraus reiso apyvartos trukmė
    bilge_holding_volume:
      label: triumo vandens tankų tūris
      meaning: naftuoto triumo vandens surinkimo tankų tūris
    fuel_tank_ballast:
      label: balastas kuro tankuose
      meaning: ar kuro tankuose kada nors vežamas balastas ir kur jis patenka
    fuel_tank_ballast_mass:
      label: balasto masė kuro tankuose
      meaning: balastas, telpantis tam naudojamuose kuro tankuose
    sludge_tank_volume:
      label: šlamo tankų tūris
      meaning: bendras šlamo tankų tūris
    sludge_disposal:
      label: šlamo šalinimas
      meaning: įranga, kuria šlamas tvarkomas laive, jei tokia yra
    sludge_interval:
      label: dienos tarp šlamo perdavimų
      meaning: ilgiausias laikas tarp šlamą priimančių uostų
    sludge_renewal_survey:
      label: atnaujinamoji apžiūra pagal 12.4
      meaning: pirmosios atnaujinamosios apžiūros nuo 2017 m. data
    daily_fuel_volume:
      label: paros kuro tūris
      meaning: per parą jūroje sudeginamo kuro tūris
    main_engine_fuel:
      label: kuras šlamui įvertinti
      meaning: pagrindinio variklio kuras ir ar jis prieš tai valomas
    crude_oil_washing:
      label: plovimas žalia nafta
      meaning: ar įrengta plovimo žalia nafta sistema
      if yes: įrengta plovimo žalia nafta sistema
      if no: plovimo žalia nafta sistema neįrengta
    closed_washing:
      label: uždaras plovimas
      meaning: ar nusodinimo tankų vandens pakanka visam plovimui
      if yes: nusodinimo tankų vandens pakanka visam plovimui
      if no: tankams plauti reikia papildomo vandens
    smooth_tank_walls:
      label: lygios tankų sienos
      meaning: ar visų naftos krovinio tankų sienos lygios
      if yes: visų naftos krovinio tankų sienos lygios
      if no: kurio nors naftos krovinio tanko sienos nelygios
    discharge_waiver:
      label: atleidimas nuo 29, 31 ar 32
      meaning: >-
        2 ar 3 taisyklės pagrindas, kuriuo Administracija atleido laivą nuo 29, 31 ar 32, kai visi naftuoti mišiniai
        perduodami į krantą
    longest_voyage:
      label: ilgiausias reisas
      meaning: ilgiausio reiso, kuriam taikomas atleidimas, trukmė
    distance_from_land:
      label: atstumas nuo kranto
      meaning: didžiausias atstumas nuo artimiausio kranto; reisams netoli kranto – už ypatingųjų rajonų ribų
    domestic_trade:
      label: reisai vienoje valstybėje
      meaning: ar laivas plaukioja tik vienoje valstybėje, Konvencijos šalyje
      if yes: laivas plaukioja tik vienoje valstybėje, Konvencijos šalyje
      if no: laivas plaukioja tarp valstybių
    enters_antarctic:
      label: plaukia į Antarktį
      meaning: ar laivas plaukioja į pietus nuo 60° pietų platumos
      if yes: laivas plaukioja į pietus nuo 60° pietų platumos
      if no: laivas neplaukia į Antarkties rajoną
    enters_arctic:
      label: plaukia į Arktį
      meaning: ar laivas plaukioja Arkties vandenyse
      if yes: laivas plaukioja Arkties vandenyse
      if no: laivas neplaukia į Arkties vandenis
    polar_fuel_density:
      label: kuro tankis poliariniuose vandenyse
      meaning: didžiausias laive esančio kuro tankis 15 °C temperatūroje poliariniuose vandenyse
    polar_fuel_viscosity:
      label: kuro klampa poliariniuose vandenyse
      meaning: didžiausia laive esančio kuro klampa 50 °C temperatūroje poliariniuose vandenyse
    heavy_oil_as_ballast:
      label: sunkioji nafta kaip balastas
      meaning: ar sunkioji nafta naudojama kaip balastas
      if yes: sunkioji nafta naudojama kaip balastas
      if no: sunkioji nafta nenaudojama kaip balastas
    polar_category:
      label: Poliarinio kodekso kategorija
      meaning: laivo kategorija pagal Poliarinį kodeksą
    emergency_service:
      label: avarinė tarnyba
      meaning: tarnyba poliariniuose vandenyse, dėl kurios gali būti netaikomi sunkiosios naftos draudimai

  tanks:
    name:
      label: pavadinimas
      meaning: cisternos ar patalpos pavadinimas
    use:
      label: paskirtis
      meaning: kam naudojama cisterna ar patalpa
    use_is_grade:
      label: paskirtis nurodyta naftos rūšimi
      meaning: ar paskirtis nurodo naftos rūšį, pvz., HFO, nepasakydama, kad tai kuras; tai įrašo pati Keelrule
      if yes: paskirtis nurodo tik naftos rūšį
      if no: paskirtis nurodo, kam cisterna naudojama
    volume:
      label: tūris
      meaning: visiškai pilnos cisternos grynasis tūris; nurodykite jį arba capacity
    capacity:
      label: talpa
      meaning: >-
        grynasis tūris esant standartiniam pripildymui pagal 12A.3.14 ir 23.4.4 taisykles; nurodykite jį arba volume
    X_a:
      label: X_a
      meaning: atstumas nuo L galinio taško iki arčiausiai laivagalio esančio cisternos taško
    X_f:
      label: X_f
      meaning: atstumas nuo L galinio taško iki arčiausiai laivapriekio esančio cisternos taško
    Z_l:
      label: Z_l
      meaning: žemiausio cisternos taško aukštis virš teorinės pagrindinės linijos
    Z_u:
      label: Z_u
      meaning: aukščiausio cisternos taško aukštis virš teorinės pagrindinės linijos
    Y_p:
      label: Y_p
      meaning: >-
        atstumas iki cisternos kairiojo krašto (iki vaterlinijos d_B) nuo plokštumos, esančios per B_B/2 į dešinę nuo
        centrinės linijos
    Y_s:
      label: Y_s
      meaning: atstumas iki cisternos dešiniojo krašto (iki vaterlinijos d_B) nuo tos pačios plokštumos kaip Y_p
    z:
      label: z
      meaning: >-
        mažiausias vertikalus atstumas nuo žemiausio apatinės apkalos taško iki žemiausio cisternos taško tame pačiame
        pjūvyje
    y:
      label: y
      meaning: >-
        mažiausias horizontalus atstumas nuo dešiniojo borto apkalos, taip pat ir kairiosioms cisternoms; tik
        simetriškam laivui
    y_starboard:
      label: y nuo dešiniojo borto
      meaning: mažiausias horizontalus atstumas nuo dešiniojo borto apkalos iki cisternos
    y_port:
      label: y nuo kairiojo borto
      meaning: mažiausias horizontalus atstumas nuo kairiojo borto apkalos iki cisternos
    bottom_clearance:
      label: atstumas nuo dugno
      meaning: >-
        mažiausias atstumas nuo apatinės apkalos teorinės linijos, matuojamas kaip h; 0, jei cisterna su ja ribojasi
    side_clearance:
      label: atstumas nuo šono
      meaning: >-
        mažiausias atstumas nuo šoninės apkalos teorinės linijos, matuojamas jai statmenai kaip w; 0, jei cisterna su
        ja ribojasi
    non_oil_below:
      label: ne naftos skyrius apačioje
      meaning: ar iš apačios cisterna ribojasi tik su skyriais, kuriuose nėra naftos
      if yes: po cisterna yra ne naftos skyrius
      if no: iš apačios cisternos neriboja ne naftos skyriai
    cargo_pump_room:
      label: krovinio siurblinė
      meaning: ar patalpa yra krovinio siurblinė
      if yes: patalpa yra krovinio siurblinė
      if no: patalpa nėra krovinio siurblinė
    excluded_as_small:
      label: neįtraukimas dėl mažumo
      meaning: ar šios mažos kuro cisternos neįtraukti pagal 12A.4 taisyklę; neprivaloma
      if yes: cisterna pažymėta kaip maža ir neįtrauktina
      if no: cisterna pažymėta kaip įtrauktina
    partial_double_bottom:
      label: dalinis dvigubas dugnas
      meaning: ar dvigubas dugnas apačioje tik dalinis ir todėl neįskaitomas pagal 25.3.2 taisyklę
      if yes: dvigubas dugnas po cisterna tik dalinis
      if no: po cisterna nėra dalinio dvigubo dugno
    Y_B:
      label: Y_B
      meaning: >-
        su apatine apkala besiribojančios kuro cisternos mažiausias skersinis atstumas nuo šoninės apkalos ties
        vaterlinija d_B
    A:
      label: A
      meaning: >-
        su apatine apkala besiribojančios kuro cisternos didžiausias horizontaliosios projekcijos plotas iki aukščio
        H_W, nepaisant pralaidumo
    volume_table:
      label: tūrių lentelė
      meaning: eilutės, kuriose nurodytas aukštis virš pagrindinės linijos ir grynasis tūris iki to aukščio
    permeability:
      label: pralaidumas
      meaning: patalpos dalis, kurią gali užpildyti skystis, išreikšta vieneto dalimi
    box:
      label: gretasienis
      meaning: ribos pagal x, y ir z, kurias paskui apkerpa korpusas, arba tokių gretasienių sąrašas
    mesh:
      label: tinklelis
      meaning: uždaro patalpos STL arba OBJ tinklelio kelias, vietoj box
    section:
      label: skerspjūvis
      meaning: patalpos skerspjūvis tarp dviejų x verčių, vietoj box
    mirror_of:
      label: veidrodinis atspindys
      meaning: tanko, kurio veidrodinis atspindys vidurio linijos atžvilgiu yra šis tankas, pavadinimas
    less:
      label: atėmus
      meaning: patalpų, kurių formos atimamos iš šios, pavadinimai
    holds_sludge:
      label: laikomas šlamas
      meaning: ar tanke laikomas naftos šlamas
      if yes: tanke laikomas naftos šlamas
      if no: tanke nelaikomas naftos šlamas

  parts:
    name:
      label: pavadinimas
      meaning: poskyrio pavadinimas
    X_a:
      label: X_a
      meaning: >-
        atstumas nuo L galinio taško iki arčiausiai laivagalio esančio poskyrio taško, jei skiriasi nuo cisternos
    X_f:
      label: X_f
      meaning: >-
        atstumas nuo L galinio taško iki arčiausiai laivapriekio esančio poskyrio taško, jei skiriasi nuo cisternos
    Z_l:
      label: Z_l
      meaning: žemiausio poskyrio taško aukštis virš teorinės pagrindinės linijos, jei skiriasi nuo cisternos
    Z_u:
      label: Z_u
      meaning: aukščiausio poskyrio taško aukštis virš teorinės pagrindinės linijos, jei skiriasi nuo cisternos
    Y_p:
      label: Y_p
      meaning: poskyrio kairysis kraštas, matuojamas kaip cisternos, jei nuo jos skiriasi
    Y_s:
      label: Y_s
      meaning: poskyrio dešinysis kraštas, matuojamas kaip cisternos, jei nuo jos skiriasi
    z:
      label: z
      meaning: mažiausias poskyrio aukštis virš apatinės apkalos, jei skiriasi nuo cisternos
    y:
      label: y
      meaning: >-
        mažiausias horizontalus atstumas nuo simetriško laivo dešiniojo borto apkalos, jei skiriasi nuo cisternos
    y_starboard:
      label: y nuo dešiniojo borto
      meaning: mažiausias horizontalus atstumas nuo dešiniojo borto apkalos, jei skiriasi nuo cisternos
    y_port:
      label: y nuo kairiojo borto
      meaning: mažiausias horizontalus atstumas nuo kairiojo borto apkalos, jei skiriasi nuo cisternos

  pipes:
    name:
      label: pavadinimas
      meaning: vamzdžio pavadinimas
    purpose:
      label: paskirtis
      meaning: ar tai naftos, oro, ar persipylimo vamzdis
    bottom_clearance:
      label: atstumas nuo dugno
      meaning: mažiausias atstumas nuo laivo dugno per visą vamzdžio ilgį
    side_clearance:
      label: atstumas nuo šono
      meaning: mažiausias atstumas nuo laivo šono per visą vamzdžio ilgį
    through_cargo_tank:
      label: ėjimas per krovinio cisterną
      meaning: ar vamzdis eina per krovinio cisterną
      if yes: vamzdis eina per krovinio cisterną
      if no: vamzdis neina per jokią krovinio cisterną
    through_ballast_tank:
      label: per balasto cisterną
      meaning: ar vamzdis eina per balasto cisterną
      if yes: vamzdis eina per balasto cisterną
      if no: vamzdis neina per balasto cisterną
    crossing_exempted:
      label: atkarpa su išimtimi
      meaning: ar vamzdžiui, kaip trumpam ir ištisai suvirintam ar lygiaverčiam, taikoma 19.3.6 taisyklės išimtis
      if yes: vamzdžiui taikoma išimtis
      if no: vamzdžiui išimtis netaikoma
    valve:
      label: sklendė
      meaning: ar cisternoje, į kurią atsiveria vamzdis, arba prie pat jos yra sklendė ar panašus uždarymo prietaisas
      if yes: vamzdis turi sklendę prie savo cisternos
      if no: vamzdis neturi sklendės prie savo cisternos
    remote_control:
      label: nuotolinis valdymas
      meaning: >-
        ar sklendė valdoma iš lengvai pasiekiamos uždaros patalpos, į kurią nuo tiltelio ar mašinų valdymo punkto
        nereikia eiti atvirais deniais
      if yes: sklendę galima valdyti iš apsaugotos, pasiekiamos patalpos
      if no: sklendės negalima valdyti iš apsaugotos, pasiekiamos patalpos
    fails_closed:
      label: užsidarymas sutrikus valdymui
      meaning: ar sklendė užsidaro sutrikus nuotoliniam valdymui
      if yes: sutrikus nuotoliniam valdymui sklendė užsidaro
      if no: sutrikus nuotoliniam valdymui sklendė neužsidaro
    closed_at_sea:
      label: uždarymas jūroje
      meaning: ar jūroje sklendė laikoma uždaryta, kol cisternoje yra naftos, išskyrus leidžiamą perpumpavimą
      if yes: jūroje sklendė laikoma uždaryta
      if no: jūroje sklendė nelaikoma uždaryta

  wells:
    name:
      label: pavadinimas
      meaning: išsiurbimo šachtos pavadinimas
    bottom_clearance:
      label: atstumas nuo dugno
      meaning: atstumas nuo apatinės apkalos iki šachtos dugno
    small:
      label: mažumas
      meaning: ar šachta tokia maža, kiek praktiškai įmanoma
      if yes: šachta tokia maža, kiek praktiškai įmanoma
      if no: šachta didesnė, nei būtina

  cargo_oils:
    name:
      label: pavadinimas
      meaning: naftos pavadinimas
    kind:
      label: rūšis
      meaning: naftos rūšis; derva ir bitumo ar dervos emulsijos priskiriamos bitumui
    density:
      label: tankis
      meaning: tankis 21.2 taisyklėje tankiui nustatytoje temperatūroje
    grade:
      label: produkto tipas
      meaning: ar other rūšies nafta yra dyzelinas, tepalinė alyva, ar nė vienas iš jų
    distilled_share:
      label: distiliuota dalis
      meaning: dyzelino tūrio dalis, distiliuojama iki 20.2.1 taisyklėje nustatytos temperatūros
    viscosity:
      label: klampa
      meaning: kinematinė klampa 21.2 taisyklėje klampai nustatytoje temperatūroje

  conditions:
    name:
      label: pavadinimas
      meaning: pakrovimo būklės pavadinimas
    at:
      label: vieta
      meaning: ar šios būklės laivas yra jūroje, ar uoste
    fills_cargo_tank:
      label: užpildyta krovinio cisterna
      meaning: ar šioje būklėje užpildyta kuri nors krovinio ar nusodinimo cisterna
    load:
      label: apkrova
      meaning: būklės svorių ir cisternų užpildų masė
    first_slope:
      label: GZ kreivės nuolydis
      meaning: kaip stačiai prasideda nurodyta GZ kreivė, vienam posvyrio radianui
    carries_cargo:
      label: krovinys laive
      meaning: >-
        ar krovinio cisternose yra naftos, neskaitant likučių; būklė be jos vertinant avarinį stovumą nenagrinėjama
      if yes: šios būklės laivo krovinio cisternose yra naftos
      if no: šios būklės laivo krovinio cisternose yra nebent likučių
    GM0:
      label: GM0
      meaning: pradinis metacentrinis aukštis su laisvojo paviršiaus pataisa, kai laivas be posvyrio
    flooding_angle:
      label: užliejimo kampas
      meaning: posvyrio kampas, kuriam esant panyra pirmoji anga, kurios negalima sandariai uždaryti nuo oro poveikio
    GZ:
      label: GZ kreivė
      meaning: >-
        nepažeisto laivo posvyrio laipsniais ir atstatomojo peties metrais eilutės nuo tiesios padėties iki taško už
        kreivės viršūnės

  damage_cases:
    name:
      label: pavadinimas
      meaning: pažeidimo atvejo pavadinimas
    GZ:
      label: GZ kreivė
      meaning: >-
        posvyrio laipsniais ir atstatomojo peties metrais eilutės po užliejimo, į tą pusę, į kurią laivas pasviręs
    flooding_angle:
      label: užliejimo kampas
      meaning: posvyrio kampas nuo tiesios padėties, kuriam esant panyra pirmoji neapsaugota anga į sausą patalpą
    deck_edge_immersed:
      label: paniręs denio kraštas
      meaning: ar esant galutinei vaterlinijai kuri nors denio krašto dalis yra po vandeniu
      if yes: denio kraštas yra po vandeniu
      if no: denio kraštas nepanyra
    opening_margin:
      label: angos aukščio atsarga
      meaning: >-
        mažiausias angos, pro kurią galėtų plisti užliejimas, aukštis virš galutinės vaterlinijos; neigiamas, jei anga
        žemiau
    intermediate:
      label: tarpinis etapas
      meaning: ar atvejis yra užliejimo etapas prieš galutinį

  superstructures:
    name:
      label: pavadinimas
      meaning: antstato pavadinimas
    box:
      label: gretasienis
      meaning: ribos pagal x, y ir z arba tokių gretasienių sąrašas; plūdrumo suteikia tik tai, kas yra už korpuso

  openings:
    name:
      label: pavadinimas
      meaning: angos pavadinimas
    x:
      label: x
      meaning: atstumas nuo L laivagalio galo pirmyn iki angos apatinio krašto
    y:
      label: y
      meaning: atstumas nuo vidurio linijos kairiojo borto link iki angos apatinio krašto
    z:
      label: z
      meaning: angos apatinio krašto aukštis virš bazinės linijos
    closure:
      label: uždarymas
      meaning: kaip sandariai angą galima uždaryti
    tank:
      label: patalpa
      meaning: tanko ar patalpos, į kurią veda anga, pavadinimas; neprivaloma

  lightship:
    mass:
      label: masė
      meaning: laivo masė be krovinio, kuro, balasto, atsargų ir žmonių
    x:
      label: x
      meaning: atstumas nuo L laivagalio galo pirmyn iki sunkio centro
    y:
      label: y
      meaning: atstumas nuo vidurio linijos kairiojo borto link iki sunkio centro
    z:
      label: z
      meaning: sunkio centro aukštis virš bazinės linijos

  weights:
    name:
      label: pavadinimas
      meaning: svorio pavadinimas
    mass:
      label: masė
      meaning: svorio masė
    x:
      label: x
      meaning: atstumas nuo L laivagalio galo pirmyn iki sunkio centro
    y:
      label: y
      meaning: atstumas nuo vidurio linijos kairiojo borto link iki sunkio centro
    z:
      label: z
      meaning: sunkio centro aukštis virš bazinės linijos
    free_surface_moment:
      label: laisvojo paviršiaus momentas
      meaning: skysčio, nurodyto kaip svoris, laisvojo paviršiaus momentas

  fillings:
    tank:
      label: tankas
      meaning: pripildyto tanko pavadinimas
    fraction:
      label: pripildymo dalis
      meaning: tanko grynojo tūrio dalis, kurią užima skystis, nuo 0 iki 1
    density:
      label: tankis
      meaning: skysčio tankis
    mass:
      label: masė
      meaning: skysčio masė
    volume:
      label: tūris
      meaning: skysčio tūris
    room:
      label: tanko grynasis tūris
      meaning: pripildyto tanko grynasis tūris

  attested:
    regulation:
      label: taisyklė
      meaning: taisyklės pavadinimas, pvz., fuel-tank-protection
    clause:
      label: nuostata
      meaning: įvertintos nuostatos numeris
    edition:
      label: redakcija
      meaning: įvertinta redakcija, pvz., mepc141; jei nenurodyta – visos redakcijos
    holds:
      label: išvada
      meaning: ar nustatyta, kad nuostata įvykdyta
      if yes: paliudyta, kad nuostata įvykdyta
      if no: paliudyta, kad nuostata neįvykdyta
    by:
      label: paliudijimo autorius
      meaning: išvadą padaręs inspektorius ar Administracija
    date:
      label: data
      meaning: išvados data
    evidence:
      label: įrodymas
      meaning: ataskaita, raštas ar brėžinys, kuriame užfiksuota išvada
  flanges:
    name:
      label: pavadinimas
      meaning: flanšo pavadinimas
    outside_diameter:
      label: išorinis skersmuo
      meaning: išorinis flanšo skersmuo
    bolt_circle:
      label: varžtų apskritimas
      meaning: varžtų apskritimo skersmuo
    thickness:
      label: storis
      meaning: flanšo storis
    slots:
      label: išpjovos
      meaning: tolygiai išdėstytų skylių su išpjovomis skaičius
    slot_width:
      label: išpjovos plotis
      meaning: kiekvienos išpjovos ir jos skylės plotis
    bolt_diameter:
      label: varžtų skersmuo
      meaning: jungties varžtų skersmuo
    pipe_bore:
      label: vamzdžio anga
      meaning: vidinis vamzdžio skersmuo
    service_pressure:
      label: darbinis slėgis
      meaning: slėgis, kuriam tinka flanšas ir tarpinė
  exemptions:
    number:
      label: numeris
      meaning: taisyklės, nuo kurios laivas atleistas, numeris; įskaitomos tik 12–14 ir 29–33
    equivalent_protection:
      label: lygiavertė apsauga
      meaning: ar Administracija apsaugą pripažino lygiaverte
      if yes: Administracija apsaugą pripažino lygiaverte
      if no: apsauga nepripažinta lygiaverte

lists:
  tanks:
    label: cisternos
    meaning: >-
      cisternos ir kitos patalpos; nurodę vieną kuro ar krovinio cisterną, išvardykite visas tos rūšies cisternas
  parts:
    label: poskyriai
    meaning: hipotetiniai cisternos poskyriai, kiekvienas su atstumais, kurie skiriasi nuo cisternos
  pipes:
    label: vamzdžiai
    meaning: kuro ir krovinio cisternų vamzdžiai, kiekvienas su cisterna, į kurią atsiveria; jei jų nėra, rašykite []
  wells:
    label: išsiurbimo šachtos
    meaning: išsiurbimo šachtos, kiekviena su savo cisterna; jei jų nėra, rašykite []
  cargo_oils:
    label: naftos kroviniai
    meaning: naftos rūšys, kurias laivas veža kaip krovinį
  conditions:
    label: pakrovimo būklės
    meaning: pakrovimo būklės uoste ir jūroje, įskaitant blogiausias, kiekviena su stovumo rezultatais
  damage_cases:
    label: pažeidimo atvejai
    meaning: pakrovimo būklės pažeidimo atvejai, kiekvienas su galutinio užliejimo etapo rezultatais
  superstructures:
    label: antstatai
    meaning: uždaros patalpos virš denio, suteikiančios plūdrumo
  openings:
    label: angos
    meaning: angos, pro kurias gali patekti vandens; jei jų nėra, rašykite []
  lightship:
    label: tuščias laivas
    meaning: tuščio laivo masė ir sunkio centras
  weights:
    label: svoriai
    meaning: kietieji svoriai laive tam tikroje pakrovimo būklėje, be tuščio laivo masės
  fillings:
    label: tankų pripildymai
    meaning: skysčiai tankuose tam tikroje pakrovimo būklėje; nepaminėtas tankas yra tuščias
  attested:
    label: paliudijimai
    meaning: inspektoriaus ar Administracijos išvados; skaičiavimo rezultato jos niekada nepakeičia
  flanges:
    label: išpylimo flanšai
    meaning: standartinės išpylimo jungties flanšai
  exemptions:
    label: išimtys pagal 3.1
    meaning: taisyklės, nuo kurių Administracija atleido neįprastą laivą

options:
  oil_tanker: naftos tanklaivis
  combination_carrier: kombinuotasis laivas
  self_elevating_drilling_unit: savikėlis gręžimo įrenginys
  other: kitas
  simplified: supaprastintas
  subdivided: hipotetiniai poskyriai
  scenarios: pažeidimų scenarijai
  cargo: krovinys
  slop: nusodinimas
  fuel: naftos kuras
  overflow: persipylimas
  ballast: balastas
  void: tuščias skyrius
  machinery: mašinų skyrius
  stores: sandėliai
  accommodation: gyvenamosios patalpos
  oil: nafta
  air: oras
  crude: žalia nafta
  both: žalia nafta ir naftos produktai
  product: naftos produktai
  diesel: dyzelinas
  lubricant: tepalinė alyva
  fuel_oil: mazutas
  bitumen: bitumas ar derva
  sea: jūra
  port: uostas
  none: neuždaroma
  weathertight: sandari nuo oro poveikio
  watertight: nelaidi vandeniui
  hinged_watertight_door: varstomosios vandeniui nelaidžios durys
  special_areas: tik ypatinguosiuose rajonuose
  arctic_waters: tik Arkties vandenyse
  high_speed_craft: greitaeigis laivas
  never_carried: niekada nevežamas
  landed: perduodamas į krantą
  discharged: išleidžiamas į jūrą
  ashore_only: tik į krantą
  incinerator: deginimo krosnis
  boiler: katilas
  other_means: kitas patvirtintas būdas
  purified_heavy: sunkusis kuras, valomas
  unpurified_heavy: sunkusis kuras, nevalomas
  distillate: distiliatas
  not_waived: neatleista
  small_cargo_spaces: mažos krovinių patalpos (2.2)
  inseparable_cargo: asfaltas ar panašus krovinys (2.4)
  short_voyages: trumpi vietiniai reisai (3.4)
  agreed_trade: specialūs reisai (3.5.1)
  near_land: reisai netoli kranto (3.5.2)
  category_a: A kategorija
  category_b: B kategorija
  category_c: C kategorija
  ordinary_service: įprasta tarnyba
  safety_or_rescue: laivų saugos užtikrinimas arba paieška ir gelbėjimas
  spill_response: naftos išsiliejimų likvidavimas

places:
  side: šono pažeidimas
  bottom: dugno pažeidimas
  raking: dugno perrėžimas
  sinks: skęsta
  capsizes: apvirsta
  unlisted: ne išvardytoje patalpoje
  listed: išvardytas
  calculated: apskaičiuotas
  starboard: dešinysis bortas
  port: kairysis bortas
  forward: priekinė dalis
  elsewhere: likusi dalis

assumptions:
  small-wells: nurodyta išsiurbimo šachta tokia maža, kiek praktiškai įmanoma
  all-oil-tanks-listed: išvardytos visos laivo krovinio, nusodinimo ir kuro cisternos
  no-deep-wells: nė viena išsiurbimo šachta nesileidžia giliai į dvigubą dugną
  watertight-as-excepted: >-
    kiekviena vandeniui nelaidi anga yra landa, su deniu sulygintas dangtis, mažas krovinio liukas, nuotoliniu būdu
    valdomos stumdomosios durys arba aklinas iliuminatorius
  no-oil-in-wings: sparniniuose skyriuose ir dvigubame dugne nėra kitos naftos, nei ten rodo laivo failas
  ballast-is-segregated: laivo faile aprašytas balastas yra izoliuotasis
  no-oil-below: dvigubame dugne nėra naftos
  no-national-edition: vėliava nenurodyta, todėl jokia nacionalinė redakcija nenagrinėjama
  all-fuel-tanks-listed: išvardytos visos laivo kuro cisternos
  all-cargo-tanks-listed: išvardytos visos laivo krovinio ir nusodinimo cisternos
  all-ballast-tanks-listed: išvardytos visos laivo balasto cisternos
  all-spaces-listed: sąraše netrūksta nė vienos rezultatui svarbios cisternos ar patalpos
  all-parts-listed: išvardytos dalys sudaro visą cisterną
  all-oils-listed: laivas kaip krovinį veža tik išvardytas naftos rūšis
  all-superstructures-listed: plūdrumo suteikia tik išvardyti antstatai
  all-openings-listed: vanduo gali patekti tik pro išvardytas angas
  all-conditions-listed: nėra nepalankesnės pakrovimo būklės už išvardytąsias
  all-loads-listed: būklės svoriai ir cisternų užpildai apima viską, kas yra laive
  all-damage-cases-listed: nėra nepalankesnio pažeidimo už ištirtus atvejus
  small-tank-left-out: cisterna neįtraukta kaip maža, kaip leidžia 12A.4 taisyklė
  worst-loading-listed: >-
    apskaičiuota blogiausia apkrova nesiremiama, todėl laikoma, kad blogiausia yra tarp išvardytų būklių
  fuel-density-restricted: laivui leidžiama naudoti tik ne tankesnį kurą, nei nurodyta laivo faile
  no-cargo-left-out: šioje būklėje naftos krovinio nėra, todėl avarinis stovumas jai netikrinamas
  in-port-left-out: būklėje uoste nėra naftos krovinio arba ją apima kitų būklių pažeidimo atvejai
  all-pipes-listed: išvardyti visi vamzdžiai, esantys netoli apkalos ar einantys per krovinio cisterną
  all-wells-listed: išvardytos visos laivo išsiurbimo šachtos
  B_S: B_S laikomas lygiu pločiui B, {value}
  B_B: B_B laikomas lygiu pločiui B, {value}
  fuel_density: naftos kuro tankis lygus nominaliam pagal 12A.11.2.3 taisyklę, {value}
  bulk_oil_capacity: >-
    laive nėra vietos piltiniam naftos kroviniui, nes nenurodyta nė viena krovinio ar nusodinimo cisterna
  strength_accepted: Administracija nėra pripažinusi stiprumo skaičiavimų kombinuotojo laivo ribai taikyti
  transfer_system_accepted: Administracija nėra įskaičiusi krovinio perpumpavimo sistemos
  delay_accepted: Administracija nėra pripažinusi perdavimo vėlavimo
  stability_instrument_waived: Administracija nėra atleidusi nuo reikalavimo turėti stovumo kontrolės prietaisą
  partial_double_bottom: dvigubas dugnas po cisterna, jei jis yra, ištisinis, o ne dalinis
  pipe.purpose: vamzdžiu teka nafta; tai ne oro ir ne persipylimo vamzdis
  condition.carries_cargo: >-
    šios būklės laivo krovinio cisternose yra naftos, todėl ji įtraukiama vertinant avarinį stovumą
  no-major-conversion: laivas nebuvo iš esmės techniškai pertvarkytas
  symmetrical-ship: cisternos išdėstytos simetriškai, todėl dešiniojo borto pažeidimas atstoja abu bortus
  no-space-listed-below: >-
    po cisterna nenurodyta balasto cisternos ar tuščio skyriaus, todėl sulaikomą naftą atstoja koeficientas C_DB
  specific_trade: tanklaiviui nepatvirtinti specialieji reisai
  pipe.crossing_exempted: vamzdžiui netaikoma 19.3.6 taisyklės išimtis
  mid_deck: tanklaivis neturi tarpinio denio, todėl y matuojamas visuose aukščiuose
  permeability: tanko tūris skaičiuojamas taikant {value} užpildomumą
  flat-shell: apkala, nuo dugno laivo viduryje ar horizontalaus denio nukrypstanti iki {value}, yra dugnas ar denis, o kita yra bortas
  start-of-bilge: plokščia apkala iki {value} virš dugno linijos priklauso triumo vingiui
  undeclared-space: laivo faile nenurodytose erdvėse naftos nėra
  prismatic-tank: cisterna prizminė, todėl jos tūris su aukščiu didėja tolygiai
  no-fuel-in-cargo-block: krovinio zonoje kuro cisternų nėra, nes nė viena nenurodyta
  fuel_tank_ballast: kuro tankuose balastas nevežamas
  sludge_disposal: jokia įranga šlamo laive netvarko
  sludge_interval: šlamas perduodamas kas {value}
  discharge_waiver: nuo 29, 31 ir 32 taisyklių neatleista
  emergency_service: laivas nevykdo avarinės tarnybos
  all-flanges-listed: nurodyti visi laivo išpylimo flanšai
  sludge-below-advice: šlamo tankai mažesni, nei rekomenduoja TJO, ir laikoma, kad jų dydis pagrįstas kitaip
  largest-tank-for-slops: nusodinimo tankas nenurodytas, todėl juo laikomas didžiausias krovinių tankas
  no-voluntary-washing: plovimo žalia nafta sistema įrengta tik ten, kur ji privaloma
  no-exemption: laivui netaikoma išimtis pagal 3.1 taisyklę

checks:
  bulk-capacity-agrees:
    problem: išvardytose krovinio cisternose telpa daugiau
    remedy: Pataisykite šią vertę arba jos nenurodykite, kad ji būtų gauta iš cisternų duomenų.
  deadweight-suits-hull:
    problem: tokio dydžio korpusui tai labai mažai
    remedy: Patikrinkite {@deadweight}, {@length}, {@breadth} ir {@depth} bei matavimo vienetus.
  deadweight-suits-tanker:
    problem: tokio dydžio tanklaiviui tai labai mažai
    remedy: Patikrinkite {@deadweight}, {@length}, {@breadth} ir {@depth} bei matavimo vienetus.
  tonnage-fits-hull:
    problem: joks tokio ilgio, pločio ir borto aukščio laivas neturi tokios talpos
    remedy: Patikrinkite {@gross_tonnage}, {@length}, {@breadth} ir {@depth} bei matavimo vienetus.
  tonnage-suits-hull:
    problem: tokio dydžio korpusui tai labai mažai
    remedy: Patikrinkite {@gross_tonnage}, {@length}, {@breadth} ir {@depth} bei matavimo vienetus.
  lightship-suits-hull:
    problem: tokio dydžio korpusas vargu ar toks lengvas ar toks sunkus
    remedy: Patikrinkite {@mass}, {@length}, {@breadth} ir {@depth} bei matavimo vienetus.
  lightship-centre-suits-hull:
    problem: tuščio laivo svorio centras vargu ar taip žemai ar taip aukštai
    remedy: Patikrinkite z ir {@depth} bei matavimo vienetus.
  lightship-within-hull:
    problem: tuščio laivo svorio centras yra toli nuo korpuso vidurio
    remedy: x matuokite į priekį nuo L galinio taško, o y nuo vidurio linijos.
  type-suits-cargo-tanks:
    problem: laivas nenurodytas kaip tanklaivis, bet naftos krovinys užima tiek korpuso, kiek tanklaivyje
    remedy: Daugiausia naftai vežti skirtas laivas yra oil_tanker. Kito krovinio cisternai nurodykite {@use} other.
  delivery-planned-after-contract:
    problem: perdavimas negalėjo būti planuotas anksčiau už sutartį
    remedy: Palyginkite {@planned_delivery} su {@contract}.
  ordered-by-then:
    problem: nagrinėjamą dieną laivas dar nebuvo užsakytas
    remedy: Atsakoma pagal tos dienos teisę, kuri vėliau galėjo būti pakeista.
  fuel-tanks-make-up-capacity:
    problem: išvardytose kuro cisternose telpa mažiau, todėl sąraše gali trūkti cisternos
    remedy: Išvardykite visas kuro cisternas, net ir mažas, arba pataisykite {@oil_fuel_capacity}.
  cargo-tanks-make-up-capacity:
    problem: išvardytose krovinio ir nusodinimo cisternose telpa mažiau, todėl sąraše gali trūkti cisternos
    remedy: Išvardykite visas krovinio ir nusodinimo cisternas arba pataisykite {@bulk_oil_capacity}.
  y-suits-position:
    problem: pagal savo kraštus cisterna yra arčiau borto
    remedy: Patikrinkite y, Y_s ir B_B bei matavimo vienetus.
  y-starboard-suits-position:
    problem: pagal savo kraštus cisterna yra arčiau borto
    remedy: Patikrinkite {@y_starboard}, Y_s ir B_B bei matavimo vienetus.
  y-port-suits-position:
    problem: pagal savo kraštus cisterna yra arčiau borto
    remedy: Patikrinkite {@y_port}, Y_p ir B_B bei matavimo vienetus.
  side-clearance-suits-position:
    problem: pagal savo kraštus cisterna yra arčiau borto
    remedy: Patikrinkite {@side_clearance}, Y_s, Y_p ir B_B bei matavimo vienetus.
  Y_B-suits-position:
    problem: pagal savo kraštus cisterna yra arčiau borto
    remedy: Patikrinkite Y_B, Y_s, Y_p ir B_B bei matavimo vienetus.
  z-suits-position:
    problem: cisternos dugnas yra arčiau laivo dugno
    remedy: Patikrinkite z ir Z_l bei matavimo vienetus.
  bottom-clearance-suits-position:
    problem: cisternos dugnas yra arčiau laivo dugno
    remedy: Patikrinkite {@bottom_clearance} ir Z_l bei matavimo vienetus.
  pipe-within-hull:
    problem: joks vamzdis nėra taip aukštai virš šio laivo dugno
    remedy: Patikrinkite {@bottom_clearance} ir {@depth} bei matavimo vienetus.
  pipe-suits-hull:
    problem: visas vamzdis būtų aukštai virš denio
    remedy: Patikrinkite {@bottom_clearance} ir {@depth} bei matavimo vienetus.
  pipe-within-breadth:
    problem: tokio pločio laive joks vamzdis negali būti taip toli nuo artimesnio borto
    remedy: Patikrinkite {@side_clearance} ir {@breadth} bei matavimo vienetus.
  well-within-hull:
    problem: jokia išsiurbimo šachta nėra taip aukštai virš šio laivo dugno
    remedy: Patikrinkite {@bottom_clearance} ir {@depth} bei matavimo vienetus.
  well-suits-tank:
    problem: šachta būtų virš savo cisternos arba denio
    remedy: Patikrinkite {@bottom_clearance}, Z_u ir {@depth} bei matavimo vienetus.
  opening-suits-hull:
    problem: anga būtų toli už laivo ribų
    remedy: Patikrinkite x, y ir z bei matavimo vienetus.
  GM0-suits-hull:
    problem: tokio pločio ir borto aukščio korpusas vargu ar toks stovus
    remedy: Patikrinkite GM0, {@breadth} ir {@depth} bei matavimo vienetus.
  GM0-suits-curve:
    problem: "{@GZ} kreivė prasideda daug lėkščiau, nei rodo ši reikšmė"
    remedy: Patikrinkite GM0 ir {@GZ} bei matavimo vienetus.
  curve-suits-GM0:
    problem: kreivė prasideda daug stačiau, nei rodo GM0
    remedy: Nurodykite {@GZ}, o ne KN, ir patikrinkite GM0 bei matavimo vienetus.
  load-within-deadweight:
    problem: šioje būklėje laive yra daugiau nei dedveitas
    remedy: Patikrinkite {@deadweight}, {@weights} ir {@fillings} bei matavimo vienetus.
  floats-within-load-line:
    problem: šioje būklėje vanduo yra aukščiau krovininės vaterlinijos
    remedy: Patikrinkite {@draught}, {@lightship}, {@weights} ir {@fillings} bei matavimo vienetus.
  full-load-is-listed:
    problem: nė viena išvardyta būklė nėra arti krovininės vaterlinijos, todėl nė viena nėra visiška apkrova
    remedy: Pridėkite visiškos apkrovos būklę, kurią turi apimti avarinis stovumas, arba patikrinkite {@draught}.
  no-cargo-suits-fillings:
    problem: nurodyta, kad krovinio nėra, bet krovinio cisternoje yra naftos
    remedy: Nenurodykite {@carries_cargo} arba pataisykite {@fillings}.
  volume-fills-tank:
    problem: tokių matmenų cisternos tūris negali būti toks mažas
    remedy: >-
      Patikrinkite {@volume} arba {@capacity}. Taškas suprantamas kaip dešimtainis skirtukas, todėl tūkstančių juo
      neskirkite.
  bottom-clearance-agrees:
    problem: mažiausias atstumas iki apatinės apkalos negali būti didesnis už aukštį virš jos
    remedy: Palyginkite {@bottom_clearance} su z.
  side-clearance-agrees:
    problem: mažiausias atstumas iki šoninės apkalos negali būti didesnis už horizontalųjį
    remedy: Palyginkite {@side_clearance} su y, {@y_starboard} ir {@y_port}.
  bulkheads-divide-tanks:
    problem: cisterna užima didžiąją pločio dalį, nors nurodyta, kad ją dalija išilginės pertvaros
    remedy: Skaičiuokite tik krovinio cisternose esančias pertvaras, be vidinio korpuso.
  delivery-near-contract:
    problem: ši data neįtikimai daug ankstesnė už laivo perdavimą
    remedy: Patikrinkite kiekvienos datos metus. Nežinomos datos nenurodykite.
  delivery-near-keel:
    problem: ši data neįtikimai daug ankstesnė už laivo perdavimą
    remedy: Patikrinkite kiekvienos datos metus. Nežinomos datos nenurodykite.
  keel-near-contract:
    problem: ši data neįtikimai nutolusi nuo kilio padėjimo
    remedy: Patikrinkite kiekvienos datos metus. Nežinomos datos nenurodykite.
  conversion-contract-is-near:
    problem: ši data neįtikimai daug ankstesnė už galimą pertvarkymo pabaigą
    remedy: Patikrinkite kiekvienos datos metus. Nežinomos datos nenurodykite.
  conversion-start-is-near:
    problem: ši data neįtikimai daug ankstesnė už galimą pertvarkymo pabaigą
    remedy: Patikrinkite kiekvienos datos metus. Nežinomos datos nenurodykite.
  volume-table-reaches-top:
    problem: lentelė nesiekia cisternos viršaus, todėl tūrio nenurodo
    remedy: Nurodykite {@volume} arba {@capacity}, arba pratęskite lentelę iki Z_u.
  grade-is-no-cargo:
    problem: faile nurodyta tik naftos rūšis, o šioje cisternoje ji gali būti ir krovinys
    remedy: Įrašykite fuel arba cargo.
  draught-within-depth:
    problem: grimzlė negali viršyti borto aukščio
    remedy: Patikrinkite {@draught}, {@depth} ir jų matavimo vienetus.
  light-draught-is-less:
    problem: tuščio laivo grimzlė negali viršyti krovininės vaterlinijos grimzlės ar borto aukščio
    remedy: Palyginkite {@light_draught} su {@draught} ir {@depth}.
  collision-bulkhead-is-forward:
    problem: taraninė pertvara turi būti priekinėje L pusėje
    remedy: Nurodykite jos atstumą nuo L laivagalio galo, o ne nuo priekio.
  ballast-draught-is-less:
    problem: balastinė grimzlė laivo viduryje negali viršyti grimzlės ar borto aukščio
    remedy: Patikrinkite abi balastines grimzles ir jų matavimo vienetus.
  breadths-agree:
    problem: jokio korpuso B_S taip nesiskiria nuo jo pločio
    remedy: Patikrinkite B_S, {@breadth} ir jų matavimo vienetus.
  lower-breadth-agrees:
    problem: jokio korpuso B_B taip nesiskiria nuo jo pločio
    remedy: Patikrinkite B_B, {@breadth} ir jų matavimo vienetus.
  deadweight-fits-hull:
    problem: tokio ilgio, pločio ir borto aukščio korpusas tiek vežti negali
    remedy: Patikrinkite dedveitą, pagrindinius matmenis ir jų matavimo vienetus.
  centreline-bulkhead-is-counted:
    problem: laive be išilginių pertvarų negali būti centrinės pertvaros
    remedy: Įskaičiuokite centrinę pertvarą į {@longitudinal_bulkheads} arba {@centreline_bulkhead} reikšmę pakeiskite į no.
  fuel-capacity-agrees:
    problem: išvardytų kuro cisternų talpų suma nelygi šiai vertei
    remedy: Išvardykite visas kuro cisternas, įskaitant mažas, arba pataisykite {@oil_fuel_capacity}.
  cargo-density-is-possible:
    problem: su išvardytomis krovinio ir nusodinimo cisternomis gaunamas tankis, kokio neturi joks krovinys
    remedy: Patikrinkite dedveitą bei cisternų tūrius ir išvardykite visas krovinio ir nusodinimo cisternas.
  part-within-tank:
    problem: poskyris turi turėti ilgį bei aukštį ir neišeiti už savo cisternos ribų
    remedy: Patikrinkite poskyrio X_a, X_f, Z_l, Z_u, Y_s ir Y_p. Nenurodytos reikšmės imamos iš cisternos.
  part-y-is-from-starboard:
    problem: poskyrio y matuojamas nuo dešiniojo borto, todėl turi būti lygus jo {@y_starboard}
    remedy: Nurodykite tik vieną iš dviejų.
  parts-are-as-near-as-tank:
    problem: mažiausi poskyrių y ir z turi sutapti su pačios cisternos
    remedy: Pridėkite arčiausiai apkalos esantį poskyrį arba pataisykite cisternos atstumus.
  parts-leave-no-gap:
    problem: poskyriai apima ne visą cisternos ilgį, aukštį ar plotį
    remedy: Nurodykite visos cisternos poskyrius taip, kad kiekvienas prasidėtų ten, kur baigiasi kitas.
  parts-hold-volume:
    problem: cisternos tūris netelpa visuose poskyriuose kartu
    remedy: Pridėkite trūkstamus poskyrius arba pataisykite tūrį.
  tank-has-length:
    problem: cisternos priekinis kraštas turi būti arčiau laivapriekio nei galinis
    remedy: Ir X_a, ir X_f matuokite į priekį nuo L galinio taško.
  tank-has-height:
    problem: cisternos viršus turi būti aukščiau už jos žemiausią tašką
    remedy: Ir Z_l, ir Z_u matuokite aukštyn nuo pagrindinės linijos.
  tank-has-width:
    problem: cisternos kairysis kraštas negali būti dešiniau už dešinįjį
    remedy: Ir Y_p, ir Y_s matuokite nuo dešiniojo borto, kad Y_p būtų didesnis.
  aft-end-within-hull:
    problem: cisternos galinis kraštas yra toli už laivo ilgio ribų
    remedy: X_a matuokite į priekį nuo L galinio taško; patikrinkite jo matavimo vienetą ir laivo ilgį.
  fore-end-within-hull:
    problem: cisternos priekinis kraštas yra toli už laivo ilgio ribų
    remedy: X_f matuokite į priekį nuo L galinio taško; patikrinkite jo matavimo vienetą ir laivo ilgį.
  floor-within-hull:
    problem: žemiausias cisternos taškas yra gerokai žemiau ar aukščiau korpuso
    remedy: Z_l matuokite aukštyn nuo pagrindinės linijos; patikrinkite jo matavimo vienetą ir borto aukštį.
  top-within-hull:
    problem: cisternos viršus yra gerokai žemiau ar aukščiau korpuso
    remedy: Z_u matuokite aukštyn nuo pagrindinės linijos; patikrinkite jo matavimo vienetą ir borto aukštį.
  starboard-edge-within-hull:
    problem: cisternos dešinysis kraštas yra už laivo pločio ribų
    remedy: Y_s matuokite nuo dešiniojo borto, o ne nuo centrinės linijos; patikrinkite jo matavimo vienetą.
  port-edge-within-hull:
    problem: cisternos kairysis kraštas yra už laivo pločio ribų
    remedy: Y_p matuokite nuo dešiniojo borto, o ne nuo centrinės linijos; patikrinkite jo matavimo vienetą.
  y-within-hull:
    problem: cisternos atstumas nuo šono negali viršyti laivo pločio
    remedy: Patikrinkite y, {@breadth} ir jų matavimo vienetus.
  y-starboard-within-hull:
    problem: cisternos atstumas nuo šono negali viršyti laivo pločio
    remedy: Patikrinkite {@y_starboard}, {@breadth} ir jų matavimo vienetus.
  sides-within-hull:
    problem: cisternos atstumų nuo abiejų bortų suma viršija laivo plotį
    remedy: "{@y_starboard} ir {@y_port} matuokite kiekvieną nuo savo borto iki artimiausio cisternos taško."
  y-is-from-starboard:
    problem: y matuojamas nuo dešiniojo borto, todėl negali skirtis nuo {@y_starboard}
    remedy: Simetriškam laivui nurodykite tik y, kitu atveju – {@y_starboard} ir {@y_port}.
  z-within-hull:
    problem: esant tokiam Z_l ir borto aukščiui cisterna negali būti taip aukštai virš apatinės apkalos
    remedy: Palyginkite z su Z_l ir patikrinkite jų matavimo vienetus.
  bottom-clearance-within-hull:
    problem: esant tokiam Z_l ir borto aukščiui cisterna negali būti taip toli nuo apatinės apkalos
    remedy: Palyginkite {@bottom_clearance} su Z_l ir patikrinkite jų matavimo vienetus.
  side-clearance-within-hull:
    problem: tokio pločio laive jokia cisterna negali būti taip toli nuo artimesniojo borto
    remedy: Nurodykite atstumą iki artimesniojo borto ir patikrinkite jo matavimo vienetą.
  Y_B-within-hull:
    problem: cisternos atstumas nuo šono negali viršyti laivo pločio
    remedy: Patikrinkite Y_B, {@breadth} ir jų matavimo vienetus.
  area-within-hull:
    problem: toks didelis plotas nedera su cisternos ilgiu ir laivo pločiu
    remedy: Palyginkite A su X_a ir X_f ir patikrinkite jų matavimo vienetus.
  filling-fits-tank:
    problem: skystis netelpa į tanko grynąjį tūrį
    remedy: Patikrinkite {@volume} arba {@mass} ir {@density}, taip pat tanko {@permeability}.
  filling-agrees:
    problem: skysčio pripildymo dalis, tūris, masė ir tankis nedera tarpusavyje
    remedy: Pataisykite klaidingą vertę arba nurodykite tik {@density} ir vieną kitą.
  volume-fits-tank:
    problem: toks didelis tūris nedera su cisternos ilgiu bei aukščiu ir laivo pločiu
    remedy: Palyginkite {@volume} arba {@capacity} su X_a, X_f, Z_l ir Z_u ir patikrinkite jų matavimo vienetus.
  capacity-agrees:
    problem: ši vertė neatitinka cisternos tūrio esant standartiniam pripildymui
    remedy: Nurodykite tik {@volume} arba tik {@capacity}, arba pataisykite klaidingą vertę.
  volume-table-agrees:
    problem: lentelės vertė ties cisternos viršumi nelygi cisternos tūriui
    remedy: Nurodykite aukščius virš pagrindinės linijos ir grynuosius tūrius iki pilnos cisternos ties Z_u.
  volume-table-starts-empty:
    problem: lentelė rodo naftą žemiau žemiausio cisternos taško
    remedy: Aukščius matuokite nuo pagrindinės linijos, o lentelę pradėkite tūriu 0 ties Z_l.
  levers-within-hull:
    problem: atstatomasis petys negali viršyti ir laivo pločio, ir borto aukščio
    remedy: Kiekvienoje {@GZ} eilutėje pirma nurodykite posvyrį laipsniais, paskui petį metrais.
  damaged-levers-within-hull:
    problem: atstatomasis petys negali viršyti ir laivo pločio, ir borto aukščio
    remedy: Kiekvienoje {@GZ} eilutėje pirma nurodykite posvyrį laipsniais, paskui petį metrais.
