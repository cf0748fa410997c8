# German wording: model-written and unofficial.
format: 1
title: Anwendung

clauses:
  "1":
    title: Alle Schiffe
    summary: Die Anlage gilt für jedes Schiff, soweit keine Regel anderes sagt.
  "2":
    title: Andere Schiffe mit Ölladeräumen
    summary: >-
      Einige Regeln für Tankschiffe erfassen solche Räume ab einem festgelegten Volumen. Bei kleinen Räumen darf das
      Schiff sein Öl an Bord behalten, statt die Regeln 29, 31 und 32 zu erfüllen.
  "3":
    title: Schädliche flüssige Ladung
    summary: Anlage II gilt daneben. Sie wird nicht geprüft.
  "4":
    title: Asphalt und ähnliche Ladungen
    summary: >-
      Ein Tankschiff, dessen Ladung sich nicht von Wasser trennen lässt, gibt sein Waschwasser an Land ab und ist von
      den Regeln 29, 31 und 32 frei.
  "5":
    title: Besondere Verkehre
    summary: Ein älteres Tankschiff in einem vereinbarten Verkehr ist von den Regeln 18.6 bis 18.8 frei.
  "5.1":
    title: Innerhalb eines Staates
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2":
    title: Zwischen Vertragsstaaten
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2.1":
    title: Ganz in einem Sondergebiet
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2.2":
    title: Ganz in Grenzen, die die IMO festlegt
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "6":
    title: Bedingungen für einen besonderen Verkehr
    summary: >-
      Aller Ballast geht an zugelassene Anlagen, die Staaten sind sich einig, und das Zeugnis trägt einen Vermerk.
  "6.1":
    title: Ballast und Waschwasser gehen an Land
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "6.2":
    title: Die Hafenstaaten stimmen zu
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "6.3":
    title: Die Anlagen sind zugelassen
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "6.4":
    title: Das Zeugnis trägt einen Vermerk
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.

symbols:
  listed_oil_spaces:
    label: Lade- und Sloptanks
    meaning: die aufgeführten Lade- und Sloptanks
  oil_cargo_space:
    label: Ölladeraum
    meaning: "Raum für Ölladung: die angegebene Summe oder die aufgeführten Tanks, wenn sie mehr fassen"
  has_oil_cargo_spaces:
    label: Tankschiff oder gleichgestellt
    meaning: ob das Schiff nach 2.2 als Öltankschiff gilt
    if yes: das Schiff gilt nach 2.2 als Öltankschiff
    if no: das Schiff ist kein Öltankschiff und hat wenig oder keinen Ölladeraum
  under_tanker_rules:
    label: unter den Tankschiffsregeln
    meaning: ob das Schiff den Regeln für den Ladebereich von Tankschiffen unterliegt
    if yes: das Schiff unterliegt den Regeln für den Ladebereich von Tankschiffen
    if no: das Schiff ist für die Tankschiffsregeln zu klein oder kein Tankschiff
  retains_in_small_spaces:
    label: Zurückbehalten nach 2.2
    meaning: ob das Schiff sein Öl nach 2.2 an Bord behält
    if yes: das Schiff behält sein Öl nach 2.2 an Bord
    if no: das Zurückbehalten nach 2.2 ist nicht beansprucht oder nicht möglich
  carries_inseparable_cargo:
    label: nach 2.4 ausgenommen
    meaning: ob das Tankschiff nach Regel 2.4 ausgenommen ist
    if yes: das Tankschiff ist nach Regel 2.4 ausgenommen
    if no: das Schiff ist nicht nach Regel 2.4 ausgenommen
