# German wording: model-written and unofficial.
format: 1

clauses:
  "6":
    title: Neuere Tankschiffe ausgenommen
    summary: >-
      Gilt nicht für Öltankschiffe der Stichtagsklasse der Regel 1.28.8. Ihren Ölausfluss begrenzt stattdessen Regel
      23.
