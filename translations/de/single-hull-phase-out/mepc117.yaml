# German wording: model-written and unofficial.
format: 1
title: Außerdienststellung von Einhüllentankschiffen

clauses:
  "1":
    title: Erfasste Schiffe
    summary: Die älteren Tankschiffe ohne Doppelhülle.
  "1.1":
    title: Größe und Stichtag
    summary: Gilt ab einer festgelegten Tragfähigkeit für Öltankschiffe der Stichtagsklasse der Regel 1.28.5.
  "1.2":
    title: Volle Doppelhüllen
    summary: Nicht erfasst ist ein Tankschiff, das Regel 19 erfüllt und ein Aufreißen des Bodens übersteht.
  "1.3":
    title: Ältere Doppelhüllen
    summary: >-
      Nicht erfasst ist ein Tankschiff mit Doppelhülle, Mitteldeck oder anerkannter Bauart. Seine Seiten dürfen bis
      auf {type_2_distance} schmal sein, wenn der Doppelboden auf der Mittellinie eine festgelegte Höhe hat.
  "2":
    title: Ölarten
    summary: Zwei Ölarten, von denen die Kategorie abhängt.
  "2.1":
    title: Schweres Dieselöl
    summary: Dieselöl, von dem bis zu einer festgelegten Temperatur höchstens die Hälfte überdestilliert.
  "2.2":
    title: Heizöl
    summary: Schwere Destillate, Rückstände und deren Gemische zum Verbrennen.
  "3":
    title: Kategorien
    summary: Tragfähigkeit, Ladung und Ballastanordnung ordnen jedes Tankschiff einer von drei Kategorien zu.
  "3.1":
    title: Kategorie 1
    summary: Ein großes Tankschiff ohne schützend angeordneten getrennten Ballast.
  "3.2":
    title: Kategorie 2
    summary: Ein großes Tankschiff mit schützend angeordnetem getrenntem Ballast, gleich welchen Alters.
  "3.3":
    title: Kategorie 3
    summary: Jedes kleinere Tankschiff.
  "4":
    title: Frist
    summary: >-
      Ab einem Tag, der von Kategorie und Ablieferung abhängt, muss das Tankschiff Regel 19 erfüllen. Bei einem
      größeren bestätigt die Verwaltung zudem, dass es ein Aufreißen des Bodens übersteht.
  "5":
    title: Verlängerung bei teilweiser Doppelhülle
    summary: >-
      Die Verwaltung kann ein Tankschiff der Kategorie 2 oder 3 weiterfahren lassen, wenn ein ölfreier Doppelboden
      oder doppelte Seiten über die ganze Ladetanklänge reichen. Dieser Weg zählt nur, wenn er in der Schiffsdatei
      bestätigt ist.
  "5.1":
    title: In Betrieb
    summary: Das Schiff war an einem festgelegten Tag in Betrieb.
  "5.2":
    title: Unterlagen geprüft
    summary: Die Verwaltung hat anhand amtlicher Unterlagen geprüft, dass das Schiff so gebaut war.
  "5.3":
    title: Unverändert
    summary: Das Schiff ist noch so gebaut.
  "5.4":
    title: Altersgrenze
    summary: Die Erlaubnis endet mit einem festgelegten Alter ab Ablieferung.
  "6":
    title: Zustandsbewertungsschema
    summary: >-
      Ab einem festgelegten Alter bestätigt die Verwaltung, dass ein Tankschiff der Kategorie 2 oder 3 das Schema der
      Entschließung MEPC.94(46) erfüllt.
  "7":
    title: Verlängerung nach Bewertung
    summary: >-
      Nach zufriedenstellender Bewertung kann die Verwaltung ein Tankschiff der Kategorie 2 oder 3 bis zu einem
      festgelegten Alter oder bis zum Jahrestag seiner Ablieferung in einem festgelegten Jahr weiterfahren lassen, je
      nachdem, was früher eintritt. Dieser Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
  "8":
    title: Zwischen Staaten
    summary: Was Flaggen- und Hafenstaaten dürfen und müssen. An das Schiff stellt es keine Anforderung.
  "8.1":
    title: Mitteilung an die IMO
    summary: Die Verwaltung teilt der IMO ihre Entscheidungen über solche Erlaubnisse mit.
  "8.2":
    title: Verweigerung des Anlaufens
    summary: >-
      Eine Vertragspartei darf ihre Häfen und Umschlagplätze einem Schiff verschließen, das sich auf eine Verlängerung
      stützt.
  "8.2.1":
    title: Nach Absatz 5
    summary: Erst nach dem Jahrestag der Ablieferung des Schiffes in einem festgelegten Jahr.
  "8.2.2":
    title: Nach Absatz 7
    summary: Jederzeit.

symbols:
  is_heavy_diesel:
    label: schweres Dieselöl
    meaning: ob das Öl schweres Dieselöl ist
  is_fuel_oil:
    label: Heizöl
    meaning: ob das Öl Heizöl ist
  is_dark_product:
    label: Heizöl, schweres Dieselöl oder Schmieröl
    meaning: ob das Öl Heizöl, schweres Dieselöl oder Schmieröl ist
  carries_dark_oil:
    label: Rohöl oder schwerere Ladung
    meaning: ob der Tanker Rohöl, Heizöl, schweres Dieselöl oder Schmieröl befördert
  is_large_tanker:
    label: großes Tankschiff
    meaning: ob der Tanker für seine Ladung die Größe der Kategorien 1 und 2 hat
  category:
    label: Kategorie
    meaning: Kategorie des Tankers nach Regel 20.3
  is_category_1:
    label: Kategorie 1
    meaning: ob der Tanker zur Kategorie 1 gehört
    if yes: der Tanker gehört zur Kategorie 1
    if no: der Tanker gehört zur Kategorie 2 oder 3
  is_category_2:
    label: Kategorie 2
    meaning: ob der Tanker zur Kategorie 2 gehört
  is_category_3:
    label: Kategorie 3
    meaning: ob der Tanker zur Kategorie 3 gehört
  is_located_for_protection:
    label: Ballast zum Schutz angeordnet
    meaning: ob der Ballast laut Angabe oder Zeichnung schützend angeordnet ist
  meets_rules_of_1982:
    label: erfüllt die Ballastregeln
    meaning: ob der Tanker die Anforderungen an die Stichtagsklasse der Regel 1.28.4 erfüllt
  first_deadline:
    label: erste Frist
    meaning: Frist der ältesten Tankschiffe
  deadline_of_category_1:
    label: Frist in Kategorie 1
    meaning: Frist für diese Ablieferung in Kategorie 1
  deadline_of_others:
    label: Frist in den Kategorien 2 und 3
    meaning: Frist für diese Ablieferung in den Kategorien 2 und 3
  deadline:
    label: Frist
    meaning: Tag, bis zu dem der Tanker Regel 19 erfüllen muss, ohne Verlängerung
  end_of_assessed_service:
    label: Ende der Verlängerung
    meaning: letzter Tag einer Verlängerung nach Bewertung
