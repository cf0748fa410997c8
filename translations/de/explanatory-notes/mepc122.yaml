# German wording: model-written and unofficial.
format: 1
title: Erläuterungen zu Regel 23

clauses:
  "A 1.9":
    title: Wo das vereinfachte Verfahren passt
    summary: >-
      Das vereinfachte Verfahren geht von den Mindestabständen jedes Tanks zur Außenhaut aus. Stufen, Nischen,
      geneigte Schotte oder ein stark gerundeter Schiffskörper können eine genauere Berechnung nahelegen.
  "A 1.10":
    title: Tank-Massengutschiffe
    summary: >-
      Diese Schiffe haben meist kein Mittellängsschott und können den Grenzwert für Tankschiffe verfehlen. Ein eigener
      Grenzwert steht ihnen offen, wenn Berechnungen die Verwaltung überzeugen, dass ihr festerer Schiffskörper besser
      schützt.
  "A 2.2":
    title: Die drei Ausfluss-Parameter
    summary: >-
      Die Richtlinien in MEPC.110(49) verwenden die Wahrscheinlichkeit eines Nullausflusses P_0, den mittleren
      Ölausfluss-Parameter O_M und den extremen Ausfluss-Parameter O_E. Der letzte ist das gewichtete Mittel der
      schwersten Schadensfälle.
  "A 2.3":
    title: Verschmutzungsverhütungsindex
    summary: >-
      Der Index E misst die drei Parameter eines Entwurfs an denen eines gleich großen Referenzschiffs. Er zeigt, ob
      der Entwurf diesem Schiff gleichwertig ist.
  "A 3":
    title: Wahrscheinlichkeitsdichtefunktionen
    summary: >-
      Aus Zusammenstößen und Strandungen von Tankschiffen gewonnene Funktionen beschreiben Lage, Ausdehnung und
      Durchdringung einer Beschädigung. Sie sind auf die Schiffsabmessungen bezogen und gelten als voneinander
      unabhängig.
  "A 4.2":
    title: Von den Dichtefunktionen zu den Tabellen
    summary: >-
      Die Integration über Lage und Ausdehnung ergibt die Wahrscheinlichkeit, dass eine Beschädigung ganz auf einer
      Seite einer Begrenzung liegt. Diese Wahrscheinlichkeiten stehen in den Tabellen.
  "A 4.4":
    title: Schadenswahrscheinlichkeit eines Bereichs
    summary: >-
      In jeder Richtung ist ein Bereich getroffen, sofern die Beschädigung nicht ganz auf einer Seite von ihm liegt.
      Die Wahrscheinlichkeiten der drei Richtungen werden multipliziert; der Bereich gilt dabei als Quader.
  "A 5.1":
    title: Aufreißen bei Seitenbeschädigung
    summary: >-
      P_S ist das Produkt der Wahrscheinlichkeiten, dass die Beschädigung den Längsbereich, den Höhenbereich und das
      äußere Schott des Tanks erreicht.
  "A 5.2":
    title: Aufreißen bei Bodenbeschädigung
    summary: >-
      P_B ist das Produkt der Wahrscheinlichkeiten, dass die Beschädigung den Längsbereich, den Querbereich und den
      Boden des Tanks erreicht.
  "A 5.3":
    title: Äußerste Begrenzungen
    summary: >-
      Die äußersten Begrenzungen eines Tanks bestimmen seinen Quader. Das erwies sich als stimmiger als das Mitteln
      geneigter Begrenzungen und ist meist etwas konservativ.
  "A 6.1":
    title: Vollständiger Verlust bei Seitenbeschädigung
    summary: >-
      Da Daten über die zurückbleibende Menge fehlen, wird angenommen, dass ein seitlich aufgerissener Tank sein
      ganzes Öl verliert.
  "A 6.4":
    title: Warum es den Faktor C3 gibt
    summary: >-
      Das vereinfachte Verfahren überschätzt den seitlichen Ausfluss am stärksten bei Tankschiffen mit zwei
      durchlaufenden Längsschotten. Der Faktor C3 gleicht das aus.
  "A 7.5":
    title: Auswirkung der Gezeiten
    summary: >-
      Bei fallender Tide fließt aus einem gestrandeten Schiff mehr Öl aus. Zwei gewichtete Fälle, mit und ohne
      Tidenfall, stehen für die ganze Spanne der Gezeiten.
  "A 7.6":
    title: Tanks an der Bodenbeplattung
    summary: >-
      Ein solcher Tank verliert auch im hydrostatischen Gleichgewicht etwas Öl, durch den ersten Austausch mit der See
      sowie durch Strömung und Wellengang. Der Mindestausfluss beruht auf Modellversuchen.
  "A 7.7":
    title: Im Doppelboden zurückgehaltenes Öl
    summary: >-
      Aufgerissene ölfreie Räume unter einem Ladetank schließen einen Teil des Ausflusses ein. Das vereinfachte
      Verfahren erfasst dies mit dem Faktor C_DB, der anhand von Berechnungen für gebaute Schiffe und eine
      Entwurfsreihe gewählt wurde.
  "A 8.1":
    title: Gewichtung von Zusammenstoß und Strandung
    summary: >-
      Seiten- und Bodenausfluss werden im angenommenen Verhältnis von Zusammenstößen zu Strandungen zusammengefasst.
      Die Division durch C ergibt O_M.
  "A 9.2":
    title: Die Entwurfsreihe
    summary: >-
      Eine Tabelle ordnet Entwürfe mehrerer Größen nach O_M und stellt sie neben den Grenzwert. Jeder ist nach
      Tankanordnung, Seitentankbreite und Doppelbodenhöhe benannt.
  "A 9.3":
    title: Die Grenzwerte von O_M
    summary: >-
      Eine Abbildung zeigt die Grenzwerte für Öltankschiffe und für Tank-Massengutschiffe. Der zweite gilt nur, wenn
      Berechnungen belegen, dass die höhere Festigkeit gleichwertig schützt.
  "B 2.1":
    title: Eigener Grenzwert für Tank-Massengutschiffe
    summary: >-
      Der eigene Grenzwert setzt Berechnungen voraus, die der Verwaltung des Flaggenstaats genügen. Sie müssen
      mindestens den Schutz eines gleich großen herkömmlichen Doppelhüllentankers belegen.
  "B 2.2":
    title: Das Vergleichstankschiff
    summary: >-
      Es entspricht MARPOL, auch bei Seitentankbreite und Doppelbodenhöhe. Es hat die Größe und die Ladefälle des
      Tank-Massengutschiffs, ausgenommen trockene Massengüter.
  "B 2.3":
    title: Die Festigkeitsberechnungen
    summary: >-
      Eine Reihe von Zusammenstößen, Strandungen oder beidem wird mit finiten Elementen oder auf andere geeignete
      Weise berechnet. Sie muss zeigen, dass die festere Bauweise den Schaden so weit mindert, dass der Ausfluss dem
      des Tankschiffs entspricht.
  "B 3.1":
    title: Kleinere Tankschiffe
    summary: >-
      Für Tankschiffe unterhalb der Tragfähigkeitsschwelle gibt es keinen Ausflussgrenzwert. Regel 19.6.2 begrenzt das
      Fassungsvermögen ihrer Tanks, Regel 23.3.2 deren Länge.
  "B 4.1":
    title: Ein hypothetischer Ladefall
    summary: >-
      Die Ladungsdichte ist die Tragfähigkeit auf Sommertiefgang, geteilt durch das ganze Ladevolumen. Trimm und
      Krängung bleiben außer Betracht, damit alle Schiffe gleich behandelt werden.
  "B 5.1":
    title: Flutbarkeit der Ladetanks
    summary: >-
      Für den Ölausfluss gilt eine höhere Flutbarkeit als für die Leckstabilität, weil die Ladetanks eines
      Doppelhüllentankers nur wenige Verbände enthalten.
  "B 6.1":
    title: Symmetrische und asymmetrische Schiffe
    summary: >-
      Bei symmetrischer Tankanordnung genügt die Beschädigung einer Seite. Andernfalls werden beide Seiten berechnet
      und die Ergebnisse gemittelt.
  "B 6.2":
    title: Seitenbeschädigung von beiden Seiten
    summary: >-
      Nur y unterscheidet sich je nach Seite, da es von der beschädigten aus gemessen wird. O_MS ist das Mittel der
      Ergebnisse für Backbord und Steuerbord.
  "B 6.3":
    title: Bodenbeschädigung von beiden Seiten
    summary: >-
      Für ein asymmetrisches Schiff verlangte diese Erläuterung eine zweite, von Backbord gemessene Berechnung der
      Bodenbeschädigung und das Mittel aus beiden. Die Entschließung MEPC.146(54) hat sie gestrichen.
  "B 7.1":
    title: Ladung mit höherer Dichte als Seewasser
    summary: >-
      Die Ladungshöhe nach der Beschädigung folgt auch dann aus dem Druckgleichgewicht, wenn die nominelle Dichte die
      des Seewassers übersteigt.
  "B 8.1":
    title: Maße für die Seitenbeschädigung
    summary: >-
      Abbildungen zeigen, wie X_a, X_f, Z_l, Z_u und y bei Seiten- und Mitteltanks zu messen sind. Bei einem
      Mitteldecktanker wird y nur oberhalb einer festgelegten Höhe gemessen.
  "B 9.1":
    title: Maße für die Bodenbeschädigung
    summary: >-
      Abbildungen zeigen, wie Y_p, Y_s und z bei Steuerbord-, Mittel- und Backbordtanks zu messen sind. Nur der Teil
      eines Tanks bis zur Wasserlinie d_B bestimmt Y_p und Y_s.
  "B 10.1":
    title: Warum strengere Verfahren zulässig sind
    summary: >-
      Bei quaderförmigen Schiffskörpern und Tanks stimmt das vereinfachte Verfahren mit dem der Schadensszenarien
      überein. Bei gerundeten Schiffskörpern und geneigten Tanks überschätzt es den Ausfluss.
  "B 10.2":
    title: Das Verfahren der Unterabteilungen
    summary: >-
      Die Begrenzungen der Unterabteilungen zerlegen die Schadenswahrscheinlichkeiten in Zellen. Für jede Zelle gilt
      der kleinste Abstand zur Außenhaut unter den Unterabteilungen, die sie überdecken; die Zellen werden addiert.
  "B 10.3":
    title: Beispiel mit Unterabteilungen
    summary: >-
      P_S wird für einen Tank berechnet, ungeteilt und geteilt. Mit mehr Unterabteilungen nähert sich der Wert dem
      Ergebnis des Verfahrens mit Schadensszenarien.
  "C 1.2":
    title: Beispiel Tankleichter, nominelle Dichte
    summary: >-
      Tragfähigkeit und Ladevolumen des Leichters ergeben die nominelle Dichte seiner Ladung.
  "C 1.3.3":
    title: Beispiel Tankleichter, Seitenbeschädigung
    summary: >-
      Für jeden Ladetank werden die drei Faktoren von P_S multipliziert.
  "C 1.5.3":
    title: Beispiel Tankleichter, Bodenbeschädigung
    summary: >-
      Für jeden Ladetank werden die drei Faktoren von P_B multipliziert.
  "C 1.6.2":
    title: Beispiel Tankleichter, Ladungshöhe
    summary: >-
      Die Höhe h_c wird für beide Tidenstände berechnet, mit Inertgas über der Ladung.
  "C 1.7.1":
    title: Beispiel Tankleichter, mittlerer Ölausfluss-Parameter
    summary: >-
      Seiten- und Bodenausfluss des Leichters werden zu O_M zusammengefasst.
  "C 2.3.3":
    title: Beispiel VLCC, Bodenbeschädigung
    summary: >-
      Tabellen nennen für jeden Tank die Verhältniswerte, die interpolierten Wahrscheinlichkeiten und P_B.
  "C 2.4.2":
    title: Beispiel VLCC, Grenzwert
    summary: >-
      Der Grenzwert wird aus dem Wert C des Tankschiffs berechnet. O_M liegt darunter, das Schiff erfüllt also die
      Regel.
