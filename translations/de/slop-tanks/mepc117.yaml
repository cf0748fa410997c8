# German wording: model-written and unofficial.
format: 1
title: Sloptanks

clauses:
  "1":
    title: Tankschiffe, die Sloptanks brauchen
    summary: >-
      Das sind alle außer den kleinsten, sofern Regel 2 oder 3 sie nicht ausnimmt. Ein Tankschiff der Klasse 1.28.1
      darf einen Ladetank nutzen.
  "2.1":
    title: Reinigen und Umpumpen
    summary: Der Besichtiger bestätigt, dass sich die Ladetanks in einen zugelassenen Sloptank auswaschen lassen.
  "2.2":
    title: Zulässiger Ausfluss
    summary: Der Besichtiger bestätigt, dass der Ausfluss der Sloptanks die Regel 34 einhalten kann.
  "2.3":
    title: Fassungsvermögen
    summary: >-
      Die Sloptanks fassen einen festgelegten Anteil des Ölladevermögens. Die Verwaltung kann aus den folgenden
      Gründen weniger anerkennen.
  "2.3.1":
    title: Waschen ohne zusätzliches Wasser
    summary: >-
      Ein Grund für einen kleineren Slopinhalt. Er bleibt möglich, solange die Schiffsdatei ihn nicht ausschließt.
  "2.3.2":
    title: Getrennter oder sauberer Ballast oder Waschen mit Rohöl
    summary: >-
      Ein Grund für einen kleineren Slopinhalt. Er bleibt möglich, solange die Schiffsdatei ihn nicht ausschließt.
  "2.3.3":
    title: Tank-Massengutschiffe mit glatten Tanks
    summary: >-
      Ein Grund für einen kleineren Slopinhalt. Er bleibt möglich, solange die Schiffsdatei ihn nicht ausschließt.
  "2.4":
    title: Ruhige Strömung
    summary: Der Besichtiger bestätigt, dass Einlässe, Auslässe und Leitbleche das Öl nicht ins Wasser wirbeln.
  "3":
    title: Zwei Sloptanks
    summary: Die größten Tankschiffe der Klasse 1.28.2 brauchen mindestens zwei.

symbols:
  listed_slop_tanks:
    label: Sloptanks
    meaning: die aufgeführten Sloptanks
  tanks_for_cargo:
    label: Ladetanks
    meaning: die aufgeführten Ladetanks ohne die Sloptanks
  lists_no_slop_tank:
    label: kein Sloptank aufgeführt
    meaning: ob Ladetanks ohne Sloptank aufgeführt sind
    if yes: Ladetanks sind ohne Sloptank aufgeführt
    if no: ein Sloptank ist aufgeführt oder kein Ladetank
  slop_capacity:
    label: Slopinhalt
    meaning: Nettoinhalt aller Sloptanks
  oil_carrying_capacity:
    label: Ölladevermögen
    meaning: Nettoinhalt der Lade- und Sloptanks
  required_capacity:
    label: verlangter Inhalt
    meaning: Slopinhalt, der keine Anerkennung braucht
  least_accepted_share:
    label: kleinster Anteil
    meaning: kleinster Anteil, den die Verwaltung anerkennen könnte
  least_accepted_capacity:
    label: kleinster anerkennbarer Inhalt
    meaning: kleinster Slopinhalt, den die Verwaltung anerkennen könnte
  slop_tank_count:
    label: Zahl der Sloptanks
    meaning: wie viele Sloptanks aufgeführt sind
  may_wash_closed:
    label: Grund 2.3.1 möglich
    meaning: ob der Grund in 2.3.1 vorliegen kann
    if yes: der Grund in 2.3.1 kann vorliegen
    if no: die Schiffsdatei schließt den Grund in 2.3.1 aus
  may_have_clean_ballast:
    label: Grund 2.3.2 möglich
    meaning: ob der Grund in 2.3.2 vorliegen kann
    if yes: der Grund in 2.3.2 kann vorliegen
    if no: die Schiffsdatei schließt den Grund in 2.3.2 aus
  may_have_smooth_tanks:
    label: Grund 2.3.3 möglich
    meaning: ob der Grund in 2.3.3 vorliegen kann
    if yes: der Grund in 2.3.3 kann vorliegen
    if no: die Schiffsdatei schließt den Grund in 2.3.3 aus
