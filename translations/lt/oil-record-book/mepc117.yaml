# Lithuanian wording: model-written and unofficial.
format: 1
title: Naftos operacijų žurnalas, I dalis

clauses:
  "1":
    title: Žurnalas yra laive
    summary: Inspektorius paliudija, kad laive yra nustatytos formos žurnalas.
  "2":
    title: Registruojamos operacijos
    summary: >-
      Inspektorius paliudija, kad kiekviena toliau nurodyta operacija įrašoma, prireikus kiekvienam tankui atskirai.
  "2.1":
    title: Kuro tankų balastavimas ar valymas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.2":
    title: Nešvaraus vandens išleidimas iš kuro tankų
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.3":
    title: Šlamo tvarkymas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.4":
    title: Triumo vandens šalinimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "2.5":
    title: Kuro ar tepalinės alyvos bunkeriavimas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "3":
    title: Išskirtiniai išleidimai
    summary: Inspektorius paliudija, kad žurnale nurodytos kiekvieno atvejo aplinkybės ir priežastys.
  "4":
    title: Nedelsiami pasirašyti įrašai
    summary: >-
      Inspektorius paliudija, kad įrašai daromi iškart, pasirašomi atsakingo vado ir kapitono ir, kai reikalaujama,
      rašomi anglų, prancūzų arba ispanų kalba.
  "5":
    title: Filtro gedimai registruojami
    summary: Inspektorius paliudija, kad žurnale pažymėtas kiekvienas.
  "6":
    title: Žurnalo saugojimas
    summary: Inspektorius paliudija, kad jis lengvai pasiekiamas ir saugomas trejus metus nuo paskutinio įrašo.
  "7":
    title: Uosto valstybė gali tikrinti ir kopijuoti žurnalą
    summary: Tai valdžios institucijų reikalas, ir jis netikrinamas.
