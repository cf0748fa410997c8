# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma bet kokios talpos naujiems naftos tanklaiviams, taip pat esamiems, priklausantiems vienai iš dviejų
      kategorijų.
  "1.a":
    title: Senesni laivai pagal perdavimą
    summary: >-
      Senesniam laivui taikoma, jei jis perduotas po nustatytos datos.
  "1.b":
    title: Senesni laivai pagal sutartį ar kilio padėjimą
    summary: >-
      Anksčiau nei tą dieną perduotam laivui taikoma, jei jo statybos sutartis sudaryta arba (tik kai sutarties nėra)
      kilis padėtas po atitinkamos nustatytos datos.
  "4.a":
    title: Išilginių pertvarų nėra
    summary: >-
      Leidžiamas ilgis yra pastovi L dalis.
  "4.b":
    title: Tik centrinė pertvara
    summary: >-
      Leidžiamas ilgis yra pastovi L dalis, didesnė nei tada, kai pertvaros nėra.
  "annex":
    title: Naftos rūšių sąrašas
    summary: >-
      Išvardijamos nafta laikomos medžiagos. Neišvardyta medžiaga taip pat gali būti nafta.
