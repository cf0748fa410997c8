# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt ab einer festgelegten Bruttoraumzahl für Öltankschiffe, die zur Stichtagsklasse der Regel 1.28.2 oder zu
      einer von zwei älteren Gruppen gehören. Die Begrenzung der Tanklänge gilt auch für andere Schiffe mit genügend
      Raum für Ölladung als Massengut.
  "1.2":
    title: Ältere Schiffe, nach Bauauftrag oder Kiellegung
    summary: >-
      Ein an oder vor diesem Stichtag abgeliefertes Schiff ist erfasst, wenn sein Bauauftrag oder (nur falls es keinen
      gibt) seine Kiellegung nach dem jeweiligen Stichtag liegt.
  "7":
    title: Neuere Tankschiffe ausgenommen
    summary: >-
      Gilt nicht für Öltankschiffe der Stichtagsklasse der Regel 1.28.8. Ihren Ölausfluss begrenzt stattdessen Regel
      23.
