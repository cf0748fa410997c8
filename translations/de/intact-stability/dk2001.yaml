# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt ab einer festgelegten Tragfähigkeit für ein Öltankschiff, dessen Bauauftrag, Kiellegung (nur falls es
      keinen Bauauftrag gibt) oder Ablieferung am oder nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt
      nach Auftrag, Beginn oder Ende, jedoch erst nach dem Stichtag, nicht schon an diesem Tag.
  "2":
    title: Ungünstigste Ladefälle erfasst
    summary: >-
      Jeder Ladefall muss die Kriterien erfüllen. Die Verwaltung bestätigt, dass die aufgeführten Ladefälle die
      ungünstigsten einschließen, die bei guter Betriebspraxis im Hafen und auf See vorkommen: bei jedem
      Betriebstiefgang, mit Ladung oder Ballast, während des Umpumpens von Flüssigkeiten und mit teilgefüllten
      Ballasttanks.
