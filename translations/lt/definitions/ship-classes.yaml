# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Laivų rūšys ir datų klasės

clauses:
  "5":
    title: Naftos tanklaivis
    summary: >-
      Laivas, pastatytas ar pritaikytas daugiausia piltinei naftai vežti. Kombinuotasis laivas taip pat yra naftos
      tanklaivis. Juo laikomas ir chemikalų tanklaivis ar dujovežis, kol veža piltinės naftos krovinį.
  "6":
    title: Žalios naftos tanklaivis
    summary: Naftos tanklaivis, vežantis žalią naftą.
  "7":
    title: Naftos produktų tanklaivis
    summary: Naftos tanklaivis, vežantis bet kokią kitą naftą.
  "9":
    title: Esminis techninis pertvarkymas
    summary: >-
      Pertvarkymas, kuris labai pakeičia laivo dydį ar talpą, pakeičia jo tipą, skirtas gerokai pailginti jo amžių arba
      dėl kurio naujam laivui būtų taikomos papildomos taisyklės. Senesnio tanklaivio pertvarkymas, kad jis atitiktų 18,
      19 ar 20 taisyklę, neįskaitomas, todėl jo datų nenurodykite.
  "28":
    title: Datų klasės
    summary: >-
      Laivas priskiriamas klasei pagal statybos ir esminio techninio pertvarkymo, jei toks buvo, datas. Nenumatytai
      vėluojant Administracija gali jį priskirti pagal planuotą perdavimo datą.
  "28.1":
    title: Laivai, senesni už 1.28.2 klasės laivus
    summary: >-
      Visi laivai, nepriklausantys 1.28.2 taisyklės klasei.
  "28.2":
    title: 26 ir 28 taisyklių datų klasė
    summary: >-
      Laivas priklauso šiai klasei, jei jo statybos sutarties, kilio padėjimo (tik kai sutarties nėra) arba perdavimo
      data vėlesnė už atitinkamą nustatytą datą. Taip pat vertinamas ir esminis techninis pertvarkymas – pagal jo
      sutartį, pradžią ar pabaigą.
  "28.3":
    title: Laivai, senesni už 1.28.4 klasės laivus
    summary: >-
      Visi laivai, nepriklausantys 1.28.4 taisyklės klasei.
  "28.4":
    title: 1.28.4 taisyklės datų klasė
    summary: >-
      Laivas priklauso šiai klasei, jei jo statybos sutarties, kilio padėjimo (tik kai sutarties nėra) arba perdavimo
      data vėlesnė už atitinkamą nustatytą datą. Taip pat vertinamas ir esminis techninis pertvarkymas – pagal jo
      sutartį, pradžią ar pabaigą.
  "28.5":
    title: Laivai, senesni už 1.28.6 klasės laivus
    summary: >-
      Visi laivai, nepriklausantys 1.28.6 taisyklės klasei.
  "28.6":
    title: 19 taisyklės datų klasė
    summary: >-
      Laivas priklauso šiai klasei, jei jo statybos sutarties, kilio padėjimo (tik kai sutarties nėra) arba perdavimo
      data ne ankstesnė už atitinkamą nustatytą datą. Taip pat vertinamas ir esminis techninis pertvarkymas – pagal jo
      sutartį, pradžią ar pabaigą.
  "28.7":
    title: 27 taisyklės datų klasė
    summary: >-
      Laivas priklauso šiai klasei, jei jo statybos sutarties, kilio padėjimo (tik kai sutarties nėra) arba perdavimo
      data ne ankstesnė už atitinkamą nustatytą datą. Taip pat vertinamas ir esminis techninis pertvarkymas – pagal jo
      sutartį, pradžią ar pabaigą.
  "28.8":
    title: 23 taisyklės datų klasė
    summary: >-
      Laivas priklauso šiai klasei, jei jo statybos sutarties, kilio padėjimo (tik kai sutarties nėra) arba perdavimo
      data ne ankstesnė už atitinkamą nustatytą datą. Taip pat vertinamas ir esminis techninis pertvarkymas – pagal jo
      sutartį, pradžią ar pabaigą.
  "28.9":
    title: 12A taisyklės datų klasė
    summary: >-
      Laivas priklauso šiai klasei, jei jo statybos sutarties, kilio padėjimo (tik kai sutarties nėra) arba perdavimo
      data ne ankstesnė už atitinkamą nustatytą datą. Esminis techninis pertvarkymas įskaitomas pagal jo sutartį,
      pradžią ar pabaigą, bet tik po nustatytos dienos, o ne tą pačią dieną.

symbols:
  is_crude_tanker:
    meaning: ar tanklaivis veža žalią naftą
    label: žalios naftos tanklaivis
    if yes: laivas yra žalios naftos tanklaivis
    if no: laivas nėra žalios naftos tanklaivis
  is_product_carrier:
    meaning: ar tanklaivis veža kitą nei žalia naftą
    label: naftos produktų tanklaivis
    if yes: laivas yra naftos produktų tanklaivis
    if no: laivas nėra naftos produktų tanklaivis
