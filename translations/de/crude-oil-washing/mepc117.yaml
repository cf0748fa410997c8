# German wording: model-written and unofficial.
format: 1
title: Tankwaschen mit Rohöl

clauses:
  "1":
    title: Tankschiffe, die es haben müssen
    summary: >-
      Die größeren Rohöltankschiffe der Klasse 1.28.4. Die Verwaltung bestätigt, dass die Anlage eingebaut und binnen
      eines Jahres in dieser Fahrt oder dreier geeigneter Reisen erprobt ist, je nachdem, was später endet.
  "2":
    title: Die Spezifikation
    summary: >-
      Der Besichtiger bestätigt, dass eine vorgeschriebene Anlage die Spezifikation der IMO erfüllt und eine
      freiwillige deren Teile zur Sicherheit.
  "3":
    title: Waschen statt getrennten Ballasts
    summary: Der Besichtiger bestätigt, dass eine Anlage nach Regel 18.7 diese Regel ganz erfüllt.

symbols:
  must_have_washing:
    label: Waschen vorgeschrieben
    meaning: ob Regel 33.1 das Waschen mit Rohöl verlangt
    if yes: Regel 33.1 verlangt das Waschen mit Rohöl
    if no: Regel 33.1 gilt nicht für das Schiff
  washes_by_choice:
    label: Waschen angegeben
    meaning: ob die Schiffsdatei eine Rohölwaschanlage nennt
    if yes: die Schiffsdatei nennt eine Rohölwaschanlage
    if no: die Schiffsdatei nennt keine Rohölwaschanlage
  has_washing_system:
    label: Waschanlage
    meaning: ob eine Rohölwaschanlage vorhanden oder nötig ist
    if yes: eine Rohölwaschanlage ist vorhanden oder nötig
    if no: eine Rohölwaschanlage ist weder vorhanden noch nötig
  washes_in_place_of_ballast:
    label: Waschen nach 18.7
    meaning: ob das Waschen den getrennten Ballast ersetzt
    if yes: das Waschen ersetzt den getrennten Ballast
    if no: das Waschen ersetzt den getrennten Ballast nicht
