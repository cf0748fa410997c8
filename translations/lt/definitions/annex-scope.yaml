# Lithuanian wording: model-written and unofficial.
format: 1
title: Taikymas

clauses:
  "1":
    title: Visi laivai
    summary: Priedas taikomas kiekvienam laivui, jei taisyklėje nenurodyta kitaip.
  "2":
    title: Kiti laivai su naftos krovinio patalpomis
    summary: >-
      Kai kurios tanklaivių taisyklės taikomos tokioms patalpoms nuo nustatyto tūrio. Jei patalpos mažos, vietoj 29,
      31 ir 32 taisyklių naftą galima laikyti laive.
  "3":
    title: Kenksmingas skystas krovinys
    summary: Taikomas ir II priedas. Jis netikrinamas.
  "4":
    title: Asfaltas ir panašūs kroviniai
    summary: >-
      Tanklaivis, kurio krovinio neįmanoma atskirti nuo vandens, plovimo vandenį perduoda į krantą, ir jam netaikomos
      29, 31 ir 32 taisyklės.
  "5":
    title: Specialūs reisai
    summary: Senesniam tanklaiviui, vykdančiam sutartus reisus, netaikomos 18.6–18.8 taisyklės.
  "5.1":
    title: Vienoje valstybėje
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2":
    title: Tarp Konvencijos šalių
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2.1":
    title: Tik ypatingajame rajone
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "5.2.2":
    title: Tik TJO nustatytose ribose
    summary: Atleidimo pagrindas. Jis įskaitomas tik tada, kai juo remiamasi laivo faile.
  "6":
    title: Specialių reisų sąlygos
    summary: Visas balastas perduodamas į patvirtintus įrenginius, valstybės susitaria, o liudijime padaromas įrašas.
  "6.1":
    title: Balastas ir plovimo vanduo perduodami į krantą
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "6.2":
    title: Uosto valstybės sutinka
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "6.3":
    title: Įrenginiai patvirtinti
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.
  "6.4":
    title: Liudijime padarytas įrašas
    summary: Atleidimo sąlyga, už kurią atsako jį suteikianti Administracija.

symbols:
  listed_oil_spaces:
    label: krovinių ir nusodinimo tankai
    meaning: nurodyti krovinių ir nusodinimo tankai
  oil_cargo_space:
    label: naftos krovinio patalpos
    meaning: "naftos krovinio tūris: nurodyta suma arba nurodyti tankai, jei juose telpa daugiau"
  has_oil_cargo_spaces:
    label: tanklaivis ar jam prilygintas
    meaning: ar laivas pagal 2.2 laikomas naftos tanklaiviu
    if yes: laivas pagal 2.2 laikomas naftos tanklaiviu
    if no: laivas nėra naftos tanklaivis, o naftos krovinio patalpos mažos arba jų nėra
  under_tanker_rules:
    label: taikomos tanklaivių taisyklės
    meaning: ar laivui taikomos tanklaivių krovinių zonos taisyklės
    if yes: laivui taikomos tanklaivių krovinių zonos taisyklės
    if no: laivas per mažas tanklaivių taisyklėms arba nėra tanklaivis
  retains_in_small_spaces:
    label: laikymas laive pagal 2.2
    meaning: ar nafta laikoma laive pagal 2.2
    if yes: nafta laikoma laive pagal 2.2
    if no: laikymu laive pagal 2.2 nesiremiama arba jis negalimas
  carries_inseparable_cargo:
    label: išimtis pagal 2.4
    meaning: ar tanklaiviui taikoma 2.4 taisyklės išimtis
    if yes: tanklaiviui taikoma 2.4 taisyklės išimtis
    if no: laivui netaikoma 2.4 taisyklės išimtis
