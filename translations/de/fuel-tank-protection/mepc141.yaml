# German wording: model-written and unofficial.
format: 1
title: Schutz der Brennstofftanks

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt für jedes Schiff der Stichtagsklasse der Regel 1.28.9, dessen Brennstoffkapazität insgesamt mindestens
      {least_fuel_capacity} beträgt.
  "2":
    title: Verhältnis zu Regel 19
    summary: >-
      Widersprechen sich diese Regel und Regel 19 darin, wo ein Brennstofftank liegen darf, geht Regel 19 vor.
  "3":
    title: Begriffsbestimmungen
    summary: >-
      Die Begriffe und Abmessungen, die diese Regel verwendet.
  "3.1":
    title: Brennstoff
    summary: >-
      Öl, das das Schiff als Brennstoff für seine eigenen Antriebs- und Hilfsmaschinen mitführt.
  "3.2":
    title: Ladelinientiefgang d_S
    summary: >-
      Der Tiefgang auf Mallkante auf halber Länge, wenn das Schiff auf Sommerfreibord schwimmt.
  "3.3":
    title: Leertiefgang
    summary: >-
      Der Tiefgang des leeren Schiffes auf Mallkante, mittschiffs gemessen.
  "3.4":
    title: Teilladetiefgang d_P
    summary: >-
      Der Leertiefgang zuzüglich eines festen Anteils seiner Differenz zu d_S.
  "3.5":
    title: Wasserlinie d_B
    summary: >-
      Eine Wasserlinie, die auf halber Länge um einen festen Anteil der Seitenhöhe D_S über der Basislinie liegt.
  "3.6":
    title: Breite B_S
    summary: >-
      Die Breite auf Mallkante an der breitesten Stelle des Schiffskörpers, bis hinauf zum Tiefgang d_S.
  "3.7":
    title: Breite B_B
    summary: >-
      Die Breite auf Mallkante an der breitesten Stelle des Schiffskörpers, bis hinauf zur Wasserlinie d_B.
  "3.8":
    title: Seitenhöhe D_S
    summary: >-
      Die Höhe auf Mallkante an der Schiffsseite, auf halber Länge. Sie reicht bis zum obersten Deck, das die
      wasserdichten Querschotte erreichen, Achterpiekschotte ausgenommen.
  "3.9":
    title: Länge L
    summary: >-
      Die größere von zwei Längen in einer festgelegten Wasserlinie: ein fester Anteil der Gesamtlänge dieser
      Wasserlinie oder der Abstand von Vorkante Vorsteven bis zur Achse des Ruderschafts. Bei Kielfall verläuft diese
      Wasserlinie parallel zur Konstruktionswasserlinie.
  "3.10":
    title: Breite B
    summary: >-
      Die größte Breite mittschiffs: bei einer Außenhaut aus Metall auf Mallkante, sonst bis zur Außenseite des
      Schiffskörpers.
  "3.11":
    title: Brennstofftank
    summary: >-
      Ein Tank, der im normalen Betrieb Brennstoff enthält. Ein Überlauftank zählt nicht dazu.
  "3.12":
    title: Kleiner Brennstofftank
    summary: >-
      Ein Brennstofftank mit einem Fassungsvermögen von höchstens {small_tank_capacity}.
  "3.13":
    title: Gesamtvolumen des Brennstoffs C
    summary: >-
      Die Summe der Fassungsvermögen aller Brennstofftanks, die kleinen eingeschlossen.
  "3.14":
    title: Brennstoffkapazität
    summary: >-
      Was ein Tank bei Standardfüllung fasst, bei der er fast voll ist. Ist für einen gezeichneten Tank eine geringere
      Flutbarkeit als der Standardwert angegeben, bestätigt die Verwaltung, dass sie nachgewiesen ist.
  "4":
    title: Ausnahme für kleine Tanks
    summary: >-
      Kleine Brennstofftanks sind ausgenommen, solange die ausgenommenen zusammen nicht mehr als {most_left_out}
      fassen. Jeder andere Brennstofftank ist erfasst.
  "5":
    title: Größter Tank
    summary: >-
      Kein Brennstofftank darf ein Fassungsvermögen über {largest_tank} haben.
  "6":
    title: Abstand vom Boden
    summary: >-
      Jeder Tank muss mindestens um h über der Mallkante der Bodenbeplattung liegen; h hängt von der Breite ab und ist
      nie kleiner als {h_minimum}. Hubbohrplattformen sind ausgenommen.
  "7":
    title: Abstand von der Seite, kleinere Kapazität
    summary: >-
      Liegt C unter {large_fuel_capacity}, muss jeder Tank mindestens um w innerhalb der Mallkante der
      Seitenbeplattung liegen. Der Abstand wächst mit C; für kleinere Tanks ist sein Mindestwert niedriger.
  "8":
    title: Abstand von der Seite, größere Kapazität
    summary: >-
      Beträgt C mindestens {large_fuel_capacity}, muss jeder Tank mindestens um w innerhalb der Mallkante der
      Seitenbeplattung liegen. Der Abstand wächst bis zu einem Höchstwert mit C und ist nie kleiner als {w_8_minimum}.
  "9":
    title: Ventile an Brennstoffleitungen nahe der Außenhaut
    summary: >-
      Eine Brennstoffleitung, die dem Boden näher als h oder der Seite näher als w kommt, braucht ein Ventil in oder
      unmittelbar an ihrem Tank. Es wird aus einem geschlossenen Raum bedient, der von der Brücke oder vom
      Maschinenleitstand leicht erreichbar ist, ohne freiliegende Decks zu überqueren. Das Ventil muss bei Ausfall der
      Fernbedienung schließen und auf See geschlossen bleiben, solange der Tank Brennstoff enthält, außer zum Umpumpen
      von Brennstoff.
  "10":
    title: Lenzbrunnen
    summary: >-
      Ein Lenzbrunnen darf unter die Höhe h reichen, wenn er so klein wie praktisch möglich ist und sein Boden
      mindestens einen festgelegten Anteil von h von der Bodenbeplattung entfernt ist.
  "11":
    title: Ausflussnorm als Alternative
    summary: >-
      Ein Schiff darf anstelle von Absatz 6 und Absatz 7 oder 8 diese Norm für den unfallbedingten Brennstoffausfluss
      erfüllen.
  "11.1":
    title: Grenzwert des mittleren Ölausflusses
    summary: >-
      Der mittlere Ölausfluss-Parameter O_M muss unter einem Grenzwert liegen. Dieser sinkt mit wachsendem C und ist
      ab {large_fuel_capacity} konstant.
  "11.2":
    title: Allgemeine Annahmen
    summary: >-
      Der Zustand von Schiff und Tanks, für den O_M berechnet wird.
  "11.2.1":
    title: Tiefgang
    summary: >-
      Das Schiff schwimmt ohne Trimm und Krängung auf dem Teilladetiefgang d_P.
  "11.2.2":
    title: Füllung
    summary: >-
      Jeder Brennstofftank hat die Standardfüllung nach Absatz 3.14.
  "11.2.3":
    title: Nominelle Brennstoffdichte
    summary: >-
      Für den Brennstoff gilt eine Standarddichte. Eine geringere darf nur angesetzt werden, wenn der Brennstoff des
      Schiffes ausdrücklich auf sie beschränkt ist.
  "11.2.4":
    title: Flutbarkeit
    summary: >-
      Für die Tankvolumen gilt ein Standardwert der Flutbarkeit, sofern kein anderer nachgewiesen ist.
  "11.3":
    title: Zusammenfassung der Ausflusswerte
    summary: >-
      Wie aus den einzelnen mittleren Ausflusswerten ein Parameter wird.
  "11.3.1":
    title: Mittlerer Ölausfluss-Parameter
    summary: >-
      Der mittlere Ölausfluss wird für Seiten- und Bodenbeschädigung getrennt ermittelt; die Werte werden gewichtet,
      addiert und durch C geteilt.
  "11.3.2":
    title: Zusammenfassung der Tidenstände
    summary: >-
      Der mittlere Ölausfluss bei Bodenbeschädigung ist das gewichtete Mittel zweier Fälle: unveränderter Tidenstand
      und Tidenfall.
  "11.4":
    title: Mittlerer Ölausfluss bei Seitenbeschädigung
    summary: >-
      Das Fassungsvermögen jedes Tanks wird mit der Wahrscheinlichkeit multipliziert, dass eine Seitenbeschädigung ihn
      aufreißt; die Produkte werden addiert. Ein aufgerissener Tank verliert seinen ganzen Brennstoff.
  "11.5":
    title: Mittlerer Ölausfluss bei Bodenbeschädigung
    summary: >-
      Der mittlere Ölausfluss nach einer Strandung wird für jeden Tidenstand gesondert ermittelt.
  "11.5.1":
    title: Ausfluss bei unverändertem Tidenstand
    summary: >-
      Der Ausfluss jedes Tanks wird mit der Wahrscheinlichkeit seines Aufreißens und seinem Ausflussreduktionsfaktor
      multipliziert; die Produkte werden addiert.
  "11.5.2":
    title: Ausfluss nach dem Tidenfall
    summary: >-
      Dieselbe Summe, mit dem Ausfluss jedes Tanks nach dem Tidenfall.
  "11.5.3":
    title: Ausfluss aus einem Tank
    summary: >-
      Aus einem aufgerissenen Tank fließt Brennstoff aus, bis sein Druck mit dem des Seewassers im Gleichgewicht ist.
  "11.5.3.1":
    title: Zustand nach der Strandung
    summary: >-
      Das Schiff sitzt ohne Trimm und Krängung auf Grund; bevor sich der Tidenstand ändert, hat es den Tiefgang d_P.
  "11.5.3.2":
    title: Brennstoffhöhe nach der Beschädigung
    summary: >-
      Die Höhe h_F ist die Seewassersäule über dem tiefsten Tankpunkt, multipliziert mit dem Verhältnis der
      Seewasserdichte zur Brennstoffdichte.
  "11.5.3.3":
    title: Mindestausfluss an der Bodenbeplattung
    summary: >-
      Ein Tank an der Bodenbeplattung verliert mindestens eine Schicht der Höhe H_W über seiner Fläche A, jedoch nicht
      mehr als sein Fassungsvermögen. Die Schicht ist bei einem Tank an der Seite am dicksten und wird mit wachsendem
      Y_B dünner.
  "11.5.4":
    title: Unter dem Tank zurückgehaltenes Öl
    summary: >-
      Eine ölfreie Abteilung unter einem Tank hält einen Teil des Ausflusses zurück. Der Faktor C_DB rechnet das an,
      und zwar nur bei einem solchen Tank.
  "11.6":
    title: Wahrscheinlichkeit des Aufreißens bei Seitenbeschädigung
    summary: >-
      Wie P_S für jeden Tank ermittelt wird.
  "11.6.1":
    title: Faktoren von P_S
    summary: >-
      P_S ist das Produkt der Wahrscheinlichkeiten, dass die Beschädigung den Tank in der Länge, in der Höhe und in
      der Eindringtiefe von der Seite erreicht.
  "11.6.2":
    title: Tankbegrenzungen bei Seitenbeschädigung
    summary: >-
      Einen Tank beschreiben seine äußersten Enden X_a und X_f, sein tiefster und sein höchster Punkt Z_l und Z_u
      sowie sein kleinster waagerechter Abstand y von der Seitenbeplattung. In der Kimm darf y unterhalb einer
      festgelegten Höhe außer Betracht bleiben.
  "11.6.3":
    title: Wahrscheinlichkeiten bei Seitenbeschädigung
    summary: >-
      Eine linear interpolierte Tabelle liefert die Wahrscheinlichkeiten, dass die Beschädigung ganz hinter, vor,
      unter oder über einem Tank liegt. Eine Formel liefert die Wahrscheinlichkeit, dass sie zwischen Bordwand und
      Tank bleibt.
  "11.7":
    title: Wahrscheinlichkeit des Aufreißens bei Bodenbeschädigung
    summary: >-
      Wie P_B für jeden Tank ermittelt wird.
  "11.7.1":
    title: Faktoren von P_B
    summary: >-
      P_B ist das Produkt der Wahrscheinlichkeiten, dass die Beschädigung den Tank in der Länge, in der Breite und in
      der Eindringtiefe vom Boden erreicht.
  "11.7.2":
    title: Tankbegrenzungen bei Bodenbeschädigung
    summary: >-
      Einen Tank beschreiben seine Enden X_a und X_f, seine Backbord- und Steuerbordkante Y_p und Y_s bis hinauf zur
      Wasserlinie d_B sowie seine kleinste Höhe z über der Bodenbeplattung. Beide Kanten werden von der
      Steuerbordseite aus gemessen.
  "11.7.3":
    title: Wahrscheinlichkeiten bei Bodenbeschädigung
    summary: >-
      Eine linear interpolierte Tabelle liefert die Wahrscheinlichkeiten, dass die Beschädigung ganz hinter oder vor
      einem Tank oder ganz backbords oder steuerbords von ihm liegt. Eine Formel liefert die Wahrscheinlichkeit, dass
      sie unter ihm bleibt.
  "11.8":
    title: Platz für Instandhaltung und Überprüfung
    summary: >-
      Ein Tank, der nicht an die Außenhaut grenzt, muss von der Bodenbeplattung mindestens {h_minimum} und von der
      Seitenbeplattung mindestens den Mindestwert von w nach Absatz 7 oder 8 entfernt sein.
  "12":
    title: Allgemeine Sicherheit
    summary: >-
      Bei der Genehmigung von Entwurf und Bau muss die Verwaltung die allgemeine Sicherheit berücksichtigen, auch die
      Instandhaltung und Überprüfung der Seiten- und Doppelbodenräume.

symbols:
  standard_permeability:
    meaning: Flutbarkeit, die gilt, sofern keine andere nachgewiesen ist
    label: Standardflutbarkeit
  rests_on_low_permeability:
    meaning: ob das Fassungsvermögen eines gezeichneten Brennstofftanks auf einer Flutbarkeit unter dem Standardwert beruht
    label: geringe Flutbarkeit
  C: Gesamtvolumen des Brennstoffs
  h: geforderter Abstand von der Bodenbeplattung
  w: geforderter Abstand von der Seitenbeplattung
  rho_n: nominelle Dichte des Brennstoffs
