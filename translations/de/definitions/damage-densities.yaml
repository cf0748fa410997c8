# German wording: model-written and unofficial.
format: 1
title: Wahrscheinlichkeitsdichten der Beschädigung

clauses:
  "densities":
    title: Lage und Größe der Beschädigung
    summary: >-
      Zehn Wahrscheinlichkeitsdichten für Seiten- und Bodenbeschädigung, jede über einem Anteil u der Länge, Breite
      oder Seitenhöhe des Schiffes. Als Lage gilt der Mittelpunkt der Beschädigung. Aus ihnen folgen die
      Wahrscheinlichkeitstabellen der Regeln 12A und 23.

symbols:
  side_location_density: Dichte für die Lage einer Seitenbeschädigung in Längsrichtung
  side_length_density: Dichte für die Längsausdehnung einer Seitenbeschädigung
  side_penetration_density: Dichte für die Querdurchdringung einer Seitenbeschädigung
  side_height_density: Dichte für die senkrechte Ausdehnung einer Seitenbeschädigung
  side_vertical_location_density: Dichte für die Lage einer Seitenbeschädigung über der Basislinie
  bottom_location_density: Dichte für die Lage einer Bodenbeschädigung in Längsrichtung
  bottom_length_density: Dichte für die Längsausdehnung einer Bodenbeschädigung
  bottom_penetration_density: Dichte für die senkrechte Durchdringung einer Bodenbeschädigung
  bottom_width_density: Dichte für die Querausdehnung einer Bodenbeschädigung
  bottom_transverse_location_density: Dichte für die Lage einer Bodenbeschädigung in Querrichtung
