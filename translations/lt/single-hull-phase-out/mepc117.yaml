# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Viengubo korpuso tanklaivių eksploatacijos nutraukimas

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: Senesniems tanklaiviams be dvigubo korpuso.
  "1.1":
    title: Dydis ir data
    summary: Taikoma 1.28.5 taisyklės datų klasės naftos tanklaiviams nuo nustatyto dedveito.
  "1.2":
    title: Visaverčiai dvigubi korpusai
    summary: Netaikoma tanklaiviui, kuris atitinka 19 taisyklę ir atlaiko dugno perrėžimą.
  "1.3":
    title: Senesni dvigubi korpusai
    summary: >-
      Netaikoma tanklaiviui su dvigubu korpusu, tarpiniu deniu ar pripažinta konstrukcija. Jo šonai gali būti vos
      {type_2_distance} pločio, jei dvigubas dugnas ties vidurio linija yra nustatyto aukščio.
  "2":
    title: Naftos rūšys
    summary: Dvi naftos rūšys, nuo kurių priklauso kategorija.
  "2.1":
    title: Sunkusis dyzelinas
    summary: Dyzelinas, kurio iki nustatytos temperatūros distiliuojama ne daugiau kaip pusė.
  "2.2":
    title: Mazutas
    summary: Deginti skirti sunkieji distiliatai, likučiai ir jų mišiniai.
  "3":
    title: Kategorijos
    summary: Pagal dedveitą, krovinį ir balasto išdėstymą tanklaivis priskiriamas vienai iš trijų kategorijų.
  "3.1":
    title: 1 kategorija
    summary: Didelis tanklaivis be apsaugai išdėstyto izoliuotojo balasto.
  "3.2":
    title: 2 kategorija
    summary: Bet kokio amžiaus didelis tanklaivis su apsaugai išdėstytu izoliuotuoju balastu.
  "3.3":
    title: 3 kategorija
    summary: Bet kuris mažesnis tanklaivis.
  "4":
    title: Terminas
    summary: >-
      Nuo dienos, priklausančios nuo kategorijos ir perdavimo, tanklaivis turi atitikti 19 taisyklę. Dėl didesnio
      Administracija dar paliudija, kad jis atlaiko dugno perrėžimą.
  "5":
    title: Pratęsimas dėl dalinio dvigubo korpuso
    summary: >-
      Administracija gali leisti toliau eksploatuoti 2 ar 3 kategorijos tanklaivį, jei visame krovinio ruože yra
      dvigubas dugnas arba dvigubi bortai be naftos. Šis būdas įskaitomas tik tada, kai laivo faile jis paliudytas.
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
    title: Būklės vertinimo sistema
    summary: >-
      Nuo nustatyto amžiaus Administracija paliudija, kad 2 ar 3 kategorijos tanklaivis atitinka rezoliucijos
      MEPC.94(46) sistemą.
  "7":
    title: Pratęsimas po vertinimo
    summary: >-
      Teigiamai įvertinusi būklę, Administracija gali leisti 2 ar 3 kategorijos tanklaivį eksploatuoti iki nustatyto
      amžiaus arba iki jo perdavimo metinių nustatytais metais, nelygu kas anksčiau. Šis būdas įskaitomas tik tada, kai
      laivo faile jis paliudytas.
  "8":
    title: Tarp valstybių
    summary: Ką gali ir privalo vėliavos bei uosto valstybės. Laivui reikalavimų nekeliama.
  "8.1":
    title: Pranešimas IMO
    summary: Administracija praneša IMO apie savo sprendimus dėl tokių leidimų.
  "8.2":
    title: Draudimas įplaukti
    summary: Šalis gali neįleisti į savo uostus ir terminalus pratęsimu besiremiančio laivo.
  "8.2.1":
    title: Pagal 5 dalį
    summary: Tik po laivo perdavimo metinių nustatytais metais.
  "8.2.2":
    title: Pagal 7 dalį
    summary: Bet kuriuo metu.

symbols:
  is_heavy_diesel:
    label: sunkusis dyzelinas
    meaning: ar nafta yra sunkusis dyzelinas
  is_fuel_oil:
    label: mazutas
    meaning: ar nafta yra mazutas
  is_dark_product:
    label: mazutas, sunkusis dyzelinas ar alyva
    meaning: ar nafta yra mazutas, sunkusis dyzelinas arba tepalinė alyva
  carries_dark_oil:
    label: žalia nafta ar sunkesnis krovinys
    meaning: ar tanklaivis veža žalią naftą, mazutą, sunkųjį dyzeliną arba tepalinę alyvą
  is_large_tanker:
    label: didelis tanklaivis
    meaning: ar tanklaivis pagal savo krovinį yra 1 ir 2 kategorijų dydžio
  category:
    label: kategorija
    meaning: tanklaivio kategorija pagal 20.3 taisyklę
  is_category_1:
    label: 1 kategorija
    meaning: ar tanklaivis yra 1 kategorijos
    if yes: tanklaivis yra 1 kategorijos
    if no: tanklaivis yra 2 arba 3 kategorijos
  is_category_2:
    label: 2 kategorija
    meaning: ar tanklaivis yra 2 kategorijos
  is_category_3:
    label: 3 kategorija
    meaning: ar tanklaivis yra 3 kategorijos
  is_located_for_protection:
    label: balastas išdėstytas apsaugai
    meaning: ar balastas išdėstytas apsaugai, kaip nurodyta ar nubraižyta
  meets_rules_of_1982:
    label: atitinka balasto taisykles
    meaning: ar tanklaivis atitinka 1.28.4 taisyklės datų klasės reikalavimus
  first_deadline:
    label: pirmasis terminas
    meaning: seniausių tanklaivių terminas
  deadline_of_category_1:
    label: 1 kategorijos terminas
    meaning: 1 kategorijos terminas šiai perdavimo datai
  deadline_of_others:
    label: 2 ir 3 kategorijų terminas
    meaning: 2 ir 3 kategorijų terminas šiai perdavimo datai
  deadline:
    label: terminas
    meaning: diena, iki kurios tanklaivis turi atitikti 19 taisyklę, be pratęsimo
  end_of_assessed_service:
    label: pratęsimo pabaiga
    meaning: paskutinė pratęsimo po vertinimo diena
