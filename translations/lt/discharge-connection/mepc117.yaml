# Lithuanian wording: model-written and unofficial.
format: 1
title: Standartinė išpylimo jungtis

clauses:
  "1":
    title: Triumo vandens ir šlamo flanšas
    summary: >-
      Nurodytas flanšas tikrinamas pagal standartinius matmenis. Inspektorius paliudija, kad abiejuose vamzdynuose jungtis įrengta su
      šešiais varžtais, plokščiu plieno ar lygiaverčiu paviršiumi ir naftai atsparia tarpine.
