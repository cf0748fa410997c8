# German wording: model-written and unofficial.
format: 1
title: Schwerer Brennstoff in arktischen Gewässern

clauses:
  "1":
    title: Das Verbot
    summary: >-
      Ab seinem Stichtag darf ein Schiff dort die Öle der Regel 43.1.2 nicht als Brennstoff nutzen oder mitführen.
      Schiffe im Sicherungs-, Rettungs- oder Ölbekämpfungseinsatz sind ausgenommen.
  "2":
    title: Schiffe mit geschützten Brennstofftanks
    summary: Für Schiffe unter Regel 12A oder dem Polar-Code ist der Stichtag der {last_deadline}.
  "3":
    title: Tanks müssen nach früherer Nutzung nicht gereinigt werden
    summary: Spuren eines verbotenen Öls in Tanks oder Leitungen sind kein Verstoß.
  "4":
    title: Verzicht eines Küstenstaats
    summary: >-
      Ein arktischer Küstenstaat kann befristet für eigene Schiffe in eigenen Gewässern auf das Verbot verzichten.

symbols:
  deadline:
    label: Stichtag
    meaning: erster Tag, an dem das Verbot für das Schiff gilt
  last_deadline:
    label: letzter Stichtag
    meaning: Tag, ab dem das Verbot für jedes Schiff gilt
  has_protected_fuel_tanks:
    label: geschützte Brennstofftanks
    meaning: ob Regel 12A oder der Polar-Code die Brennstofftanks schützt
    if yes: Regel 12A oder der Polar-Code schützt die Brennstofftanks
    if no: weder Regel 12A noch der Polar-Code schützt die Brennstofftanks
