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
