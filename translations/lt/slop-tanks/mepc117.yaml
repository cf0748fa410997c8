# Lithuanian wording: model-written and unofficial.
format: 1
title: Nusodinimo tankai

clauses:
  "1":
    title: Tanklaiviai, kuriems reikia nusodinimo tankų
    summary: >-
      Jų reikia visiems, išskyrus mažiausius, nebent atleidžia 2 ar 3 taisyklė. 1.28.1 klasės tanklaivis gali naudoti
      krovinių tanką.
  "2.1":
    title: Valymas ir perpumpavimas
    summary: Inspektorius paliudija, kad krovinių tankus galima išplauti į patvirtintą nusodinimo tanką.
  "2.2":
    title: Leistinos nuotekos
    summary: Inspektorius paliudija, kad nuotekos iš nusodinimo tankų gali atitikti 34 taisyklę.
  "2.3":
    title: Talpa
    summary: >-
      Nusodinimo tankuose telpa nustatyta laivo naftos talpos dalis. Toliau nurodytais pagrindais Administracija gali
      pripažinti mažesnę.
  "2.3.1":
    title: Plovimas nepridedant vandens
    summary: Mažesnės nusodinimo tankų talpos pagrindas. Jis galimas, nebent laivo failas jį atmeta.
  "2.3.2":
    title: Izoliuotasis ar švarus balastas arba plovimas žalia nafta
    summary: Mažesnės nusodinimo tankų talpos pagrindas. Jis galimas, nebent laivo failas jį atmeta.
  "2.3.3":
    title: Kombinuotieji laivai su lygiasieniais tankais
    summary: Mažesnės nusodinimo tankų talpos pagrindas. Jis galimas, nebent laivo failas jį atmeta.
  "2.4":
    title: Ramus tekėjimas
    summary: Inspektorius paliudija, kad įleidimo ir išleidimo angos bei pertvaros nemaišo naftos su vandeniu.
  "3":
    title: Du nusodinimo tankai
    summary: Didžiausiems 1.28.2 klasės tanklaiviams reikia bent dviejų.

symbols:
  listed_slop_tanks:
    label: nusodinimo tankai
    meaning: nurodyti nusodinimo tankai
  tanks_for_cargo:
    label: krovinių tankai
    meaning: nurodyti krovinių tankai be nusodinimo tankų
  lists_no_slop_tank:
    label: nusodinimo tankas nenurodytas
    meaning: ar krovinių tankai nurodyti be nusodinimo tanko
    if yes: krovinių tankai nurodyti be nusodinimo tanko
    if no: nurodytas nusodinimo tankas arba nenurodyta krovinių tankų
  slop_capacity:
    label: nusodinimo tankų talpa
    meaning: bendras grynasis nusodinimo tankų tūris
  oil_carrying_capacity:
    label: naftos krovinio talpa
    meaning: grynasis krovinių ir nusodinimo tankų tūris
  required_capacity:
    label: reikalaujama talpa
    meaning: nusodinimo tankų talpa, kuriai nereikia pripažinimo
  least_accepted_share:
    label: mažiausia dalis
    meaning: mažiausia dalis, kurią Administracija galėtų pripažinti
  least_accepted_capacity:
    label: mažiausia priimtina talpa
    meaning: mažiausia nusodinimo tankų talpa, kurią Administracija galėtų pripažinti
  slop_tank_count:
    label: nusodinimo tankų skaičius
    meaning: kiek nusodinimo tankų nurodyta
  may_wash_closed:
    label: galimas 2.3.1 pagrindas
    meaning: ar laivui gali tikti 2.3.1 pagrindas
    if yes: laivui gali tikti 2.3.1 pagrindas
    if no: laivo failas atmeta 2.3.1 pagrindą
  may_have_clean_ballast:
    label: galimas 2.3.2 pagrindas
    meaning: ar laivui gali tikti 2.3.2 pagrindas
    if yes: laivui gali tikti 2.3.2 pagrindas
    if no: laivo failas atmeta 2.3.2 pagrindą
  may_have_smooth_tanks:
    label: galimas 2.3.3 pagrindas
    meaning: ar laivui gali tikti 2.3.3 pagrindas
    if yes: laivui gali tikti 2.3.3 pagrindas
    if no: laivo failas atmeta 2.3.3 pagrindą
