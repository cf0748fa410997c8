# German wording: model-written and unofficial.
format: 1

facts:
  ships:
    name:
      label: Name
      meaning: Name des Schiffes
    imo_number:
      label: IMO-Nummer
      meaning: IMO-Schiffsidentifikationsnummer
    flag:
      label: Flagge
      meaning: Flaggenstaat als Code nach ISO 3166, etwa DK
    type:
      label: Schiffstyp
      meaning: Art des Schiffes; auch ein Tank-Massengutschiff ist ein Öltankschiff
    contract:
      label: Bauauftrag
      meaning: Datum des Bauauftrags, oder none, wenn es keinen gibt
    keel:
      label: Kiellegung
      meaning: Datum, an dem der Kiel gelegt oder ein entsprechender Bauzustand erreicht wurde
    delivery:
      label: Ablieferung
      meaning: Datum, an dem das Schiff abgeliefert wurde oder wird
    planned_delivery:
      label: geplante Ablieferung
      meaning: Datum, für das die Ablieferung vor einer unvorhergesehenen Verzögerung geplant war
    conversion_contract:
      label: Umbauauftrag
      meaning: Datum des Auftrags für den letzten größeren Umbau, oder none, wenn es keinen Auftrag gab
    conversion_started:
      label: Umbaubeginn
      meaning: Datum, an dem die Arbeiten am letzten größeren Umbau begannen
    conversion_completed:
      label: Umbauende
      meaning: Datum, an dem der letzte größere Umbau beendet wurde
    length:
      label: Länge
      meaning: Länge L im Sinne der Anlage I zu MARPOL, nicht die Länge über alles
    breadth:
      label: Breite
      meaning: größte Breite B mittschiffs, bei einer Außenhaut aus Metall auf Mallkante
    depth:
      label: Seitenhöhe
      meaning: Seitenhöhe D_S auf Mallkante, auf halber Länge bis Seite Oberdeck
    draught:
      label: Tiefgang
      meaning: Tiefgang d_S auf Mallkante bis zur Sommerladelinie, auf halber Länge
    light_draught:
      label: Leertiefgang
      meaning: Tiefgang des leeren Schiffes auf Mallkante, mittschiffs
    B_S:
      label: B_S
      meaning: größte Breite auf Mallkante bis hinauf zum Ladelinientiefgang d_S
    B_B:
      label: B_B
      meaning: größte Breite auf Mallkante bis hinauf zur Wasserlinie d_B
    deadweight:
      label: Tragfähigkeit
      meaning: Tragfähigkeit DW auf der Sommerladelinie
    gross_tonnage:
      label: Bruttoraumzahl
      meaning: Bruttoraumzahl (BRZ) laut Schiffsmessbrief
    oil_fuel_capacity:
      label: Brennstoffkapazität
      meaning: >-
        Fassungsvermögen C aller Brennstofftanks einschließlich der kleinen; nur nötig, wenn sie nicht aufgeführt sind
    fuel_density:
      label: Brennstoffdichte
      meaning: Dichte, auf die der Brennstoff ausdrücklich beschränkt ist; ohne Beschränkung wegzulassen
    inert_gas_pressure:
      label: Inertgasdruck
      meaning: normaler Überdruck des Inertgases in den Ladetanks, oder 0 ohne Inertgas
    longitudinal_bulkheads:
      label: Anzahl der Längsschotte
      meaning: Anzahl der Längsschotte innerhalb der Ladetanks, ohne die Innenhülle
    centreline_bulkhead:
      label: Mittellängsschott
      meaning: ob eines der Längsschotte auf der Mittellinie steht
      if yes: das Schiff hat ein Mittellängsschott
      if no: das Schiff hat kein Mittellängsschott
    bulkheads_continuous:
      label: durchlaufende Längsschotte
      meaning: ob die Längsschotte über die ganze Länge des Ladeblocks durchlaufen
      if yes: die Längsschotte laufen durch den ganzen Ladeblock
      if no: die Längsschotte laufen nicht durch den ganzen Ladeblock
    segregated_ballast:
      label: getrennter Ballast
      meaning: ob das Schiff ein Tankschiff mit getrenntem Ballast ist, für die Ausnahme in Regel 26.3
      if yes: das Schiff hat getrennten Ballast
      if no: das Schiff hat keinen getrennten Ballast
    bulk_oil_capacity:
      label: Laderaum für Öl als Massengut
      meaning: gesamter Raum für Ölladung als Massengut auf einem Schiff, das kein Öltankschiff ist
    strength_accepted:
      label: anerkannte Festigkeit
      meaning: ob die Verwaltung die Festigkeitsberechnungen eines Tank-Massengutschiffs nach Regel 23.3.1 anerkannt hat
      if yes: die Verwaltung hat die Festigkeitsberechnungen anerkannt
      if no: die Verwaltung hat keine Festigkeitsberechnungen anerkannt
    transfer_system_accepted:
      label: anerkanntes Umpumpsystem
      meaning: ob die Verwaltung ein Umpumpsystem für die Ladung nach Regel 25.5 angerechnet hat
      if yes: die Verwaltung hat das Umpumpsystem angerechnet
      if no: die Verwaltung hat kein Umpumpsystem angerechnet
    delay_accepted:
      label: anerkannte Verzögerung
      meaning: >-
        ob die Verwaltung eine unvorhergesehene Verzögerung der Ablieferung anerkannt hat; dazu ist die geplante
        Ablieferung [planned_delivery] anzugeben
      if yes: die Verwaltung hat eine Verzögerung der Ablieferung anerkannt
      if no: die Verwaltung hat keine Verzögerung der Ablieferung anerkannt
    stability_instrument_waived:
      label: Befreiung vom Stabilitätsrechner
      meaning: ob die Verwaltung nach Regel 3.6 auf den Stabilitätsrechner verzichtet hat
      if yes: die Verwaltung hat auf den Stabilitätsrechner verzichtet
      if no: die Verwaltung hat nicht auf den Stabilitätsrechner verzichtet
    first_renewal_survey:
      label: erste Erneuerungsbesichtigung
      meaning: >-
        Datum der ersten durchgeführten oder fälligen Erneuerungsbesichtigung seit Inkrafttreten der Entschließung
        MEPC.248(66); nicht der ersten seit dem Bau des Schiffes
    outflow_method:
      label: Verfahren für den Ölausfluss
      meaning: Verfahren, nach dem der Ölausfluss der Regel 23 berechnet wird; ohne Angabe simplified
    mid_deck:
      label: Mitteldeck
      meaning: ob der Tanker ein Mitteldeck statt eines Doppelbodens hat; das bestimmt, wo y an einem gezeichneten Tank gemessen wird
      if yes: der Tanker hat ein Mitteldeck
      if no: der Tanker hat kein Mitteldeck
    mid_deck_height:
      label: Höhe des Mitteldecks
      meaning: Höhe der waagerechten Unterteilung der Ladetanks über der Basislinie
    least_draught:
      label: kleinster Betriebstiefgang
      meaning: kleinster Tiefgang in allen zu erwartenden Ladefällen, d_n der Regel 19.4.1
    relief_pressure:
      label: Ansprechdruck
      meaning: höchster eingestellter Überdruck der Über-/Unterdruckventile der Ladetanks, p der Regel 19.4.1
    trade:
      label: Einsatzart
      meaning: ob der Tanker Rohöl, anderes Öl oder beides befördert
    collision_bulkhead:
      label: Kollisionsschott
      meaning: Abstand vom hinteren Ende von L bis zum Kollisionsschott oder bis zu der Stelle, an der es stünde
    ballast_draught_aft:
      label: Ballasttiefgang hinten
      meaning: Tiefgang auf Spanten am hinteren Lot, nur mit Leergewicht und getrenntem Ballast
    ballast_draught_fore:
      label: Ballasttiefgang vorn
      meaning: Tiefgang auf Spanten am vorderen Lot, nur mit Leergewicht und getrenntem Ballast
    propeller_top:
      label: Oberkante des Propellers
      meaning: Höhe der obersten Flügelspitze über der Basislinie, oder 0 ohne Propeller
    protective_location:
      label: schützende Anordnung
      meaning: ob der getrennte Ballast laut Zeugnis schützend angeordnet ist
      if yes: der getrennte Ballast ist schützend angeordnet
      if no: der getrennte Ballast ist nicht schützend angeordnet
    pump_room_height:
      label: Höhe des Pumpenraums
      meaning: Höhe des Bodens des Ladepumpenraums über der Basislinie, oder none ohne einen solchen Raum
    specific_trade:
      label: besonderer Verkehr
      meaning: ob das Zeugnis nach den Regeln 2.5 und 2.6 einen Vermerk allein für einen besonderen Verkehr trägt
      if yes: der Tanker hat den Vermerk für einen besonderen Verkehr
      if no: der Tanker hat keinen Vermerk für einen besonderen Verkehr
    d_B:
      label: d_B
      meaning: Höhe der Wasserlinie für die Bodenbeschädigung
    flat_slope:
      label: flache Außenhaut
      meaning: Winkel, um den die Außenhaut steiler als der Boden mittschiffs oder ein ebenes Deck sein darf, ohne Seite zu sein
    bilge_start:
      label: Beginn der Kimm
      meaning: Höhe über der Bodenlinie, bis zu der flache Außenhaut zur Kimm gehört
    hull:
      label: Schiffskörper
      meaning: box, oder der Pfad zu einem Flächennetz oder einer Aufmaßtabelle
    frames:
      label: Spanten
      meaning: Zeilen aus Spantnummer und x mit gleichem Abstand dazwischen, sodass ein x als Fr 34 geschrieben werden kann
    sister_of:
      label: Schwesterschiff von
      meaning: Pfad der Datei eines Schwesterschiffs, die alles angibt, was diese auslässt
    unlisted_permeability:
      label: Flutbarkeit des nicht aufgeführten Volumens
      meaning: >-
        Flutbarkeit, mit der jeder zusammenhängende Teil des Schiffskörpers außerhalb der aufgeführten Räume geflutet
        wird; besser führen Sie diese Räume unter tanks auf
    filter_oil_content:
      label: Ölgehalt nach dem Filter
      meaning: höchster Ölgehalt, den der Bilgenwasserfilter laut Zulassung durchlässt; none, wenn es keinen Filter gibt
    filter_alarm:
      label: Filteralarm
      meaning: ob der Filter einen Alarm hat
      if yes: der Filter hat einen Alarm
      if no: der Filter hat keinen Alarm
    filter_stop:
      label: Filterstopp
      meaning: ob der Filter einen selbsttätigen Stopp hat
      if yes: der Filter hat einen selbsttätigen Stopp
      if no: der Filter hat keinen selbsttätigen Stopp
    filter_waiver:
      label: Verzicht auf den Filter
      meaning: Grund, aus dem ein Verzicht nach Regel 14.5 beansprucht wird
    turnaround_time:
      label: Umlaufzeit
      meaning: Umlaufzeit im Liniendienst eines Hochgeschwindigkeitsfahrzeugs
    bilge_holding_volume:
      label: Inhalt der Bilgenwassertanks
      meaning: Inhalt der Sammeltanks für ölhaltiges Bilgenwasser
    fuel_tank_ballast:
      label: Ballast in Brennstofftanks
      meaning: ob Brennstofftanks je Ballast führen und wohin er dann geht
    fuel_tank_ballast_mass:
      label: Ballastmasse in Brennstofftanks
      meaning: Ballast, den die so genutzten Brennstofftanks fassen
    sludge_tank_volume:
      label: Inhalt der Ölschlammtanks
      meaning: Inhalt aller Ölschlammtanks
    sludge_disposal:
      label: Schlammbeseitigung
      meaning: Anlage, die Ölschlamm an Bord behandelt, falls vorhanden
    sludge_interval:
      label: Tage zwischen Schlammabgaben
      meaning: längste Zeit zwischen Häfen, die Ölschlamm annehmen
    sludge_renewal_survey:
      label: Erneuerungsbesichtigung für 12.4
      meaning: Datum der ersten Erneuerungsbesichtigung ab 2017
    daily_fuel_volume:
      label: Brennstoffvolumen je Tag
      meaning: Volumen des Brennstoffs für einen Tag auf See
    main_engine_fuel:
      label: Brennstoff für die Schlammschätzung
      meaning: Brennstoff der Hauptmaschine und ob er vorher gereinigt wird
    crude_oil_washing:
      label: Rohölwaschanlage
      meaning: ob eine Rohölwaschanlage eingebaut ist
      if yes: eine Rohölwaschanlage ist eingebaut
      if no: keine Rohölwaschanlage ist eingebaut
    closed_washing:
      label: geschlossenes Waschen
      meaning: ob das Wasser in den Sloptanks für alles Waschen genügt
      if yes: das Wasser in den Sloptanks genügt für alles Waschen
      if no: das Tankwaschen braucht zusätzliches Wasser
    smooth_tank_walls:
      label: glatte Tankwände
      meaning: ob jeder Tank für Ölladung glatte Wände hat
      if yes: jeder Tank für Ölladung hat glatte Wände
      if no: ein Tank für Ölladung hat keine glatten Wände
    discharge_waiver:
      label: Verzicht auf 29, 31 oder 32
      meaning: >-
        Grund in Regel 2 oder 3, aus dem die Verwaltung das Schiff von 29, 31 oder 32 freigestellt hat, wobei alle
        ölhaltigen Gemische an Land gehen
    longest_voyage:
      label: längste Reise
      meaning: Dauer der längsten Reise, für die der Verzicht gilt
    distance_from_land:
      label: Entfernung von Land
      meaning: größte Entfernung vom nächsten Land; beim Verzicht für Reisen in Landnähe außerhalb von Sondergebieten
    domestic_trade:
      label: Verkehr in einem Staat
      meaning: ob das Schiff nur innerhalb eines Vertragsstaats verkehrt
      if yes: das Schiff verkehrt nur innerhalb eines Vertragsstaats
      if no: das Schiff verkehrt zwischen Staaten
    enters_antarctic:
      label: befährt die Antarktis
      meaning: ob das Schiff südlich von 60° S fährt
      if yes: das Schiff fährt südlich von 60° S
      if no: das Schiff bleibt außerhalb des Antarktisgebiets
    enters_arctic:
      label: befährt die Arktis
      meaning: ob das Schiff in arktischen Gewässern fährt
      if yes: das Schiff fährt in arktischen Gewässern
      if no: das Schiff bleibt außerhalb arktischer Gewässer
    polar_fuel_density:
      label: Brennstoffdichte im Polargebiet
      meaning: größte Dichte bei 15 °C eines Brennstoffs an Bord in Polargewässern
    polar_fuel_viscosity:
      label: Brennstoffviskosität im Polargebiet
      meaning: größte Viskosität bei 50 °C eines Brennstoffs an Bord in Polargewässern
    heavy_oil_as_ballast:
      label: Schweröl als Ballast
      meaning: ob ein Schweröl als Ballast dient
      if yes: ein Schweröl dient als Ballast
      if no: kein Schweröl dient als Ballast
    polar_category:
      label: Kategorie nach dem Polar-Code
      meaning: Kategorie des Schiffes nach dem Polar-Code
    emergency_service:
      label: Notfalleinsatz
      meaning: Einsatz in Polargewässern, der die Schwerölverbote aufheben kann
  tanks:
    name:
      label: Name
      meaning: Name des Tanks oder Raumes
    use:
      label: Verwendung
      meaning: wofür der Tank oder Raum verwendet wird
    use_is_grade:
      label: Verwendung als Ölsorte angegeben
      meaning: ob die Verwendung eine Ölsorte wie HFO nennt, ohne zu sagen, dass sie Brennstoff ist; Keelrule trägt dies selbst ein
      if yes: die Verwendung nennt nur eine Ölsorte
      if no: die Verwendung sagt, wozu der Tank dient
    volume:
      label: Volumen
      meaning: Nettovolumen bei vollständiger Füllung; entweder dies oder capacity angeben
    capacity:
      label: Fassungsvermögen
      meaning: Nettovolumen bei der Standardfüllung der Regeln 12A.3.14 und 23.4.4; entweder dies oder volume angeben
    X_a:
      label: X_a
      meaning: Abstand des hintersten Tankpunkts vom hinteren Ende von L
    X_f:
      label: X_f
      meaning: Abstand des vordersten Tankpunkts vom hinteren Ende von L
    Z_l:
      label: Z_l
      meaning: Höhe des tiefsten Tankpunkts über der Basislinie (Oberkante Kiel)
    Z_u:
      label: Z_u
      meaning: Höhe des höchsten Tankpunkts über der Basislinie (Oberkante Kiel)
    Y_p:
      label: Y_p
      meaning: >-
        Abstand der Backbordkante des Tanks, bis hinauf zur Wasserlinie d_B, von einer Ebene B_B/2 steuerbords der
        Mittellinie
    Y_s:
      label: Y_s
      meaning: Abstand der Steuerbordkante des Tanks, bis hinauf zur Wasserlinie d_B, von derselben Ebene wie bei Y_p
    z:
      label: z
      meaning: >-
        kleinster senkrechter Abstand zwischen den tiefsten Punkten von Bodenbeplattung und Tank im selben Querschnitt
    y:
      label: y
      meaning: >-
        kleinster waagerechter Abstand von der Außenhaut an Steuerbord, auch bei Backbordtanks; nur für ein
        symmetrisches Schiff
    y_starboard:
      label: y von Steuerbord
      meaning: kleinster waagerechter Abstand des Tanks von der Außenhaut an Steuerbord
    y_port:
      label: y von Backbord
      meaning: kleinster waagerechter Abstand des Tanks von der Außenhaut an Backbord
    bottom_clearance:
      label: Bodenabstand
      meaning: kleinster Abstand von der Mallkante der Bodenbeplattung, gemessen wie h; 0, wenn der Tank an sie grenzt
    side_clearance:
      label: Seitenabstand
      meaning: >-
        kleinster Abstand von der Mallkante der Seitenbeplattung, wie w rechtwinklig zu ihr gemessen; 0, wenn der Tank
        an sie grenzt
    non_oil_below:
      label: ölfreier Raum darunter
      meaning: ob der Tank unten nur an Abteilungen grenzt, die kein Öl enthalten
      if yes: unter dem Tank liegt eine ölfreie Abteilung
      if no: der Tank wird unten nicht von ölfreien Abteilungen begrenzt
    cargo_pump_room:
      label: Ladepumpenraum
      meaning: ob der Raum ein Ladepumpenraum ist
      if yes: der Raum ist ein Ladepumpenraum
      if no: der Raum ist kein Ladepumpenraum
    excluded_as_small:
      label: Ausnahme als kleiner Tank
      meaning: ob dieser kleine Brennstofftank nach Regel 12A.4 ausgenommen werden soll; freiwillige Angabe
      if yes: der Tank soll als kleiner Tank ausgenommen werden
      if no: der Tank soll einbezogen bleiben
    partial_double_bottom:
      label: Teildoppelboden
      meaning: >-
        ob der Doppelboden darunter nur teilweise vorhanden ist und daher nach Regel 25.3.2 nicht angerechnet wird
      if yes: unter dem Tank liegt nur ein Teildoppelboden
      if no: der Tank hat keinen Teildoppelboden
    Y_B:
      label: Y_B
      meaning: >-
        bei einem Brennstofftank an der Bodenbeplattung sein kleinster Querabstand von der Seitenbeplattung in der
        Wasserlinie d_B
    A:
      label: A
      meaning: >-
        bei einem Brennstofftank an der Bodenbeplattung seine größte Grundrissfläche bis zur Höhe H_W, ohne Rücksicht
        auf die Flutbarkeit
    volume_table:
      label: Volumentabelle
      meaning: Zeilen mit der Höhe über der Basislinie und dem Nettovolumen bis zu dieser Höhe
    permeability:
      label: Flutbarkeit
      meaning: Anteil des Raumes, den Flüssigkeit füllen kann, als Dezimalbruch
    box:
      label: Quader
      meaning: Ausdehnung in x, y und z, die dann vom Schiffskörper beschnitten wird; oder eine Liste solcher Quader
    mesh:
      label: Netz
      meaning: Pfad eines geschlossenen STL- oder OBJ-Netzes des Raums, anstelle von box
    section:
      label: Querschnitt
      meaning: Querschnitt des Raums zwischen zwei Werten von x, anstelle von box
    mirror_of:
      label: Spiegelbild von
      meaning: Name des Tanks, dessen Spiegelbild an der Mittellinie dieser ist
    less:
      label: abzüglich
      meaning: Namen der Räume, deren Formen von diesem abgezogen werden
    holds_sludge:
      label: enthält Ölschlamm
      meaning: ob der Tank Ölschlamm enthält
      if yes: der Tank enthält Ölschlamm
      if no: der Tank enthält keinen Ölschlamm

  parts:
    name:
      label: Name
      meaning: Name der Unterabteilung
    X_a:
      label: X_a
      meaning: Abstand des hintersten Punktes der Unterabteilung vom hinteren Ende von L, falls anders als beim Tank
    X_f:
      label: X_f
      meaning: Abstand des vordersten Punktes der Unterabteilung vom hinteren Ende von L, falls anders als beim Tank
    Z_l:
      label: Z_l
      meaning: Höhe des tiefsten Punktes der Unterabteilung über der Basislinie, falls anders als beim Tank
    Z_u:
      label: Z_u
      meaning: Höhe des höchsten Punktes der Unterabteilung über der Basislinie, falls anders als beim Tank
    Y_p:
      label: Y_p
      meaning: Backbordkante der Unterabteilung, gemessen wie bei einem Tank, falls anders als beim Tank
    Y_s:
      label: Y_s
      meaning: Steuerbordkante der Unterabteilung, gemessen wie bei einem Tank, falls anders als beim Tank
    z:
      label: z
      meaning: kleinste Höhe der Unterabteilung über der Bodenbeplattung, falls anders als beim Tank
    y:
      label: y
      meaning: >-
        kleinster waagerechter Abstand von der Außenhaut an Steuerbord bei einem symmetrischen Schiff, falls anders
        als beim Tank
    y_starboard:
      label: y von Steuerbord
      meaning: kleinster waagerechter Abstand von der Außenhaut an Steuerbord, falls anders als beim Tank
    y_port:
      label: y von Backbord
      meaning: kleinster waagerechter Abstand von der Außenhaut an Backbord, falls anders als beim Tank
  pipes:
    name:
      label: Name
      meaning: Name der Rohrleitung
    purpose:
      label: Zweck
      meaning: ob es eine Öl-, Luft- oder Überlaufleitung ist
    bottom_clearance:
      label: Bodenabstand
      meaning: kleinster Abstand vom Schiffsboden im ganzen Verlauf der Leitung
    side_clearance:
      label: Seitenabstand
      meaning: kleinster Abstand von der Schiffsseite im ganzen Verlauf der Leitung
    through_cargo_tank:
      label: Verlauf durch einen Ladetank
      meaning: ob die Leitung durch einen Ladetank führt
      if yes: die Leitung führt durch einen Ladetank
      if no: die Leitung führt durch keinen Ladetank
    through_ballast_tank:
      label: durch einen Ballasttank
      meaning: ob die Leitung durch einen Ballasttank führt
      if yes: die Leitung führt durch einen Ballasttank
      if no: die Leitung führt durch keinen Ballasttank
    crossing_exempted:
      label: befreites Rohrstück
      meaning: ob die Leitung nach Regel 19.3.6 als kurz und voll verschweißt oder gleichwertig befreit ist
      if yes: die Leitung ist befreit
      if no: die Leitung ist nicht befreit
    valve:
      label: Ventil
      meaning: >-
        ob in oder unmittelbar an dem Tank, in den die Leitung mündet, ein Ventil oder eine ähnliche
        Absperrvorrichtung sitzt
      if yes: die Leitung hat an ihrem Tank ein Ventil
      if no: die Leitung hat an ihrem Tank kein Ventil
    remote_control:
      label: Fernbedienung
      meaning: >-
        ob das Ventil aus einem leicht zugänglichen geschlossenen Raum bedient wird, der von der Brücke oder vom
        Maschinenleitstand erreichbar ist, ohne freiliegende Decks zu überqueren
      if yes: das Ventil lässt sich aus einem geschützten, zugänglichen Raum bedienen
      if no: das Ventil lässt sich nicht aus einem geschützten, zugänglichen Raum bedienen
    fails_closed:
      label: Schließen bei Ausfall
      meaning: ob das Ventil bei Ausfall seiner Fernbedienung schließt
      if yes: das Ventil schließt bei Ausfall seiner Fernbedienung
      if no: das Ventil schließt bei Ausfall seiner Fernbedienung nicht
    closed_at_sea:
      label: Verschluss auf See
      meaning: ob das Ventil auf See geschlossen bleibt, solange der Tank Öl enthält, außer zum erlaubten Umpumpen
      if yes: das Ventil bleibt auf See geschlossen
      if no: das Ventil bleibt auf See nicht geschlossen
  wells:
    name:
      label: Name
      meaning: Name des Lenzbrunnens
    bottom_clearance:
      label: Bodenabstand
      meaning: Abstand zwischen der Bodenbeplattung und dem Boden des Lenzbrunnens
    small:
      label: geringe Größe
      meaning: ob der Lenzbrunnen so klein wie praktisch möglich ist
      if yes: der Lenzbrunnen ist so klein wie praktisch möglich
      if no: der Lenzbrunnen ist größer als nötig
  cargo_oils:
    name:
      label: Name
      meaning: Name des Öls
    kind:
      label: Art
      meaning: Art des Öls; Teer sowie Emulsionen von Bitumen oder Teer zählen als bitumen
    density:
      label: Dichte
      meaning: Dichte bei der Bezugstemperatur, die Regel 21.2 für die Dichte festlegt
    grade:
      label: Sorte
      meaning: ob ein Öl der Art other Dieselöl, Schmieröl oder keines von beiden ist
    distilled_share:
      label: überdestillierter Anteil
      meaning: Volumenanteil eines Dieselöls, der bis zur Temperatur der Regel 20.2.1 überdestilliert
    viscosity:
      label: Viskosität
      meaning: kinematische Viskosität bei der Bezugstemperatur, die Regel 21.2 für die Viskosität festlegt
  conditions:
    name:
      label: Name
      meaning: Name des Ladefalls
    at:
      label: Ort
      meaning: ob das Schiff in diesem Ladefall auf See oder im Hafen ist
    fills_cargo_tank:
      label: gefüllter Ladetank
      meaning: ob eine Füllung des Ladefalls einen Lade- oder Sloptank betrifft
    load:
      label: Zuladung
      meaning: Masse der Gewichte und Füllungen des Ladefalls
    first_slope:
      label: Steigung von GZ
      meaning: wie steil die angegebene GZ-Kurve beginnt, je Radiant Krängung
    carries_cargo:
      label: Ladung an Bord
      meaning: >-
        ob die Ladetanks Öl enthalten, von Rückständen abgesehen; ein Ladefall ohne Ladung bleibt bei der
        Leckstabilität außer Betracht
      if yes: im Ladefall enthalten die Ladetanks Öl
      if no: im Ladefall enthalten die Ladetanks höchstens Rückstände
    GM0:
      label: GM0
      meaning: metazentrische Anfangshöhe, berichtigt um die freien Oberflächen bei aufrechtem Schiff
    flooding_angle:
      label: Flutungswinkel
      meaning: Krängungswinkel, bei dem die erste nicht wetterdicht verschließbare Öffnung eintaucht
    GZ:
      label: Hebelarmkurve
      meaning: >-
        Zeilen mit Krängung in Grad und aufrichtendem Hebelarm in Metern für das unbeschädigte Schiff, von der
        aufrechten Lage bis über das Maximum hinaus
  damage_cases:
    name:
      label: Name
      meaning: Name des Leckfalls
    GZ:
      label: Hebelarmkurve
      meaning: >-
        Zeilen mit Krängung in Grad und aufrichtendem Hebelarm in Metern nach der Flutung, in Richtung der Schlagseite
    flooding_angle:
      label: Flutungswinkel
      meaning: >-
        Krängungswinkel ab der aufrechten Lage, bei dem die erste ungeschützte Öffnung zu einem trockenen Raum
        eintaucht
    deck_edge_immersed:
      label: eingetauchte Deckskante
      meaning: ob die Deckskante in der Endschwimmlage irgendwo unter Wasser liegt
      if yes: die Deckskante liegt unter Wasser
      if no: die Deckskante bleibt trocken
    opening_margin:
      label: Höhe der Öffnungen
      meaning: >-
        kleinste Höhe einer Öffnung, durch die sich die Flutung ausbreiten könnte, über der Endwasserlinie; negativ,
        wenn sie darunter liegt
    intermediate:
      label: Zwischenzustand
      meaning: ob der Leckfall ein Zustand der Flutung vor dem Endzustand ist
  superstructures:
    name:
      label: Name
      meaning: Name des Aufbaus
    box:
      label: Quader
      meaning: Ausdehnung in x, y und z oder eine Liste solcher Quader; Auftrieb gibt nur, was außerhalb des Schiffskörpers liegt

  openings:
    name:
      label: Name
      meaning: Name der Öffnung
    x:
      label: x
      meaning: Abstand der Unterkante der Öffnung vom hinteren Ende von L nach vorn
    y:
      label: y
      meaning: Abstand der Unterkante der Öffnung von der Mittellinie nach Backbord
    z:
      label: z
      meaning: Höhe der Unterkante der Öffnung über der Basislinie
    closure:
      label: Verschluss
      meaning: wie dicht sich die Öffnung verschließen lässt
    tank:
      label: Raum
      meaning: Name des Tanks oder Raums, in den die Öffnung führt; freiwillig

  lightship:
    mass:
      label: Masse
      meaning: Masse des Schiffes ohne Ladung, Brennstoff, Ballast, Vorräte und Personen
    x:
      label: x
      meaning: Abstand des Schwerpunkts vom hinteren Ende von L nach vorn
    y:
      label: y
      meaning: Abstand des Schwerpunkts von der Mittellinie nach Backbord
    z:
      label: z
      meaning: Höhe des Schwerpunkts über der Basislinie

  weights:
    name:
      label: Name
      meaning: Name des Gewichts
    mass:
      label: Masse
      meaning: Masse des Gewichts
    x:
      label: x
      meaning: Abstand des Schwerpunkts vom hinteren Ende von L nach vorn
    y:
      label: y
      meaning: Abstand des Schwerpunkts von der Mittellinie nach Backbord
    z:
      label: z
      meaning: Höhe des Schwerpunkts über der Basislinie
    free_surface_moment:
      label: Moment der freien Oberfläche
      meaning: Moment der freien Oberfläche einer Flüssigkeit, die als Gewicht aufgeführt ist

  fillings:
    tank:
      label: Tank
      meaning: Name des gefüllten Tanks
    fraction:
      label: Füllungsgrad
      meaning: Anteil des Nettovolumens des Tanks, den die Flüssigkeit füllt, von 0 bis 1
    density:
      label: Dichte
      meaning: Dichte der Flüssigkeit
    mass:
      label: Masse
      meaning: Masse der Flüssigkeit
    volume:
      label: Volumen
      meaning: Volumen der Flüssigkeit
    room:
      label: Nettovolumen des Tanks
      meaning: Nettovolumen des gefüllten Tanks

  attested:
    regulation:
      label: Regel
      meaning: Name der Regel, etwa fuel-tank-protection
    clause:
      label: Absatz
      meaning: Nummer des beurteilten Absatzes
    edition:
      label: Fassung
      meaning: beurteilte Fassung, etwa mepc141; ohne Angabe jede Fassung
    holds:
      label: Feststellung
      meaning: ob der Absatz als erfüllt befunden wurde
      if yes: der Absatz ist als erfüllt bestätigt
      if no: der Absatz ist als nicht erfüllt bestätigt
    by:
      label: bestätigende Stelle
      meaning: Besichtiger oder Verwaltung, von der die Beurteilung stammt
    date:
      label: Datum
      meaning: Datum der Beurteilung
    evidence:
      label: Nachweis
      meaning: Bericht, Schreiben oder Zeichnung, worin die Beurteilung festgehalten ist
  flanges:
    name:
      label: Name
      meaning: Name des Flansches
    outside_diameter:
      label: Außendurchmesser
      meaning: Außendurchmesser des Flansches
    bolt_circle:
      label: Lochkreis
      meaning: Durchmesser des Lochkreises
    thickness:
      label: Dicke
      meaning: Dicke des Flansches
    slots:
      label: Schlitze
      meaning: Zahl der gleichmäßig verteilten geschlitzten Löcher
    slot_width:
      label: Schlitzbreite
      meaning: Breite jedes Schlitzes und seines Lochs
    bolt_diameter:
      label: Bolzendurchmesser
      meaning: Durchmesser der Bolzen
    pipe_bore:
      label: lichte Rohrweite
      meaning: Innendurchmesser des Rohrs
    service_pressure:
      label: Betriebsdruck
      meaning: Druck, für den Flansch und Dichtung geeignet sind
  exemptions:
    number:
      label: Nummer
      meaning: Nummer der Regel, von der das Schiff befreit ist; es zählen nur 12 bis 14 und 29 bis 33
    equivalent_protection:
      label: gleichwertiger Schutz
      meaning: ob die Verwaltung den Schutz für gleichwertig hält
      if yes: die Verwaltung hält den Schutz für gleichwertig
      if no: der Schutz ist nicht als gleichwertig anerkannt

lists:
  tanks:
    label: Tanks
    meaning: Tanks und andere Räume; ist ein Brennstoff- oder Ladetank aufgeführt, sind alle dieser Art aufzuführen
  parts:
    label: Unterabteilungen
    meaning: hypothetische Unterabteilungen eines Tanks, jeweils mit den Abständen, die von denen des Tanks abweichen
  pipes:
    label: Rohrleitungen
    meaning: >-
      Rohrleitungen der Brennstoff- und Ladetanks, jeweils mit dem Tank, in den sie münden; [], wenn es keine gibt
  wells:
    label: Lenzbrunnen
    meaning: Lenzbrunnen, jeweils mit ihrem Tank; [], wenn es keine gibt
  cargo_oils:
    label: Ladeöle
    meaning: Öle, die das Schiff als Ladung befördert
  conditions:
    label: Ladefälle
    meaning: Ladefälle im Hafen und auf See einschließlich der ungünstigsten, jeweils mit ihren Stabilitätswerten
  damage_cases:
    label: Leckfälle
    meaning: Leckfälle eines Ladefalls, jeweils mit ihren Werten im Endzustand der Flutung
  superstructures:
    label: Aufbauten
    meaning: geschlossene Räume über dem Deck, die Auftrieb geben
  openings:
    label: Öffnungen
    meaning: Öffnungen, durch die Wasser eindringen kann; [] schreiben, wenn es keine gibt
  lightship:
    label: leeres Schiff
    meaning: Masse und Schwerpunkt des leeren Schiffes
  weights:
    label: Gewichte
    meaning: feste Gewichte an Bord in einem Ladefall, zusätzlich zum leeren Schiff
  fillings:
    label: Tankfüllungen
    meaning: Flüssigkeiten in den Tanks in einem Ladefall; ein nicht genannter Tank ist leer
  attested:
    label: Bestätigungen
    meaning: Beurteilungen eines Besichtigers oder der Verwaltung; sie setzen eine Berechnung nie außer Kraft
  flanges:
    label: Abgabeflansche
    meaning: Flansche des genormten Abflussanschlusses
  exemptions:
    label: Befreiungen nach 3.1
    meaning: Regeln, von denen die Verwaltung ein ungewöhnliches Fahrzeug befreit hat

options:
  oil_tanker: Öltankschiff
  combination_carrier: Tank-Massengutschiff
  self_elevating_drilling_unit: Hubbohrplattform
  other: Sonstiges
  simplified: vereinfacht
  subdivided: hypothetische Unterabteilungen
  scenarios: Schadensszenarien
  cargo: Ladung
  slop: Slop
  fuel: Brennstoff
  overflow: Überlauf
  ballast: Ballast
  void: Leerraum
  machinery: Maschinenraum
  stores: Vorräte
  accommodation: Unterkünfte
  oil: Öl
  air: Luft
  crude: Rohöl
  both: Rohöl und Produkte
  product: Ölprodukte
  diesel: Dieselöl
  lubricant: Schmieröl
  fuel_oil: Heizöl
  bitumen: Bitumen oder Teer
  sea: See
  port: Hafen
  none: kein Verschluss
  weathertight: wetterdicht
  watertight: wasserdicht
  hinged_watertight_door: wasserdichte Hängetür
  special_areas: nur in Sondergebieten
  arctic_waters: nur in arktischen Gewässern
  high_speed_craft: Hochgeschwindigkeitsfahrzeug
  never_carried: nie geführt
  landed: an Land abgegeben
  discharged: auf See eingeleitet
  ashore_only: nur an Land
  incinerator: Verbrennungsanlage
  boiler: Kessel
  other_means: andere zugelassene Weise
  purified_heavy: Schweröl, gereinigt
  unpurified_heavy: Schweröl, nicht gereinigt
  distillate: Destillat
  not_waived: kein Verzicht
  small_cargo_spaces: kleine Laderäume (2.2)
  inseparable_cargo: Asphalt oder ähnliche Ladung (2.4)
  short_voyages: kurze Inlandreisen (3.4)
  agreed_trade: besonderer Verkehr (3.5.1)
  near_land: Reisen in Landnähe (3.5.2)
  category_a: Kategorie A
  category_b: Kategorie B
  category_c: Kategorie C
  ordinary_service: gewöhnlicher Betrieb
  safety_or_rescue: Sicherung von Schiffen oder Suche und Rettung
  spill_response: Ölbekämpfung

places:
  side: Seitenbeschädigung
  bottom: Bodenbeschädigung
  raking: Aufschlitzung
  sinks: sinkt
  capsizes: kentert
  unlisted: in keinem aufgeführten Raum
  listed: aufgeführt
  calculated: berechnet
  port: Backbord
  starboard: Steuerbord
  forward: vorn
  elsewhere: übriger Bereich

assumptions:
  small-wells: ein aufgeführter Lenzbrunnen ist so klein wie praktisch möglich
  all-oil-tanks-listed: das Schiff hat nur die aufgeführten Lade-, Slop- und Brennstofftanks
  no-deep-wells: kein Lenzbrunnen reicht tief in den Doppelboden
  watertight-as-excepted: >-
    jede wasserdichte Öffnung ist ein Mannloch, eine Glattdeckluke, eine kleine Ladetankluke, eine fernbediente
    Schiebetür oder ein festes rundes Schiffsfenster
  no-oil-in-wings: die Seitenräume und der Doppelboden enthalten kein Öl außer dem, das die Schiffsdatei dort zeigt
  ballast-is-segregated: der Ballast, den die Schiffsdatei beschreibt, ist getrennt
  no-oil-below: der Doppelboden enthält kein Öl
  no-national-edition: es ist keine Flagge angegeben, daher bleiben nationale Fassungen außer Betracht
  all-fuel-tanks-listed: das Schiff hat nur die aufgeführten Brennstofftanks
  all-cargo-tanks-listed: das Schiff hat nur die aufgeführten Lade- und Sloptanks
  all-ballast-tanks-listed: das Schiff hat nur die aufgeführten Ballasttanks
  all-spaces-listed: in der Liste fehlt kein Tank und kein Raum, der das Ergebnis beeinflusst
  all-parts-listed: die aufgeführten Teile bilden den ganzen Tank
  all-oils-listed: das Schiff befördert nur die aufgeführten Öle als Ladung
  all-superstructures-listed: nur die aufgeführten Aufbauten geben Auftrieb
  all-openings-listed: Wasser kann nur durch die aufgeführten Öffnungen eindringen
  all-conditions-listed: kein Ladefall ist ungünstiger als die aufgeführten
  all-loads-listed: die Gewichte und Füllungen eines Ladefalls sind alles, was dabei an Bord ist
  all-damage-cases-listed: keine Beschädigung ist ungünstiger als die untersuchten Leckfälle
  small-tank-left-out: der Tank bleibt als kleiner Tank unberücksichtigt, wie es Regel 12A.4 erlaubt
  worst-loading-listed: >-
    es entscheidet keine berechnete ungünstigste Beladung, daher gilt sie als in den aufgeführten Ladefällen enthalten
  fuel-density-restricted: >-
    das Schiff ist auf Brennstoff beschränkt, der nicht dichter ist als in der Schiffsdatei angegeben
  no-cargo-left-out: der Ladefall enthält keine Ölladung und bleibt daher bei der Leckstabilität unberücksichtigt
  in-port-left-out: der Ladefall im Hafen hat keine Ölladung, oder die Leckfälle der übrigen Ladefälle decken ihn ab
  all-pipes-listed: nur die aufgeführten Leitungen liegen nahe der Außenhaut oder führen durch einen Ladetank
  all-wells-listed: das Schiff hat nur die aufgeführten Lenzbrunnen
  B_S: für B_S wird die Breite B angesetzt, {value}
  B_B: für B_B wird die Breite B angesetzt, {value}
  fuel_density: der Brennstoff hat die nominelle Dichte nach Regel 12A.11.2.3, {value}
  bulk_oil_capacity: das Schiff hat keinen Raum für Ölladung als Massengut, da kein Lade- oder Sloptank aufgeführt ist
  strength_accepted: >-
    die Verwaltung hat keine Festigkeitsberechnungen für den Grenzwert der Tank-Massengutschiffe anerkannt
  transfer_system_accepted: die Verwaltung hat kein Umpumpsystem angerechnet
  delay_accepted: die Verwaltung hat keine Verzögerung der Ablieferung anerkannt
  stability_instrument_waived: die Verwaltung hat nicht auf den Stabilitätsrechner verzichtet
  partial_double_bottom: ein etwaiger Doppelboden unter dem Tank ist vollständig und kein Teildoppelboden
  pipe.purpose: die Leitung führt Öl und ist keine Luft- oder Überlaufleitung
  condition.carries_cargo: im Ladefall enthalten die Ladetanks Öl, daher zählt er für die Leckstabilität
  no-major-conversion: das Schiff hatte keinen größeren Umbau
  symmetrical-ship: die Tanks sind symmetrisch angeordnet, daher steht die Beschädigung an Steuerbord für beide Seiten
  no-space-listed-below: >-
    unter dem Tank ist kein Ballasttank oder Leerraum aufgeführt, daher steht C_DB für das dort zurückgehaltene Öl
  specific_trade: der Tanker hat keinen Vermerk für einen besonderen Verkehr
  pipe.crossing_exempted: die Leitung ist nicht nach Regel 19.3.6 befreit
  mid_deck: der Tanker hat kein Mitteldeck, daher wird y in jeder Höhe gemessen
  permeability: das Volumen des Tanks wird mit einer Flutbarkeit von {value} gerechnet
  flat-shell: Außenhaut bis {value} gegen den Boden mittschiffs oder ein ebenes Deck ist Boden oder Deck, der Rest ist Seite
  start-of-bilge: flache Außenhaut bis {value} über der Bodenlinie gehört zur Kimm
  undeclared-space: Räume, die die Schiffsdatei nicht angibt, enthalten kein Öl
  prismatic-tank: der Tank ist prismatisch, sein Volumen wächst also gleichmäßig mit der Höhe
  no-fuel-in-cargo-block: im Ladeblock liegt kein Brennstofftank, da keiner aufgeführt ist
  fuel_tank_ballast: in Brennstofftanks wird kein Ballast geführt
  sludge_disposal: keine Anlage behandelt Ölschlamm an Bord
  sludge_interval: der Abstand zwischen Schlammabgaben beträgt {value}
  discharge_waiver: auf die Regeln 29, 31 und 32 ist nicht verzichtet worden
  emergency_service: das Schiff ist nicht im Notfalleinsatz
  all-flanges-listed: die aufgeführten Abgabeflansche sind alle, die das Schiff hat
  sludge-below-advice: >-
    die Ölschlammtanks sind kleiner, als die IMO empfiehlt, und gelten als auf anderer vernünftiger Grundlage bemessen
  largest-tank-for-slops: kein Sloptank ist aufgeführt, daher gilt der größte Ladetank als solcher
  no-voluntary-washing: eine Rohölwaschanlage ist nur eingebaut, wo sie vorgeschrieben ist
  no-exemption: das Schiff hat keine Befreiung nach Regel 3.1

checks:
  bulk-capacity-agrees:
    problem: die aufgeführten Ladetanks fassen mehr als diesen Wert
    remedy: Berichtigen Sie ihn, oder lassen Sie ihn weg, damit er aus den Tanks ermittelt wird.
  deadweight-suits-hull:
    problem: das ist für einen Schiffskörper dieser Größe sehr wenig
    remedy: Prüfen Sie {@deadweight}, {@length}, {@breadth} und {@depth} samt Einheiten.
  deadweight-suits-tanker:
    problem: das ist für ein Tankschiff dieser Größe sehr wenig
    remedy: Prüfen Sie {@deadweight}, {@length}, {@breadth} und {@depth} samt Einheiten.
  tonnage-fits-hull:
    problem: kein Schiff dieser Länge, Breite und Seitenhöhe misst so viel
    remedy: Prüfen Sie {@gross_tonnage}, {@length}, {@breadth} und {@depth} samt Einheiten.
  tonnage-suits-hull:
    problem: das ist für einen Schiffskörper dieser Größe sehr wenig
    remedy: Prüfen Sie {@gross_tonnage}, {@length}, {@breadth} und {@depth} samt Einheiten.
  lightship-suits-hull:
    problem: ein Schiffskörper dieser Größe ist kaum so leicht oder so schwer
    remedy: Prüfen Sie {@mass}, {@length}, {@breadth} und {@depth} samt Einheiten.
  lightship-centre-suits-hull:
    problem: der Schwerpunkt des leeren Schiffes liegt kaum so tief oder so hoch
    remedy: Prüfen Sie z und {@depth} samt Einheiten.
  lightship-within-hull:
    problem: der Schwerpunkt des leeren Schiffes liegt weit von der Schiffsmitte
    remedy: Messen Sie x vom hinteren Ende von L nach vorn und y von der Mittschiffsebene.
  type-suits-cargo-tanks:
    problem: das Schiff soll kein Tankschiff sein, doch die Ölladung nimmt so viel Raum ein wie bei einem solchen
    remedy: >-
      Ein vorwiegend für Öl als Massengut gebautes Schiff ist ein oil_tanker. Ein Tank für andere Ladung hat {@use} other.
  delivery-planned-after-contract:
    problem: die Ablieferung kann nicht für einen Tag vor dem Bauvertrag geplant gewesen sein
    remedy: Vergleichen Sie {@planned_delivery} mit {@contract}.
  ordered-by-then:
    problem: das Schiff war am Stichtag noch nicht bestellt
    remedy: Die Antwort folgt dem Recht jenes Tages, das später geändert worden sein kann.
  fuel-tanks-make-up-capacity:
    problem: die aufgeführten Brennstofftanks fassen weniger, daher kann in der Liste ein Tank fehlen
    remedy: Führen Sie alle Brennstofftanks samt den kleinen auf, oder berichtigen Sie {@oil_fuel_capacity}.
  cargo-tanks-make-up-capacity:
    problem: die aufgeführten Lade- und Sloptanks fassen weniger, daher kann in der Liste ein Tank fehlen
    remedy: Führen Sie alle Lade- und Sloptanks auf, oder berichtigen Sie {@bulk_oil_capacity}.
  y-suits-position:
    problem: nach seinen Kanten liegt der Tank näher an der Seite
    remedy: Prüfen Sie y, Y_s und B_B samt Einheiten.
  y-starboard-suits-position:
    problem: nach seinen Kanten liegt der Tank näher an der Seite
    remedy: Prüfen Sie {@y_starboard}, Y_s und B_B samt Einheiten.
  y-port-suits-position:
    problem: nach seinen Kanten liegt der Tank näher an der Seite
    remedy: Prüfen Sie {@y_port}, Y_p und B_B samt Einheiten.
  side-clearance-suits-position:
    problem: nach seinen Kanten liegt der Tank näher an der Seite
    remedy: Prüfen Sie {@side_clearance}, Y_s, Y_p und B_B samt Einheiten.
  Y_B-suits-position:
    problem: nach seinen Kanten liegt der Tank näher an der Seite
    remedy: Prüfen Sie Y_B, Y_s, Y_p und B_B samt Einheiten.
  z-suits-position:
    problem: der Tankboden liegt näher am Schiffsboden
    remedy: Prüfen Sie z und Z_l samt Einheiten.
  bottom-clearance-suits-position:
    problem: der Tankboden liegt näher am Schiffsboden
    remedy: Prüfen Sie {@bottom_clearance} und Z_l samt Einheiten.
  pipe-within-hull:
    problem: keine Leitung liegt so hoch über dem Boden dieses Schiffes
    remedy: Prüfen Sie {@bottom_clearance} und {@depth} samt Einheiten.
  pipe-suits-hull:
    problem: die ganze Leitung läge weit über dem Deck
    remedy: Prüfen Sie {@bottom_clearance} und {@depth} samt Einheiten.
  pipe-within-breadth:
    problem: keine Leitung kann bei dieser Breite so weit von der näheren Seite liegen
    remedy: Prüfen Sie {@side_clearance} und {@breadth} samt Einheiten.
  well-within-hull:
    problem: kein Lenzbrunnen liegt so hoch über dem Boden dieses Schiffes
    remedy: Prüfen Sie {@bottom_clearance} und {@depth} samt Einheiten.
  well-suits-tank:
    problem: der Brunnen läge über seinem Tank oder dem Deck
    remedy: Prüfen Sie {@bottom_clearance}, Z_u und {@depth} samt Einheiten.
  opening-suits-hull:
    problem: die Öffnung läge weit außerhalb des Schiffes
    remedy: Prüfen Sie x, y und z samt Einheiten.
  GM0-suits-hull:
    problem: ein Schiffskörper dieser Breite und Seitenhöhe ist kaum so steif
    remedy: Prüfen Sie GM0, {@breadth} und {@depth} samt Einheiten.
  GM0-suits-curve:
    problem: die GZ-Kurve beginnt weit flacher, als dieser Wert besagt
    remedy: Prüfen Sie GM0 und {@GZ} samt Einheiten.
  curve-suits-GM0:
    problem: die Kurve beginnt weit steiler, als GM0 besagt
    remedy: Geben Sie {@GZ} an, nicht KN, und prüfen Sie GM0 samt Einheiten.
  load-within-deadweight:
    problem: der Ladefall hat mehr an Bord als die Tragfähigkeit
    remedy: Prüfen Sie {@deadweight}, {@weights} und {@fillings} samt Einheiten.
  floats-within-load-line:
    problem: in diesem Ladefall steht das Wasser über der Lademarke
    remedy: Prüfen Sie {@draught}, {@lightship}, {@weights} und {@fillings} samt Einheiten.
  full-load-is-listed:
    problem: kein aufgeführter Ladefall schwimmt nahe der Lademarke, also ist keiner die Vollladung
    remedy: Ergänzen Sie den Ladefall mit Vollladung, den die Leckstabilität abdecken muss, oder prüfen Sie {@draught}.
  no-cargo-suits-fillings:
    problem: der Ladefall soll keine Ladung haben, doch ein Ladetank enthält Öl
    remedy: Lassen Sie {@carries_cargo} weg, oder berichtigen Sie {@fillings}.
  volume-fills-tank:
    problem: ein Tank dieser Ausdehnung kann kein so kleines Volumen haben
    remedy: >-
      Prüfen Sie {@volume} oder {@capacity}. Ein Punkt gilt als Dezimalzeichen; schreiben Sie Tausender daher ohne Punkt.
  bottom-clearance-agrees:
    problem: der kleinste Abstand zur Bodenbeplattung kann nicht größer sein als die Höhe über ihr
    remedy: Vergleichen Sie {@bottom_clearance} mit z.
  side-clearance-agrees:
    problem: der kleinste Abstand zur Seitenbeplattung kann nicht größer sein als der waagerechte
    remedy: Vergleichen Sie {@side_clearance} mit y, {@y_starboard} und {@y_port}.
  bulkheads-divide-tanks:
    problem: der Tank nimmt den größten Teil der Breite ein, obwohl Längsschotte sie teilen sollen
    remedy: Zählen Sie nur die Schotte innerhalb der Ladetanks, nicht die Innenhülle.
  delivery-near-contract:
    problem: dies liegt unglaubhaft lange vor der Ablieferung
    remedy: Prüfen Sie bei jedem Datum das Jahr. Lassen Sie ein unbekanntes Datum weg.
  delivery-near-keel:
    problem: dies liegt unglaubhaft lange vor der Ablieferung
    remedy: Prüfen Sie bei jedem Datum das Jahr. Lassen Sie ein unbekanntes Datum weg.
  keel-near-contract:
    problem: dies liegt unglaubhaft weit von der Kiellegung entfernt
    remedy: Prüfen Sie bei jedem Datum das Jahr. Lassen Sie ein unbekanntes Datum weg.
  conversion-contract-is-near:
    problem: dies liegt unglaubhaft lange vor dem frühesten Ende des Umbaus
    remedy: Prüfen Sie bei jedem Datum das Jahr. Lassen Sie ein unbekanntes Datum weg.
  conversion-start-is-near:
    problem: dies liegt unglaubhaft lange vor dem frühesten Ende des Umbaus
    remedy: Prüfen Sie bei jedem Datum das Jahr. Lassen Sie ein unbekanntes Datum weg.
  volume-table-reaches-top:
    problem: die Tabelle reicht nicht bis zur Tankdecke und ergibt daher nicht das Volumen
    remedy: Geben Sie {@volume} oder {@capacity} an, oder führen Sie die Tabelle bis Z_u fort.
  grade-is-no-cargo:
    problem: die Datei nennt nur eine Ölsorte, und dieser Tank könnte sie ebenso gut als Ladung führen
    remedy: Schreiben Sie fuel oder cargo.
  draught-within-depth:
    problem: der Tiefgang kann die Seitenhöhe nicht übersteigen
    remedy: Prüfen Sie {@draught} und {@depth} samt Einheiten.
  light-draught-is-less:
    problem: der Leertiefgang kann weder den Ladelinientiefgang noch die Seitenhöhe übersteigen
    remedy: Vergleichen Sie {@light_draught} mit {@draught} und {@depth}.
  collision-bulkhead-is-forward:
    problem: das Kollisionsschott muss in der vorderen Hälfte von L stehen
    remedy: Geben Sie seinen Abstand vom hinteren Ende von L an, nicht vom Steven.
  ballast-draught-is-less:
    problem: der Ballasttiefgang mittschiffs kann weder den Tiefgang noch die Seitenhöhe übersteigen
    remedy: Prüfen Sie beide Ballasttiefgänge samt Einheiten.
  breadths-agree:
    problem: bei keinem Schiffskörper weicht B_S so weit von der Breite ab
    remedy: Prüfen Sie B_S und {@breadth} samt Einheiten.
  lower-breadth-agrees:
    problem: bei keinem Schiffskörper weicht B_B so weit von der Breite ab
    remedy: Prüfen Sie B_B und {@breadth} samt Einheiten.
  deadweight-fits-hull:
    problem: ein Schiffskörper dieser Länge, Breite und Seitenhöhe kann nicht so viel tragen
    remedy: Prüfen Sie die Tragfähigkeit und die Hauptabmessungen samt Einheiten.
  centreline-bulkhead-is-counted:
    problem: ein Schiff ohne Längsschott kann kein Mittellängsschott haben
    remedy: Zählen Sie das Mittellängsschott in {@longitudinal_bulkheads} mit, oder setzen Sie {@centreline_bulkhead} auf no.
  fuel-capacity-agrees:
    problem: die Fassungsvermögen der aufgeführten Brennstofftanks ergeben nicht diese Summe
    remedy: Führen Sie alle Brennstofftanks auf, auch die kleinen, oder berichtigen Sie {@oil_fuel_capacity}.
  cargo-density-is-possible:
    problem: mit den aufgeführten Lade- und Sloptanks ergibt sich eine Dichte, die keine Ladung hat
    remedy: Prüfen Sie die Tragfähigkeit und die Tankvolumen, und führen Sie alle Lade- und Sloptanks auf.
  part-within-tank:
    problem: eine Unterabteilung muss Länge und Höhe haben und innerhalb der Begrenzungen ihres Tanks liegen
    remedy: Prüfen Sie X_a, X_f, Z_l, Z_u, Y_s und Y_p der Unterabteilung. Fehlende Werte sind die des Tanks.
  part-y-is-from-starboard:
    problem: y einer Unterabteilung wird von Steuerbord gemessen und muss daher ihrem {@y_starboard} gleichen
    remedy: Geben Sie nur einen der beiden Werte an.
  parts-are-as-near-as-tank:
    problem: das kleinste y und z der Unterabteilungen müssen die des Tanks sein
    remedy: Ergänzen Sie die Unterabteilung, die der Außenhaut am nächsten liegt, oder berichtigen Sie den Tank.
  parts-leave-no-gap:
    problem: die Unterabteilungen decken nicht die ganze Länge, Höhe oder Breite des Tanks ab
    remedy: Führen Sie Unterabteilungen für den ganzen Tank auf, jede beginnend, wo eine andere endet.
  parts-hold-volume:
    problem: die Unterabteilungen bieten zusammen keinen Platz für das Volumen des Tanks
    remedy: Ergänzen Sie die fehlenden Unterabteilungen, oder berichtigen Sie das Volumen.
  tank-has-length:
    problem: das vordere Ende des Tanks muss vor seinem hinteren Ende liegen
    remedy: Messen Sie X_a und X_f vom hinteren Ende von L nach vorn.
  tank-has-height:
    problem: die Tankdecke muss über dem tiefsten Punkt des Tanks liegen
    remedy: Messen Sie Z_l und Z_u von der Basislinie nach oben.
  tank-has-width:
    problem: die Backbordkante des Tanks kann nicht steuerbords seiner Steuerbordkante liegen
    remedy: Messen Sie Y_p und Y_s von der Steuerbordseite aus, sodass Y_p der größere Wert ist.
  aft-end-within-hull:
    problem: das hintere Ende des Tanks liegt weit außerhalb der Schiffslänge
    remedy: Messen Sie X_a vom hinteren Ende von L nach vorn, und prüfen Sie die Einheit und die Länge.
  fore-end-within-hull:
    problem: das vordere Ende des Tanks liegt weit außerhalb der Schiffslänge
    remedy: Messen Sie X_f vom hinteren Ende von L nach vorn, und prüfen Sie die Einheit und die Länge.
  floor-within-hull:
    problem: der tiefste Punkt des Tanks liegt weit unter oder über dem Schiffskörper
    remedy: Messen Sie Z_l von der Basislinie nach oben, und prüfen Sie die Einheit und die Seitenhöhe.
  top-within-hull:
    problem: die Tankdecke liegt weit unter oder über dem Schiffskörper
    remedy: Messen Sie Z_u von der Basislinie nach oben, und prüfen Sie die Einheit und die Seitenhöhe.
  starboard-edge-within-hull:
    problem: die Steuerbordkante des Tanks liegt außerhalb der Schiffsbreite
    remedy: Messen Sie Y_s von der Steuerbordseite aus, nicht von der Mittellinie, und prüfen Sie die Einheit.
  port-edge-within-hull:
    problem: die Backbordkante des Tanks liegt außerhalb der Schiffsbreite
    remedy: Messen Sie Y_p von der Steuerbordseite aus, nicht von der Mittellinie, und prüfen Sie die Einheit.
  y-within-hull:
    problem: ein Tank kann nicht weiter von der Seite entfernt sein, als das Schiff breit ist
    remedy: Prüfen Sie y und {@breadth} samt Einheiten.
  y-starboard-within-hull:
    problem: ein Tank kann nicht weiter von der Seite entfernt sein, als das Schiff breit ist
    remedy: Prüfen Sie {@y_starboard} und {@breadth} samt Einheiten.
  sides-within-hull:
    problem: die Abstände des Tanks von beiden Seiten sind zusammen größer als die Schiffsbreite
    remedy: Messen Sie {@y_starboard} und {@y_port} von der jeweiligen Seite bis zum nächstgelegenen Punkt des Tanks.
  y-is-from-starboard:
    problem: y wird von Steuerbord gemessen und kann daher nicht von {@y_starboard} abweichen
    remedy: Geben Sie bei einem symmetrischen Schiff nur y an, sonst {@y_starboard} und {@y_port}.
  z-within-hull:
    problem: nach Z_l und der Seitenhöhe kann der Tank nicht so hoch über der Bodenbeplattung liegen
    remedy: Vergleichen Sie z mit Z_l, auch die Einheiten.
  bottom-clearance-within-hull:
    problem: nach Z_l und der Seitenhöhe kann der Tank nicht so weit von der Bodenbeplattung entfernt sein
    remedy: Vergleichen Sie {@bottom_clearance} mit Z_l, auch die Einheiten.
  side-clearance-within-hull:
    problem: bei dieser Schiffsbreite kann kein Tank so weit von der näheren Seite entfernt sein
    remedy: Geben Sie den Abstand zur näheren Seite an, und prüfen Sie die Einheit.
  Y_B-within-hull:
    problem: ein Tank kann nicht weiter von der Seite entfernt sein, als das Schiff breit ist
    remedy: Prüfen Sie Y_B und {@breadth} samt Einheiten.
  area-within-hull:
    problem: eine so große Fläche passt nicht zur Tanklänge und zur Schiffsbreite
    remedy: Vergleichen Sie A mit X_a und X_f, auch die Einheiten.
  filling-fits-tank:
    problem: die Flüssigkeit passt nicht in das Nettovolumen des Tanks
    remedy: Prüfen Sie {@volume}, oder {@mass} und {@density}, sowie {@permeability} des Tanks.
  filling-agrees:
    problem: Füllungsgrad, Volumen, Masse und Dichte der Flüssigkeit stimmen nicht überein
    remedy: Berichtigen Sie den falschen Wert, oder geben Sie nur {@density} und einen weiteren an.
  volume-fits-tank:
    problem: ein so großes Volumen passt nicht zur Länge und Höhe des Tanks und zur Schiffsbreite
    remedy: Vergleichen Sie {@volume} oder {@capacity} mit X_a, X_f, Z_l und Z_u, auch die Einheiten.
  capacity-agrees:
    problem: dieser Wert entspricht nicht dem Tankvolumen bei Standardfüllung
    remedy: Geben Sie entweder {@volume} oder {@capacity} an, oder berichtigen Sie den falschen Wert.
  volume-table-agrees:
    problem: an der Tankdecke ergibt die Tabelle nicht das Volumen des Tanks
    remedy: Geben Sie Höhen über der Basislinie und Nettovolumen an, bis zum vollen Tank bei Z_u.
  volume-table-starts-empty:
    problem: die Tabelle weist Öl unterhalb des tiefsten Tankpunkts aus
    remedy: Messen Sie die Höhen ab der Basislinie, und beginnen Sie die Tabelle bei Z_l mit dem Volumen 0.
  levers-within-hull:
    problem: kein aufrichtender Hebelarm kann zugleich größer sein als Breite und Seitenhöhe des Schiffes
    remedy: Geben Sie in jeder Zeile von {@GZ} erst die Krängung in Grad an, dann den Hebelarm in Metern.
  damaged-levers-within-hull:
    problem: kein aufrichtender Hebelarm kann zugleich größer sein als Breite und Seitenhöhe des Schiffes
    remedy: Geben Sie in jeder Zeile von {@GZ} erst die Krängung in Grad an, dann den Hebelarm in Metern.
