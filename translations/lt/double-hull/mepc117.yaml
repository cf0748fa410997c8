# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Naftos tanklaivių dvigubas korpusas ir dvigubas dugnas

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma 1.28.6 taisyklės datų klasės naftos tanklaiviams, kurių dedveitas yra {least_deadweight} ar didesnis.
  "2":
    title: Didesni tanklaiviai
    summary: >-
      Kai dedveitas yra {full_double_hull_deadweight} ar didesnis, tanklaivis turi atitikti abu šios dalies punktus.
  "2.1":
    title: Kas saugoma
    summary: >-
      3, 4 arba 5 dalis pakeičia apsauginį išdėstymą. Saugomos krovinio cisternos ir visos jų ruože esančios kuro bei
      šlamo cisternos.
  "2.2":
    title: Dugno perrėžimas
    summary: Nurodo 28 taisyklės dugno perrėžimą, dėl kurio daroma atskira išvada.
  "3":
    title: Dvigubas korpusas
    summary: >-
      Kai dedveitas yra {full_double_hull_deadweight} ar didesnis, visą krovinio cisternų ruožą turi saugoti
      sparniniai ir dvigubo dugno skyriai be naftos. Mažesnis tanklaivis vietoj to gali atitikti 6 dalį.
  "3.1":
    title: Atstumas nuo šono
    summary: >-
      Kiekviena krovinio ruožo naftos cisterna turi būti bent per w į vidų nuo šoninės apkalos teorinės linijos.
      Atstumas didėja kartu su dedveitu nuo mažiausios iki didžiausios vertės.
  "3.2":
    title: Atstumas nuo dugno
    summary: >-
      Kiekviena krovinio ruožo naftos cisterna turi būti bent per h virš apatinės apkalos teorinės linijos, virš
      erdvės be naftos. Atstumas didėja kartu su pločiu nuo mažiausios iki didžiausios vertės.
  "3.3":
    title: Triumo vingis
    summary: >-
      Kai h ir w skiriasi, ties vingiu iki nustatyto h kartotinio galioja h, o aukščiau – w. Inspektorius tai
      paliudija dėl žemai esančios cisternos, kuri yra arčiau šono nei h.
  "3.4":
    title: Balastas dvigubame korpuse
    summary: >-
      Didesniame tanklaivyje vien sparninėse, dvigubo dugno ir pikų cisternose turi tilpti pagal 18 taisyklę
      reikalingas balastas. Inspektorius paliudija tai ir kad jis paskirstytas kuo tolygiau.
  "3.5":
    title: Išsiurbimo šachtos
    summary: >-
      Kuo mažesnė išsiurbimo šachta gali leistis žemiau aukščio h, jei jos dugną nuo apatinės apkalos skiria bent
      nustatyta h dalis. Jei laivo faile šachtos neišvardytos, inspektorius tai paliudija dėl kiekvienos krovinio
      cisternų šachtos.
  "3.6":
    title: Balasto ir krovinio vamzdynai
    summary: >-
      Joks balasto cisternos vamzdis, įskaitant matavimo ir oro vamzdžius, negali eiti per krovinio cisterną, o
      krovinio vamzdis – per balasto cisterną. Trumpai, ištisai suvirintai atkarpai galima išimtis. Tai paliudija
      inspektorius.
  "4":
    title: Tarpinis denis kaip alternatyva
    summary: >-
      Tanklaiviui nereikia dvigubo dugno, jei jūra jo dugną slegia ne mažiau nei krovinys. Administracija paliudija,
      kad nurodyta grimzlė, tankis ir slėgis yra laivo ribos. Šis būdas įskaitomas tik tada, kai juo remiamasi laivo
      faile.
  "4.1":
    title: Slėgis į dugną
    summary: >-
      Krovinio svoris su atsargos koeficientu ir garų slėgis kartu negali viršyti jūros slėgio esant mažiausiai
      grimzlei.
  "4.2":
    title: Pertvaros aukštis
    summary: Horizontali pertvara turi būti tarp nuo pločio priklausančio aukščio ir nustatytos borto aukščio dalies.
  "4.3":
    title: Tanklaivio su tarpiniu deniu sparniniai skyriai
    summary: Atstumas w tebegalioja, bet apačioje cisternos siena gali leistis stačiai iki dugno.
  "5":
    title: Kita konstrukcija kaip alternatyva
    summary: >-
      Administracija paliudija pripažinusi konstrukciją, kuri saugo ne blogiau nei dvigubas korpusas ir kuriai iš
      principo pritarė IMO komitetas. Šis būdas įskaitomas tik tada, kai laivo faile jis paliudytas.
  "6":
    title: Alternatyva mažesniems tanklaiviams
    summary: >-
      Kai dedveitas mažesnis nei {full_double_hull_deadweight}, tanklaivis vietoj 3 dalies gali atitikti abu šios
      dalies punktus.
  "6.1":
    title: Mažesnių tanklaivių dvigubas dugnas
    summary: >-
      Kiekviena krovinio ruožo naftos cisterna turi būti bent per h virš apatinės apkalos, virš erdvės be naftos.
      Atstumas didėja kartu su pločiu be viršutinės ribos. Maža šachta gali užimti pusę jo; jei šachtos neišvardytos,
      tai paliudija inspektorius.
  "6.2":
    title: Mažos cisternos arba sparniniai skyriai
    summary: >-
      Nė vienoje krovinio cisternoje negali tilpti daugiau nei {largest_unprotected_tank}, nebent visos krovinio ruožo
      naftos cisternos yra bent per w į vidų nuo šoninės apkalos. Atstumas didėja kartu su dedveitu ir turi apatinę
      ribą.
  "7":
    title: Jokios naftos laivapriekyje
    summary: >-
      Naftos negali būti jokioje patalpoje, siekiančioje toliau į priekį nei taraninė pertvara ar vieta, kurioje ji
      būtų. Tai paliudija inspektorius, nebent laivo faile nurodyta pertvaros ir visų cisternų, kuriose gali būti
      naftos, vieta.
  "8":
    title: Priežiūra ir apžiūra
    summary: >-
      Administracija paliudija atsižvelgusi į bendrąją saugą ir į galimybę prižiūrėti bei apžiūrėti dvigubą korpusą.

symbols:
  h: reikalaujamas atstumas nuo apatinės apkalos
  w: reikalaujamas atstumas nuo šoninės apkalos
  cargo_length_aft:
    label: krovinio ruožo galas
    meaning: arčiausiai laivagalio esantis krovinio ir nusodinimo cisternų taškas
  cargo_length_fore:
    label: krovinio ruožo priekis
    meaning: arčiausiai laivapriekio esantis krovinio ir nusodinimo cisternų taškas
  is_placed:
    label: vieta žinoma
    meaning: ar žinomi cisternos ir krovinio ruožo galai
  in_cargo_length:
    label: krovinio ruože
    meaning: ar žinoma, kad cisterna siekia krovinio ruožą
  stands_on_deck:
    label: ant denio
    meaning: ar žinoma, kad visa cisterna yra virš denio
  holds_own_oil:
    label: kuro, perpildos ar šlamo cisterna
    meaning: ar cisterna skirta kurui, jo perpildai arba naftos šlamui
  contents_are_unstated:
    label: turinys nenurodytas
    meaning: ar cisterna yra kitos paskirties, taigi joje gali būti naftos, pavyzdžiui, tepalo
  shielded_tanks:
    label: krovinio ruožo naftos cisternos
    meaning: krovinio ir nusodinimo cisternos bei jų ruože po deniu esančios kuro ir šlamo cisternos
  has_deep_well:
    label: per gili ar per didelė šachta
    meaning: ar krovinio cisternos šachta užima daugiau nei pusę šio aukščio arba į jį leidžiasi nebūdama maža
  wells_are_listed:
    label: šachtos išvardytos
    meaning: ar laivo faile išvardytos krovinio cisternų šachtos arba nurodyta, kad jų nėra
    if yes: krovinio cisternų šachtos išvardytos
    if no: krovinio cisternų šachtos neišvardytos
  no_oil_below:
    label: apačioje nėra naftos
    meaning: ar dvigubame dugne po cisterna nėra naftos
    if yes: dvigubame dugne po cisterna naftos nėra
    if no: dvigubame dugne po cisterna yra naftos
  bilge_level:
    label: vingio lygis
    meaning: aukštis virš bazinės linijos, nuo kurio pirmenybė teikiama w
  is_measured:
    label: matuojama pagal formą
    meaning: ar cisterna nubraižyta ir jos atstumas nuo šono nenurodytas
  measured_from:
    label: matuojama nuo
    meaning: ruožo, kuriame matuojama cisterna, galas
  measured_to:
    label: matuojama iki
    meaning: ruožo, kuriame matuojama cisterna, priekis
  width_above:
    label: atstumas virš lygio
    meaning: virš tam tikro lygio esančios cisternos dalies atstumas nuo šoninės apkalos
  least_width:
    label: mažiausias atstumas nuo šono
    meaning: mažiausias atstumas nuo šoninės apkalos ir vingio bet kuriame aukštyje
  upper_width:
    label: atstumas virš vingio
    meaning: mažiausias atstumas nuo šoninės apkalos virš vingio lygio
  wing_width:
    label: atstumas nuo šono
    meaning: mažiausias atstumas nuo šoninės apkalos ten, kur galioja w
  bilge_gap:
    label: atstumas nuo vingio
    meaning: mažiausias atstumas nuo vingio žemiau jo lygio arba plotis, jei cisterna ar korpusas tokios dalies neturi
  crude_ballast_deadweight:
    label: žalios naftos tanklaivių dedveitas
    meaning: dedveitas, nuo kurio žalios naftos tanklaiviui reikia izoliuotojo balasto
  is_large_for_its_trade:
    label: didelis pagal paskirtį
    meaning: ar tanklaivio dedveitas toks, kad pagal jo paskirtį reikia izoliuotojo balasto
    if yes: tanklaivis toks didelis, kad jam reikia izoliuotojo balasto
    if no: tanklaivis per mažas, kad jam reikėtų izoliuotojo balasto
  double_hull_spaces:
    label: dvigubo korpuso skyriai
    meaning: balasto cisternos prie apkalos ir tuščios patalpos prie apkalos krovinio ruože
  has_inboard_ballast:
    label: vidinis balastas
    meaning: ar kuri nors balasto cisterna nesiekia nei šono, nei dugno
    if yes: viena iš balasto cisternų nesiekia apkalos
    if no: visos balasto cisternos yra prie apkalos
  double_hull_waterline:
    label: vaterlinija su dvigubu korpusu
    meaning: tuščio laivo grimzlė išilgai, kai balastas yra tik dvigubame korpuse
  has_ballast_capacity:
    label: pakanka balasto
    meaning: ar su balastu pasiekiama mažiausia grimzlė, kiek matyti iš laivo failo
    if yes: niekas nerodo, kad balasto trūktų
    if no: su balastu mažiausia grimzlė nepasiekiama
  crossing_pipes:
    label: kertantys vamzdžiai
    meaning: balasto vamzdžiai per krovinio cisterną ir krovinio vamzdžiai per balasto cisterną
  carried_oils:
    label: vežama nafta
    meaning: laivo faile išvardytos krovinio naftos rūšys
  rho_c:
    label: ρ_c
    meaning: didžiausias krovinio naftos tankis
  gravity:
    label: g
    meaning: laisvojo kritimo pagreitis
  d_n:
    label: d_n
    meaning: mažiausia eksploatacinė grimzlė
  single_bottom_tanks:
    label: cisternos be dvigubo dugno
    meaning: krovinio ruožo naftos cisternos, neturinčios 3 dalies dvigubo dugno
  cargo_height:
    label: krovinio aukštis
    meaning: apatinę apkalą slegiančio krovinio aukštis, h_c
  inner_pressure:
    label: slėgis iš vidaus
    meaning: krovinio ir garų slėgis į apatinę apkalą su atsargos koeficientu
  sea_pressure:
    label: jūros slėgis
    meaning: jūros slėgis į apatinę apkalą esant mažiausiai grimzlei
  mid_deck_accepted:
    label: pripažintas tarpinis denis
    meaning: ar 19.4 taisyklė įvykdyta ir paliudyta
    if yes: laivas atitinka 19.4 taisyklę, ir tai paliudyta
    if no: 19.4 taisyklė nėra ir įvykdyta, ir paliudyta
  lowest_partition:
    label: žemiausia pertvara
    meaning: mažiausias horizontalios pertvaros aukštis
  highest_partition:
    label: aukščiausia pertvara
    meaning: didžiausias horizontalios pertvaros aukštis
  lies_under_cargo:
    label: po krovinio cisterna
    meaning: ar cisterna nubraižyta po kita krovinio cisterna
  divided_tanks:
    label: cisternos po pertvara
    meaning: cisternos be dvigubo dugno, esančios po horizontalia pertvara
  partition_height:
    label: pertvaros aukštis
    meaning: virš cisternos esančios pertvaros aukštis nuo bazinės linijos
  foot_width:
    label: atstumas apačioje
    meaning: kiek apatinė cisternos dalis yra į vidų nuo šono vingio lygyje
  other_design_accepted:
    label: pripažinta kita konstrukcija
    meaning: ar kita konstrukcija paliudyta pagal 19.5 taisyklę
    if yes: kita konstrukcija pripažinta pagal 19.5 taisyklę
    if no: jokia kita konstrukcija pagal 19.5 taisyklę nepripažinta
  placed_oil_tanks:
    label: naftos cisternos su žinomu priekiu
    meaning: bet kokios naftos cisternos, kurių priekinis galas žinomas
  bow_is_described:
    label: laivapriekis aprašytas
    meaning: ar laivo faile nurodyta taraninės pertvaros ir visų naftos cisternų vieta
    if yes: taraninės pertvaros ir visų naftos cisternų vieta nurodyta
    if no: laivo failas neatmeta, kad prieš taraninę pertvarą yra naftos
