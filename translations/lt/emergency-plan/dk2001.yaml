# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "1":
    title: Patvirtintas planas laive
    summary: >-
      Taikoma naftos tanklaiviams, kurių bendroji talpa ne mažesnė nei {least_tonnage_of_a_tanker}, ir kitiems
      laivams, kurių ji ne mažesnė nei {least_tonnage_of_any_ship}. Anksčiau nei nustatytą dieną perduotiems laivams
      buvo suteiktas pereinamasis laikotarpis. Inspektorius paliudija, kad laive yra Administracijos patvirtintas
      planas.
