# German wording: model-written and unofficial.
format: 1
title: Schiffsarten und Stichtagsklassen

clauses:
  "5":
    title: Öltankschiff
    summary: >-
      Ein Schiff, das vor allem für Öl als Massengut gebaut oder hergerichtet ist. Auch ein Tank-Massengutschiff ist ein
      Öltankschiff. Dasselbe gilt für ein Chemikalien- oder Gastankschiff, solange es Öl als Massengut geladen hat.
  "6":
    title: Rohöltankschiff
    summary: Ein Öltankschiff, das Rohöl fährt.
  "7":
    title: Produktentanker
    summary: Ein Öltankschiff, das anderes Öl fährt.
  "9":
    title: Größerer Umbau
    summary: >-
      Ein Umbau, der Größe oder Ladefähigkeit wesentlich ändert, die Schiffsart ändert, die Lebensdauer wesentlich
      verlängern soll oder ein neues Schiff weiteren Regeln unterwerfen würde. Der Umbau eines älteren Tankschiffs zur
      Erfüllung der Regel 18, 19 oder 20 zählt nicht; lassen Sie seine Daten weg.
  "28":
    title: Stichtagsklassen
    summary: >-
      Ein Schiff wird nach den Daten seines Baus und etwaiger größerer Umbauten eingestuft. Nach einer
      unvorhergesehenen Verzögerung kann die Verwaltung es nach der geplanten Ablieferung einstufen.
  "28.1":
    title: Ältere Schiffe als die der Klasse 1.28.2
    summary: >-
      Jedes Schiff, das nicht zur Klasse der Regel 1.28.2 gehört.
  "28.2":
    title: Stichtagsklasse der Regeln 26 und 28
    summary: >-
      Ein Schiff gehört zu dieser Klasse, wenn sein Bauauftrag, seine Kiellegung (nur falls es keinen Bauauftrag gibt)
      oder seine Ablieferung nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt ebenso, nach Auftrag, Beginn
      oder Ende.
  "28.3":
    title: Ältere Schiffe als die der Klasse 1.28.4
    summary: >-
      Jedes Schiff, das nicht zur Klasse der Regel 1.28.4 gehört.
  "28.4":
    title: Stichtagsklasse der Regel 1.28.4
    summary: >-
      Ein Schiff gehört zu dieser Klasse, wenn sein Bauauftrag, seine Kiellegung (nur falls es keinen Bauauftrag gibt)
      oder seine Ablieferung nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt ebenso, nach Auftrag, Beginn
      oder Ende.
  "28.5":
    title: Ältere Schiffe als die der Klasse 1.28.6
    summary: >-
      Jedes Schiff, das nicht zur Klasse der Regel 1.28.6 gehört.
  "28.6":
    title: Stichtagsklasse der Regel 19
    summary: >-
      Ein Schiff gehört zu dieser Klasse, wenn sein Bauauftrag, seine Kiellegung (nur falls es keinen Bauauftrag gibt)
      oder seine Ablieferung am oder nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt ebenso, nach
      Auftrag, Beginn oder Ende.
  "28.7":
    title: Stichtagsklasse der Regel 27
    summary: >-
      Ein Schiff gehört zu dieser Klasse, wenn sein Bauauftrag, seine Kiellegung (nur falls es keinen Bauauftrag gibt)
      oder seine Ablieferung am oder nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt ebenso, nach
      Auftrag, Beginn oder Ende.
  "28.8":
    title: Stichtagsklasse der Regel 23
    summary: >-
      Ein Schiff gehört zu dieser Klasse, wenn sein Bauauftrag, seine Kiellegung (nur falls es keinen Bauauftrag gibt)
      oder seine Ablieferung am oder nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt ebenso, nach
      Auftrag, Beginn oder Ende.
  "28.9":
    title: Stichtagsklasse der Regel 12A
    summary: >-
      Ein Schiff gehört zu dieser Klasse, wenn sein Bauauftrag, seine Kiellegung (nur falls es keinen Bauauftrag gibt)
      oder seine Ablieferung am oder nach dem jeweiligen Stichtag liegt. Ein größerer Umbau zählt nach Auftrag, Beginn
      oder Ende, jedoch erst nach dem Stichtag, nicht schon an diesem Tag.

symbols:
  is_crude_tanker:
    meaning: ob der Tanker Rohöl befördert
    label: Rohöltankschiff
    if yes: das Schiff ist ein Rohöltankschiff
    if no: das Schiff ist kein Rohöltankschiff
  is_product_carrier:
    meaning: ob der Tanker anderes Öl als Rohöl befördert
    label: Produktentanker
    if yes: das Schiff ist ein Produktentanker
    if no: das Schiff ist kein Produktentanker
