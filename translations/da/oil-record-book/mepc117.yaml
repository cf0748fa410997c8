# Danish wording: model-written and unofficial.
format: 1
title: Oliejournal, del I

clauses:
  "1":
    title: Journalen er om bord
    summary: Skibsinspektøren attesterer, at skibet har den i den foreskrevne form.
  "2":
    title: Operationer, der skal indføres
    summary: Skibsinspektøren attesterer, at hver operation nedenfor indføres, tank for tank, hvor det er relevant.
  "2.1":
    title: Ballastning eller rensning af brændstoftanke
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.2":
    title: Udtømning af snavset vand fra brændstoftanke
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.3":
    title: Håndtering af slam
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.4":
    title: Bortskaffelse af lænsevand
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "2.5":
    title: Bunkring af brændstof eller smøreolie
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "3":
    title: Ekstraordinære udtømninger
    summary: Skibsinspektøren attesterer, at journalen oplyser, hvordan og hvorfor hver enkelt skete.
  "4":
    title: Hurtige, underskrevne indførsler
    summary: >-
      Skibsinspektøren attesterer, at indførsler sker straks, underskrives af officer og skibsfører og er på engelsk,
      fransk eller spansk, hvor det kræves.
  "5":
    title: Svigt i filteret indføres
    summary: Skibsinspektøren attesterer, at journalen noterer hvert enkelt.
  "6":
    title: Opbevaring af journalen
    summary: Skibsinspektøren attesterer, at den er ved hånden og gemmes i tre år fra sidste indførsel.
  "7":
    title: En havnestat må efterse og kopiere journalen
    summary: Det er myndighedernes sag og kontrolleres ikke.
