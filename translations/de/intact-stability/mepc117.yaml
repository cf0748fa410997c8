# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Erfasste Schiffe und ungünstigste Ladefälle
    summary: >-
      Gilt ab einer festgelegten Tragfähigkeit für Öltankschiffe der Stichtagsklasse der Regel 1.28.7. Die Verwaltung
      bestätigt, dass die aufgeführten Ladefälle die ungünstigsten einschließen, die bei guter Betriebspraxis im Hafen
      und auf See vorkommen: bei jedem Betriebstiefgang, mit Ladung oder Ballast, während des Umpumpens von
      Flüssigkeiten und mit teilgefüllten Ballasttanks.
