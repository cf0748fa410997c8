# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Izoliuotojo balasto cisternos

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Didesniems 1.28.4 taisyklės datų klasės tanklaiviams reikia izoliuotojo balasto cisternų. 6, 8, 9 ir 11 dalys
      apima ir kitus.
  "2":
    title: Talpa
    summary: >-
      Kai ilgis yra {shortest_calculated_length} ar didesnis, tuščias laivas vien su izoliuotuoju balastu turi
      pasiekti nustatytas grimzles ir diferentą.
  "2.1":
    title: Grimzlė laivo viduryje
    summary: Ne mažesnė kaip d_m, kuri didėja kartu su ilgiu.
  "2.2":
    title: Diferentas
    summary: Į laivagalį ir ne didesnis kaip nustatyta ilgio dalis.
  "2.3":
    title: Sraigtas
    summary: Laivagalio grimzlė turi visiškai panardinti sraigtus.
  "3":
    title: Jokio balasto krovinio cisternose
    summary: >-
      Inspektorius paliudija, kad į krovinio cisternas balastas imamas tik dviem atvejais, o tada išleidžiamas pagal
      34 taisyklę ir registruojamas.
  "3.1":
    title: Audringas oras
    summary: Kai, kapitono nuomone, to reikia laivo saugai.
  "3.2":
    title: Išimtinės operacijos
    summary: IMO nustatytais atvejais.
  "4":
    title: Plovimas prieš balastą
    summary: Žalios naftos tanklaivyje inspektorius paliudija, kad tokios cisternos pirma išplaunamos žalia nafta.
  "5":
    title: Trumpesni tanklaiviai
    summary: >-
      Kai ilgis mažesnis nei {shortest_calculated_length}, vietoj 2 dalies balasto sąlygas paliudija Administracija.
  "6":
    title: Senesni žalios naftos tanklaiviai
    summary: Didesnieji 1.28.3 taisyklės datų klasės tanklaiviai turi atitikti 2 ir 3 dalis.
  "7":
    title: Plovimas žalia nafta vietoj to
    summary: >-
      Toks tanklaivis vietoj to gali plauti pagal 33 ir 35 taisykles, jei jo žalia nafta tam tinka. Šis būdas
      įskaitomas tik tada, kai laivo faile jis paliudytas.
  "8":
    title: Senesni naftos produktų tanklaiviai
    summary: >-
      Didesnieji turi atitikti 2 ir 3 dalis arba keturiomis sąlygomis turėti švariam balastui skirtas cisternas. Šis
      būdas įskaitomas tik tada, kai laivo faile jis paliudytas.
  "8.1":
    title: Švaraus balasto talpa
    summary: Tų cisternų pakanka 2 ir 3 dalims įvykdyti.
  "8.2":
    title: Įrengimas
    summary: Jos atitinka bent rezoliuciją A.495(XII).
  "8.3":
    title: Naftos kiekio matuoklis
    summary: Išleidžiamą balastą stebi patvirtintas matuoklis.
  "8.4":
    title: Vadovas
    summary: Laive yra pripažintas ir atnaujinamas vadovas.
  "9":
    title: Savanoriškas pripažinimas
    summary: >-
      Bet kuris kitas tanklaivis gali būti pripažintas, jei atitinka 2 ir 3 arba 5 dalis. Jis vertinamas tik tada, kai
      laivo faile paliudyta ši dalis.
  "10":
    title: Ypatinga balasto tvarka
    summary: >-
      Senesnis tanklaivis toliau nurodytomis sąlygomis gali 6 dalį įvykdyti kitaip. Šis būdas įskaitomas tik tada, kai
      laivo faile jis paliudytas.
  "10.1":
    title: Grimzlės be balastinio vandens
    summary: Jis be balastinio vandens visada turi 2 dalies grimzles ir diferentą.
  "10.1.1":
    title: Patvirtinimas
    summary: Administracija patvirtino procedūras ir tvarką.
  "10.1.2":
    title: Susitarimas
    summary: Uosto valstybės sutiko, jei tai pasiekiama procedūra.
  "10.1.3":
    title: Įrašas
    summary: Tai įrašyta liudijime.
  "10.2":
    title: Balastas naftos cisternose
    summary: Tik audringu oru; tada jis teisėtai išleidžiamas ir registruojamas.
  "10.3":
    title: Pranešimas IMO
    summary: Administracija praneša IMO apie įrašą.
  "11":
    title: Didžiausi tanklaiviai
    summary: Didžiausi 1.28.2 taisyklės datų klasės tanklaiviai be alternatyvų turi atitikti 2–4 arba 5 dalis.
  "12":
    title: Dvigubas korpusas vietoj apsauginio išdėstymo
    summary: Tanklaiviui, kuriam taikoma 1 dalis, nereikia atitikti 13 dalies, jei jis atitinka 19 taisyklę.
  "13":
    title: Apsauginis išdėstymas
    summary: >-
      Patalpos be naftos palei krovinio cisternas turi dengti bortų ir dugno dalį J. Jei iš nubraižytų patalpų to
      nematyti, tai paliudija Administracija.
  "14":
    title: Mažesnis J
    summary: >-
      Didžiausi tanklaiviai gali taikyti mažesnį J, jei jų hipotetinis nuotėkis mažas. Šis būdas įskaitomas tik tada,
      kai laivo faile jis paliudytas.
  "15":
    title: Įskaitomos patalpos
    summary: Patalpa prie apkalos įskaitoma tik tada, kai yra pakankamai plati ar aukšta.
  "15.1":
    title: Mažiausias plotis
    summary: Sparninis skyrius nuo denio iki dugno ar dvigubo dugno turi būti nustatyto pločio.
  "15.2":
    title: Mažiausias aukštis
    summary: Dugno skyriaus aukštis didėja kartu su laivo pločiu iki viršutinės ribos.

symbols:
  has_segregated_ballast:
    label: izoliuotojo balasto cisternos
    meaning: ar tanklaivis turi izoliuotojo balasto cisternų
    if yes: tanklaivis turi izoliuotojo balasto cisternų
    if no: tanklaivis neturi izoliuotojo balasto cisternų
  immersing_draught:
    label: siekiama laivagalio grimzlė
    meaning: laivagalio grimzlė, kurios siekiama balastuojant
  misses_ballast_limits:
    label: balasto ribos netenkinamos
    meaning: ar žinoma, kad grimzlės su balastu pažeidžia kurią nors 18.2 taisyklės ribą
    if yes: grimzlės su balastu pažeidžia 18.2 taisyklės ribą
    if no: niekas nerodo, kad grimzlės su balastu pažeistų 18.2 taisyklę
  ballast_waterline:
    label: balastinė vaterlinija
    meaning: tuščio laivo su izoliuotuoju balastu grimzlė išilgai
  midship_draught:
    label: grimzlė laivo viduryje
    meaning: balastinė grimzlė pusiaukelėje tarp statmenų
  J_by_deadweight:
    label: J pagal dedveitą
    meaning: J lentelė
  J: bortų ir dugno dalis, kuri turi būti apsaugota
  L_t: ilgis tarp kraštinių krovinio cisternų galų
  whole_area:
    label: bortai ir dugnas
    meaning: abiejų bortų ir dugno plotas palei krovinio cisternas
  side_area:
    label: borto plotas
    meaning: patalpos šoninės apkalos projekcija krovinio ruože
  bottom_area:
    label: dugno plotas
    meaning: patalpos apatinės apkalos projekcija krovinio ruože
  PA_c: visų įskaitomų patalpų šoninės apkalos plotas
  PA_s: visų įskaitomų patalpų apatinės apkalos plotas
  areas_are_measured:
    label: plotai išmatuoti
    meaning: ar nubraižytos visos krovinio ir nusodinimo cisternos
    if yes: nubraižytos visos krovinio cisternos
    if no: nubraižytos ne visos krovinio cisternos
  undrawn_area:
    label: nenubraižytas plotas
    meaning: apkala palei krovinio cisternas, nesiribojanti su jokia nubraižyta patalpa
  has_protective_area:
    label: plotas įrodytas
    meaning: ar nubraižytos patalpos dengia reikalaujamą plotą
    if yes: nubraižytos patalpos dengia reikalaujamą plotą
    if no: iš nubraižytų patalpų reikalaujamo ploto nematyti
  may_have_protective_area:
    label: plotas įmanomas
    meaning: ar reikalaujamas plotas pasiekiamas su viskuo, kas nenubraižyta
    if yes: reikalaujamas plotas gali būti pasiektas
    if no: reikalaujamas plotas nepasiektas
  allowance_by_deadweight:
    label: a
    meaning: a, kuriuo galima mažinti J, lentelė
  J_reduced:
    label: sumažintas J
    meaning: dėl mažo nuotėkio sumažintas J
  protecting_spaces:
    label: apsauginės patalpos
    meaning: nubraižytos patalpos be naftos prie apkalos krovinio ruože
  cargo_floor:
    label: krovinio cisternų dugnas
    meaning: žemiausias greta patalpos esančių krovinio cisternų dugnas
  side_width:
    label: plotis
    meaning: mažiausias patalpos plotis nuo šono į vidų
  is_wing_space:
    label: viso aukščio sparninis skyrius
    meaning: ar patalpa tęsiasi nuo denio iki dugno ar dvigubo dugno
  is_bottom_space:
    label: dvigubo dugno skyrius
    meaning: ar patalpa yra ant dugno, žemiau krovinio cisternų
  counts_at_side:
    label: įskaitoma prie šono
    meaning: ar įskaitoma patalpos šoninė apkala
  bottom_depth:
    label: aukštis
    meaning: mažiausias patalpos aukštis virš dugno
  counts_at_bottom:
    label: įskaitoma prie dugno
    meaning: ar įskaitoma patalpos apatinė apkala
