# Danish wording: model-written and unofficial.
format: 1
title: Brug af råolievask

clauses:
  "1":
    title: Manual
    summary: Skibsinspektøren attesterer, at Administrationen har godtaget manualen, og at den er ajour.
  "2":
    title: Kun ballast i vaskede tanke
    summary: Skibsinspektøren attesterer, at der vaskes tanke nok før hver ballastrejse.
  "3":
    title: Anlægget bruges
    summary: Skibsinspektøren attesterer, at det betjenes efter manualen, medmindre råolien er uegnet.
