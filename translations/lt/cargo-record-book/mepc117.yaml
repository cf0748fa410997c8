# Lithuanian wording: model-written and unofficial.
format: 1
title: Naftos operacijų žurnalas, II dalis

clauses:
  "1":
    title: Žurnalas yra laive
    summary: Inspektorius paliudija, kad laive yra nustatytos formos žurnalas.
  "2":
    title: Registruojamos operacijos
    summary: >-
      Inspektorius paliudija, kad kiekviena toliau nurodyta operacija įrašoma, prireikus kiekvienam tankui atskirai.
  "2.1":
    title: Pakrovimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.2":
    title: Krovinio perpumpavimas reiso metu
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.3":
    title: Iškrovimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.4":
    title: Krovinių ar švaraus balasto tankų balastavimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.5":
    title: Krovinių tankų plovimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.6":
    title: Neizoliuotojo balasto išleidimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.7":
    title: Vandens išleidimas iš nusodinimo tankų
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.8":
    title: Vožtuvų uždarymas po to
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.9":
    title: Švaraus balasto tankų atskyrimas po to
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.10":
    title: Likučių šalinimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "3":
    title: Plovimo vandenį laikantys laivai
    summary: Inspektorius paliudija, kad į laikymo tanką grąžintas kiekis registruojamas.
  "4":
    title: Išskirtiniai išleidimai
    summary: Inspektorius paliudija, kad žurnale nurodytos kiekvieno atvejo aplinkybės ir priežastys.
  "5":
    title: Nedelsiami pasirašyti įrašai
    summary: >-
      Inspektorius paliudija, kad įrašai daromi iškart, pasirašomi atsakingo vado ir kapitono ir
      rašomi anglų, prancūzų arba ispanų kalba.
  "6":
    title: Išleidimo stebėsenos gedimai registruojami
    summary: Inspektorius paliudija, kad žurnale pažymėtas kiekvienas.
  "7":
    title: Žurnalo saugojimas
    summary: Inspektorius paliudija, kad jis lengvai pasiekiamas ir saugomas trejus metus nuo paskutinio įrašo.
  "8":
    title: Uosto valstybė gali tikrinti ir kopijuoti žurnalą
    summary: Tai valdžios institucijų reikalas, ir jis netikrinamas.
  "9":
    title: Administracija turėtų parengti žurnalą mažiausiems tanklaiviams
    summary: Tai valdžios institucijų reikalas, ir jis netikrinamas.
