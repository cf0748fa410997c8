# German wording: model-written and unofficial.
format: 1

clauses:
  "2":
    title: Beseitigung
    summary: >-
      Der Besichtiger bestätigt, dass Ölschlamm über den genormten Anschluss oder auf andere zugelassene Weise
      beseitigt wird.
  "2.1":
    title: Schlammpumpe
    summary: Der Besichtiger bestätigt, dass eine dafür bestimmte Pumpe aus den Tanks saugt.
  "2.2":
    title: Keine Verbindung zur Bilge
    summary: >-
      Der Besichtiger bestätigt, dass die Tanks nicht in das Lenzsystem, einen Sammeltank, auf die Tankdecke oder in
      einen Entöler abgeben können. Einsehbare, selbstschließende Abläufe für abgesetztes Wasser sind erlaubt, ebenso
      eine andere Lösung ohne Anschluss an die Lenzleitungen.
