# Danish wording: model-written and unofficial.
format: 1
title: Overvågning og styring af olieudtømning

clauses:
  "1":
    title: Et godkendt system
    summary: Skibsinspektøren attesterer, at tankskibet har et.
  "2":
    title: Registrering og automatisk stop
    summary: >-
      Skibsinspektøren attesterer, at hver udtømning registreres, at data gemmes i tre år, og at for meget olie eller
      en fejl standser den.
  "3":
    title: Konstruktion og installation
    summary: Skibsinspektøren attesterer, at de følger IMO's specifikation.
  "4":
    title: Manual
    summary: Skibsinspektøren attesterer, at en godkendt manual dækker manuel og automatisk drift.
