# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma nustatyto ar didesnio dedveito naftos tanklaiviui, jei jo statybos sutarties, kilio padėjimo (tik kai
      sutarties nėra) arba perdavimo data ne ankstesnė už atitinkamą nustatytą datą. Esminis techninis pertvarkymas
      įskaitomas pagal jo sutartį, pradžią ar pabaigą, bet tik po nustatytos dienos, o ne tą pačią dieną.
  "2":
    title: Įvertintos blogiausios būklės
    summary: >-
      Kriterijus turi atitikti kiekviena pakrovimo būklė. Administracija paliudija, kad tarp išvardytų būklių yra
      blogiausios, kokias leidžia geroji praktika, uoste ir jūroje: esant bet kuriai eksploatacinei grimzlei, su
      kroviniu ar balastu, perpumpuojant skysčius ir kai balasto cisternos nepilnos.
