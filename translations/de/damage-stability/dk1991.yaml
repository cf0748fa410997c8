# German wording: model-written and unofficial.
format: 1
title: Unterteilung und Stabilität

clauses:
  "1":
    title: Erfasste Schiffe und Ladefälle
    summary: >-
      Gilt für neue Öltankschiffe jeder Größe. Sie müssen die angenommene Beschädigung bei jedem Tiefgang mit Voll-
      oder Teilladung überstehen. Ballastfälle, in denen die Ladetanks nur Rückstände enthalten, bleiben außer
      Betracht.
  "2":
    title: Angenommene Beschädigung
    summary: >-
      Wie groß die Beschädigung ist und welche Schotte und Leitungen sie aufreißt.
  "2.b.1":
    title: Längsausdehnung der Bodenbeschädigung
    summary: >-
      Die Länge wächst mit L bis zu einem Höchstwert, der über die ganze Schiffslänge gleich ist.
