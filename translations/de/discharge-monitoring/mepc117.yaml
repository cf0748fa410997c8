# German wording: model-written and unofficial.
format: 1
title: Überwachung und Steuerung des Einleitens von Öl

clauses:
  "1":
    title: Ein zugelassenes System
    summary: Der Besichtiger bestätigt, dass das Tankschiff eines hat.
  "2":
    title: Aufzeichnung und selbsttätiger Stopp
    summary: >-
      Der Besichtiger bestätigt, dass jedes Einleiten aufgezeichnet wird, die Daten drei Jahre bleiben und zu viel Öl
      oder eine Störung es stoppt.
  "3":
    title: Bauart und Einbau
    summary: Der Besichtiger bestätigt, dass sie der Spezifikation der IMO folgen.
  "4":
    title: Handbuch
    summary: Der Besichtiger bestätigt, dass ein genehmigtes Handbuch den Hand- und den Automatikbetrieb beschreibt.
