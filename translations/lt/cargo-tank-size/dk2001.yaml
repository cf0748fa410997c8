# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "4.a":
    title: Išilginių pertvarų nėra
    summary: >-
      Leidžiamas ilgis yra L dalis, kuri didėja kartu su atstumu b_i nuo šono iki viršutinės ribos.
  "4.b":
    title: Tik centrinė pertvara
    summary: >-
      Leidžiamas ilgis yra L dalis, kuri didėja kartu su atstumu b_i nuo šono.
  "4.d":
    title: Atstumas b_i
    summary: >-
      Mažiausias atstumas nuo cisternos išorinės išilginės pertvaros iki laivo šono. Matuojamas statmenai centrinei
      linijai, vasaros krovininės vaterlinijos lygyje.
