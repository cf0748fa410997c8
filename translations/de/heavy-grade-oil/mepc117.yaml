# German wording: model-written and unofficial.
format: 1
title: Schweröl als Ladung

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt ab einer Tragfähigkeit von {least_heavy_grade_deadweight} für Öltankschiffe jeden Alters, die Schweröl als
      Ladung befördern.
  "1.1":
    title: Jeden Alters
    summary: Auf den Tag der Ablieferung kommt es nicht an.
  "1.2":
    title: Doppelhüllen
    summary: >-
      Nicht erfasst ist ein Tankschiff mit Doppelhülle, Mitteldeck oder anerkannter Bauart. Seine Seiten dürfen bis
      auf {type_2_distance} schmal sein, wenn der Doppelboden auf der Mittellinie eine festgelegte Höhe hat.
  "2":
    title: Schweröl
    summary: Ein Öl ist Schweröl, wenn es zu einer von drei Arten gehört.
  "2.1":
    title: Schwere Rohöle
    summary: Rohöl oberhalb einer festgelegten Dichte, unabhängig von seiner Viskosität.
  "2.2":
    title: Schwere Heizöle
    summary: Heizöl oberhalb einer festgelegten Dichte oder einer festgelegten kinematischen Viskosität.
  "2.3":
    title: Bitumen und Teer
    summary: Sie gelten stets als Schweröl, ebenso ihre Emulsionen.
  "3":
    title: Neben Regel 20
    summary: Regel 20 gilt daneben und hat ihr eigenes Ergebnis.
  "4":
    title: Schutz der Ladetanks
    summary: Die Tragfähigkeit entscheidet, welchen Schutz die Ladetanks brauchen.
  "4.1":
    title: Größere Tankschiffe
    summary: >-
      Ab einer Tragfähigkeit von {full_double_hull_deadweight} muss das Schiff bis zu einem festgelegten Tag Regel 19
      erfüllen, unabhängig von seiner Stichtagsklasse.
  "4.2":
    title: Kleinere Tankschiffe
    summary: >-
      Unter einer Tragfähigkeit von {full_double_hull_deadweight} braucht das Schiff ab dem Jahrestag seiner
      Ablieferung in einem festgelegten Jahr den Doppelboden nach Regel 19.6.1 und die Seitenräume nach 19.6.2, beide
      ölfrei. Nicht aufgeführte Lenzbrunnen bestätigt der Besichtiger.
  "5":
    title: Verlängerung bei teilweiser Doppelhülle
    summary: >-
      Die Verwaltung kann ein größeres Tankschiff weiterfahren lassen, wenn ein ölfreier Doppelboden oder doppelte
      Seiten über die ganze Ladetanklänge reichen. Dieser Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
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
    title: Verlängerung für ein taugliches Schiff
    summary: >-
      Die Verwaltung kann ein Schiff, das sie für tauglich hält, bis zu einem festgelegten Alter weiterfahren lassen.
  "6.1":
    title: Größere Tankschiffe mit Rohöl
    summary: >-
      Nur für Rohöl unter einer festgelegten Dichte, nach zufriedenstellender Zustandsbewertung. Dieser Weg zählt nur,
      wenn er in der Schiffsdatei bestätigt ist.
  "6.2":
    title: Kleinere Tankschiffe
    summary: >-
      Für jedes Schweröl, mit Blick auf Größe, Alter, Fahrtgebiet und baulichen Zustand. Dieser Weg zählt nur, wenn er
      in der Schiffsdatei bestätigt ist.
  "7":
    title: Befreiung für die Gewässer einer Vertragspartei
    summary: >-
      Die Verwaltung kann ein Tankschiff befreien, das allein in den Gewässern einer Vertragspartei fährt oder als
      Lager dient. Dieser Weg zählt nur, wenn er in der Schiffsdatei bestätigt ist.
  "7.1":
    title: Eigene Gewässer
    summary: Die Gewässer sind die des Flaggenstaats. Die Befreiung wird unter Absatz 7 bestätigt.
  "7.2":
    title: Gewässer einer anderen Vertragspartei
    summary: Die Gewässer gehören einer Vertragspartei, die zustimmt. Die Befreiung wird unter Absatz 7 bestätigt.
  "8":
    title: Zwischen Staaten
    summary: Was Flaggen- und Hafenstaaten dürfen und müssen. An das Schiff stellt es keine Anforderung.
  "8.1":
    title: Mitteilung an die IMO
    summary: Die Verwaltung teilt der IMO ihre Entscheidungen über solche Erlaubnisse mit.
  "8.2":
    title: Verweigerung des Anlaufens
    summary: >-
      Eine Vertragspartei darf einem Schiff, das sich auf Absatz 5 oder 6 stützt, das Anlaufen oder den Umschlag von
      Schiff zu Schiff verweigern, außer wenn es um die Sicherheit geht.
