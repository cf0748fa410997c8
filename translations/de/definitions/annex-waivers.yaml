# German wording: model-written and unofficial.
format: 1
title: Befreiungen und Verzicht

clauses:
  "1":
    title: Ungewöhnliche Fahrzeuge
    summary: >-
      Die Verwaltung kann ein Tragflächenboot oder ähnliches Fahrzeug von einer unpassenden Regel befreien, wenn das
      Meer ebenso gut geschützt ist.
  "2":
    title: Das Zeugnis nennt eine Befreiung
    summary: Das ist Sache der Behörden und wird nicht geprüft.
  "3":
    title: Die IMO wird über eine Befreiung unterrichtet
    summary: Das ist Sache der Behörden und wird nicht geprüft.
  "4":
    title: Kurze Inlandreisen
    summary: >-
      Die Verwaltung kann auf die Regeln 29, 31 und 32 verzichten, wenn ein Tankschiff nur kurze Küstenreisen in einem
      Staat macht und alle ölhaltigen Gemische an Land abgibt.
  "5":
    title: Verzicht auf Überwachung und Messgeräte
    summary: Die Verwaltung kann aus den folgenden Gründen auf die Regeln 31 und 32 verzichten, nicht aber auf 29.
  "5.1":
    title: Große ältere Tankschiffe in einem besonderen Verkehr
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2":
    title: Tankschiffe, die nur bestimmte Reisen machen
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2.1":
    title: Reisen in Sondergebieten
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2.2":
    title: Reisen in Landnähe
    summary: Sie bleiben entweder in einem Staat oder sind kurz und von der Verwaltung beschränkt.
  "5.2.2.1":
    title: Innerhalb eines Staates
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2.2.2":
    title: Kurze, beschränkte Reisen
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2.3":
    title: Ölhaltige Gemische bleiben bis zur Abgabe an Bord
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "5.2.4":
    title: Die Ladehäfen können sie aufnehmen
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "5.2.5":
    title: Das Zeugnis trägt einen Vermerk
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "5.2.6":
    title: Jede Abgabe wird eingetragen
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "6":
    title: Verzicht auf den Stabilitätsrechner
    summary: Die Verwaltung kann darauf verzichten. Regel 28.6 berücksichtigt das.

symbols:
  is_exempt_from:
    label: Befreiung nach 3.1
    meaning: ob das Schiff nach 3.1 von der Regel befreit ist
    if yes: das Schiff ist nach 3.1 von der Regel befreit
    if no: das Schiff ist nicht nach 3.1 von der Regel befreit
  exempt_from_12:
    label: von 12 befreit
    meaning: ob das Schiff von Regel 12 befreit ist
    if yes: das Schiff ist von Regel 12 befreit
    if no: das Schiff ist nicht von Regel 12 befreit
  exempt_from_13:
    label: von 13 befreit
    meaning: ob das Schiff von Regel 13 befreit ist
    if yes: das Schiff ist von Regel 13 befreit
    if no: das Schiff ist nicht von Regel 13 befreit
  exempt_from_14:
    label: von 14 befreit
    meaning: ob das Schiff von Regel 14 befreit ist
    if yes: das Schiff ist von Regel 14 befreit
    if no: das Schiff ist nicht von Regel 14 befreit
  exempt_from_29:
    label: von 29 befreit
    meaning: ob das Schiff von Regel 29 befreit ist
    if yes: das Schiff ist von Regel 29 befreit
    if no: das Schiff ist nicht von Regel 29 befreit
  exempt_from_30:
    label: von 30 befreit
    meaning: ob das Schiff von Regel 30 befreit ist
    if yes: das Schiff ist von Regel 30 befreit
    if no: das Schiff ist nicht von Regel 30 befreit
  exempt_from_31:
    label: von 31 befreit
    meaning: ob das Schiff von Regel 31 befreit ist
    if yes: das Schiff ist von Regel 31 befreit
    if no: das Schiff ist nicht von Regel 31 befreit
  exempt_from_32:
    label: von 32 befreit
    meaning: ob das Schiff von Regel 32 befreit ist
    if yes: das Schiff ist von Regel 32 befreit
    if no: das Schiff ist nicht von Regel 32 befreit
  exempt_from_33:
    label: von 33 befreit
    meaning: ob das Schiff von Regel 33 befreit ist
    if yes: das Schiff ist von Regel 33 befreit
    if no: das Schiff ist nicht von Regel 33 befreit
  keeps_near_land:
    label: in Landnähe
    meaning: ob jede Reise in Landnähe bleibt
    if yes: jede Reise bleibt in Landnähe
    if no: eine Reise führt zu weit von Land weg
  makes_short_voyages:
    label: kurze Reisen
    meaning: ob jede Reise kurz ist
    if yes: jede Reise ist kurz
    if no: eine Reise ist zu lang
  needs_slop_tanks:
    label: Sloptanks nötig
    meaning: ob das Schiff Sloptanks braucht
    if yes: das Schiff braucht Sloptanks
    if no: das Schiff braucht keine Sloptanks
  needs_monitoring:
    label: Überwachung nötig
    meaning: ob das Schiff Einleitüberwachung und Grenzflächenmessgeräte braucht
    if yes: das Schiff braucht Einleitüberwachung und Grenzflächenmessgeräte
    if no: das Schiff braucht weder Einleitüberwachung noch Grenzflächenmessgeräte
  waived_for_short_voyages:
    label: Verzicht nach 3.4
    meaning: ob der Verzicht nach 3.4 gilt
    if yes: der Verzicht nach 3.4 gilt
    if no: der Verzicht nach 3.4 ist nicht beansprucht oder nicht möglich
  waived_for_trade:
    label: Verzicht nach 3.5.1
    meaning: ob der Verzicht nach 3.5.1 gilt
    if yes: der Verzicht nach 3.5.1 gilt
    if no: der Verzicht nach 3.5.1 ist nicht beansprucht oder nicht möglich
  waived_for_area:
    label: Verzicht nach 3.5.2.1
    meaning: ob der Verzicht nach 3.5.2.1 gilt
    if yes: der Verzicht nach 3.5.2.1 gilt
    if no: der Verzicht nach 3.5.2.1 ist nicht beansprucht oder nicht möglich
  waived_near_land:
    label: Verzicht nach 3.5.2.2
    meaning: ob der Verzicht nach 3.5.2.2 gilt
    if yes: der Verzicht nach 3.5.2.2 gilt
    if no: der Verzicht nach 3.5.2.2 ist nicht beansprucht oder nicht möglich
