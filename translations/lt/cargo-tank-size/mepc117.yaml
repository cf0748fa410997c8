# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma nustatytos ar didesnės bendrosios talpos naftos tanklaiviams, priklausantiems 1.28.2 taisyklės datų
      klasei arba vienai iš dviejų senesnių kategorijų. Cisternų ilgio riba taikoma ir kitiems laivams, turintiems
      pakankamai vietos piltiniam naftos kroviniui.
  "1.2":
    title: Senesni laivai pagal sutartį ar kilio padėjimą
    summary: >-
      Tą dieną ar anksčiau perduotam laivui taikoma, jei jo statybos sutartis sudaryta arba (tik kai sutarties nėra)
      kilis padėtas po atitinkamos nustatytos datos.
  "7":
    title: Naujesniems tanklaiviams netaikoma
    summary: >-
      Netaikoma 1.28.8 taisyklės datų klasės naftos tanklaiviams. Jų nuotėkį riboja 23 taisyklė.
