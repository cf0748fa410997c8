# Lithuanian wording: model-written and unofficial.
format: 1
title: Išimtys ir atleidimas

clauses:
  "1":
    title: Neįprasti laivai
    summary: >-
      Administracija laivą su povandeniniais sparnais ar panašų gali atleisti nuo jam netinkančios taisyklės, jei jūra
      apsaugoma taip pat gerai.
  "2":
    title: Išimtis įrašoma į liudijimą
    summary: Tai valdžios institucijų reikalas, ir jis netikrinamas.
  "3":
    title: Apie išimtį pranešama TJO
    summary: Tai valdžios institucijų reikalas, ir jis netikrinamas.
  "4":
    title: Trumpi vietiniai reisai
    summary: >-
      Administracija gali atleisti nuo 29, 31 ir 32 taisyklių tanklaivį, kuris vykdo tik trumpus pakrantės reisus
      vienoje valstybėje ir visus naftuotus mišinius perduoda į krantą.
  "5":
    title: Atleidimas nuo stebėsenos ir detektorių
    summary: Toliau nurodytais pagrindais Administracija gali atleisti nuo 31 ir 32, bet ne nuo 29 taisyklės.
  "5.1":
    title: Dideli senesni tanklaiviai specialiuose reisuose
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2":
    title: Tik tam tikrus reisus vykdantys tanklaiviai
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2.1":
    title: Reisai ypatinguosiuose rajonuose
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2.2":
    title: Reisai netoli kranto
    summary: Jie vyksta vienoje valstybėje arba yra trumpi ir Administracijos apriboti.
  "5.2.2.1":
    title: Vienoje valstybėje
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2.2.2":
    title: Trumpi riboti reisai
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2.3":
    title: Naftuoti mišiniai laikomi laive iki perdavimo
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "5.2.4":
    title: Pakrovimo uostai gali juos priimti
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "5.2.5":
    title: Liudijime padarytas įrašas
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "5.2.6":
    title: Kiekvienas perdavimas registruojamas
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "6":
    title: Atleidimas nuo stovumo prietaiso
    summary: Administracija gali nuo jo atleisti. Į tai atsižvelgiama 28.6 taisyklėje.

symbols:
  is_exempt_from:
    label: išimtis pagal 3.1
    meaning: ar laivas pagal 3.1 atleistas nuo taisyklės
    if yes: laivas pagal 3.1 atleistas nuo taisyklės
    if no: laivas pagal 3.1 neatleistas nuo taisyklės
  exempt_from_12:
    label: atleista nuo 12
    meaning: ar laivas atleistas nuo 12 taisyklės
    if yes: laivas atleistas nuo 12 taisyklės
    if no: laivas neatleistas nuo 12 taisyklės
  exempt_from_13:
    label: atleista nuo 13
    meaning: ar laivas atleistas nuo 13 taisyklės
    if yes: laivas atleistas nuo 13 taisyklės
    if no: laivas neatleistas nuo 13 taisyklės
  exempt_from_14:
    label: atleista nuo 14
    meaning: ar laivas atleistas nuo 14 taisyklės
    if yes: laivas atleistas nuo 14 taisyklės
    if no: laivas neatleistas nuo 14 taisyklės
  exempt_from_29:
    label: atleista nuo 29
    meaning: ar laivas atleistas nuo 29 taisyklės
    if yes: laivas atleistas nuo 29 taisyklės
    if no: laivas neatleistas nuo 29 taisyklės
  exempt_from_30:
    label: atleista nuo 30
    meaning: ar laivas atleistas nuo 30 taisyklės
    if yes: laivas atleistas nuo 30 taisyklės
    if no: laivas neatleistas nuo 30 taisyklės
  exempt_from_31:
    label: atleista nuo 31
    meaning: ar laivas atleistas nuo 31 taisyklės
    if yes: laivas atleistas nuo 31 taisyklės
    if no: laivas neatleistas nuo 31 taisyklės
  exempt_from_32:
    label: atleista nuo 32
    meaning: ar laivas atleistas nuo 32 taisyklės
    if yes: laivas atleistas nuo 32 taisyklės
    if no: laivas neatleistas nuo 32 taisyklės
  exempt_from_33:
    label: atleista nuo 33
    meaning: ar laivas atleistas nuo 33 taisyklės
    if yes: laivas atleistas nuo 33 taisyklės
    if no: laivas neatleistas nuo 33 taisyklės
  keeps_near_land:
    label: netoli kranto
    meaning: ar visi reisai vyksta netoli kranto
    if yes: visi reisai vyksta netoli kranto
    if no: kuris nors reisas per toli nuo kranto
  makes_short_voyages:
    label: trumpi reisai
    meaning: ar visi reisai trumpi
    if yes: visi reisai trumpi
    if no: kuris nors reisas per ilgas
  needs_slop_tanks:
    label: reikia nusodinimo tankų
    meaning: ar laivui reikia nusodinimo tankų
    if yes: laivui reikia nusodinimo tankų
    if no: laivui nereikia nusodinimo tankų
  needs_monitoring:
    label: reikia stebėsenos
    meaning: ar laivui reikia išleidimo stebėsenos ir ribos detektorių
    if yes: laivui reikia išleidimo stebėsenos ir ribos detektorių
    if no: laivui nereikia nei išleidimo stebėsenos, nei ribos detektorių
  waived_for_short_voyages:
    label: atleidimas pagal 3.4
    meaning: ar galioja atleidimas pagal 3.4
    if yes: galioja atleidimas pagal 3.4
    if no: atleidimu pagal 3.4 nesiremiama arba jis negalimas
  waived_for_trade:
    label: atleidimas pagal 3.5.1
    meaning: ar galioja atleidimas pagal 3.5.1
    if yes: galioja atleidimas pagal 3.5.1
    if no: atleidimu pagal 3.5.1 nesiremiama arba jis negalimas
  waived_for_area:
    label: atleidimas pagal 3.5.2.1
    meaning: ar galioja atleidimas pagal 3.5.2.1
    if yes: galioja atleidimas pagal 3.5.2.1
    if no: atleidimu pagal 3.5.2.1 nesiremiama arba jis negalimas
  waived_near_land:
    label: atleidimas pagal 3.5.2.2
    meaning: ar galioja atleidimas pagal 3.5.2.2
    if yes: galioja atleidimas pagal 3.5.2.2
    if no: atleidimu pagal 3.5.2.2 nesiremiama arba jis negalimas
