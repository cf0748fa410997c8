# German wording: model-written and unofficial.
format: 1

# What a formula calls each name that has no label of its own, and each word in a subscript.
names:
  abaft: dahinter
  aft: hinten
  aft_end: hinteres Ende
  aftmost: hinterster Punkt
  ahead: davor
  angle_of_greatest_lever: Winkel des größten Hebelarms
  area_30: Fläche bis 30°
  area_30_40: Fläche 30°–40°
  area_40: Fläche bis 40°
  area_under: Fläche unter
  as_high: ebenso hoch
  at: Ort
  attestation: Bestätigung
  ballast_draught_aft: Ballasttiefgang hinten
  ballast_draught_fore: Ballasttiefgang vorn
  between_cargo_tanks: zwischen Ladetanks
  bilge: Kimm
  block_aft: Hinterkante Ladungsbereich
  block_fore: Vorderkante Ladungsbereich
  block_tanks: Tanks des Ladungsbereichs
  bolt_circle: Lochkreis
  bolt_diameter: Bolzendurchmesser
  bottom_breached: am Boden aufgerissen
  bottom_clearance: Bodenabstand
  bottom_damage: Bodenschaden
  bottom_damages: Bodenschäden
  bottom_height: Höhe des Bodenschadens
  bottom_length_density: Dichte der Bodenschadenlänge
  bottom_length_elsewhere: Bodenschadenlänge sonst
  bottom_length_forward: Bodenschadenlänge vorn
  bottom_location_density: Dichte der Bodenschadenlage
  bottom_outflows: Ausflüsse bei Bodenschaden
  bottom_penetration_density: Dichte der Bodenschadentiefe
  bottom_scenarios: Bodenschadenszenarien
  bottom_share: Anteil bei Bodenschaden
  bottom_shell_area: Fläche an der Bodenbeplattung
  bottom_spaces: Bodenräume
  bottom_transverse_location_density: Dichte der Querlage des Bodenschadens
  bottom_view: Untersicht
  bottom_width_density: Dichte der Bodenschadenbreite
  bottom_width_elsewhere: Bodenschadenbreite sonst
  bottom_width_forward: Bodenschadenbreite vorn
  box: Quader
  breach_probability: Leckwahrscheinlichkeit
  breached_wing: aufgerissener Seitentank
  by: von
  by_boundaries: nach Begrenzungen
  by_deadweight: nach Tragfähigkeit
  by_geometry: nach der Geometrie
  by_parts: nach Teilen
  calculated_flooding_angle: berechneter Einströmwinkel
  calculated_GM0: berechnetes GM0
  calculated_GZ: berechnetes GZ
  cargo_pipes: Ladeleitungen
  cargo_tanks: Ladetanks
  carries_cargo: führt Ladung
  case: Leckfall
  cases_are_supplied: Leckfälle angegeben
  clause: Bestimmung
  clean_below: darunter ölfrei
  closed_at_sea: auf See geschlossen
  closure: Verschluss
  combination_limit: Grenze für Tank-Massengutschiffe
  condition: Ladefall
  consumable_density: Dichte der Verbrauchsstoffe
  converted_later: später umgebaut
  counted_wells: berücksichtigte Lenzbrunnen
  covered_tanks: erfasste Tanks
  credit_abaft: Anrechnung dahinter
  credit_ahead: Anrechnung davor
  crossing_exempted: Durchführung befreit
  damage_scenarios: Schadensszenarien
  damage_study: Leckrechnung
  damaged_ship: beschädigtes Schiff
  date: Datum
  deadweight: Tragfähigkeit
  deck_edge_immersed: Deckskante eingetaucht
  deep_wells: tiefe Lenzbrunnen
  deepest_ballast: tiefster Ballastzustand
  delivered_after_january_1977: nach Januar 1977 abgeliefert
  delivery_date: maßgebende Ablieferung
  density: Dichte
  depth_from_bottom: Höhe ab dem Boden
  distance: Abstand
  distilled_share: destillierter Anteil
  edges_meet_within: Toleranz der Tankkanten
  edition: Fassung
  elsewhere: sonst
  equivalent_protection: gleichwertiger Schutz
  every_case_floated: alle Leckfälle berechnet
  evidence: Nachweis
  exemption: Befreiung
  extreme_outflow: extremer Ausfluss
  fails_closed: schließt bei Ausfall
  fall_through_zero: fallender Nulldurchgang
  far_ends_meet_within: Toleranz der fernen Enden
  far_inboard: weit innen
  filling: Füllung
  fills_cargo_tank: füllt einen Ladetank
  final_stages: Endzustände
  final_waterlines: Endschwimmlagen
  first_opening_immersed: erste eintauchende Öffnung
  first_slope: Anfangssteigung
  flange: Flansch
  floating_body: Schwimmkörper
  flooded_volume: geflutetes Volumen
  flooding: Flutung
  flooding_angle: Einströmwinkel
  flooding_permeability: Flutbarkeit im Leckfall
  floodings: Flutungen
  floor: Unterkante
  fore: vorn
  fore_end: vorderes Ende
  foremost: vorderster Punkt
  forward: vorn
  forward_part: vorderer Bereich
  four_centre_tanks: vier Mitteltanks
  fraction: Füllgrad
  free_surface_heel: Krängung für freie Oberflächen
  free_surface_moment: Moment der freien Oberfläche
  free_surfaces: freie Oberflächen
  fuel_pipes: Brennstoffleitungen
  fuel_tanks: Brennstofftanks
  fuel_wells: Brennstoff-Lenzbrunnen
  gap_to_bilge_below: Kimmabstand unterhalb
  gap_to_bottom: Abstand zum Boden
  gap_to_keel: Abstand zum Kiel
  gap_to_port: Abstand nach Backbord
  gap_to_side: Abstand zur Seite
  gap_to_side_above: Seitenabstand oberhalb
  gap_to_starboard: Abstand nach Steuerbord
  gap_to_waterline: Abstand zur Wasserlinie
  gives_y_alone: nur y angegeben
  grade: Sorte
  greatest_breadth: größte Breite
  gross_volume: Bruttovolumen
  has_loading: Beladung angegeben
  has_passed: ist vergangen
  heel: Krängung
  heel_limit: Krängungsgrenze
  height: Höhe
  here: hier
  highest_point: höchster Punkt
  holds: erfüllt
  holds_consumable: enthält Verbrauchsstoff
  holds_own_oil: enthält eigenes Öl
  inboard: innen
  intermediate: Zwischenzustand
  intermediate_stages: Zwischenzustände
  is_calculated: wird berechnet
  is_cargo_tank: gilt als Ladetank
  is_filled: gefüllt
  is_loaded: beladen
  is_medium_ship: mittellanges Schiff
  is_off_centreline: außermittig
  is_short_ship: kurzes Schiff
  is_undivided: ungeteilt
  is_watertight: wasserdicht
  its_density: seine Dichte
  its_viscosity: seine Viskosität
  kind: Art
  large_deadweight: große Tragfähigkeit
  large_fuel_capacity: große Brennstoffmenge
  largest_tank: größter zulässiger Tank
  least_angle_of_peak: Mindestwinkel des Höchstwerts
  least_area: Mindestfläche
  least_area_30: Mindestfläche bis 30°
  least_area_30_40: Mindestfläche 30°–40°
  least_area_40: Mindestfläche bis 40°
  least_fuel_capacity: Brennstoff-Mindestmenge
  least_GM0_at_sea: Mindest-GM0 auf See
  least_GM0_in_port: Mindest-GM0 im Hafen
  least_lever: Mindesthebelarm
  least_lever_from_30: Mindesthebelarm ab 30°
  least_outflow: Mindestausfluss
  least_range: Mindestumfang
  least_tonnage_of_a_tanker: Mindestraumzahl für Tankschiffe
  least_tonnage_of_any_ship: Mindestraumzahl für alle Schiffe
  length_always_allowed: stets zulässige Länge
  length_with_centreline_bulkhead: Länge mit Mittellängsschott
  length_with_no_bulkhead: Länge ohne Schott
  length_with_two_bulkheads: Länge mit zwei Schotten
  level: Höhenlage
  level_surfaces: waagerechte Oberflächen
  lever_from_30: Hebelarm ab 30°
  lies_below: liegt unter
  lies_partly_within: liegt teilweise darin
  light: Leerschiff
  light_ship: leeres Schiff
  limit: Grenze
  liquids: Flüssigkeiten
  list_of_oils: Liste der Öle
  listed_masses: aufgeführte Massen
  listed_openings: aufgeführte Öffnungen
  load: Beladung
  loaded_at_worst: ungünstigst beladen
  loaded_conditions: Ladefälle mit Ladung
  loaded_floodings: Flutungen mit Ladung
  loading: Beladung
  loading_condition: Beladungszustand
  long_ballast_tanks: lange Ballasttanks
  long_ship: Länge eines langen Schiffes
  longest_step: längste Stufe
  lowest_point: tiefster Punkt
  mass: Masse
  max_length: größte Länge
  max_volume: größtes Volumen
  may_be_caught: kann aufgefangen werden
  may_catch_oil: kann Öl auffangen
  mean_outflow: mittlerer Ausfluss
  measured_above: gemessen oberhalb
  metacentric_height: metazentrische Höhe
  minimum: mindestens
  mirror: Spiegeltank
  most_left_out: höchstens ausgenommen
  name: Name
  needs_mirror: braucht Spiegeltank
  no_breach_probability: Wahrscheinlichkeit ohne Leck
  number: Nummer
  oil: Öl
  oil_left: verbleibendes Öl
  oil_moved: verlagertes Öl
  oil_tanks: Öltanks
  on_bottom_shell: an der Bodenbeplattung
  on_damaged_side: auf der beschädigten Seite
  on_my_side: auf derselben Seite
  only_in_port: nur im Hafen
  opening: Öffnung
  opening_is_described: Öffnung beschrieben
  opening_margin: Öffnungshöhe über Wasser
  openings_known: Öffnungen bekannt
  other: anderer
  other_side: andere Seite
  outer_bulkheads_counted: äußere Schotte mitgezählt
  outflow_limit: Ausflussgrenze
  outflow_test_deadweight: Tragfähigkeit für den Ausflussnachweis
  outside_diameter: Außendurchmesser
  part: Teil
  parts: Teile
  peak: Höchstwert
  pipe: Leitung
  pipe_bore: lichte Rohrweite
  plan_area: Grundfläche
  port: Backbord
  port_conditions: Ladefälle im Hafen
  port_edge: Backbordkante
  position_of_peak: Lage des Höchstwerts
  pump_rooms: Ladepumpenräume
  purpose: Zweck
  raked_length: aufgerissene Länge
  raked_width: aufgerissene Breite
  raking_length: Länge des Aufreißens
  raking_width: Breite des Aufreißens
  ratio: Verhältnis
  reaches: erreicht
  reduced: verringert
  reduced_share: verringerter Anteil
  reference_deadweight: Bezugstragfähigkeit
  regulation: Regel
  regulation_number: Regelnummer
  remote_control: Fernbedienung
  residual_area: Restfläche
  residual_lever: Resthebelarm
  righting_levers: aufrichtende Hebelarme
  rise_through_zero: steigender Nulldurchgang
  room: Raum
  same_name: gleicher Name
  scenario_outflows: Ausflüsse der Szenarien
  sea_conditions: Ladefälle auf See
  sea_density: Dichte des Seewassers
  service_pressure: Betriebsdruck
  share_escaping: austretender Anteil
  share_on_shell: Anteil an der Außenhaut
  shielding_spaces: schützende Räume
  short_ship: Länge eines kurzen Schiffes
  short_spaces: kurze Räume
  side_breached: seitlich aufgerissen
  side_clearance: Seitenabstand
  side_damage: Seitenschaden
  side_damages: Seitenschäden
  side_height_density: Dichte der Seitenschadenhöhe
  side_length: Länge des Seitenschadens
  side_length_density: Dichte der Seitenschadenlänge
  side_location_density: Dichte der Seitenschadenlage
  side_outflows: Ausflüsse bei Seitenschaden
  side_penetration_density: Dichte der Seitenschadentiefe
  side_scenarios: Seitenschadenszenarien
  side_shell_area: Fläche an der Seitenwand
  side_vertical_location_density: Dichte der Höhenlage des Seitenschadens
  side_view: Seitenansicht
  side_width: Tiefe des Seitenschadens
  sides_meet_within: Toleranz der Tankseiten
  slack_loading: Beladung mit teilgefüllten Tanks
  slack_tanks: teilgefüllte Tanks
  slot_width: Schlitzbreite
  slots: Schlitze
  small: klein
  small_tank_capacity: Grenze für kleine Tanks
  small_tanks: kleine Tanks
  space: Raum
  space_permeability: Flutbarkeit des Raumes
  spans_cargo_breadth: über die ganze Ladungsbreite
  spans_centreline: quert die Mittellinie
  stable_range: Stabilitätsumfang
  starboard: Steuerbord
  starboard_edge: Steuerbordkante
  sub_compartments: Unterabteilungen
  superstructure: Aufbau
  tank: Tank
  tanker_deadweight: Tragfähigkeit des Tankschiffs
  tanker_limit: Grenze für Tankschiffe
  tanks_abreast: Tanks nebeneinander
  thickness: Dicke
  through_ballast_tank: durch Ballasttank
  through_cargo_tank: durch Ladetank
  top: Oberkante
  transfer_system_credited: Umpumpsystem angerechnet
  upper_angle: oberer Winkel
  upright_at_worst: ungünstigst beladen, aufrecht
  use: Nutzung
  value_at: Wert bei
  valve: Ventil
  vessel: Fahrzeug
  view_from_below: Projektion von unten
  view_from_side: Projektion von der Seite
  viscosity: Viskosität
  volume: Volumen
  volume_by_height: Volumen nach Höhe
  weight: Gewicht
  well: Lenzbrunnen
  whole_below: ganz darunter
  width_from_side: Breite ab der Seite
  worst_angle_of_peak: ungünstigster Winkel des Höchstwerts
  worst_area_30: ungünstigste Fläche bis 30°
  worst_area_30_40: ungünstigste Fläche 30°–40°
  worst_area_40: ungünstigste Fläche bis 40°
  worst_flooding_angle: ungünstigster Einströmwinkel
  worst_GM0: ungünstigstes GM0
  worst_GZ: ungünstigstes GZ
  worst_lever_from_30: ungünstigster Hebelarm ab 30°
  worst_loading: ungünstigste Beladung
  worst_share: ungünstigster Anteil
  worst_upper_angle: oberer Winkel, ungünstigst

symbols:
  edges_meet_within: Lücke, bis zu der Enden, Böden oder Decken zweier Tanks als zusammenfallend gelten
  as_high: ob ein Raum mit diesem Boden und dieser Decke über die ganze Höhe des Tanks reicht
  is_undivided: ob kein anrechenbares Längsschott den Schiffsabschnitt des Tanks teilt
  gives_y_alone: ob für den Tank nur der Abstand von der Steuerbordseite angegeben ist
  needs_mirror: ob der Tank an Backbord liegt und kein Abstand von dieser Seite angegeben ist
  on_bottom_shell: ob der Tank an die Bodenbeplattung grenzt
  between_cargo_tanks: ob irgendwo im Schiff auf jeder Seite des Tanks Ladetanks ganz seitlich von ihm liegen
  sides_meet_within: Lücke, bis zu der eine Tankseite als mit einer anderen oder der Mittellinie zusammenfallend gilt
  far_inboard: ob b_i im Verhältnis zur Breite groß genug ist, um einem Mitteltank die größte Länge zu erlauben
  tanks_abreast: Anzahl der Ladetanks, die auf halber Länge des Tanks nebeneinanderliegen
  outer_bulkheads_counted: ob das Schiff mehr Längsschotte hat, als zwischen seinen Ladetanks stehen
  is_oil_tanker:
    meaning: ob das Schiff ein Öltankschiff ist, wozu auch Tank-Massengutschiffe zählen
    label: Öltankschiff
    if yes: das Schiff ist ein Öltankschiff
    if no: das Schiff ist kein Öltankschiff
  delivery_date:
    meaning: Datum der Ablieferung, bei anerkannter Verzögerung das frühere geplante Datum
    label: Ablieferung
  converted_later: ob der Stichtag vergangen ist und der Umbau erst danach begann
  converted:
    meaning: ob das Schiff einen größeren Umbau hatte
    label: größerer Umbau
    if yes: das Schiff hatte einen größeren Umbau
    if no: das Schiff hatte keinen größeren Umbau
  delivered_by_1979:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.1 gehört
    label: Stichtagsklasse 1.28.1
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.1
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.1
  delivered_after_1979:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.2 gehört
    label: Stichtagsklasse 1.28.2
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.2
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.2
  delivered_by_june_1982:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.3 gehört
    label: Stichtagsklasse 1.28.3
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.3
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.3
  delivered_after_june_1982:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.4 gehört
    label: Stichtagsklasse 1.28.4
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.4
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.4
  delivered_before_july_1996:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.5 gehört
    label: Stichtagsklasse 1.28.5
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.5
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.5
  delivered_from_july_1996:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.6 gehört
    label: Stichtagsklasse 1.28.6
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.6
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.6
  delivered_from_february_2002:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.7 gehört
    label: Stichtagsklasse 1.28.7
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.7
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.7
  delivered_from_january_2010:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.8 gehört
    label: Stichtagsklasse 1.28.8
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.8
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.8
  delivered_from_august_2010:
    meaning: ob das Schiff zur Stichtagsklasse der Regel 1.28.9 gehört
    label: Stichtagsklasse 1.28.9
    if yes: das Schiff gehört zur Stichtagsklasse der Regel 1.28.9
    if no: das Schiff gehört nicht zur Stichtagsklasse der Regel 1.28.9
  d_P: Teilladetiefgang
  h_bilge: Höhe, unterhalb derer y in der Kimm nicht berücksichtigt wird
  y_measured_above: Höhe, oberhalb derer y bei einem Mitteldecktanker gemessen wird
  least_fuel_capacity: gesamte Brennstoffkapazität, ab der die Regel gilt
  large_fuel_capacity: gesamte Brennstoffkapazität, ab der Absatz 8 an die Stelle von Absatz 7 tritt
  fuel_tanks: Brennstofftanks
  small_tank_capacity: größtes Fassungsvermögen eines kleinen Brennstofftanks
  small_tanks: kleine Brennstofftanks
  listed_capacity:
    meaning: gesamtes Fassungsvermögen der aufgeführten Brennstofftanks
    label: aufgeführte Brennstoffkapazität
  most_left_out: größtes gesamtes Fassungsvermögen der ausgenommenen kleinen Tanks
  named:
    meaning: ob die Schiffsdatei den Tank als ausgenommen benennt
    label: als ausgenommen benannt
    if yes: die Schiffsdatei benennt den Tank als ausgenommen
    if no: die Schiffsdatei benennt den Tank nicht als ausgenommen
  kept_in:
    meaning: ob der Tank laut Schiffsdatei einbezogen bleibt
    label: einbezogen
    if yes: der Tank bleibt laut Schiffsdatei einbezogen
    if no: die Schiffsdatei verlangt nicht, dass der Tank einbezogen bleibt
  all_may_be_left_out:
    meaning: ob alle kleinen Tanks, die nicht einbezogen bleiben sollen, ausgenommen werden dürfen
    label: Freimenge für alle kleinen Tanks
    if yes: die kleinen Tanks bleiben zusammen innerhalb der Freimenge
    if no: die kleinen Tanks überschreiten zusammen die Freimenge
  named_may_be_left_out:
    meaning: ob die benannten kleinen Tanks ausgenommen werden dürfen
    label: Freimenge für die benannten kleinen Tanks
    if yes: die benannten kleinen Tanks bleiben zusammen innerhalb der Freimenge
    if no: die benannten kleinen Tanks überschreiten zusammen die Freimenge
  left_out:
    meaning: ob der Tank als kleiner Tank ausgenommen ist
    label: als kleiner Tank ausgenommen
    if yes: der Tank ist als kleiner Tank ausgenommen
    if no: der Tank ist nicht als kleiner Tank ausgenommen
  covered_tanks: Brennstofftanks, die nicht als kleine Tanks ausgenommen sind
  largest_tank: höchstzulässiges Fassungsvermögen eines Brennstofftanks
  h_minimum: Mindestwert von h
  w_7: nach Absatz 7 geforderter Abstand von der Seitenbeplattung
  w_7_minimum: Mindestwert von w nach Absatz 7
  w_8: nach Absatz 8 geforderter Abstand von der Seitenbeplattung
  w_8_minimum: Mindestwert von w nach Absatz 8
  w_minimum: für den Tank geltender Mindestwert von w
  fuel_pipes: Ölleitungen der erfassten Brennstofftanks
  fuel_wells: Lenzbrunnen der erfassten Brennstofftanks
  outflow_test_deadweight: Tragfähigkeit, ab der der mittlere Ölausfluss begrenzt ist
  cargo_tanks: Lade- und Sloptanks
  block_aft: hinteres Ende des Ladeblocks
  block_fore: vorderes Ende des Ladeblocks
  block_tanks: Lade- und Sloptanks, die den Ladeblock abgrenzen
  is_cargo_tank: ob der Tank Ladung oder Slop enthält, oder Brennstoff innerhalb des Ladeblocks
  counted_wells: Lenzbrunnen, die dem Boden zu nahe kommen, um außer Betracht zu bleiben
  cargo_pipes: Ölleitungen der Lade- und Sloptanks
  b_i: Abstand des Tanks von der näheren Schiffsseite
  between_bulkheads:
    meaning: ob der Tank ein Mitteltank zwischen zwei Längsschotten ist
    label: Mitteltank
    if yes: der Tank ist ein Mitteltank
    if no: der Tank ist ein Seitentank
  length_with_no_bulkhead: zulässige Tanklänge ohne Längsschott
  length_with_centreline_bulkhead: zulässige Tanklänge mit nur einem Mittellängsschott
  length_with_two_bulkheads: zulässige Tanklänge mit zwei oder mehr Längsschotten
  length_always_allowed: bei jeder Anordnung zulässige Tanklänge
  max_length: höchstzulässige Länge des Tanks
  O_M: mittlerer Ölausfluss-Parameter
  O_M_limit: Grenzwert des mittleren Ölausfluss-Parameters
  tanker_limit: Grenzwert von O_M für ein Öltankschiff
  combination_limit: Grenzwert von O_M für ein Tank-Massengutschiff mit anerkannter Festigkeit
  O_MS: mittlerer Ölausfluss bei Seitenbeschädigung
  O_MB: mittlerer Ölausfluss bei Bodenbeschädigung
  O_MB_0: mittlerer Ölausfluss bei Bodenbeschädigung und unverändertem Tidenstand
  O_MB_2_5: mittlerer Ölausfluss bei Bodenbeschädigung nach dem Tidenfall
  C3: Faktor für den seitlichen Ausfluss bei zwei durchlaufenden Längsschotten
  C_DB: Faktor für das unter dem Tank zurückgehaltene Öl
  O_B: Ausfluss aus dem Tank nach einer Bodenbeschädigung
  oil_left: Öl, das bis zu einer gegebenen Füllhöhe im Tank bleibt
  least_outflow: Mindestausfluss aus einem Tank an der Bodenbeplattung
  h_F: Höhe des Brennstoffs über dem tiefsten Tankpunkt nach der Beschädigung
  h_c: Ladungshöhe über dem tiefsten Tankpunkt nach der Beschädigung
  rho_S: Dichte des Seewassers
  rho_s: Dichte des Seewassers
  g: Fallbeschleunigung
  p: in der Berechnung angesetzter Inertgasüberdruck
  H_W: Höhe der Schicht, die ein Tank an der Bodenbeplattung mindestens verliert
  H_W_inboard: Wert von H_W für einen weit innen liegenden Tank
  Y_B_inboard: Abstand von der Seite, ab dem H_W nicht weiter sinkt
  P_S: Wahrscheinlichkeit, dass eine Seitenbeschädigung den Tank aufreißt
  P_S_by_boundaries: Wahrscheinlichkeit des Aufreißens bei Seitenbeschädigung, nach den äußersten Begrenzungen des Tanks
  P_SL: Wahrscheinlichkeit, dass eine Seitenbeschädigung den Längsbereich des Tanks erreicht
  P_SV: Wahrscheinlichkeit, dass eine Seitenbeschädigung den senkrechten Bereich des Tanks erreicht
  P_ST: Wahrscheinlichkeit, dass eine Seitenbeschädigung bis zum Tank durchdringt
  P_Sa: Wahrscheinlichkeit, dass eine Seitenbeschädigung ganz hinter dem Tank liegt
  P_Sf: Wahrscheinlichkeit, dass eine Seitenbeschädigung ganz vor dem Tank liegt
  P_Sl: Wahrscheinlichkeit, dass eine Seitenbeschädigung ganz unter dem Tank liegt
  P_Su: Wahrscheinlichkeit, dass eine Seitenbeschädigung ganz über dem Tank liegt
  P_Sy: Wahrscheinlichkeit, dass eine Seitenbeschädigung ganz zwischen Bordwand und Tank bleibt
  P_B: Wahrscheinlichkeit, dass eine Bodenbeschädigung den Tank aufreißt
  side_location_density: Dichte für die Lage einer Seitenbeschädigung in Längsrichtung
  side_length_density: Dichte für die Längsausdehnung einer Seitenbeschädigung
  side_penetration_density: Dichte für die Querdurchdringung einer Seitenbeschädigung
  side_height_density: Dichte für die senkrechte Ausdehnung einer Seitenbeschädigung
  side_vertical_location_density: Dichte für die Lage einer Seitenbeschädigung über der Basislinie
  bottom_location_density: Dichte für die Lage einer Bodenbeschädigung in Längsrichtung
  bottom_length_density: Dichte für die Längsausdehnung einer Bodenbeschädigung
  bottom_penetration_density: Dichte für die senkrechte Durchdringung einer Bodenbeschädigung
  bottom_width_density: Dichte für die Querausdehnung einer Bodenbeschädigung
  bottom_transverse_location_density: Dichte für die Lage einer Bodenbeschädigung in Querrichtung
  P_B_by_boundaries: Wahrscheinlichkeit des Aufreißens bei Bodenbeschädigung, nach den äußersten Begrenzungen des Tanks
  P_BL: Wahrscheinlichkeit, dass eine Bodenbeschädigung den Längsbereich des Tanks erreicht
  P_BT: Wahrscheinlichkeit, dass eine Bodenbeschädigung den Querbereich des Tanks erreicht
  P_BV: Wahrscheinlichkeit, dass eine Bodenbeschädigung bis zur Höhe des Tanks durchdringt
  P_Ba: Wahrscheinlichkeit, dass eine Bodenbeschädigung ganz hinter dem Tank liegt
  P_Bf: Wahrscheinlichkeit, dass eine Bodenbeschädigung ganz vor dem Tank liegt
  P_Bp: Wahrscheinlichkeit, dass eine Bodenbeschädigung ganz backbords des Tanks liegt
  P_Bs: Wahrscheinlichkeit, dass eine Bodenbeschädigung ganz steuerbords des Tanks liegt
  P_Bz: Wahrscheinlichkeit, dass eine Bodenbeschädigung ganz unter dem Tank liegt
  z_B: für die Bodenbeschädigung angesetzte Höhe des Tanks über der Bodenbeplattung
  l_c: Längsausdehnung der Seitenbeschädigung
  t_c: Querausdehnung der Seitenbeschädigung
  forward_part: Länge des vorderen Schiffsbereichs ab dem vorderen Lot
  l_s_forward: Längsausdehnung der Bodenbeschädigung im vorderen Bereich
  l_s_elsewhere: Längsausdehnung der Bodenbeschädigung hinter dem vorderen Bereich
  t_s_forward: Querausdehnung der Bodenbeschädigung im vorderen Bereich
  t_s_elsewhere: Querausdehnung der Bodenbeschädigung hinter dem vorderen Bereich
  v_s: senkrechte Ausdehnung der Bodenbeschädigung
  oil_tanks: Lade-, Slop- und Brennstofftanks
  is_wing_tank:
    meaning: ob der Tank an die Seitenbeplattung grenzt
    label: Seitentank
    if yes: der Tank ist ein Seitentank
    if no: der Tank ist ein Mitteltank
  aftmost: hinterster Punkt, den eine Beschädigung erreichen kann
  foremost: vorderster Punkt, den eine Beschädigung erreichen kann
  reaches: ob sich eine Beschädigung zwischen zwei gegebenen Enden in Längsrichtung mit dem Tank überschneidet
  side_damages: alle unterscheidbaren Lagen der Seitenbeschädigung, auf beiden Seiten
  side_damage.kind: beschädigte Seite des Schiffes
  side_damage.aft: hinteres Ende der Seitenbeschädigung
  side_damage.fore: vorderes Ende der Seitenbeschädigung
  side_damage.starboard: Steuerbordkante, bei einer Seitenbeschädigung nicht verwendet
  side_damage.port: Backbordkante, bei einer Seitenbeschädigung nicht verwendet
  b: Abstand des Tanks von der beschädigten Seite
  K_i: Anteil des Tankvolumens, der nach einer Seitenbeschädigung zählt
  side_breached: ob die Seitenbeschädigung den Tank aufreißt
  O_c_here: hypothetischer Ölausfluss bei Seitenbeschädigung in dieser Lage
  O_c: hypothetischer Ölausfluss bei Seitenbeschädigung in der ungünstigsten Lage
  bottom_damages: alle unterscheidbaren Lagen der Bodenbeschädigung, in beiden Größen
  bottom_damage.kind: ob die Bodenbeschädigung die des vorderen oder die des übrigen Bereichs ist
  bottom_damage.aft: hinteres Ende der Bodenbeschädigung
  bottom_damage.fore: vorderes Ende der Bodenbeschädigung
  bottom_damage.starboard: Steuerbordkante der Bodenbeschädigung, gemessen wie Y_s
  bottom_damage.port: Backbordkante der Bodenbeschädigung, gemessen wie Y_p
  Z_i: Anteil des Tankvolumens, der nach einer Bodenbeschädigung zählt
  bottom_breached: ob die Bodenbeschädigung den Tank aufreißt
  bottom_share: Anteil der gezählten Volumen, der nach einer Bodenbeschädigung ausfließt
  O_s_here: hypothetischer Ölausfluss bei Bodenbeschädigung in dieser Lage
  O_s: hypothetischer Ölausfluss bei Bodenbeschädigung in der ungünstigsten Lage
  short_spaces: Leerräume und Ballasttanks, die kürzer als l_c sind
  breached_wing: ob der Tank ein Seitentank ist, den die Seitenbeschädigung aufreißt
  on_damaged_side: ob der Tank auf der beschädigten Seite an die Außenhaut grenzt
  far_ends_meet_within: zulässige Lücke an beiden Enden eines kurzen Raumes zusammen
  l_i_ahead: Länge des kurzen Raumes vor dem Tank
  l_i_abaft: Länge des kurzen Raumes hinter dem Tank
  credit_ahead: ob dem Tank ein kurzer Raum vor ihm angerechnet wird
  credit_abaft: ob dem Tank ein kurzer Raum hinter ihm angerechnet wird
  S_i: Faktor für das Volumen eines Seitentanks, an den ein kurzer Raum grenzt
  h_i: dem Tank angerechnete Doppelbodenhöhe
  has_double_bottom:
    meaning: ob der Tank einen anrechenbaren Doppelboden hat
    label: angerechneter Doppelboden
    if yes: der Tank hat einen anrechenbaren Doppelboden
    if no: der Tank hat keinen anrechenbaren Doppelboden
  clean_below: ob die Räume unter dem Tank frei von Öl sind
  whole_below: ob der Doppelboden unter dem ganzen Tankboden liegt
  deep_wells: Lenzbrunnen, die zu tief oder zu groß sind, um außer Betracht zu bleiben
  four_centre_tanks: ob die Bodenbeschädigung so viele Mitteltanks aufreißt, dass der kleinere Anteil gilt
  reduced_share: kleinerer Anteil der gezählten Volumen, der nach einer Bodenbeschädigung ausfließt
  transfer_system_credited: ob wegen eines Umpumpsystems der kleinere Anteil gilt
  delivered_late:
    meaning: ob das Schiff so spät abgeliefert wurde, dass die Begrenzung der Tankgröße gilt
    label: Gruppe nach Ablieferung
    if yes: das Schiff ist wegen seines Ablieferungsdatums erfasst
    if no: das Schiff ist nicht wegen seines Ablieferungsdatums erfasst
  ordered_late:
    meaning: ob das Schiff so spät bestellt oder auf Kiel gelegt wurde, dass die Begrenzung der Tankgröße gilt
    label: Gruppe nach Bauauftrag oder Kiellegung
    if yes: das Schiff ist wegen des Datums von Bauauftrag oder Kiellegung erfasst
    if no: das Schiff ist nicht wegen des Datums von Bauauftrag oder Kiellegung erfasst
  outflow_limit: Grenzwert des hypothetischen Ölausflusses O_c und O_s
  long_ballast_tanks: Ballasttanks, die länger als l_c sind
  on_my_side: ob ein anderer Tank an dieselbe Seitenbeplattung grenzt wie dieser
  between_ballast_tanks:
    meaning: ob der Tank breiter als t_c ist und zwischen zwei langen Tanks für getrennten Ballast liegt
    label: Lage zwischen Ballasttanks
    if yes: der Tank ist breit und liegt zwischen zwei langen Tanks für getrennten Ballast
    if no: die Ausnahme für getrennten Ballast gilt für den Tank nicht
  max_volume: höchstzulässiges Volumen des Tanks
  list_of_oils: Stoffe, die der dänische Text als Öle nennt
  on_list_of_oils:
    meaning: ob die Ladung in der nicht abschließenden Liste der Öle steht
    label: aufgeführtes Öl
    if yes: die Ladung steht in der Liste der Öle
    if no: die Ladung steht nicht in der Liste der Öle, kann aber dennoch ein Öl sein
  least_GM0_in_port: kleinste zulässige metazentrische Anfangshöhe im Hafen
  least_GM0_at_sea: kleinste zulässige metazentrische Anfangshöhe auf See
  sea_density: Dichte des Wassers, in dem das Schiff schwimmt
  has_loading: ob der Ladefall Gewichte oder Tankfüllungen aufführt
  light_ship: das leere Schiff mit Masse und Schwerpunkt
  listed_openings: Öffnungen, die die Schiffsdatei aufführt
  opening_is_described: ob Lage und Verschluss der Öffnung bekannt sind
  openings_known: ob alle Öffnungen beschrieben sind oder das Schiff nach Angabe keine hat
  liquids: Füllungen der Tanks, die nicht leer sind
  vessel: der Schiffskörper mit Räumen, Aufbauten und Öffnungen
  listed_masses: die Beladung, bevor die Momente der freien Oberflächen ihrer Gewichte hinzukommen
  loading: das Schiff mit den Gewichten und Flüssigkeiten des Ladefalls
  slack_loading: die Beladung, bei der jeder Ballasttank als teilgefüllt gilt
  calculated_GM0: aus der Beladung berechnetes GM0
  calculated_GZ: aus der Beladung berechnete Hebelarmkurve, zur ungünstigeren Seite
  calculated_flooding_angle: aus den Öffnungen berechneter Flutungswinkel
  sea_conditions: Ladefälle auf See
  upper_angle: oberer Krängungswinkel für die Flächen, oder der Flutungswinkel, wenn dieser kleiner ist
  area_30: Fläche unter der Hebelarmkurve bis zum unteren Krängungswinkel
  area_40: Fläche unter der Hebelarmkurve bis zum oberen Krängungswinkel
  area_30_40: Fläche unter der Hebelarmkurve zwischen dem unteren und dem oberen Krängungswinkel
  lever_from_30: größter aufrichtender Hebelarm ab dem unteren Krängungswinkel
  angle_of_greatest_lever: Krängungswinkel, bei dem die Hebelarmkurve ihr Maximum hat
  loaded_conditions: Ladefälle auf See mit Ladung
  only_in_port: ob der Ladefall im Hafen gilt und weder Beladung noch Leckfälle oder Ladung angibt
  is_loaded: ob der Ladefall für die Leckstabilität zählt
  is_calculated: ob die Leckfälle des Ladefalls aus seiner Beladung berechnet werden
  cases_are_supplied: ob das Ergebnis auf Leckfällen beruht, die nicht hier berechnet werden
  floodings: aufgeführte oder berechnete Leckfälle
  flooding.kind: ob der Leckfall aufgeführt oder berechnet ist
  flooding.GZ: Hebelarme des beschädigten Schiffes zur Seite der Schlagseite
  flooding.flooding_angle: Krängung, bei der eine ungeschützte Öffnung eintaucht
  flooding.deck_edge_immersed: ob Seite Deck in der Gleichgewichtslage eintaucht
  flooding.opening_margin: kleinste Höhe einer Öffnung über Wasser in der Gleichgewichtslage
  flooding.intermediate: ob der Leckfall ein Zustand vor dem Endzustand ist
  loaded_floodings: Leckfälle der Ladefälle auf See mit Ladung
  final_stages: Leckfälle im Endzustand der Flutung
  every_case_floated: ob jeder Leckfall des Ladefalls berechnet ist
  is_medium_ship: ob die Schotte eines hinten liegenden Maschinenraums unbeschädigt bleiben
  is_short_ship: ob die Beschädigung zwischen Querschotten liegt
  raked_length: Länge der berechneten Aufschlitzung; null, wenn keine angenommen wird
  raked_width: Breite der berechneten Aufschlitzung
  least_lever: kleinster zulässiger Resthebelarm
  least_area: kleinste zulässige Fläche unter der Hebelarmkurve im geforderten Bereich
  intermediate_stages: Zahl der Zwischenzustände, die vor dem Endzustand berechnet werden
  damage_study: der Ladefall, geflutet bei jeder angenommenen Beschädigung
  space_permeability: eigene Flutbarkeit des Raumes, sonst die seiner Nutzung
  holds_consumable: ob eine Flüssigkeit im Raum ein Verbrauchsstoff ist
  long_ship: Länge, oberhalb derer die Beschädigung an jeder Stelle liegen kann
  short_ship: Länge, bis zu der die Beschädigung zwischen Querschotten liegt
  side_length: Längsausdehnung der Seitenbeschädigung
  side_width: Querausdehnung der Seitenbeschädigung
  bottom_length_forward: Längsausdehnung der Bodenbeschädigung im vorderen Bereich
  bottom_length_elsewhere: Längsausdehnung der Bodenbeschädigung hinter dem vorderen Bereich
  bottom_width_forward: Querausdehnung der Bodenbeschädigung im vorderen Bereich
  bottom_width_elsewhere: Querausdehnung der Bodenbeschädigung hinter dem vorderen Bereich
  bottom_height: senkrechte Ausdehnung der Bodenbeschädigung
  longest_step: längste Stufe oder Nische, bei der ein Querschott unbeschädigt bleibt
  heel: Krängungswinkel in der Gleichgewichtslage nach der Flutung
  heel_limit: höchstzulässiger Krängungswinkel nach der Flutung
  least_range: Bereich jenseits der Gleichgewichtslage, in dem Reststabilität gefordert ist
  stable_range: Bereich jenseits der Gleichgewichtslage, in dem GZ positiv bleibt
  residual_lever: größter aufrichtender Hebelarm im geforderten Bereich
  residual_area: Fläche unter der Hebelarmkurve im geforderten Bereich
  flooding_permeability: Flutbarkeit des Raumes im Leckfall
  free_surface_heel: Krängungswinkel, für den die Korrektur der freien Oberflächen ermittelt wird
  raking_applies:
    meaning: ob das Schiff auch ein Aufschlitzen des Bodens überstehen muss
    label: Aufschlitzen des Bodens
    if yes: das Schiff muss auch ein Aufschlitzen des Bodens überstehen
    if no: für das Schiff wird kein Aufschlitzen des Bodens angenommen
  raking_length: Längsausdehnung der Aufschlitzung ab dem vorderen Lot
  raking_width: Querausdehnung der Aufschlitzung
  least_tonnage_of_a_tanker: Bruttoraumzahl, ab der ein Öltankschiff einen Notfallplan braucht
  least_tonnage_of_any_ship: Bruttoraumzahl, ab der jedes Schiff einen Notfallplan braucht
  d_m: kleinster Ballasttiefgang mittschiffs
  max_trim:
    label: größter Trimm
    meaning: größter achterlastiger Trimm in Ballast
  shortest_calculated_length:
    label: Mindestlänge für feste Tiefgänge
    meaning: Länge, ab der die Ballasttiefgänge durch Formel festgelegt sind
  seawater:
    label: Dichte des Seewassers
    meaning: Dichte der See und des Ballasts
  has_ballast_draughts:
    label: Ballasttiefgänge angegeben
    meaning: ob die Schiffsdatei beide Ballasttiefgänge angibt
  can_be_ballasted:
    label: Ballast gezeichnet
    meaning: ob Schiffskörper, leeres Schiff und jeder Ballasttank beschrieben sind
  least_bottom_depth:
    label: Mindesthöhe des Doppelbodens
    meaning: Höhe, die Regel 18.15.2 von einem Bodenraum verlangt
  type_2_distance:
    label: Abstand für Typ 2
    meaning: Abstand der Ladetanks eines Chemikalientankers vom Typ 2 von der Außenhaut
  is_off_centreline:
    label: außerhalb der Mittellinie
    meaning: ob der Tank bekanntermaßen ganz auf einer Seite liegt
  centreline_tanks:
    label: Tanks an der Mittellinie
    meaning: Ladetanks, die die Mittellinie erreichen können, oder alle, wenn keiner es tut
  centreline_depth:
    label: Höhe auf der Mittellinie
    meaning: Höhe des Doppelbodens unter dem Tank, auf der Mittellinie
  stated_wells:
    label: aufgeführte Lenzbrunnen
    meaning: Lenzbrunnen, die die Schiffsdatei aufführt
  has_no_deep_well:
    label: Lenzbrunnen halten Abstand
    meaning: ob jeder Lenzbrunnen klein und flach genug ist
    if yes: kein Lenzbrunnen ist zu tief oder zu groß
    if no: ein Lenzbrunnen ist zu tief oder zu groß
  has_lesser_double_hull:
    label: Doppelhülle mit geringeren Abständen
    meaning: ob das Schiff eine Doppelhülle mit mindestens den geringeren Abständen hat
    if yes: das Schiff hat eine Doppelhülle mit mindestens den geringeren Abständen
    if no: dem Schiff fehlt eine Doppelhülle selbst mit den geringeren Abständen
  has_exempt_hull:
    label: befreiter Schiffskörper
    meaning: ob das Schiff eine Doppelhülle oder eine anerkannte Bauart an ihrer Stelle hat
    if yes: das Schiff hat eine Doppelhülle oder eine anerkannte Bauart an ihrer Stelle
    if no: das Schiff hat keine Doppelhülle, die es befreit
  has_double_sides:
    label: doppelte Seiten
    meaning: ob ölfreie Seiten über die ganze Ladetanklänge reichen
    if yes: ölfreie Seiten reichen über die ganze Ladetanklänge
    if no: ein Öltank berührt die Seitenbeplattung
  has_whole_double_bottom:
    label: durchgehender Doppelboden
    meaning: ob ein ölfreier Doppelboden über die ganze Ladetanklänge reicht
    if yes: ein ölfreier Doppelboden reicht über die ganze Ladetanklänge
    if no: Öl liegt auf der Bodenbeplattung
  end_of_service:
    label: Altersgrenze
    meaning: Tag, an dem das Schiff das Höchstalter für eine Verlängerung erreicht
  least_deadweight:
    meaning: Tragfähigkeit, ab der die Regel gilt
    label: kleinste Tragfähigkeit
  full_double_hull_deadweight:
    meaning: Tragfähigkeit, ab der eine vollständige Doppelhülle gefordert ist
    label: Tragfähigkeit für eine volle Doppelhülle
  w_3: nach Regel 19.3.1 geforderter Abstand von der Seitenbeplattung
  h_3: nach Regel 19.3.2 geforderter Abstand von der Bodenbeplattung
  cargo_wells:
    meaning: Lenzbrunnen der Lade- und Sloptanks
    label: Lenzbrunnen der Ladetanks
  h_6: nach Regel 19.6.1 geforderter Abstand von der Bodenbeplattung
  w_6: nach Regel 19.6.2 geforderter Abstand von der Seitenbeplattung
  largest_unprotected_tank:
    meaning: höchstzulässiges Volumen eines Ladetanks bei einem Schiff ohne Seitenräume
    label: größter ungeschützter Tank
  has_wing_spaces:
    meaning: ob jeder Ladetank den Abstand w_6 von der Seitenbeplattung einhält
    label: Seitenräume
    if yes: Seitenräume schützen jeden Ladetank
    if no: nicht jeder Ladetank ist durch Seitenräume geschützt
  least_heavy_grade_deadweight:
    meaning: Tragfähigkeit, ab der die Regel gilt
    label: kleinste Tragfähigkeit
  stated_oils:
    meaning: in der Schiffsdatei aufgeführte Ladeöle
    label: Ladungsöle
  carries_heavy_grade:
    meaning: ob eines der Ladeöle Schweröl ist
    label: Schwerölladung
    if yes: das Schiff befördert Schweröl
    if no: das Schiff befördert kein Schweröl
  heavy_grade:
    meaning: ob das Öl Schweröl ist
    label: Schweröl
    if yes: das Öl ist Schweröl
    if no: das Öl ist kein Schweröl
  heavy_crude:
    meaning: ob das Öl ein Rohöl ist, das wegen seiner Dichte als Schweröl gilt
    label: schweres Rohöl
  heavy_product:
    meaning: ob das Öl wegen seiner Dichte oder Viskosität nach Regel 21.2.2 Schweröl ist
    label: schweres Produkt
  is_bitumen:
    meaning: ob das Öl Bitumen, Teer oder eine Emulsion daraus ist
    label: Bitumen oder Teer
  greatest_oil_content:
    label: höchster Ölgehalt
    meaning: höchster zulässiger Ölgehalt des gefilterten Wassers
