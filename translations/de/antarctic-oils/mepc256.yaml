# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Das Verbot
    summary: >-
      Die folgenden Öle dürfen im Gebiet nicht Massengutladung, Ballast oder Brennstoff sein. Schiffe im Sicherungs-
      oder Rettungseinsatz sind ausgenommen.
