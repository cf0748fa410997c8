# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Naftos tanklaivių dvigubas korpusas ir dvigubas dugnas

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma 1.28.6 taisyklės datų klasės naftos tanklaiviams, kurių dedveitas yra {least_deadweight} ar didesnis.
  "3":
    title: Dvigubas korpusas
    summary: >-
      Kai dedveitas yra {full_double_hull_deadweight} ar didesnis, krovinio cisternas turi saugoti sparniniai ir
      dvigubo dugno skyriai. Mažesnis tanklaivis vietoj to gali atitikti 6 dalį.
  "3.1":
    title: Atstumas nuo šono
    summary: >-
      Kiekviena krovinio cisterna turi būti bent per w į vidų nuo šoninės apkalos teorinės linijos. Atstumas didėja
      kartu su dedveitu nuo mažiausios iki didžiausios vertės.
  "3.2":
    title: Atstumas nuo dugno
    summary: >-
      Kiekviena krovinio cisterna turi būti bent per h virš apatinės apkalos teorinės linijos. Atstumas didėja kartu
      su pločiu nuo mažiausios iki didžiausios vertės.
  "3.5":
    title: Išsiurbimo šachtos
    summary: >-
      Išsiurbimo šachta gali leistis žemiau aukščio h, jei jos dugną nuo apatinės apkalos skiria bent nustatyta h
      dalis. Jei laivo faile šachtos neišvardytos, inspektorius tai paliudija dėl kiekvienos krovinio cisternų
      šachtos.
  "4":
    title: Tarpinis denis kaip alternatyva
    summary: >-
      Administracija paliudija, kad laivas suprojektuotas su tarpiniu deniu ir atitinka šią dalį, todėl dvigubo dugno
      jam nereikia. Atstumo nuo šono reikalavimas lieka galioti. Šis būdas įskaitomas tik tada, kai laivo faile jis
      paliudytas.
  "5":
    title: Kita konstrukcija kaip alternatyva
    summary: >-
      Administracija paliudija pagal šią dalį pripažinusi, kad konstrukcija nuo taršos nafta saugo ne blogiau nei
      dvigubas korpusas. Šis būdas įskaitomas tik tada, kai laivo faile jis paliudytas.
  "6":
    title: Alternatyva mažesniems tanklaiviams
    summary: >-
      Kai dedveitas mažesnis nei {full_double_hull_deadweight}, tanklaivis vietoj 3 dalies gali atitikti abu šios
      dalies punktus.
  "6.1":
    title: Mažesnių tanklaivių dvigubas dugnas
    summary: >-
      Kiekviena krovinio cisterna turi būti bent per h virš apatinės apkalos teorinės linijos. Atstumas didėja kartu
      su pločiu ir turi apatinę ribą, bet neturi viršutinės.
  "6.2":
    title: Mažos cisternos arba sparniniai skyriai
    summary: >-
      Nė vienoje krovinio cisternoje negali tilpti daugiau nei {largest_unprotected_tank}, nebent visos jos yra bent
      per w į vidų nuo šoninės apkalos teorinės linijos. Atstumas didėja kartu su dedveitu ir turi apatinę ribą.

symbols:
  h: reikalaujamas atstumas nuo apatinės apkalos
  w: reikalaujamas atstumas nuo šoninės apkalos
