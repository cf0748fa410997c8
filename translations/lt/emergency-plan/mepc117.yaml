# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Patvirtintas planas laive
    summary: >-
      Taikoma naftos tanklaiviams, kurių bendroji talpa ne mažesnė nei {least_tonnage_of_a_tanker}, ir kitiems
      laivams, kurių ji ne mažesnė nei {least_tonnage_of_any_ship}. Inspektorius paliudija, kad laive yra
      Administracijos patvirtintas planas.
  "4":
    title: Prieiga prie pažeidimų skaičiavimų krante
    summary: >-
      Taikoma nustatyto ar didesnio dedveito naftos tanklaiviams. Inspektorius paliudija, kad laivas gali skubiai
      pasinaudoti kranto programomis, skaičiuojančiomis jo avarinį stovumą ir liekamąjį stiprumą.
