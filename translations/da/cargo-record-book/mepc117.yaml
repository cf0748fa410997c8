# Danish wording: model-written and unofficial.
format: 1
title: Oliejournal, del II

clauses:
  "1":
    title: Journalen er om bord
    summary: Skibsinspektøren attesterer, at skibet har den i den foreskrevne form.
  "2":
    title: Operationer, der skal indføres
    summary: Skibsinspektøren attesterer, at hver operation nedenfor indføres, tank for tank, hvor det er relevant.
  "2.1":
    title: Lastning
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.2":
    title: Flytning af last mellem tanke til søs
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.3":
    title: Losning
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.4":
    title: Ballastning af lasttanke eller tanke til ren ballast
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.5":
    title: Vask af lasttanke
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.6":
    title: Udtømning af ballast, der ikke er separat
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.7":
    title: Udtømning af vand fra sloptanke
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.8":
    title: Lukning af ventilerne bagefter
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.9":
    title: Afspærring af tankene til ren ballast bagefter
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.10":
    title: Bortskaffelse af rester
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "3":
    title: Skibe, der beholder vaskevandet
    summary: Skibsinspektøren attesterer, at den mængde, der ledes til en opbevaringstank, indføres.
  "4":
    title: Ekstraordinære udtømninger
    summary: Skibsinspektøren attesterer, at journalen oplyser, hvordan og hvorfor hver enkelt skete.
  "5":
    title: Hurtige, underskrevne indførsler
    summary: >-
      Skibsinspektøren attesterer, at indførsler sker straks, underskrives af officer og skibsfører og er på engelsk,
      fransk eller spansk.
  "6":
    title: Svigt i udtømningsovervågningen indføres
    summary: Skibsinspektøren attesterer, at journalen noterer hvert enkelt.
  "7":
    title: Opbevaring af journalen
    summary: Skibsinspektøren attesterer, at den er ved hånden og gemmes i tre år fra sidste indførsel.
  "8":
    title: En havnestat må efterse og kopiere journalen
    summary: Det er myndighedernes sag og kontrolleres ikke.
  "9":
    title: Administrationen bør udforme en journal til de mindste tankskibe
    summary: Det er myndighedernes sag og kontrolleres ikke.
