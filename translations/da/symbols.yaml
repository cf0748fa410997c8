# Danish wording: model-written and unofficial.
format: 1

# What a formula calls each name that has no label of its own, and each word in a subscript.
names:
  abaft: agten for
  aft: agter
  aft_end: agterende
  aftmost: agterste
  ahead: foran
  angle_of_greatest_lever: vinkel for største arm
  area_30: areal til 30°
  area_30_40: areal 30°–40°
  area_40: areal til 40°
  area_under: areal under
  as_high: lige så høj
  at: sted
  attestation: attestering
  ballast_draught_aft: ballastdybgang agter
  ballast_draught_fore: ballastdybgang for
  between_cargo_tanks: mellem lasttanke
  bilge: kiming
  block_aft: lastområdets agterende
  block_fore: lastområdets forende
  block_tanks: tanke i lastområdet
  bolt_circle: boltcirkel
  bolt_diameter: boltdiameter
  bottom_breached: brudt fra bunden
  bottom_clearance: bundafstand
  bottom_damage: bundskade
  bottom_damages: bundskader
  bottom_height: bundskadens højde
  bottom_length_density: tæthed for bundskadens længde
  bottom_length_elsewhere: bundskadens længde i øvrigt
  bottom_length_forward: bundskadens længde forude
  bottom_location_density: tæthed for bundskadens sted
  bottom_outflows: udstrømninger ved bundskade
  bottom_penetration_density: tæthed for bundskadens dybde
  bottom_scenarios: scenarier for bundskade
  bottom_share: andel ved bundskade
  bottom_shell_area: areal på bundklædningen
  bottom_spaces: bundrum
  bottom_transverse_location_density: tæthed for bundskadens sted tværskibs
  bottom_view: set fra neden
  bottom_width_density: tæthed for bundskadens bredde
  bottom_width_elsewhere: bundskadens bredde i øvrigt
  bottom_width_forward: bundskadens bredde forude
  box: kasse
  breach_probability: sandsynlighed for brud
  breached_wing: brudt sidetank
  by: af
  by_boundaries: efter afgrænsninger
  by_deadweight: efter dødvægt
  by_geometry: efter geometrien
  by_parts: efter dele
  calculated_flooding_angle: beregnet indstrømningsvinkel
  calculated_GM0: beregnet GM0
  calculated_GZ: beregnet GZ
  cargo_pipes: lastrør
  cargo_tanks: lasttanke
  carries_cargo: fører last
  case: tilfælde
  cases_are_supplied: tilfælde er oplyst
  clause: bestemmelse
  clean_below: oliefrit nedenunder
  closed_at_sea: lukket til søs
  closure: lukning
  combination_limit: grænse for kombinationsskibe
  condition: lastekondition
  consumable_density: forbrugsvæskers massefylde
  converted_later: ombygget senere
  counted_wells: medregnede brønde
  covered_tanks: omfattede tanke
  credit_abaft: godskrivning agter
  credit_ahead: godskrivning foran
  crossing_exempted: gennemføring fritaget
  damage_scenarios: skadescenarier
  damage_study: lækberegning
  damaged_ship: skadet skib
  date: dato
  deadweight: dødvægt
  deck_edge_immersed: dækskant under vand
  deep_wells: dybe brønde
  deepest_ballast: dybeste ballastkondition
  delivered_after_january_1977: leveret efter januar 1977
  delivery_date: afgørende levering
  density: massefylde
  depth_from_bottom: højde fra bunden
  distance: afstand
  distilled_share: destilleret andel
  edges_meet_within: tolerance for tankkanter
  edition: udgave
  elsewhere: i øvrigt
  equivalent_protection: ligeværdig beskyttelse
  every_case_floated: alle tilfælde beregnet
  evidence: dokumentation
  exemption: fritagelse
  extreme_outflow: ekstrem udstrømning
  fails_closed: lukker ved svigt
  fall_through_zero: faldende nulpunkt
  far_ends_meet_within: tolerance for fjerne ender
  far_inboard: langt indenbords
  filling: fyldning
  fills_cargo_tank: fylder en lasttank
  final_stages: slutstadier
  final_waterlines: endelige vandlinjer
  first_opening_immersed: første åbning under vand
  first_slope: begyndelseshældning
  flange: flange
  floating_body: flydende legeme
  flooded_volume: fyldt rumfang
  flooding: fyldning
  flooding_angle: indstrømningsvinkel
  flooding_permeability: fyldbarhed ved skade
  floodings: fyldninger
  floor: underkant
  fore: for
  fore_end: forende
  foremost: forreste
  forward: forude
  forward_part: forreste del
  four_centre_tanks: fire centertanke
  fraction: fyldningsgrad
  free_surface_heel: krængning for fri overflade
  free_surface_moment: moment af fri overflade
  free_surfaces: frie overflader
  fuel_pipes: brændstofrør
  fuel_tanks: brændstoftanke
  fuel_wells: brønde i brændstoftanke
  gap_to_bilge_below: afstand til kimingen under
  gap_to_bottom: afstand til bunden
  gap_to_keel: afstand til kølen
  gap_to_port: afstand til bagbord
  gap_to_side: afstand til siden
  gap_to_side_above: afstand til siden over
  gap_to_starboard: afstand til styrbord
  gap_to_waterline: afstand til vandlinjen
  gives_y_alone: kun y oplyst
  grade: kvalitet
  greatest_breadth: største bredde
  gross_volume: bruttorumfang
  has_loading: lastning oplyst
  has_passed: er passeret
  heel: krængning
  heel_limit: krængningsgrænse
  height: højde
  here: her
  highest_point: højeste punkt
  holds: opfyldt
  holds_consumable: rummer forbrugsvæske
  holds_own_oil: rummer skibets egen olie
  inboard: indenbords
  intermediate: mellemstadium
  intermediate_stages: mellemstadier
  is_calculated: beregnes
  is_cargo_tank: regnes som lasttank
  is_filled: fyldt
  is_loaded: lastet
  is_medium_ship: mellemlangt skib
  is_off_centreline: uden for centerlinjen
  is_short_ship: kort skib
  is_undivided: udelt
  is_watertight: vandtæt
  its_density: dens massefylde
  its_viscosity: dens viskositet
  kind: art
  large_deadweight: stor dødvægt
  large_fuel_capacity: stor brændstofkapacitet
  largest_tank: største tilladte tank
  least_angle_of_peak: mindste vinkel for største arm
  least_area: mindste areal
  least_area_30: mindste areal til 30°
  least_area_30_40: mindste areal 30°–40°
  least_area_40: mindste areal til 40°
  least_fuel_capacity: mindste brændstofkapacitet
  least_GM0_at_sea: mindste GM0 til søs
  least_GM0_in_port: mindste GM0 i havn
  least_lever: mindste arm
  least_lever_from_30: mindste arm fra 30°
  least_outflow: mindste udstrømning
  least_range: mindste vidde
  least_tonnage_of_a_tanker: mindste tonnage for tankskibe
  least_tonnage_of_any_ship: mindste tonnage for alle skibe
  length_always_allowed: altid tilladt længde
  length_with_centreline_bulkhead: længde med centerskot
  length_with_no_bulkhead: længde uden skot
  length_with_two_bulkheads: længde med to skotter
  level: niveau
  level_surfaces: vandrette overflader
  lever_from_30: arm fra 30°
  lies_below: ligger under
  lies_partly_within: ligger delvis inden for
  light: letskib
  light_ship: det tomme skib
  limit: grænse
  liquids: væsker
  list_of_oils: liste over olier
  listed_masses: anførte masser
  listed_openings: anførte åbninger
  load: last
  loaded_at_worst: værst lastet
  loaded_conditions: konditioner med last
  loaded_floodings: fyldninger med last
  loading: lastning
  loading_condition: lastetilstand
  long_ballast_tanks: lange ballasttanke
  long_ship: længde for langt skib
  longest_step: længste forskydning
  lowest_point: laveste punkt
  mass: masse
  max_length: største længde
  max_volume: største rumfang
  may_be_caught: kan opfanges
  may_catch_oil: kan opfange olie
  mean_outflow: middeludstrømning
  measured_above: målt over
  metacentric_height: metacenterhøjde
  minimum: mindst
  mirror: spejltank
  most_left_out: højst udeladt
  name: navn
  needs_mirror: kræver spejltank
  no_breach_probability: sandsynlighed for intet brud
  number: nummer
  oil: olie
  oil_left: tilbageværende olie
  oil_moved: flyttet olie
  oil_tanks: olietanke
  on_bottom_shell: på bundklædningen
  on_damaged_side: i den skadede side
  on_my_side: i samme side
  only_in_port: kun i havn
  opening: åbning
  opening_is_described: åbningen er beskrevet
  opening_margin: åbningens højde over vandet
  openings_known: åbninger kendt
  other: anden
  other_side: anden side
  outer_bulkheads_counted: ydre skotter medregnet
  outflow_limit: udstrømningsgrænse
  outflow_test_deadweight: dødvægt for udstrømningskravet
  outside_diameter: udvendig diameter
  part: del
  parts: dele
  peak: største værdi
  pipe: rør
  pipe_bore: rørets lysning
  plan_area: grundareal
  port: bagbord
  port_conditions: konditioner i havn
  port_edge: bagbords kant
  position_of_peak: toppunktets sted
  pump_rooms: rum med lastpumper
  purpose: formål
  raked_length: oprevet længde
  raked_width: oprevet bredde
  raking_length: oprivningens længde
  raking_width: oprivningens bredde
  ratio: forhold
  reaches: når
  reduced: nedsat
  reduced_share: nedsat andel
  reference_deadweight: referencedødvægt
  regulation: regel
  regulation_number: regelnummer
  remote_control: fjernbetjening
  residual_area: restareal
  residual_lever: restarm
  righting_levers: oprettende arme
  rise_through_zero: stigende nulpunkt
  room: rum
  same_name: samme navn
  scenario_outflows: scenariernes udstrømninger
  sea_conditions: konditioner til søs
  sea_density: havvandets massefylde
  service_pressure: driftstryk
  share_escaping: undsluppet andel
  share_on_shell: andel på klædningen
  shielding_spaces: beskyttende rum
  short_ship: længde for kort skib
  short_spaces: korte rum
  side_breached: brudt fra siden
  side_clearance: sideafstand
  side_damage: sideskade
  side_damages: sideskader
  side_height_density: tæthed for sideskadens højde
  side_length: sideskadens længde
  side_length_density: tæthed for sideskadens længde
  side_location_density: tæthed for sideskadens sted
  side_outflows: udstrømninger ved sideskade
  side_penetration_density: tæthed for sideskadens dybde
  side_scenarios: scenarier for sideskade
  side_shell_area: areal på sideklædningen
  side_vertical_location_density: tæthed for sideskadens lodrette sted
  side_view: set fra siden
  side_width: sideskadens bredde
  sides_meet_within: tolerance for tanksider
  slack_loading: lastning med slække tanke
  slack_tanks: slække tanke
  slot_width: udskæringens bredde
  slots: udskæringer
  small: lille
  small_tank_capacity: grænse for lille tank
  small_tanks: små tanke
  space: rum
  space_permeability: rummets fyldbarhed
  spans_cargo_breadth: fylder lastområdets bredde
  spans_centreline: krydser centerlinjen
  stable_range: stabilitetsvidde
  starboard: styrbord
  starboard_edge: styrbords kant
  sub_compartments: delrum
  superstructure: overbygning
  tank: tank
  tanker_deadweight: tankskibets dødvægt
  tanker_limit: grænse for tankskibe
  tanks_abreast: tanke side om side
  thickness: tykkelse
  through_ballast_tank: gennem ballasttank
  through_cargo_tank: gennem lasttank
  top: overkant
  transfer_system_credited: overføringssystem godskrevet
  upper_angle: øvre vinkel
  upright_at_worst: værst lastet, på ret køl
  use: anvendelse
  value_at: værdi ved
  valve: ventil
  vessel: fartøj
  view_from_below: projektion fra neden
  view_from_side: projektion fra siden
  viscosity: viskositet
  volume: rumfang
  volume_by_height: rumfang efter højde
  weight: vægt
  well: brønd
  whole_below: helt nedenunder
  width_from_side: bredde fra siden
  worst_angle_of_peak: værste vinkel for største arm
  worst_area_30: værste areal til 30°
  worst_area_30_40: værste areal 30°–40°
  worst_area_40: værste areal til 40°
  worst_flooding_angle: værste indstrømningsvinkel
  worst_GM0: værste GM0
  worst_GZ: værste GZ
  worst_lever_from_30: værste arm fra 30°
  worst_loading: værste lastning
  worst_share: værste andel
  worst_upper_angle: øvre vinkel, værste lastning

symbols:
  edges_meet_within: største mellemrum, hvor to tankes ender, bunde eller toppe anses for at mødes
  as_high: om et rum med denne bund og top spænder over hele tankens højde
  is_undivided: om tankens del af skibet ikke er opdelt af noget langskibsskot, der tæller med
  gives_y_alone: om tankens afstand kun er angivet fra styrbord side
  needs_mirror: om tanken ligger til bagbord uden angivet afstand fra den side
  on_bottom_shell: om tanken støder op til bundklædningen
  between_cargo_tanks: om der noget sted i skibet ligger lasttanke helt ude på hver side af tanken
  sides_meet_within: største mellemrum, hvor en tanks side anses for at møde en anden tanks side eller centerlinjen
  far_inboard: om b_i udgør så stor en del af bredden, at en centertank må have sin største længde
  tanks_abreast: antal lasttanke side om side ud for midten af tankens længde
  outer_bulkheads_counted: om skibet har flere langskibsskotter, end dets lasttanke har fælles
  is_oil_tanker:
    meaning: om skibet er et olietankskib, hvad et kombinationsskib også er
    label: olietankskib
    if yes: skibet er et olietankskib
    if no: skibet er ikke et olietankskib
  delivery_date:
    meaning: afleveringsdatoen, eller den tidligere planlagte dato, hvis en forsinkelse er accepteret
    label: aflevering
  converted_later: om den dag, der spørges til, er forbi, og ombygningen begyndte efter den
  converted:
    meaning: om skibet har undergået en større ombygning
    label: større ombygning
    if yes: skibet har undergået en større ombygning
    if no: skibet har ikke undergået nogen større ombygning
  delivered_by_1979:
    meaning: om skibet hører til datoklassen i regel 1.28.1
    label: datoklasse 1.28.1
    if yes: skibet hører til datoklassen i regel 1.28.1
    if no: skibet hører ikke til datoklassen i regel 1.28.1
  delivered_after_1979:
    meaning: om skibet hører til datoklassen i regel 1.28.2
    label: datoklasse 1.28.2
    if yes: skibet hører til datoklassen i regel 1.28.2
    if no: skibet hører ikke til datoklassen i regel 1.28.2
  delivered_by_june_1982:
    meaning: om skibet hører til datoklassen i regel 1.28.3
    label: datoklasse 1.28.3
    if yes: skibet hører til datoklassen i regel 1.28.3
    if no: skibet hører ikke til datoklassen i regel 1.28.3
  delivered_after_june_1982:
    meaning: om skibet hører til datoklassen i regel 1.28.4
    label: datoklasse 1.28.4
    if yes: skibet hører til datoklassen i regel 1.28.4
    if no: skibet hører ikke til datoklassen i regel 1.28.4
  delivered_before_july_1996:
    meaning: om skibet hører til datoklassen i regel 1.28.5
    label: datoklasse 1.28.5
    if yes: skibet hører til datoklassen i regel 1.28.5
    if no: skibet hører ikke til datoklassen i regel 1.28.5
  delivered_from_july_1996:
    meaning: om skibet hører til datoklassen i regel 1.28.6
    label: datoklasse 1.28.6
    if yes: skibet hører til datoklassen i regel 1.28.6
    if no: skibet hører ikke til datoklassen i regel 1.28.6
  delivered_from_february_2002:
    meaning: om skibet hører til datoklassen i regel 1.28.7
    label: datoklasse 1.28.7
    if yes: skibet hører til datoklassen i regel 1.28.7
    if no: skibet hører ikke til datoklassen i regel 1.28.7
  delivered_from_january_2010:
    meaning: om skibet hører til datoklassen i regel 1.28.8
    label: datoklasse 1.28.8
    if yes: skibet hører til datoklassen i regel 1.28.8
    if no: skibet hører ikke til datoklassen i regel 1.28.8
  delivered_from_august_2010:
    meaning: om skibet hører til datoklassen i regel 1.28.9
    label: datoklasse 1.28.9
    if yes: skibet hører til datoklassen i regel 1.28.9
    if no: skibet hører ikke til datoklassen i regel 1.28.9
  d_P: dybgang ved dellast
  h_bilge: den højde, under hvilken y ikke tages i betragtning i kimingen
  y_measured_above: den højde, over hvilken y måles på et tankskib med mellemdæk
  least_fuel_capacity: den samlede brændselsoliekapacitet, fra hvilken reglen gælder
  large_fuel_capacity: den samlede brændselsoliekapacitet, fra hvilken stk. 8 træder i stedet for stk. 7
  fuel_tanks: brændselsolietanke
  small_tank_capacity: største kapacitet af en lille brændselsolietank
  small_tanks: små brændselsolietanke
  listed_capacity:
    meaning: de anførte brændselsolietankes samlede kapacitet
    label: anført brændselsoliekapacitet
  most_left_out: største samlede kapacitet af de undtagne små tanke
  named:
    meaning: om skibsfilen udpeger tanken som undtaget
    label: udpeget som undtaget
    if yes: skibsfilen udpeger tanken som undtaget
    if no: skibsfilen udpeger ikke tanken som undtaget
  kept_in:
    meaning: om skibsfilen kræver tanken medtaget
    label: medtaget
    if yes: skibsfilen kræver tanken medtaget
    if no: skibsfilen kræver ikke tanken medtaget
  all_may_be_left_out:
    meaning: om alle de små tanke, der ikke kræves medtaget, må undtages
    label: ramme for alle små tanke
    if yes: de små tanke ligger tilsammen inden for rammen
    if no: de små tanke overstiger tilsammen rammen
  named_may_be_left_out:
    meaning: om de udpegede små tanke må undtages
    label: ramme for de udpegede små tanke
    if yes: de udpegede små tanke ligger tilsammen inden for rammen
    if no: de udpegede små tanke overstiger tilsammen rammen
  left_out:
    meaning: om tanken er undtaget som lille
    label: undtaget som lille
    if yes: tanken er undtaget som lille
    if no: tanken er ikke undtaget som lille
  covered_tanks: brændselsolietanke, der ikke er undtaget som små
  largest_tank: største tilladte kapacitet af én brændselsolietank
  h_minimum: mindsteværdi af h
  w_7: den afstand fra sideklædningen, som stk. 7 kræver
  w_7_minimum: mindsteværdi af w i stk. 7
  w_8: den afstand fra sideklædningen, som stk. 8 kræver
  w_8_minimum: mindsteværdi af w i stk. 8
  w_minimum: den mindsteværdi af w, der gælder for tanken
  fuel_pipes: de omfattede brændselsolietankes olierør
  fuel_wells: de omfattede brændselsolietankes sugebrønde
  outflow_test_deadweight: den dødvægt, fra hvilken middeludstrømningen af olie er begrænset
  cargo_tanks: last- og sloptanke
  block_aft: lastområdets agterende
  block_fore: lastområdets forende
  block_tanks: last- og sloptanke, som afgrænser lastområdet
  is_cargo_tank: om tanken rummer last eller slop, eller brændselsolie inden for lastområdet
  counted_wells: sugebrønde, der er for tæt på bunden til, at der kan ses bort fra dem
  cargo_pipes: last- og sloptankenes olierør
  b_i: afstand fra tanken til den nærmeste side
  between_bulkheads:
    meaning: om tanken er en centertank mellem to langskibsskotter
    label: centertank
    if yes: tanken er en centertank
    if no: tanken er en sidetank
  length_with_no_bulkhead: tilladt tanklængde uden langskibsskot
  length_with_centreline_bulkhead: tilladt tanklængde med centerskot alene
  length_with_two_bulkheads: tilladt tanklængde med to eller flere langskibsskotter
  length_always_allowed: tanklængde, der er tilladt i ethvert arrangement
  max_length: tankens største tilladte længde
  O_M: parameter for middeludstrømning af olie
  O_M_limit: grænse for parameteren for middeludstrømning af olie
  tanker_limit: grænse for O_M for et olietankskib
  combination_limit: grænse for O_M for et kombinationsskib med accepteret styrke
  O_MS: middeludstrømning ved sideskade
  O_MB: middeludstrømning ved bundskade
  O_MB_0: middeludstrømning ved bundskade uden tidevandsændring
  O_MB_2_5: middeludstrømning ved bundskade efter tidevandets fald
  C3: faktor på udstrømningen ved sideskade for to gennemgående langskibsskotter
  C_DB: faktor for olie, der opfanges under tanken
  O_B: udstrømning fra tanken efter bundskade
  oil_left: olie, der bliver i tanken op til et givet niveau
  least_outflow: mindste udstrømning fra en tank mod bundklædningen
  h_F: brændselsoliens højde over tankens laveste punkt efter skaden
  h_c: lastens højde over tankens laveste punkt efter skaden
  rho_S: havvands massefylde
  rho_s: havvands massefylde
  g: tyngdeacceleration
  p: det overtryk af inertgas, der bruges i beregningen
  H_W: højden af det lag, som en tank mod bundklædningen mindst mister
  H_W_inboard: værdien af H_W for en tank langt fra skibssiden
  Y_B_inboard: den afstand fra siden, ud over hvilken H_W ikke falder yderligere
  P_S: sandsynlighed for, at en sideskade gennembryder tanken
  P_S_by_boundaries: sandsynlighed for gennembrud ved sideskade, ud fra tankens yderste grænser
  P_SL: sandsynlighed for, at en sideskade når tankens langskibs zone
  P_SV: sandsynlighed for, at en sideskade når tankens lodrette zone
  P_ST: sandsynlighed for, at en sideskade trænger helt ind til tanken
  P_Sa: sandsynlighed for, at en sideskade ligger helt agten for tanken
  P_Sf: sandsynlighed for, at en sideskade ligger helt foran tanken
  P_Sl: sandsynlighed for, at en sideskade ligger helt under tanken
  P_Su: sandsynlighed for, at en sideskade ligger helt over tanken
  P_Sy: sandsynlighed for, at en sideskade ligger helt uden for tanken i tværskibs retning
  P_B: sandsynlighed for, at en bundskade gennembryder tanken
  side_location_density: tæthed for en sideskades placering langskibs
  side_length_density: tæthed for en sideskades længde
  side_penetration_density: tæthed for, hvor langt ind en sideskade når
  side_height_density: tæthed for en sideskades højde
  side_vertical_location_density: tæthed for en sideskades placering over basislinjen
  bottom_location_density: tæthed for en bundskades placering langskibs
  bottom_length_density: tæthed for en bundskades længde
  bottom_penetration_density: tæthed for, hvor højt op en bundskade når
  bottom_width_density: tæthed for en bundskades bredde
  bottom_transverse_location_density: tæthed for en bundskades placering tværskibs
  P_B_by_boundaries: sandsynlighed for gennembrud ved bundskade, ud fra tankens yderste grænser
  P_BL: sandsynlighed for, at en bundskade når tankens langskibs zone
  P_BT: sandsynlighed for, at en bundskade når tankens tværskibs zone
  P_BV: sandsynlighed for, at en bundskade trænger helt op til tanken
  P_Ba: sandsynlighed for, at en bundskade ligger helt agten for tanken
  P_Bf: sandsynlighed for, at en bundskade ligger helt foran tanken
  P_Bp: sandsynlighed for, at en bundskade ligger helt til bagbord for tanken
  P_Bs: sandsynlighed for, at en bundskade ligger helt til styrbord for tanken
  P_Bz: sandsynlighed for, at en bundskade ligger helt under tanken
  z_B: tankens højde over bundklædningen, som den bruges ved bundskade
  l_c: sideskadens langskibs udstrækning
  t_c: sideskadens tværskibs udstrækning
  forward_part: længden af skibets forreste del, fra den forreste perpendikulær
  l_s_forward: bundskadens langskibs udstrækning i den forreste del
  l_s_elsewhere: bundskadens langskibs udstrækning agten for den forreste del
  t_s_forward: bundskadens tværskibs udstrækning i den forreste del
  t_s_elsewhere: bundskadens tværskibs udstrækning agten for den forreste del
  v_s: bundskadens lodrette udstrækning
  oil_tanks: last-, slop- og brændselsolietanke
  is_wing_tank:
    meaning: om tanken støder op til sideklædningen
    label: sidetank
    if yes: tanken er en sidetank
    if no: tanken er en centertank
  aftmost: det agterste punkt, en skade kan nå
  foremost: det forreste punkt, en skade kan nå
  reaches: om en skade mellem to givne ender overlapper tanken i længden
  side_damages: alle indbyrdes forskellige placeringer af sideskaden, i begge sider
  side_damage.kind: den side af skibet, der er beskadiget
  side_damage.aft: sideskadens agterende
  side_damage.fore: sideskadens forende
  side_damage.starboard: styrbords kant, som ikke bruges ved sideskade
  side_damage.port: bagbords kant, som ikke bruges ved sideskade
  b: afstand fra den beskadigede side til tanken
  K_i: den del af tankens rumfang, der medregnes efter sideskade
  side_breached: om sideskaden gennembryder tanken
  O_c_here: hypotetisk udstrømning ved sideskade på dette sted
  O_c: hypotetisk udstrømning ved sideskade på det værste sted
  bottom_damages: alle indbyrdes forskellige placeringer af bundskaden, i begge størrelser
  bottom_damage.kind: om bundskaden er den for skibets forreste del eller den for resten af skibet
  bottom_damage.aft: bundskadens agterende
  bottom_damage.fore: bundskadens forende
  bottom_damage.starboard: bundskadens styrbords kant, målt som Y_s
  bottom_damage.port: bundskadens bagbords kant, målt som Y_p
  Z_i: den del af tankens rumfang, der medregnes efter bundskade
  bottom_breached: om bundskaden gennembryder tanken
  bottom_share: den del af de medregnede rumfang, der strømmer ud efter bundskade
  O_s_here: hypotetisk udstrømning ved bundskade på dette sted
  O_s: hypotetisk udstrømning ved bundskade på det værste sted
  short_spaces: tomrum og ballasttanke, der er kortere end l_c
  breached_wing: om tanken er en sidetank, som sideskaden gennembryder
  on_damaged_side: om tanken støder op til klædningen i den beskadigede side
  far_ends_meet_within: samlet tilladt mellemrum ved begge ender af et kort rum
  l_i_ahead: længden af det korte rum foran tanken
  l_i_abaft: længden af det korte rum agten for tanken
  credit_ahead: om tanken får begunstigelsen for et kort rum foran den
  credit_abaft: om tanken får begunstigelsen for et kort rum agten for den
  S_i: faktor på en sidetanks rumfang for et tilstødende kort rum
  h_i: den dobbeltbundshøjde, som tanken får godskrevet
  has_double_bottom:
    meaning: om tanken har en dobbeltbund, der giver begunstigelse
    label: godskrevet dobbeltbund
    if yes: tanken har en dobbeltbund, der giver begunstigelse
    if no: tanken har ingen dobbeltbund, der giver begunstigelse
  clean_below: om rummene under tanken er uden olie
  whole_below: om dobbeltbunden dækker hele tankens bund
  deep_wells: sugebrønde, der er for dybe eller for store til, at der kan ses bort fra dem
  four_centre_tanks: om bundskaden gennembryder centertanke nok til, at den mindre andel gælder
  reduced_share: den mindre andel af de medregnede rumfang, der strømmer ud efter bundskade
  transfer_system_credited: om et system til flytning af last giver ret til den mindre andel
  delivered_late:
    meaning: om skibet er afleveret så sent, at grænserne for tankstørrelse gælder
    label: kategori efter aflevering
    if yes: skibet er omfattet på grund af sin afleveringsdato
    if no: skibet er ikke omfattet på grund af sin afleveringsdato
  ordered_late:
    meaning: om skibet er kontraheret eller køllagt så sent, at grænserne for tankstørrelse gælder
    label: kategori efter kontrakt eller køllægning
    if yes: skibet er omfattet på grund af datoen for kontrakt eller køllægning
    if no: skibet er ikke omfattet på grund af datoen for kontrakt eller køllægning
  outflow_limit: grænse for de hypotetiske udstrømninger O_c og O_s
  long_ballast_tanks: ballasttanke, der er længere end l_c
  on_my_side: om en anden tank støder op til samme sideklædning som denne
  between_ballast_tanks:
    meaning: om tanken er bredere end t_c og ligger mellem to lange separate ballasttanke
    label: placering mellem ballasttanke
    if yes: tanken er bred og ligger mellem to lange separate ballasttanke
    if no: tanken falder ikke ind under undtagelsen for separat ballast
  max_volume: tankens største tilladte rumfang
  list_of_oils: stoffer, som den danske tekst nævner som olier
  on_list_of_oils:
    meaning: om lasten står på listen over olier, som ikke er udtømmende
    label: olie på listen
    if yes: lasten står på listen over olier
    if no: lasten står ikke på listen over olier, men kan alligevel være en olie
  least_GM0_in_port: mindste tilladte begyndende metacenterhøjde i havn
  least_GM0_at_sea: mindste tilladte begyndende metacenterhøjde til søs
  sea_density: massefylde af det vand, skibet flyder i
  has_loading: om konditionen angiver vægte eller tankfyldninger
  light_ship: letskibet med masse og tyngdepunkt
  listed_openings: åbninger, som skibsfilen angiver
  opening_is_described: om åbningens placering og lukning er kendt
  openings_known: om alle åbninger er beskrevet, eller skibet er oplyst ikke at have nogen
  liquids: fyldninger af de tanke, der ikke er tomme
  vessel: skroget med rum, overbygninger og åbninger
  listed_masses: lastningen, før vægtenes momenter af frie overflader lægges til
  loading: skibet med konditionens vægte og væsker
  slack_loading: lastningen med alle ballasttanke regnet som slække
  calculated_GM0: GM0 beregnet ud fra lastningen
  calculated_GZ: GZ-kurve beregnet ud fra lastningen, til den ugunstigste side
  calculated_flooding_angle: indstrømningsvinkel beregnet ud fra åbningerne
  sea_conditions: lastekonditioner til søs
  upper_angle: den øvre krængningsvinkel for arealerne, eller indstrømningsvinklen, hvis den er mindre
  area_30: areal under GZ-kurven op til den nedre krængningsvinkel
  area_40: areal under GZ-kurven op til den øvre krængningsvinkel
  area_30_40: areal under GZ-kurven mellem den nedre og den øvre krængningsvinkel
  lever_from_30: største stabilitetsarm ved eller over den nedre krængningsvinkel
  angle_of_greatest_lever: den krængningsvinkel, hvor GZ-kurven har sit toppunkt
  loaded_conditions: lastekonditioner til søs med last
  only_in_port: om konditionen er i havn og hverken angiver lastning, skadetilfælde eller last
  is_loaded: om konditionen indgår i lækstabiliteten
  is_calculated: om konditionens skadetilfælde beregnes ud fra dens lastning
  cases_are_supplied: om resultatet bygger på skadetilfælde, der ikke beregnes her
  floodings: skadetilfælde, anførte eller beregnede
  flooding.kind: om tilfældet er anført eller beregnet
  flooding.GZ: det beskadigede skibs stabilitetsarme, mod slagsiden
  flooding.flooding_angle: den krængning, hvor en ubeskyttet åbning kommer under vand
  flooding.deck_edge_immersed: om dækskanten er under vand i ligevægt
  flooding.opening_margin: mindste højde af en åbning over vandet i ligevægt
  flooding.intermediate: om tilfældet er et stadium før det endelige
  loaded_floodings: skadetilfælde i konditionerne til søs med last
  final_stages: skadetilfælde i det endelige fyldningsstadium
  every_case_floated: om hvert af konditionens skadetilfælde er beregnet
  is_medium_ship: om skotterne til et maskinrum agter regnes for ubeskadigede
  is_short_ship: om skaden ligger mellem tværskibsskotter
  raked_length: længden af den oprivningsskade, der beregnes; nul, hvis ingen
  raked_width: bredden af den oprivningsskade, der beregnes
  least_lever: mindste reststabilitetsarm
  least_area: mindste areal under GZ-kurven inden for det krævede område
  intermediate_stages: antal stadier, der beregnes før det endelige
  damage_study: konditionen, fyldt ved hver tænkt skade
  space_permeability: rummets egen fyldbarhed, ellers den, der gælder for dets anvendelse
  holds_consumable: om en væske i rummet er en forbrugsvæske
  long_ship: den længde, over hvilken skaden kan ligge hvor som helst
  short_ship: den længde, op til hvilken skaden ligger mellem tværskibsskotter
  side_length: sideskadens langskibs udstrækning
  side_width: sideskadens tværskibs udstrækning
  bottom_length_forward: bundskadens langskibs udstrækning i den forreste del
  bottom_length_elsewhere: bundskadens langskibs udstrækning agten for den forreste del
  bottom_width_forward: bundskadens tværskibs udstrækning i den forreste del
  bottom_width_elsewhere: bundskadens tværskibs udstrækning agten for den forreste del
  bottom_height: bundskadens lodrette udstrækning
  longest_step: længste forskydning eller reces, hvor et tværskibsskot forbliver ubeskadiget
  heel: krængningsvinkel i ligevægt efter fyldning
  heel_limit: største tilladte krængningsvinkel efter fyldning
  least_range: det område ud over ligevægtspunktet, hvor der kræves reststabilitet
  stable_range: det område ud over ligevægtspunktet, hvor GZ forbliver positiv
  residual_lever: største stabilitetsarm inden for det krævede område
  residual_area: areal under GZ-kurven inden for det krævede område
  flooding_permeability: rummets fyldbarhed, når det fyldes
  free_surface_heel: den krængningsvinkel, hvor korrektionerne for frie overflader beregnes
  raking_applies:
    meaning: om skibet også skal kunne overleve en oprivningsskade i bunden
    label: oprivningsskade
    if yes: skibet skal også kunne overleve en oprivningsskade i bunden
    if no: der antages ingen oprivningsskade i bunden for skibet
  raking_length: oprivningsskadens langskibs udstrækning, fra den forreste perpendikulær
  raking_width: oprivningsskadens tværskibs udstrækning
  least_tonnage_of_a_tanker: den bruttotonnage, fra hvilken et olietankskib skal have en plan
  least_tonnage_of_any_ship: den bruttotonnage, fra hvilken ethvert skib skal have en plan
  d_m: mindste ballastdybgang midtskibs
  max_trim:
    label: største trim
    meaning: største trim agterover i ballast
  shortest_calculated_length:
    label: mindste længde for faste dybgange
    meaning: den længde, hvorfra ballastdybgangene er fastsat ved formel
  seawater:
    label: havvandets massefylde
    meaning: havets og ballastens massefylde
  has_ballast_draughts:
    label: anførte ballastdybgange
    meaning: om skibsfilen anfører begge ballastdybgange
  can_be_ballasted:
    label: tegnet ballast
    meaning: om skroget, det tomme skib og alle ballasttanke er beskrevet
  least_bottom_depth:
    label: mindste dobbeltbundshøjde
    meaning: den højde, regel 18.15.2 kræver af et bundrum
  type_2_distance:
    label: type 2-afstand
    meaning: afstanden fra klædningen for lasttankene i et kemikalietankskib af type 2
  is_off_centreline:
    label: uden for centerlinjen
    meaning: om tanken vides at ligge helt til den ene side
  centreline_tanks:
    label: tanke ved centerlinjen
    meaning: lasttanke, der kan nå centerlinjen, eller alle hvis ingen gør
  centreline_depth:
    label: højde i centerlinjen
    meaning: dobbeltbundens højde under tanken i centerlinjen
  stated_wells:
    label: anførte brønde
    meaning: de sugebrønde, skibsfilen anfører
  has_no_deep_well:
    label: brøndene holder afstand
    meaning: om alle brønde er små og lave nok
    if yes: ingen brønd er for dyb eller stor
    if no: en brønd er for dyb eller stor
  has_lesser_double_hull:
    label: dobbeltskrog med mindre afstande
    meaning: om skibet har dobbeltskrog med mindst de mindre afstande
    if yes: skibet har dobbeltskrog med mindst de mindre afstande
    if no: skibet mangler dobbeltskrog selv med de mindre afstande
  has_exempt_hull:
    label: fritaget skrog
    meaning: om skibet har dobbeltskrog eller en accepteret konstruktion i stedet
    if yes: skibet har dobbeltskrog eller en accepteret konstruktion i stedet
    if no: skibet har intet dobbeltskrog, der fritager det
  has_double_sides:
    label: dobbelte sider
    meaning: om oliefri sider dækker hele lasttanklængden
    if yes: oliefri sider dækker hele lasttanklængden
    if no: en olietank rører sideklædningen
  has_whole_double_bottom:
    label: hel dobbeltbund
    meaning: om en oliefri dobbeltbund dækker hele lasttanklængden
    if yes: en oliefri dobbeltbund dækker hele lasttanklængden
    if no: der ligger olie på bundklædningen
  end_of_service:
    label: aldersgrænse
    meaning: den dag, skibet når den højeste alder for en forlængelse
  least_deadweight:
    meaning: den dødvægt, fra hvilken reglen gælder
    label: mindste dødvægt
  full_double_hull_deadweight:
    meaning: den dødvægt, fra hvilken der kræves fuldt dobbeltskrog
    label: dødvægt for fuldt dobbeltskrog
  w_3: den afstand fra sideklædningen, som regel 19.3.1 kræver
  h_3: den afstand fra bundklædningen, som regel 19.3.2 kræver
  cargo_wells:
    meaning: last- og sloptankenes sugebrønde
    label: lastbrønde
  h_6: den afstand fra bundklædningen, som regel 19.6.1 kræver
  w_6: den afstand fra sideklædningen, som regel 19.6.2 kræver
  largest_unprotected_tank:
    meaning: største tilladte rumfang af en lasttank i et skib uden siderum
    label: største ubeskyttede tank
  has_wing_spaces:
    meaning: om alle lasttanke holder afstanden w_6 fra sideklædningen
    label: siderum
    if yes: siderum beskytter alle lasttanke
    if no: ikke alle lasttanke er beskyttet af siderum
  least_heavy_grade_deadweight:
    meaning: den dødvægt, fra hvilken reglen gælder
    label: mindste dødvægt
  stated_oils:
    meaning: lastolier, der er anført i skibsfilen
    label: lastolier
  carries_heavy_grade:
    meaning: om nogen af lastolierne er svær olie
    label: last af svær olie
    if yes: skibet fører svær olie
    if no: skibet fører ikke svær olie
  heavy_grade:
    meaning: om olien er svær olie
    label: svær olie
    if yes: olien er svær olie
    if no: olien er ikke svær olie
  heavy_crude:
    meaning: om olien er en råolie med så høj massefylde, at den er svær olie
    label: svær råolie
  heavy_product:
    meaning: om olien på grund af sin massefylde eller viskositet er svær olie efter regel 21.2.2
    label: svært produkt
  is_bitumen:
    meaning: om olien er bitumen, tjære eller en emulsion af en af delene
    label: bitumen eller tjære
  greatest_oil_content:
    label: største olieindhold
    meaning: den største mængde olie, det filtrerede vand må indeholde
