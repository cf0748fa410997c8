# German wording: model-written and unofficial.
format: 1
title: Unterteilung und Leckstabilität

clauses:
  "1":
    title: Erfasste Schiffe und Ladefälle
    summary: >-
      Gilt ab einer festgelegten Bruttoraumzahl für Öltankschiffe der Stichtagsklasse der Regel 1.28.2. Sie müssen die
      angenommene Beschädigung bei jedem Tiefgang mit Voll- oder Teilladung überstehen. Ballastfälle, in denen die
      Ladetanks nur Rückstände enthalten, bleiben außer Betracht.
  "1.1":
    title: Vollständigkeit der Leckfälle, lange Schiffe
    summary: >-
      Für L über {long_ship}. Die Verwaltung bestätigt, dass die aufgeführten Fälle jeden Tiefgang mit Ladung
      abdecken, mit der angenommenen Seiten- und Bodenbeschädigung und jeder kleineren, aber ungünstigeren
      Beschädigung, an jeder Stelle der Schiffslänge. Werden die Fälle berechnet, bleibt nur die Auswahl der Ladefälle
      zu bestätigen.
  "1.2":
    title: Vollständigkeit der Leckfälle, mittlere Schiffe
    summary: >-
      Für L über {short_ship} bis {long_ship}. Die Verwaltung bestätigt, dass die aufgeführten Fälle jeden Tiefgang
      mit Ladung abdecken, mit der angenommenen Seiten- und Bodenbeschädigung und jeder kleineren, aber ungünstigeren
      Beschädigung, an jeder Stelle außer an einem Schott eines hinten liegenden Maschinenraums. Dieser Raum wird als
      eine einzelne Abteilung geflutet. Werden die Fälle berechnet, bleibt nur die Auswahl der Ladefälle zu
      bestätigen.
  "1.3":
    title: Vollständigkeit der Leckfälle, kurze Schiffe
    summary: >-
      Für L bis {short_ship}. Die Verwaltung bestätigt, dass die aufgeführten Fälle jeden Tiefgang mit Ladung
      abdecken, mit der angenommenen Seiten- und Bodenbeschädigung und jeder kleineren, aber ungünstigeren
      Beschädigung, an jeder Stelle zwischen benachbarten Querschotten außer im Maschinenraum. Für die kürzesten
      Schiffe kann sie Erleichterungen gewähren. Werden die Fälle berechnet, bleibt nur die Auswahl der Ladefälle zu
      bestätigen.
  "1.3.relaxed":
    title: Erleichterung für die kürzesten Schiffe
    summary: >-
      Zählt nur, wenn sie geltend gemacht wird. Die Verwaltung bestätigt, dass sie die Kriterien für ein Schiff bis zu
      einer festgelegten Länge gelockert hat, das sie nicht ohne erheblichen Nachteil für seinen Betrieb erfüllen
      könnte, und dass es die gelockerten Kriterien erfüllt.
  "1.port":
    title: Ladefälle im Hafen
    summary: >-
      Gibt ein Ladefall im Hafen weder Beladung noch Leckfälle an und sagt er nicht, ob Ladung an Bord ist, so
      bestätigt die Verwaltung, dass keine an Bord ist oder dass die Leckfälle der übrigen Ladefälle ihn abdecken.
  "2":
    title: Angenommene Beschädigung
    summary: >-
      Wie groß die Beschädigung ist und welche Schotte und Leitungen sie aufreißt.
      Bei den größeren Tankschiffen kommt das Aufschlitzen des Bodens hinzu.
  "2.1":
    title: Seitenbeschädigung
    summary: >-
      Die Seitenbeschädigung ist über die ganze Schiffslänge gleich groß.
  "2.1.1":
    title: Längsausdehnung der Seitenbeschädigung
    summary: >-
      Die Länge wächst bis zu einem Höchstwert mit L.
  "2.1.2":
    title: Querausdehnung der Seitenbeschädigung
    summary: >-
      Die Beschädigung dringt um einen festgelegten Anteil von B ein, begrenzt durch einen Höchstwert. Gemessen wird
      rechtwinklig zur Mittellinie in Höhe der Sommerladelinie.
  "2.1.3":
    title: Senkrechte Ausdehnung der Seitenbeschädigung
    summary: >-
      Die Beschädigung erfasst die ganze Höhe des Schiffes über der Basislinie.
  "2.2":
    title: Bodenbeschädigung
    summary: >-
      Die Ausdehnungen sind für den vorderen Bereich des Schiffes, einen festgelegten Anteil von L, und für den
      übrigen Bereich getrennt bestimmt.
  "2.2.1":
    title: Längsausdehnung der Bodenbeschädigung
    summary: >-
      Die Länge wächst mit L bis zu einem Höchstwert, der im vorderen Bereich größer ist.
  "2.2.2":
    title: Querausdehnung der Bodenbeschädigung
    summary: >-
      Die Breite ist ein festgelegter Anteil von B, begrenzt durch einen Höchstwert, der im vorderen Bereich größer
      ist.
  "2.2.3":
    title: Senkrechte Ausdehnung der Bodenbeschädigung
    summary: >-
      Die Beschädigung reicht um einen festgelegten Anteil von B über die Basislinie, begrenzt durch einen Höchstwert.
  "2.3":
    title: Kleinere Beschädigung
    summary: >-
      Auch eine kleinere Beschädigung ist zu berechnen, wenn sie für das Schiff ungünstiger ist.
  "2.4":
    title: Eng stehende Schotte
    summary: >-
      Wo die Beschädigung Querschotte treffen kann, gelten Schotte, deren Abstand kleiner ist als die Länge der
      Seitenbeschädigung, nicht alle als wasserdicht.
  "2.5":
    title: Beschädigung zwischen Schotten
    summary: >-
      Wird die Beschädigung zwischen Querschotten angesetzt, bleiben diese unversehrt, ebenso die der Seiten- und
      Doppelbodentanks. Es gibt zwei Ausnahmen.
  "2.5.1":
    title: Kurze Abteilungen
    summary: >-
      Ein Schott gilt als beschädigt, wenn der Abstand zum nächsten kleiner ist als die Länge der Seitenbeschädigung.
  "2.5.2":
    title: Stufen und Nischen
    summary: >-
      Ein Schott gilt als beschädigt, wenn die Beschädigung bis zu einer Stufe oder Nische darin vordringt, die länger
      als {longest_step} ist. Die Stufe am Achterpiektank zählt nicht.
  "2.6":
    title: Keine fortschreitende Flutung durch Leitungen
    summary: >-
      Der Besichtiger bestätigt, dass im Bereich der angenommenen Beschädigung kein Rohr, Kanal oder Tunnel Wasser in
      eine Abteilung leiten kann, die im Leckfall als trocken gilt.
  "3":
    title: Kriterien der Leckstabilität
    summary: >-
      Was das Schiff in jedem Leckfall erfüllen muss.
  "3.1":
    title: Öffnungen über der Endwasserlinie
    summary: >-
      Jede Öffnung, durch die sich die Flutung ausbreiten kann, muss über der Endschwimmlage bleiben, auch Luftrohre
      und wetterdichte Türen und Luken. Ausgenommen sind nur wasserdichte Mannlöcher, Glattdeckluken und kleine
      Ladetankluken, fernbediente wasserdichte Schiebetüren und feste runde Schiffsfenster.
  "3.2":
    title: Krängungswinkel im Endzustand
    summary: >-
      Die Krängung nach der Flutung ist begrenzt. Der Grenzwert ist höher, wenn die Deckskante trocken bleibt.
  "3.3":
    title: Reststabilität
    summary: >-
      Die Hebelarmkurve muss über {least_range} jenseits der Gleichgewichtslage positiv bleiben und in diesem Bereich
      einen festgelegten Hebelarm und eine festgelegte Fläche erreichen. In diesem Bereich darf keine ungeschützte
      Öffnung zu einem trockenen Raum eintauchen.
  "3.4":
    title: Stabilität während der Flutung
    summary: >-
      Die Verwaltung bestätigt, dass das Schiff in jedem Leckfall auch in den Zwischenzuständen genügend Stabilität
      hat, nicht nur im Endzustand. Berechnete oder aufgeführte Zwischenzustände müssen die Kriterien des Endzustands
      erfüllen. Berechnete brauchen keine Bestätigung.
  "3.5":
    title: Keine Anrechnung eines mechanischen Ausgleichs
    summary: >-
      Die Verwaltung bestätigt, dass die Ergebnisse nicht auf einem Krängungsausgleich durch Ventile,
      Querflutleitungen oder andere mechanische Hilfsmittel beruhen und dass das Schiff während jedes Ausgleichs
      genügend Reststabilität behält. Durch große Kanäle verbundene Räume dürfen als ein Raum gelten.
  "4":
    title: Grundlage der Berechnungen
    summary: >-
      Die Verwaltung bestätigt, dass die Leckrechnungen dieses Schiff, seine Abteilungen und seine Flüssigkeiten
      abbilden und den nachstehenden Vorgaben zu Beladung, Flutbarkeit, Aufbauten und freien Oberflächen folgen.
      Werden die Fälle berechnet, bestätigt sie nur, dass aufgeführte Aufbauten wasserdicht sind.
  "4.1":
    title: Beladung und auslaufende Flüssigkeiten
    summary: >-
      Die Berechnungen berücksichtigen leere und teilgefüllte Tanks, die Ladungsdichte und die auslaufende
      Flüssigkeit.
  "4.2":
    title: Flutbarkeiten
    summary: >-
      Für jede Raumart gilt eine festgelegte Flutbarkeit. Ein aufgerissener Tank verliert seinen ganzen Inhalt und
      füllt sich bis zur Endwasserlinie mit Seewasser. Verwendet eine Berechnung einen niedrigeren Wert für einen Tank
      für Flüssigkeiten oder für Volumen außerhalb der aufgeführten Räume, bestätigt ihn die Verwaltung.
  "4.3":
    title: Auftrieb der Aufbauten
    summary: >-
      Unmittelbar über der Seitenbeschädigung liefert ein Aufbau keinen Auftrieb. Sein übriger Teil darf angerechnet
      werden, wenn er wasserdicht abgetrennt ist, auch mit Hängetüren, und seine Öffnungen über der Endwasserlinie
      bleiben.
  "4.4":
    title: Korrektur für freie Oberflächen
    summary: >-
      Die Korrektur wird für jede Abteilung bei einer Krängung von {free_surface_heel} ermittelt. Für teilgefüllte
      Tanks kann die Verwaltung einen größeren Winkel festlegen.
  "4.5":
    title: Freie Oberflächen der Verbrauchsstoffe
    summary: >-
      Für jeden flüssigen Verbrauchsstoff gilt mindestens der Mittschiffstank oder das querliegende Tankpaar mit der
      größten Wirkung als teilgefüllt.
  "5":
    title: Unterlagen an Bord
    summary: >-
      Was dem Kapitän, oder dem Verantwortlichen eines Tankschiffs ohne eigenen Antrieb, in genehmigter Form vorliegen
      muss.
  "5.1":
    title: Genehmigte Beladungsunterlagen
    summary: >-
      Der Besichtiger bestätigt, dass dem Kapitän genehmigte Unterlagen darüber vorliegen, wie die Ladung zu laden und
      zu verteilen ist, damit das Schiff diese Regel einhält.
  "5.2":
    title: Genehmigte Angaben zur Leckstabilität
    summary: >-
      Der Besichtiger bestätigt, dass dem Kapitän genehmigte Angaben darüber vorliegen, wie das Schiff die Kriterien
      der Leckstabilität erfüllt, samt der Wirkung gewährter Erleichterungen.
  "6":
    title: Aufschlitzen des Bodens berücksichtigt
    summary: >-
      Für Tankschiffe der Stichtagsklasse der Regel 1.28.6 ab einer festgelegten Tragfähigkeit. Die Verwaltung
      bestätigt, dass die aufgeführten Fälle ein Aufschlitzen allein des Außenbodens einschließen. Es reicht vom
      vorderen Lot nach achtern über einen Anteil von L, der von der Tragfähigkeit abhängt; seine Breite ist ein
      festgelegter Anteil von B. Berechnete Fälle schließen es ein und brauchen keine Bestätigung.
  "6.1":
    title: Länge des Bodenaufrisses
    summary: >-
      Er verläuft vom vorderen Lot nach achtern.
  "6.1.1":
    title: Größere Schiffe
    summary: >-
      Ab einer festgelegten Tragfähigkeit gilt der größere Anteil von L.
  "6.1.2":
    title: Kleinere Schiffe
    summary: >-
      Unter dieser Tragfähigkeit gilt der kleinere Anteil von L.
  "6.2":
    title: Breite des Bodenaufrisses
    summary: >-
      Sie ist ein festgelegter Anteil von B, an beliebiger Stelle des Bodens.
  "6.3":
    title: Höhe des Bodenaufrisses
    summary: >-
      Er öffnet nur die Außenhaut.

symbols:
  is_watertight: ob die Öffnung dank ihres Verschlusses unter Wasser liegen darf
  final_waterlines: Leckfälle in ihrer Endschwimmlage
