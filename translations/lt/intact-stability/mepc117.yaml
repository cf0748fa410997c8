# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Laivai, kuriems taikoma, ir blogiausios būklės
    summary: >-
      Taikoma nustatyto ar didesnio dedveito 1.28.7 taisyklės datų klasės naftos tanklaiviams. Administracija
      paliudija, kad tarp išvardytų būklių yra blogiausios, kokias leidžia geroji praktika, uoste ir jūroje: esant bet
      kuriai eksploatacinei grimzlei, su kroviniu ar balastu, perpumpuojant skysčius ir kai balasto cisternos
      nepilnos.
