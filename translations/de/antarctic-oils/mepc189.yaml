# German wording: model-written and unofficial.
format: 1
title: Schweröle in der Antarktis

clauses:
  "1":
    title: Das Verbot
    summary: >-
      Die folgenden Öle dürfen im Gebiet weder Massengutladung noch Brennstoff sein. Schiffe im Sicherungs- oder
      Rettungseinsatz sind ausgenommen.
  "1.1":
    title: Dichtes Rohöl
    summary: Jedes Öl, das die Schiffsdatei angibt, wird daran geprüft.
  "1.2":
    title: Anderes dichtes oder zähes Öl
    summary: Jedes Öl, das die Schiffsdatei angibt, wird daran geprüft.
  "1.3":
    title: Bitumen, Teer und ihre Emulsionen
    summary: Jedes Öl, das die Schiffsdatei angibt, wird daran geprüft.
  "2":
    title: Tanks müssen nach früherer Nutzung nicht gereinigt werden
    summary: Spuren eines verbotenen Öls in Tanks oder Leitungen sind kein Verstoß.

symbols:
  carries_oil_in_bulk:
    label: Öl als Massengut
    meaning: ob das Schiff Öl als Massengut befördern kann
    if yes: das Schiff kann Öl als Massengut befördern
    if no: das Schiff befördert kein Öl als Massengut
  declared_oils:
    label: Ladeöle
    meaning: die aufgeführten Ladeöle
  carries_no_oil_cargo:
    label: keine Ölladung
    meaning: ob das Schiff ohne Ölladung ist
    if yes: das Schiff ist ohne Ölladung
    if no: das Schiff hat Ölladung
  is_light_oil:
    label: leichtes Öl
    meaning: ob das Öl leicht und dünn genug ist
    if yes: das Öl ist leicht und dünn genug
    if no: das Öl ist zu dicht oder zu zäh
  has_light_fuel:
    label: leichter Brennstoff
    meaning: ob aller Brennstoff an Bord leicht und dünn genug ist
    if yes: aller Brennstoff an Bord ist leicht und dünn genug
    if no: ein Brennstoff an Bord ist zu dicht oder zu zäh
