# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Tanklaiviai, kuriems reikia izoliuotojo balasto

clauses:
  "1":
    title: Naujesni tanklaiviai
    summary: >-
      Didesni 1.28.4 taisyklės datų klasės tanklaiviai. Žalios naftos tanklaiviui taikoma nuo mažesnio dedveito nei
      naftos produktų tanklaiviui.
  "6":
    title: Senesni tanklaiviai
    summary: Didesni 1.28.3 taisyklės datų klasės tanklaiviai, nebent jiems patvirtinti specialieji reisai.
  "7":
    title: Tanklaiviai, kuriems vietoj to leidžiama plauti
    summary: Senesni žalios naftos tanklaiviai, kuriems netaikoma 11 dalis.
  "11":
    title: Didžiausi tanklaiviai
    summary: Didžiausi 1.28.2 taisyklės datų klasės tanklaiviai, kad ir ką jie vežtų.

symbols:
  new_tanker_needs_ballast:
    label: taikoma 18.1
    meaning: ar 18.1 taisyklė reikalauja izoliuotojo balasto
    if yes: 18.1 taisyklė reikalauja izoliuotojo balasto
    if no: 18.1 taisyklė laivui netaikoma
  old_tanker_needs_ballast:
    label: taikoma 18.6 arba 18.8
    meaning: ar laivui taikoma 18.6 arba 18.8 taisyklė
    if yes: laivui taikoma 18.6 arba 18.8 taisyklė
    if no: laivui netaikoma nei 18.6, nei 18.8 taisyklė
  may_wash_instead:
    label: plovimas vietoj balasto
    meaning: ar plovimas žalia nafta gali atstoti izoliuotąjį balastą
    if yes: plovimas žalia nafta gali atstoti izoliuotąjį balastą
    if no: plovimas žalia nafta negali atstoti izoliuotojo balasto
  large_tanker_needs_ballast:
    label: taikoma 18.11
    meaning: ar 18.11 taisyklė reikalauja izoliuotojo balasto
    if yes: 18.11 taisyklė reikalauja izoliuotojo balasto
    if no: 18.11 taisyklė laivui netaikoma
  needs_ballast_or_washing:
    label: taikoma 18
    meaning: ar 18 taisyklė reikalauja izoliuotojo balasto arba jo pakaitalo
    if yes: 18 taisyklė reikalauja izoliuotojo balasto arba jo pakaitalo
    if no: 18 taisyklė izoliuotojo balasto nereikalauja
