# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Siurblinės dugno apsauga

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: Taikoma naftos tanklaiviams nuo nustatyto dedveito, pagal kilio padėjimo datą.
  "2":
    title: Dvigubas dugnas
    summary: >-
      Krovinio siurblinės dugnas turi būti bent per h virš bazinės linijos. Aukštis didėja kartu su pločiu nuo
      mažiausios iki didžiausios vertės.
  "3":
    title: Aukštai esanti dugno apkala
    summary: Jei pati apkala yra taip aukštai, dvigubo dugno nereikia.
  "4":
    title: Balasto siurbliai
    summary: Inspektorius paliudija, kad balasto siurbliai veiksmingai siurbia iš dvigubo dugno cisternų.
  "5":
    title: Siurbimas užtvindžius
    summary: >-
      Dvigubo dugno nereikia, jei užtvindžius patalpą balasto ir krovinio sistemos tebeveiktų. Šis būdas įskaitomas
      tik tada, kai laivo faile jis paliudytas.

symbols:
  h: reikalaujamas siurblinės dugno aukštis virš bazinės linijos
  pump_rooms:
    label: krovinio siurblinės
    meaning: patalpos, pažymėtos kaip krovinio siurblinės
