# Danish wording: model-written and unofficial.
format: 1
title: Standardtilslutning til aflevering

clauses:
  "1":
    title: Flangen til lænsevand og slam
    summary: >-
      En anført flange kontrolleres mod standardmålene. Skibsinspektøren attesterer, at begge ledninger har den, med
      seks bolte, en plan flade af stål eller lignende og en oliefast pakning.
