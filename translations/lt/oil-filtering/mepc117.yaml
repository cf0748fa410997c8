# Lithuanian wording: model-written and unofficial.
format: 1
title: Naftos filtravimo įranga

clauses:
  "1":
    title: Laivai, kuriems reikia filtro
    summary: Visiems laivams, išskyrus mažiausius, reikia 6 punkte nurodyto filtro.
  "2":
    title: Laivai, kuriems reikia signalizacijos ir stabdymo
    summary: Dideliems laivams ir tiems, kurie išleidžia balastą iš kuro tankų, taikomas ir 7 punktas.
  "3":
    title: Stacionarūs laivai
    summary: >-
      Viešbučio ar saugyklos laivas visą triumo vandenį gali laikyti surinkimo tanke, kurį Administracija laiko
      pakankamu.
  "4":
    title: Mažiausi laivai
    summary: Administracija paliudija, kad laivas, kiek įmanoma, gali laikyti naftą laive arba teisėtai ją išleisti.
  "5":
    title: Atleidimas
    summary: Administracija gali atleisti nuo filtro vienu iš toliau nurodytų pagrindų, jei įvykdytos visos 5.3 sąlygos.
  "5.1":
    title: Reisai tik ypatinguosiuose rajonuose
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2":
    title: Greitaeigiai laivai trumpuose reguliariuose reisuose
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.3":
    title: Atleidimo sąlygos
    summary: Jos išdėstytos papunkčiuose.
  "5.3.1":
    title: Surinkimo tankas visam triumo vandeniui
    summary: Laivo faile turi būti nurodytas jo tūris, kurį Administracija laiko pakankamu.
  "5.3.2":
    title: Triumo vanduo laikomas laive iki perdavimo
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "5.3.3":
    title: Pakankamai uostų gali jį priimti
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "5.3.4":
    title: Liudijime padarytas įrašas
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "5.3.5":
    title: Kiekvienas perdavimas registruojamas
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "6":
    title: Filtras
    summary: >-
      Jis praleidžia ne daugiau kaip {greatest_oil_content} naftos. Inspektorius paliudija, kad jo konstrukcija
      patvirtinta.
  "7":
    title: Signalizacija ir automatinis stabdymas
    summary: Abu suveikia viršijus ribą. Inspektorius paliudija, kad jie patvirtinti.

symbols:
  needs_filter:
    label: reikia filtro
    meaning: ar pagal dydį laivui reikia filtro
    if yes: pagal dydį laivui reikia filtro
    if no: pagal dydį laivui filtro nereikia
  needs_alarm_and_stop:
    label: reikia signalizacijos ir stabdymo
    meaning: ar filtrui reikia signalizacijos ir stabdymo
    if yes: filtrui reikia signalizacijos ir stabdymo
    if no: filtrui nereikia nei signalizacijos, nei stabdymo
  keeps_to_waived_waters:
    label: atleidimo vandenys
    meaning: ar laivas plaukioja tik vandenyse, kuriuose galimas atleidimas
    if yes: laivas plaukioja tik vandenyse, kuriuose galimas atleidimas
    if no: laivo plaukiojimo rajone atleidimas negalimas
  is_scheduled_fast_craft:
    label: reguliarus greitaeigis laivas
    meaning: ar laivas yra greitaeigis, o jo apyvarta trumpa
    if yes: laivas yra greitaeigis, o jo apyvarta trumpa
    if no: laivas nėra trumpos apyvartos greitaeigis laivas
