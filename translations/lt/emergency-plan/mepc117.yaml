# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Laivo avarinis taršos nafta likvidavimo planas

clauses:
  "1":
    title: Patvirtintas planas laive
    summary: >-
      Taikoma naftos tanklaiviams, kurių bendroji talpa ne mažesnė nei {least_tonnage_of_a_tanker}, ir kitiems
      laivams, kurių ji ne mažesnė nei {least_tonnage_of_any_ship}. Inspektorius paliudija, kad laive yra
      Administracijos patvirtintas planas.
  "2":
    title: Plano forma ir kalba
    summary: >-
      Inspektorius paliudija, kad planas atitinka IMO gaires, parengtas kapitono ir vadovaujančiųjų įgulos narių darbo
      kalba ir apima tai, kas išvardyta toliau.
  "2.1":
    title: Pranešimo tvarka plane
    summary: >-
      Inspektorius paliudija, kad plane nurodyta, kaip laivui vadovaujantis asmuo turi pranešti apie taršos nafta
      incidentą pagal 8 straipsnį, I protokolą ir IMO pranešimų teikimo principus.
  "2.2":
    title: Kontaktai plane
    summary: >-
      Inspektorius paliudija, kad plane išvardyta, kam pranešti apie incidentą.
  "2.3":
    title: Neatidėliotini veiksmai plane
    summary: >-
      Inspektorius paliudija, kad plane išsamiai aprašyta, ko įgula turi nedelsdama imtis išsiliejimui apriboti.
  "2.4":
    title: Veiksmų derinimas plane
    summary: >-
      Inspektorius paliudija, kad plane nurodytas ryšių palaikymo punktas laive ir aprašyta, kaip kovojant su tarša
      bendradarbiaujama su nacionalinėmis ir vietos institucijomis.
  "3":
    title: Jungtinis planas
    summary: >-
      Vienas planas gali būti skirtas ir naftai, ir kenksmingoms skystosioms medžiagoms. Tada jam suteikiamas
      jungtiniam planui nustatytas pavadinimas.
  "4":
    title: Prieiga prie pažeidimų skaičiavimų krante
    summary: >-
      Taikoma nustatyto ar didesnio dedveito naftos tanklaiviams. Inspektorius paliudija, kad laivas gali skubiai
      pasinaudoti kranto programomis, skaičiuojančiomis jo avarinį stovumą ir liekamąjį stiprumą.
