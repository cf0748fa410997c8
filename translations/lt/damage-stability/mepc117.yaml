# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Laivai ir būklės, kuriems taikoma
    summary: >-
      Taikoma nustatytos ar didesnės bendrosios talpos 1.28.2 taisyklės datų klasės naftos tanklaiviams. Jie turi
      atlaikyti tariamąjį pažeidimą esant bet kuriai grimzlei su visu ar daliniu kroviniu. Balastinės būklės, kai
      krovinio cisternose yra tik likučių, nenagrinėjamos.
  "2":
    title: Tariamasis pažeidimas
    summary: >-
      Pažeidimo dydis ir tai, kurias pertvaras bei vamzdžius jis pramuša.
      Didesniems tanklaiviams pridedamas dugno perrėžimas.
  "2.2.1":
    title: Dugno pažeidimo išilginis matmuo
    summary: >-
      Ilgis didėja kartu su L iki viršutinės ribos, kuri priekinėje dalyje didesnė.
  "6":
    title: Įvertintas dugno perrėžimas
    summary: >-
      Taikoma nustatyto ar didesnio dedveito 1.28.6 taisyklės datų klasės tanklaiviams. Administracija paliudija, kad
      tarp išvardytų atvejų yra perrėžimas, pramušantis tik išorinį dugną. Jis tęsiasi nuo priekinio statmens
      laivagalio link per L dalį, priklausančią nuo dedveito, o jo plotis yra nustatyta B dalis. Apskaičiuoti atvejai
      jį apima, ir jų paliudyti nereikia.
