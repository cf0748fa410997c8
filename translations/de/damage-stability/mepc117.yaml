# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Erfasste Schiffe und Ladefälle
    summary: >-
      Gilt ab einer festgelegten Bruttoraumzahl für Öltankschiffe der Stichtagsklasse der Regel 1.28.2. Sie müssen die
      angenommene Beschädigung bei jedem Tiefgang mit Voll- oder Teilladung überstehen. Ballastfälle, in denen die
      Ladetanks nur Rückstände enthalten, bleiben außer Betracht.
  "2":
    title: Angenommene Beschädigung
    summary: >-
      Wie groß die Beschädigung ist und welche Schotte und Leitungen sie aufreißt.
      Bei den größeren Tankschiffen kommt das Aufschlitzen des Bodens hinzu.
  "2.2.1":
    title: Längsausdehnung der Bodenbeschädigung
    summary: >-
      Die Länge wächst mit L bis zu einem Höchstwert, der im vorderen Bereich größer ist.
  "6":
    title: Aufschlitzen des Bodens berücksichtigt
    summary: >-
      Für Tankschiffe der Stichtagsklasse der Regel 1.28.6 ab einer festgelegten Tragfähigkeit. Die Verwaltung
      bestätigt, dass die aufgeführten Fälle ein Aufschlitzen allein des Außenbodens einschließen. Es reicht vom
      vorderen Lot nach achtern über einen Anteil von L, der von der Tragfähigkeit abhängt; seine Breite ist ein
      festgelegter Anteil von B. Berechnete Fälle schließen es ein und brauchen keine Bestätigung.
