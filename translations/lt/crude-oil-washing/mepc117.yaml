# Lithuanian wording: model-written and unofficial.
format: 1
title: Plovimas žalia nafta

clauses:
  "1":
    title: Tanklaiviai, kuriems jis privalomas
    summary: >-
      Didesni 1.28.4 klasės žalios naftos tanklaiviai. Administracija paliudija, kad sistema įrengta ir išbandyta per metus nuo žalios naftos vežimo pradžios arba tris tinkamus reisus, pagal tai, kas baigiasi vėliau.
  "2":
    title: Specifikacija
    summary: Inspektorius paliudija, kad privaloma sistema atitinka TJO specifikaciją, o savanoriška – jos saugos dalis.
  "3":
    title: Plovimas vietoj izoliuotojo balasto
    summary: Inspektorius paliudija, kad sistema pagal 18.7 taisyklę visiškai atitinka šią taisyklę.

symbols:
  must_have_washing:
    label: plovimas privalomas
    meaning: ar 33.1 taisyklė reikalauja plovimo žalia nafta
    if yes: 33.1 taisyklė reikalauja plovimo žalia nafta
    if no: 33.1 taisyklė laivui netaikoma
  washes_by_choice:
    label: plovimas nurodytas
    meaning: ar laivo faile nurodytas plovimas žalia nafta
    if yes: laivo faile nurodytas plovimas žalia nafta
    if no: laivo faile plovimas žalia nafta nenurodytas
  has_washing_system:
    label: plovimo sistema
    meaning: ar plovimo žalia nafta sistema yra arba privaloma
    if yes: plovimo žalia nafta sistema yra arba privaloma
    if no: plovimo žalia nafta sistemos nėra ir ji neprivaloma
  washes_in_place_of_ballast:
    label: plovimas pagal 18.7
    meaning: ar plovimas pakeičia izoliuotąjį balastą
    if yes: plovimas pakeičia izoliuotąjį balastą
    if no: plovimas nepakeičia izoliuotojo balasto
