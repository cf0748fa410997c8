# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Krovinio cisternų dydis ir išdėstymas

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma nustatytos ar didesnės bendrosios talpos naftos tanklaiviams, priklausantiems 1.28.2 taisyklės datų
      klasei arba vienai iš dviejų senesnių kategorijų. Cisternų ilgio riba taikoma ir kitiems laivams, turintiems
      pakankamai vietos piltiniam naftos kroviniui.
  "1.1":
    title: Naujesni laivai
    summary: >-
      Taikoma 1.28.2 taisyklės datų klasės tanklaiviui.
  "1.2":
    title: Senesni laivai
    summary: >-
      1.28.1 taisyklės datų klasės tanklaiviui taikoma, jei jis priklauso vienai iš dviejų kategorijų.
  "1.2.1":
    title: Senesni laivai pagal perdavimą
    summary: >-
      Senesniam laivui taikoma, jei jis perduotas po nustatytos datos.
  "1.2.2":
    title: Anksčiau perduoti laivai
    summary: >-
      Taikoma tanklaiviui, atitinkančiam abi toliau nurodytas sąlygas.
  "1.2.2.1":
    title: Perdavimo data
    summary: >-
      Jis perduotas tą dieną ar anksčiau.
  "1.2.2.2":
    title: Sutartis ar kilio padėjimas
    summary: >-
      Statybos sutartis sudaryta arba (tik kai sutarties nėra) kilis padėtas po atitinkamos nustatytos datos.
  "2":
    title: Hipotetinio nuotėkio riba
    summary: >-
      Nei O_c, nei O_s negali viršyti ribos, kad ir kur būtų pažeidimas. Riba didėja kartu su dedveitu nuo mažiausios
      iki didžiausios vertės.
  "3":
    title: Cisternos tūris
    summary: >-
      Sparninėje krovinio cisternoje gali tilpti nustatyta nuotėkio ribos dalis, o centrinėje – pastovus tūris.
      Tanklaivyje su izoliuotuoju balastu platesnės nei t_c sparninės cisternos tūris gali siekti visą ribą, jei prie
      abiejų jos galų yra po ilgesnę nei l_c balasto cisterną.
  "4":
    title: Cisternos ilgis
    summary: >-
      Kiekvienos krovinio cisternos ilgis ribojamas pagal išilgines pertvaras. {length_always_allowed} ilgis
      leidžiamas visada.
  "4.1":
    title: Išilginių pertvarų nėra
    summary: >-
      Leidžiamas ilgis yra L dalis, kuri didėja kartu su atstumu b_i nuo šono iki viršutinės ribos.
  "4.2":
    title: Tik centrinė pertvara
    summary: >-
      Leidžiamas ilgis yra L dalis, kuri didėja kartu su atstumu b_i nuo šono.
  "4.3":
    title: Daugiau nei viena išilginė pertvara
    summary: >-
      Sparninės arba pakankamai nuo šono nutolusios centrinės cisternos ilgis gali siekti pastovią L dalį. Arčiau šono
      esančios centrinės cisternos leidžiamas ilgis mažesnis; jis priklauso nuo b_i ir nuo to, ar yra centrinė
      pertvara.
  "4.3.1":
    title: Sparninės cisternos
    summary: >-
      Sparninei cisternai leidžiama pastovi L dalis.
  "4.3.2":
    title: Centrinės cisternos
    summary: >-
      Leidžiamas ilgis priklauso nuo atstumo b_i iki šono.
  "4.3.2.1":
    title: Toli nuo šono
    summary: >-
      Nutolusi nuo šono bent nustatyta B dalimi, centrinė cisterna gali būti tokio pat ilgio kaip sparninė.
  "4.3.2.2":
    title: Arti šono
    summary: >-
      Arčiau esanti centrinė cisterna turi būti trumpesnė, atsižvelgiant į b_i ir į tai, ar yra centrinė pertvara.
  "4.4":
    title: Atstumas b_i
    summary: >-
      Mažiausias atstumas nuo cisternos išorinės išilginės pertvaros iki laivo šono. Matuojamas statmenai centrinei
      linijai, vasaros krovininės vaterlinijos lygyje.
  "5":
    title: Sklendės tarp sujungtų cisternų
    summary: >-
      Inspektorius paliudija, kad krovinio perpumpavimo sistemos jungiamas cisternas galima vieną nuo kitos atskirti
      sklendėmis ar panašiais uždarymo prietaisais ir kad jūroje jie laikomi uždaryti.
  "6":
    title: Per krovinio cisternas einančių vamzdžių sklendės
    summary: >-
      Per krovinio cisternas einantis vamzdis turi turėti sklendę visur, kur į kurią nors iš jų atsiveria. Vežant
      krovinį sklendė jūroje lieka uždaryta, nebent reikia keisti laivo diferentą. Jei laivo faile vamzdžiai
      neišvardyti, inspektorius tai paliudija dėl kiekvieno tokio vamzdžio.
  "7":
    title: Naujesniems tanklaiviams netaikoma
    summary: >-
      Netaikoma 1.28.8 taisyklės datų klasės naftos tanklaiviams. Jų nuotėkį riboja 23 taisyklė.

symbols:
  delivered_after_january_1977: ar laivas perduotas po senesniems tanklaiviams nustatytos datos
  spans_centreline: ar cisterna kerta centrinę liniją
  spans_cargo_breadth: ar cisterna tokio pat pločio kaip visos krovinio cisternos kartu
