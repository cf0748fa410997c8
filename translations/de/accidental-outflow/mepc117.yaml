# German wording: model-written and unofficial.
format: 1
title: Unfallbedingte Ölausflussmerkmale

clauses:
  "1":
    title: Erfasste Schiffe
    summary: >-
      Gilt für Öltankschiffe der Stichtagsklasse der Regel 1.28.8.
  "2":
    title: Begriffsbestimmungen
    summary: >-
      Der Tiefgang d_S, die Wasserlinie d_B, die Breiten B_S und B_B und die Seitenhöhe D_S bedeuten dasselbe wie in
      Regel 12A.
  "2.1":
    title: Ladelinientiefgang d_S
    summary: >-
      Der Tiefgang auf Mallkante auf halber Länge, wenn das Schiff auf Sommerfreibord schwimmt.
  "2.2":
    title: Wasserlinie d_B
    summary: >-
      Eine Wasserlinie, die auf halber Länge um einen festen Anteil der Seitenhöhe D_S über der Basislinie liegt.
  "2.3":
    title: Breite B_S
    summary: >-
      Die Breite auf Mallkante an der breitesten Stelle des Schiffskörpers, bis hinauf zum Tiefgang d_S.
  "2.4":
    title: Breite B_B
    summary: >-
      Die Breite auf Mallkante an der breitesten Stelle des Schiffskörpers, bis hinauf zur Wasserlinie d_B.
  "2.5":
    title: Seitenhöhe D_S
    summary: >-
      Die Seitenhöhe auf Mallkante auf halber Länge, bis zum Oberdeck an der Seite.
  "2.6":
    title: Länge L und Tragfähigkeit DW
    summary: >-
      Sie sind die der Regel 1.
  "3":
    title: Schutz bei Zusammenstoß oder Strandung
    summary: >-
      Die Tragfähigkeit entscheidet, was geprüft wird: ab {outflow_test_deadweight} der mittlere Ölausfluss, darunter
      die Tanklänge.
  "3.1":
    title: Grenzwert des mittleren Ölausflusses
    summary: >-
      Ab einer Tragfähigkeit von {outflow_test_deadweight} darf O_M einen von C abhängigen Grenzwert nicht
      überschreiten. Für ein Tank-Massengutschiff bis zu einem festgelegten Fassungsvermögen gilt ein höherer
      Grenzwert, wenn die Verwaltung seine Festigkeitsberechnungen anerkennt.
  "3.2":
    title: Tanklänge bei kleineren Tankschiffen
    summary: >-
      Bei einer Tragfähigkeit unter {outflow_test_deadweight} ist die Länge jedes Ladetanks begrenzt, je nach den
      Längsschotten und seinem Abstand von der Seite. Eine Länge von {length_always_allowed} ist stets zulässig.
  "3.2.1":
    title: Kein Längsschott
    summary: >-
      Die zulässige Länge ist ein Anteil von L, der bis zu einem Höchstwert mit dem Abstand b_i von der Seite wächst.
  "3.2.2":
    title: Nur ein Mittellängsschott
    summary: >-
      Die zulässige Länge ist ein Anteil von L, der mit dem Abstand b_i von der Seite wächst.
  "3.2.3":
    title: Mehr als ein Längsschott
    summary: >-
      Für einen Seitentank und für einen Mitteltank mit genügend Abstand von der Seite ist ein fester Anteil von L
      zulässig. Für einen Mitteltank näher an der Seite ist es weniger, je nach b_i und danach, ob es ein
      Mittellängsschott gibt.
  "3.2.3.1":
    title: Seitentanks
    summary: >-
      Für einen Seitentank ist ein fester Anteil von L zulässig.
  "3.2.3.2":
    title: Mitteltanks
    summary: >-
      Die zulässige Länge hängt vom Abstand b_i von der Seite ab.
  "3.2.3.2.1":
    title: Weit von der Seite
    summary: >-
      Ab einem festgelegten Anteil von B nach innen darf ein Mitteltank so lang sein wie ein Seitentank.
  "3.2.3.2.2":
    title: Nahe der Seite
    summary: >-
      Ein näher liegender Mitteltank muss kürzer sein, je nach b_i und danach, ob es ein Mittellängsschott gibt.
  "3.2.4":
    title: Abstand b_i
    summary: >-
      Wie nahe das äußere Längsschott des Tanks der Schiffsseite kommt. Gemessen wird rechtwinklig zur Mittellinie in
      Höhe der Sommerladelinie.
  "4":
    title: Allgemeine Annahmen
    summary: >-
      Der Zustand von Schiff und Tanks, für den O_M berechnet wird.
  "4.1":
    title: Ladeblock
    summary: >-
      Der Ladeblock reicht vom hinteren Ende des hintersten Lade- oder Sloptanks bis zum vorderen Ende des vordersten.
  "4.2":
    title: Einbezogene Tanks
    summary: >-
      Ladetanks, Sloptanks und alle Brennstofftanks im Ladeblock zählen als Ladetanks. Ihre Fassungsvermögen ergeben
      zusammen C. Für einen Brennstofftank, der nur teilweise im Bereich liegt, bestätigt die Verwaltung, dass er ganz
      zählen darf.
  "4.3":
    title: Tiefgang
    summary: >-
      Das Schiff schwimmt ohne Trimm und Krängung auf dem Ladelinientiefgang d_S.
  "4.4":
    title: Füllung und nominelle Dichte
    summary: >-
      Jeder Tank hat die Standardfüllung, ist also fast voll. Die nominelle Dichte der Ladung ist die Tragfähigkeit
      geteilt durch C.
  "4.5":
    title: Flutbarkeit
    summary: >-
      Für die Tankvolumen gilt ein Standardwert der Flutbarkeit. Ist für einen gezeichneten Tank eine geringere
      Flutbarkeit als der Standardwert angegeben, bestätigt die Verwaltung, dass sie nachgewiesen ist.
  "4.6":
    title: Lenzbrunnen
    summary: >-
      Ein Lenzbrunnen bleibt bei der Lage seines Tanks außer Betracht, wenn er so klein wie praktisch möglich ist und
      einen festgelegten Anteil der geforderten Doppelbodenhöhe h Abstand von der Bodenbeplattung hält.
  "5":
    title: Zusammenfassung der Ausflusswerte
    summary: >-
      Wie aus den einzelnen mittleren Ausflusswerten ein Parameter wird.
  "5.1":
    title: Mittlerer Ölausfluss-Parameter
    summary: >-
      Der mittlere Ölausfluss wird für Seiten- und Bodenbeschädigung getrennt ermittelt; die Werte werden gewichtet,
      addiert und durch C geteilt.
  "5.2":
    title: Zusammenfassung der Tidenstände
    summary: >-
      Der mittlere Ölausfluss bei Bodenbeschädigung ist das gewichtete Mittel zweier Fälle: unveränderter Tidenstand
      und Tidenfall.
  "6":
    title: Mittlerer Ölausfluss bei Seitenbeschädigung
    summary: >-
      Das Fassungsvermögen jedes Tanks wird mit der Wahrscheinlichkeit multipliziert, dass eine Seitenbeschädigung ihn
      aufreißt; die Produkte werden addiert. Der Faktor C3 mindert die Summe bei einem Schiff mit genau zwei durch den
      ganzen Ladeblock laufenden Längsschotten, sofern P_S nach Absatz 8 ermittelt wird. Reicht dennoch ein Tank über
      die ganze Breite des Ladeblocks, bestätigt der Besichtiger, dass beide Schotte innerhalb der Ladetanks stehen
      und nicht die Innenhülle sind.
  "7":
    title: Mittlerer Ölausfluss bei Bodenbeschädigung
    summary: >-
      Der mittlere Ölausfluss nach einer Strandung wird für jeden Tidenstand gesondert ermittelt.
  "7.1":
    title: Ausfluss bei unverändertem Tidenstand
    summary: >-
      Der Ausfluss jedes Tanks wird mit der Wahrscheinlichkeit seines Aufreißens und seinem Ausflussreduktionsfaktor
      multipliziert; die Produkte werden addiert.
  "7.2":
    title: Ausfluss nach dem Tidenfall
    summary: >-
      Dieselbe Summe, mit dem Ausfluss jedes Tanks nach dem Tidenfall.
  "7.3":
    title: Ausfluss aus einem Tank
    summary: >-
      Aus einem aufgerissenen Tank fließt Öl aus, bis sein Druck mit dem des Seewassers im Gleichgewicht ist.
  "7.3.1":
    title: Zustand nach der Strandung
    summary: >-
      Das Schiff sitzt ohne Trimm und Krängung auf Grund; bevor sich der Tidenstand ändert, hat es den Tiefgang d_S.
  "7.3.2":
    title: Ladungshöhe nach der Beschädigung
    summary: >-
      Bei der Höhe h_c halten die Ladung und etwaiges Inertgas darüber dem Druck des Seewassers am tiefsten Tankpunkt
      das Gleichgewicht. Ist Inertgas vorhanden, wird sein Überdruck nicht unter einem festgelegten Mindestwert
      angesetzt.
  "7.3.3":
    title: Mindestausfluss an der Bodenbeplattung
    summary: >-
      Ein Tank an der Bodenbeplattung verliert auch bei Druckgleichgewicht mindestens einen festgelegten Anteil seines
      Inhalts.
  "7.4":
    title: Unter dem Tank zurückgehaltenes Öl
    summary: >-
      Eine ölfreie Abteilung unter einem Tank hält einen Teil des Ausflusses zurück. Der Faktor C_DB rechnet das an,
      jedoch nicht bei einem Tank an der Bodenbeplattung.
  "8":
    title: Wahrscheinlichkeit des Aufreißens bei Seitenbeschädigung
    summary: >-
      Wie P_S für jeden Tank ermittelt wird.
  "8.1":
    title: Faktoren von P_S
    summary: >-
      P_S ist das Produkt der Wahrscheinlichkeiten, dass die Beschädigung den Tank in der Länge, in der Höhe und in
      der Eindringtiefe von der Seite erreicht.
  "8.2":
    title: Tankbegrenzungen bei Seitenbeschädigung
    summary: >-
      Einen Tank beschreiben seine äußersten Enden X_a und X_f, sein tiefster und sein höchster Punkt Z_l und Z_u
      sowie sein kleinster waagerechter Abstand y von der Seitenbeplattung.
  "8.3":
    title: Wahrscheinlichkeiten bei Seitenbeschädigung
    summary: >-
      Eine linear interpolierte Tabelle liefert die Wahrscheinlichkeiten, dass die Beschädigung ganz hinter, vor,
      unter oder über einem Tank liegt. Eine Formel liefert die Wahrscheinlichkeit, dass sie zwischen Bordwand und
      Tank bleibt.
  "9":
    title: Wahrscheinlichkeit des Aufreißens bei Bodenbeschädigung
    summary: >-
      Wie P_B für jeden Tank ermittelt wird.
  "9.1":
    title: Faktoren von P_B
    summary: >-
      P_B ist das Produkt der Wahrscheinlichkeiten, dass die Beschädigung den Tank in der Länge, in der Breite und in
      der Eindringtiefe vom Boden erreicht.
  "9.2":
    title: Tankbegrenzungen bei Bodenbeschädigung
    summary: >-
      Einen Tank beschreiben seine Enden X_a und X_f, seine Backbord- und Steuerbordkante Y_p und Y_s bis hinauf zur
      Wasserlinie d_B sowie seine kleinste Höhe z über der Bodenbeplattung. Beide Kanten werden von der
      Steuerbordseite aus gemessen.
  "9.3":
    title: Wahrscheinlichkeiten bei Bodenbeschädigung
    summary: >-
      Eine linear interpolierte Tabelle liefert die Wahrscheinlichkeiten, dass die Beschädigung ganz hinter oder vor
      einem Tank oder ganz backbords oder steuerbords von ihm liegt. Eine Formel liefert die Wahrscheinlichkeit, dass
      sie unter ihm bleibt.
  "10":
    title: Strengere Verfahren
    summary: >-
      Bei gestuften, geneigten oder gekrümmten Tanks darf eines von drei strengeren Verfahren das vereinfachte
      ersetzen.
  "10.1":
    title: Hypothetische Unterabteilungen
    summary: >-
      Die Wahrscheinlichkeiten des Aufreißens dürfen ermittelt werden, indem jeder Tank in hypothetische
      Unterabteilungen zerlegt wird.
  "10.2":
    title: Direkte Anwendung der Dichtefunktionen
    summary: >-
      Die Wahrscheinlichkeiten des Aufreißens dürfen unmittelbar aus den Wahrscheinlichkeitsdichtefunktionen der
      Entschließung MEPC.110(49) ermittelt werden.
  "10.3":
    title: Vollständiges Verfahren mit Schadensszenarien
    summary: >-
      Die Ölausflussmerkmale dürfen nach dem vollständigen Verfahren der Entschließung MEPC.110(49) bewertet werden.
      Neben O_M liefert es P_0, O_E und den Index E, die nur angegeben werden.
  "11":
    title: Rohrleitungen und ausflussmindernde Systeme
    summary: >-
      Vorschriften für Leitungen durch Ladetanks und für Systeme, die den Ausfluss verringern sollen.
  "11.1":
    title: Ventile an Leitungen nahe der Außenhaut
    summary: >-
      Eine Leitung, die innerhalb eines festgelegten Abstands von Seite oder Boden durch Ladetanks führt, braucht ein
      Ventil, wo sie in einen Ladetank mündet. Das Ventil bleibt auf See geschlossen.
  "11.2":
    title: Anrechnung ausflussmindernder Systeme
    summary: >-
      Ein System, das den Ausfluss nach einem Unfall verringern soll, wird erst angerechnet, wenn die IMO es genehmigt
      hat.

symbols:
  cargo_tanks: Lade- und Sloptanks samt den Brennstofftanks im Ladeblock
  C: Gesamtvolumen der Ölladung
  h: nach Regel 19.3.2 geforderte Doppelbodenhöhe
  rho_n: nominelle Dichte des Ladeöls
  by_geometry: ob der Tank nach seiner Geometrie gerechnet wird
  y_other_side: Abstand, der für die Beschädigung von Backbord gilt
  z_well: Höhe des tiefsten zu berücksichtigenden Lenzbrunnens des Tanks, sonst die Seitenhöhe
  side_view: Abstand des Tanks von jeder Stelle der Seiten
  bottom_view: Höhe des Tanks über jeder Stelle des Bodens
  P_S_by_parts: Wahrscheinlichkeit des Aufreißens bei Seitenbeschädigung, nach Unterabteilungen
  P_B_by_parts: Wahrscheinlichkeit des Aufreißens bei Bodenbeschädigung, nach Unterabteilungen
  may_catch_oil: ob der Raum ein tief im Ladeblock liegender Ballasttank oder Leerraum ist
  bottom_spaces: Ladetanks samt den Räumen, die ihr Öl zurückhalten können
  side_scenarios: Gruppen von Tanks, die eine Seitenbeschädigung aufreißt, mit ihren Wahrscheinlichkeiten
  bottom_scenarios: Gruppen von Räumen, die eine Bodenbeschädigung aufreißt, mit ihren Wahrscheinlichkeiten
  may_be_caught: ob Öl aus dem Tank unter ihm zurückgehalten werden kann
  share_escaping: Anteil am Ausfluss des Tanks, der zählt, bevor aufgeführte Räume etwas zurückhalten
  flooded_volume: Volumen des Raumes unterhalb des Meeresspiegels
  oil_moved: Öl, das ein aufgerissener Ladetank verliert oder ein aufgerissener Raum zurückhalten kann
  side_outflows: Ausfluss in jedem Szenario einer Seitenbeschädigung
  bottom_outflows: Ausfluss in jedem Szenario einer Bodenbeschädigung
  P_0: Wahrscheinlichkeit, dass kein Öl ausfließt
  worst_share: Anteil aller Beschädigungen, der als extrem gilt
  O_ES: extremer Ölausfluss bei Seitenbeschädigung
  O_EB: extremer Ölausfluss bei Bodenbeschädigung
  O_E: extremer Ölausfluss-Parameter
  E: Verschmutzungsverhütungsindex
  P_0R: P_0 des Referenzschiffes
  O_MR: O_M des Referenzschiffes
  O_ER: O_E des Referenzschiffes
  spans_centreline: ob der Tank über die Mittellinie reicht
  spans_cargo_breadth: ob der Tank so breit ist wie alle Ladetanks zusammen
  lies_partly_within: ob der Brennstofftank über ein Ende des Ladungsbereichs hinausreicht
