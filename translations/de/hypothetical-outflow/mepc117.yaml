# German wording: model-written and unofficial.
format: 1
title: Hypothetischer Ölausfluss

clauses:
  "1":
    title: Ausfluss in der ungünstigsten Lage
    summary: >-
      Die angenommenen Beschädigungen werden an jeder Stelle der Schiffslänge angesetzt; die ungünstigste Lage ergibt
      O_c für die Seite und O_s für den Boden. Tanks für getrennten Ballast tragen nichts bei.
  "1.1":
    title: Ausfluss bei Seitenbeschädigung
    summary: >-
      Ein aufgerissener Seitentank zählt voll. Ein Mitteltank zählt mit dem Faktor K_i, der auf null sinkt, wenn sich
      sein Abstand von der Seite t_c nähert.
  "1.2":
    title: Ausfluss bei Bodenbeschädigung
    summary: >-
      Jeder aufgerissene Tank zählt mit dem Faktor Z_i, der auf null sinkt, wenn sich seine Doppelbodenhöhe v_s
      nähert. O_s ist ein festgelegter Anteil der Summe.
  "2":
    title: Anrechnung eines kurzen Leerraums oder Ballasttanks
    summary: >-
      Liegt zwischen zwei Seitentanks für Öl ein Leerraum oder ein Tank für getrennten Ballast, der kürzer als l_c
      ist, zählt der kleinere der beiden nur mit dem Faktor S_i. Je länger der Raum, desto größer die Minderung.
  "3":
    title: Anrechnung von Doppelböden
    summary: >-
      Wovon die Doppelbodenhöhe h_i abhängt, die einem Tank angerechnet wird.
  "3.1":
    title: Inhalt des Doppelbodens
    summary: >-
      Ein Doppelboden wird nur angerechnet, wenn er leer ist oder nur sauberes Wasser enthält, solange sich Ladung
      über ihm befindet.
  "3.2":
    title: Teildoppelböden
    summary: >-
      Ein Doppelboden, der einen Teil des Tankbodens ungeschützt lässt, wird nicht angerechnet.
  "3.3":
    title: Lenzbrunnen und ihre Leitungen
    summary: >-
      Ein Lenzbrunnen mindert h_i, wenn er groß ist oder mehr als einen festgelegten Anteil der Doppelbodenhöhe
      einnimmt. Der Besichtiger bestätigt, dass jeder andere Lenzbrunnen klein und flach ist und dass die zugehörigen
      Leitungen im Doppelboden möglichst hoch verlaufen und am Tank ein Ventil haben. Enthält der Tank Ladung, bleibt
      dieses Ventil auf See geschlossen, außer zum Trimmen des Schiffes.
  "4":
    title: Mehrere Mitteltanks zugleich aufgerissen
    summary: >-
      Reißt eine einzige Bodenbeschädigung eine festgelegte Anzahl von Mitteltanks auf, ist O_s ein kleinerer Anteil
      der Summe.
  "5":
    title: Anrechnung eines Umpumpsystems
    summary: >-
      Die Verwaltung kann den kleineren Anteil für ein fest eingebautes System zulassen, das schnell genug ausreichend
      Öl aus aufgerissenen Tanks in Tanks mit freiem Raum fördern kann. Jeder Ladetank braucht einen hoch liegenden
      Notsauger, dessen Leitung nicht tiefer als v_s verläuft.
  "6":
    title: Neuere Tankschiffe ausgenommen
    summary: >-
      Gilt nicht für Öltankschiffe der Stichtagsklasse der Regel 1.28.8. Ihren Ölausfluss begrenzt stattdessen Regel
      23.
