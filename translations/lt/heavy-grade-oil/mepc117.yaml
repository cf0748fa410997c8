# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Sunkiosios naftos krovinys

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma bet kokio amžiaus naftos tanklaiviams, vežantiems sunkiosios naftos krovinį, kai jų dedveitas yra
      {least_heavy_grade_deadweight} ar didesnis.
  "1.1":
    title: Bet kokio amžiaus
    summary: Perdavimo data nesvarbi.
  "1.2":
    title: Dvigubi korpusai
    summary: >-
      Netaikoma tanklaiviui su dvigubu korpusu, tarpiniu deniu ar pripažinta konstrukcija. Jo šonai gali būti vos
      {type_2_distance} pločio, jei dvigubas dugnas ties vidurio linija yra nustatyto aukščio.
  "2":
    title: Sunkioji nafta
    summary: Nafta laikoma sunkiąja, jei priklauso bent vienai iš trijų rūšių.
  "2.1":
    title: Sunkioji žalia nafta
    summary: Žalia nafta, kurios tankis viršija nustatytą, kad ir kokia būtų klampa.
  "2.2":
    title: Sunkusis mazutas
    summary: Mazutas, kurio tankis arba kinematinė klampa viršija nustatytą vertę.
  "2.3":
    title: Bitumas ir derva
    summary: Jie ir jų emulsijos visada laikomi sunkiąja nafta.
  "3":
    title: Greta 20 taisyklės
    summary: Taip pat taikoma 20 taisyklė, dėl kurios daroma atskira išvada.
  "4":
    title: Krovinio cisternų apsauga
    summary: Kokios apsaugos reikia krovinio cisternoms, lemia dedveitas.
  "4.1":
    title: Didesni tanklaiviai
    summary: >-
      Kai dedveitas yra {full_double_hull_deadweight} ar didesnis, laivas iki nustatytos dienos turi atitikti 19
      taisyklę, kad ir kokia būtų jo datų klasė.
  "4.2":
    title: Mažesni tanklaiviai
    summary: >-
      Kai dedveitas mažesnis nei {full_double_hull_deadweight}, nuo perdavimo metinių nustatytais metais laivui reikia
      ir dvigubo dugno pagal 19.6.1 taisyklę, ir sparninių skyrių pagal 19.6.2, be naftos. Neišvardytas šachtas
      paliudija inspektorius.
  "5":
    title: Pratęsimas dėl dalinio dvigubo korpuso
    summary: >-
      Administracija gali leisti toliau eksploatuoti didesnį tanklaivį, jei visame krovinio ruože yra dvigubas dugnas
      arba dvigubi bortai be naftos. Šis būdas įskaitomas tik tada, kai laivo faile jis paliudytas.
  "5.1":
    title: Eksploatuotas
    summary: Laivas buvo eksploatuojamas nustatytą dieną.
  "5.2":
    title: Dokumentai patikrinti
    summary: Administracija pagal oficialius dokumentus patikrino, kad laivas buvo taip pastatytas.
  "5.3":
    title: Nepakeistas
    summary: Laivo konstrukcija tebėra tokia pati.
  "5.4":
    title: Amžiaus riba
    summary: Leidimas baigiasi sulaukus nustatyto amžiaus, skaičiuojamo nuo perdavimo.
  "6":
    title: Pratęsimas tinkamam laivui
    summary: Administracija gali leisti tinkamu pripažintą laivą eksploatuoti iki nustatyto amžiaus.
  "6.1":
    title: Didesni tanklaiviai su žalia nafta
    summary: >-
      Tik mažesnio nei nustatytas tankio žaliai naftai, teigiamai įvertinus būklę. Šis būdas įskaitomas tik tada, kai
      laivo faile jis paliudytas.
  "6.2":
    title: Mažesni tanklaiviai
    summary: >-
      Bet kokiai sunkiajai naftai, atsižvelgiant į laivo dydį, amžių, rajoną ir konstrukciją. Šis būdas įskaitomas tik
      tada, kai laivo faile jis paliudytas.
  "7":
    title: Išimtis vienos Šalies vandenims
    summary: >-
      Administracija gali taikyti išimtį tanklaiviui, kuris plaukioja ar naudojamas kaip saugykla tik vienos Šalies
      vandenyse. Šis būdas įskaitomas tik tada, kai laivo faile jis paliudytas.
  "7.1":
    title: Savi vandenys
    summary: Vandenys priklauso vėliavos valstybei. Išimtis paliudijama pagal 7 dalį.
  "7.2":
    title: Kitos Šalies vandenys
    summary: Vandenys priklauso sutikusiai Šaliai. Išimtis paliudijama pagal 7 dalį.
  "8":
    title: Tarp valstybių
    summary: Ką gali ir privalo vėliavos bei uosto valstybės. Laivui reikalavimų nekeliama.
  "8.1":
    title: Pranešimas IMO
    summary: Administracija praneša IMO apie savo sprendimus dėl tokių leidimų.
  "8.2":
    title: Draudimas įplaukti
    summary: >-
      Šalis gali neleisti 5 ar 6 dalimi besiremiančiam laivui įplaukti ar perkrauti iš laivo į laivą, nebent to reikia
      saugai.
