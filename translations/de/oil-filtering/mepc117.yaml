# German wording: model-written and unofficial.
format: 1
title: Ölfilteranlage

clauses:
  "1":
    title: Schiffe, die einen Filter brauchen
    summary: Alle außer den kleinsten Schiffen brauchen den Filter des Absatzes 6.
  "2":
    title: Schiffe, die Alarm und Stopp brauchen
    summary: Große Schiffe müssen auch Absatz 7 erfüllen, ebenso solche, die Ballast aus Brennstofftanks einleiten.
  "3":
    title: Ortsfeste Schiffe
    summary: >-
      Ein Hotel- oder Lagerschiff darf alles Bilgenwasser in einem Sammeltank behalten, den die Verwaltung für groß
      genug hält.
  "4":
    title: Die kleinsten Schiffe
    summary: >-
      Die Verwaltung bestätigt, dass das Schiff sein Öl, soweit durchführbar, an Bord behalten oder zulässig einleiten
      kann.
  "5":
    title: Verzicht
    summary: >-
      Die Verwaltung kann aus einem der folgenden Gründe auf den Filter verzichten, wenn jede Bedingung in 5.3 erfüllt
      ist.
  "5.1":
    title: Reisen nur in Sondergebieten
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.2":
    title: Hochgeschwindigkeitsfahrzeuge im kurzen Liniendienst
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
  "5.3":
    title: Bedingungen des Verzichts
    summary: Die Unterabsätze nennen sie.
  "5.3.1":
    title: Ein Sammeltank für alles Bilgenwasser
    summary: Die Schiffsdatei muss seinen Inhalt angeben, den die Verwaltung für ausreichend hält.
  "5.3.2":
    title: Bilgenwasser bleibt bis zur Abgabe an Bord
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "5.3.3":
    title: Genügend Häfen können es aufnehmen
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "5.3.4":
    title: Das Zeugnis trägt einen Vermerk
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "5.3.5":
    title: Jede Abgabe wird eingetragen
    summary: Eine Bedingung des Verzichts, für die die Verwaltung mit der Gewährung einsteht.
  "6":
    title: Der Filter
    summary: >-
      Er lässt höchstens {greatest_oil_content} Öl durch. Der Besichtiger bestätigt, dass seine Bauart zugelassen ist.
  "7":
    title: Alarm und selbsttätiger Stopp
    summary: Beide sprechen an, wenn die Grenze überschritten wird. Der Besichtiger bestätigt, dass sie zugelassen sind.

symbols:
  needs_filter:
    label: Filter nötig
    meaning: ob das Schiff seiner Größe nach einen Filter braucht
    if yes: das Schiff braucht seiner Größe nach einen Filter
    if no: das Schiff braucht seiner Größe nach keinen Filter
  needs_alarm_and_stop:
    label: Alarm und Stopp nötig
    meaning: ob der Filter Alarm und Stopp braucht
    if yes: der Filter braucht Alarm und Stopp
    if no: der Filter braucht weder Alarm noch Stopp
  keeps_to_waived_waters:
    label: Gewässer mit Verzicht
    meaning: ob das Fahrtgebiet einen Verzicht erlaubt
    if yes: das Fahrtgebiet erlaubt einen Verzicht
    if no: das Fahrtgebiet erlaubt keinen Verzicht
  is_scheduled_fast_craft:
    label: schnelles Fahrzeug im Liniendienst
    meaning: ob das Schiff ein Hochgeschwindigkeitsfahrzeug mit kurzer Umlaufzeit ist
    if yes: das Schiff ist ein Hochgeschwindigkeitsfahrzeug mit kurzer Umlaufzeit
    if no: das Schiff ist kein Hochgeschwindigkeitsfahrzeug mit kurzer Umlaufzeit
