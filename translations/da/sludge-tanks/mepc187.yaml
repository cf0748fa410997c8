# Danish wording: model-written and unofficial.
format: 1

clauses:
  "2":
    title: Bortskaffelse
    summary: Skibsinspektøren attesterer, at slam fjernes gennem standardtilslutningen eller på anden godkendt måde.
  "2.1":
    title: Slampumpe
    summary: Skibsinspektøren attesterer, at en særlig pumpe suger fra tankene.
  "2.2":
    title: Ingen forbindelse til lænsesystemet
    summary: >-
      Skibsinspektøren attesterer, at tankene ikke kan tømmes til lænsesystemet, en opsamlingstank, tanktoppen eller
      en separator. Overvågede, selvlukkende dræn til udskilt vand er tilladt, og ligeså en anden løsning uden
      forbindelse til lænserørene.
