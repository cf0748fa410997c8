# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

# What a formula calls each name that has no label of its own, and each word in a subscript.
names:
  abaft: už
  aft: galas
  aft_end: užpakalinis galas
  aftmost: galinis taškas
  ahead: priešais
  angle_of_greatest_lever: didžiausio peties kampas
  area_30: plotas iki 30°
  area_30_40: plotas 30°–40°
  area_40: plotas iki 40°
  area_under: plotas po kreive
  as_high: tokio pat aukščio
  at: vieta
  attestation: paliudijimas
  ballast_draught_aft: balastinė laivagalio grimzlė
  ballast_draught_fore: balastinė laivapriekio grimzlė
  between_cargo_tanks: tarp krovinio tankų
  bilge: skruostas
  block_aft: krovinio zonos galas
  block_fore: krovinio zonos priekis
  block_tanks: krovinio zonos tankai
  bolt_circle: varžtų apskritimas
  bolt_diameter: varžto skersmuo
  bottom_breached: pramuštas iš apačios
  bottom_clearance: atstumas nuo dugno
  bottom_damage: dugno pažeidimas
  bottom_damages: dugno pažeidimai
  bottom_height: dugno pažeidimo aukštis
  bottom_length_density: dugno pažeidimo ilgio tankis
  bottom_length_elsewhere: dugno pažeidimo ilgis kitur
  bottom_length_forward: dugno pažeidimo ilgis priekyje
  bottom_location_density: dugno pažeidimo vietos tankis
  bottom_outflows: išsiliejimai pro dugną
  bottom_penetration_density: dugno pažeidimo gylio tankis
  bottom_scenarios: dugno pažeidimo scenarijai
  bottom_share: dalis pažeidus dugną
  bottom_shell_area: dugno apkalos plotas
  bottom_spaces: dugno patalpos
  bottom_transverse_location_density: dugno pažeidimo skersinės vietos tankis
  bottom_view: vaizdas iš apačios
  bottom_width_density: dugno pažeidimo pločio tankis
  bottom_width_elsewhere: dugno pažeidimo plotis kitur
  bottom_width_forward: dugno pažeidimo plotis priekyje
  box: gretasienis
  breach_probability: pramušimo tikimybė
  breached_wing: pramuštas bortinis tankas
  by: kas
  by_boundaries: pagal ribas
  by_deadweight: pagal dedveitą
  by_geometry: pagal geometriją
  by_parts: pagal dalis
  calculated_flooding_angle: apskaičiuotas užliejimo kampas
  calculated_GM0: apskaičiuotas GM0
  calculated_GZ: apskaičiuotas GZ
  cargo_pipes: krovinio vamzdžiai
  cargo_tanks: krovinio tankai
  carries_cargo: veža krovinį
  case: atvejis
  cases_are_supplied: atvejai pateikti
  clause: nuostata
  clean_below: apačioje nėra naftos
  closed_at_sea: jūroje uždaryta
  closure: uždarymas
  combination_limit: kombinuotųjų laivų riba
  condition: apkrovos būsena
  consumable_density: atsargų tankis
  converted_later: pertvarkytas vėliau
  counted_wells: įskaitomi šuliniai
  covered_tanks: apimami tankai
  credit_abaft: įskaita gale
  credit_ahead: įskaita priešais
  crossing_exempted: kirtimui taikoma išimtis
  damage_scenarios: pažeidimo scenarijai
  damage_study: pažeidimų skaičiavimas
  damaged_ship: pažeistas laivas
  date: data
  deadweight: dedveitas
  deck_edge_immersed: denio kraštas paniręs
  deep_wells: gilūs šuliniai
  deepest_ballast: giliausia balastinė būsena
  delivered_after_january_1977: pristatytas po 1977 m. sausio
  delivery_date: lemiama pristatymo data
  density: tankis
  depth_from_bottom: aukštis nuo dugno
  distance: atstumas
  distilled_share: distiliuota dalis
  edges_meet_within: tankų kraštų leidžiamasis tarpas
  edition: redakcija
  elsewhere: kitur
  equivalent_protection: lygiavertė apsauga
  every_case_floated: visi atvejai apskaičiuoti
  evidence: įrodymas
  exemption: išimtis
  extreme_outflow: kraštutinis išsiliejimas
  fails_closed: sugedus užsidaro
  fall_through_zero: nulio kirtimas krintant
  far_ends_meet_within: tolimųjų galų leidžiamasis tarpas
  far_inboard: toli nuo borto
  filling: užpildas
  fills_cargo_tank: pildo krovinio tanką
  final_stages: galutinės stadijos
  final_waterlines: galutinės vaterlinijos
  first_opening_immersed: pirmoji panyranti anga
  first_slope: pradinis nuolydis
  flange: jungė
  floating_body: plūdrusis kūnas
  flooded_volume: užlietas tūris
  flooding: užliejimas
  flooding_angle: užliejimo kampas
  flooding_permeability: užliejamumas pažeidus
  floodings: užliejimai
  floor: apačia
  fore: priekis
  fore_end: priekinis galas
  foremost: priekinis taškas
  forward: priekyje
  forward_part: priekinė dalis
  four_centre_tanks: keturi viduriniai tankai
  fraction: užpildymo dalis
  free_surface_heel: laisvųjų paviršių posvyris
  free_surface_moment: laisvojo paviršiaus momentas
  free_surfaces: laisvieji paviršiai
  fuel_pipes: kuro vamzdžiai
  fuel_tanks: kuro tankai
  fuel_wells: kuro tankų šuliniai
  gap_to_bilge_below: atstumas iki skruosto žemiau
  gap_to_bottom: atstumas iki dugno
  gap_to_keel: atstumas iki kilio
  gap_to_port: atstumas iki kairiojo borto
  gap_to_side: atstumas iki borto
  gap_to_side_above: atstumas iki borto aukščiau
  gap_to_starboard: atstumas iki dešiniojo borto
  gap_to_waterline: atstumas iki vaterlinijos
  gives_y_alone: nurodytas tik y
  grade: markė
  greatest_breadth: didžiausias plotis
  gross_volume: bendrasis tūris
  has_loading: apkrova nurodyta
  has_passed: jau praėjo
  heel: posvyris
  heel_limit: posvyrio riba
  height: aukštis
  here: čia
  highest_point: aukščiausias taškas
  holds: įvykdyta
  holds_consumable: laiko atsargas
  holds_own_oil: laiko paties laivo naftą
  inboard: viduje
  intermediate: tarpinė stadija
  intermediate_stages: tarpinės stadijos
  is_calculated: skaičiuojama
  is_cargo_tank: laikomas krovinio tanku
  is_filled: užpildytas
  is_loaded: pakrautas
  is_medium_ship: vidutinio ilgio laivas
  is_off_centreline: ne ties vidurio linija
  is_short_ship: trumpas laivas
  is_undivided: nepadalytas
  is_watertight: nepralaidi vandeniui
  its_density: jos tankis
  its_viscosity: jos klampa
  kind: rūšis
  large_deadweight: didelis dedveitas
  large_fuel_capacity: didelė kuro talpa
  largest_tank: didžiausias leistinas tankas
  least_angle_of_peak: mažiausias maksimumo kampas
  least_area: mažiausias plotas
  least_area_30: mažiausias plotas iki 30°
  least_area_30_40: mažiausias plotas 30°–40°
  least_area_40: mažiausias plotas iki 40°
  least_fuel_capacity: mažiausia kuro talpa
  least_GM0_at_sea: mažiausias GM0 jūroje
  least_GM0_in_port: mažiausias GM0 uoste
  least_lever: mažiausias petys
  least_lever_from_30: mažiausias petys nuo 30°
  least_outflow: mažiausias išsiliejimas
  least_range: mažiausias intervalas
  least_tonnage_of_a_tanker: mažiausia tanklaivio talpa
  least_tonnage_of_any_ship: mažiausia bet kurio laivo talpa
  length_always_allowed: visada leistinas ilgis
  length_with_centreline_bulkhead: ilgis su vidurine pertvara
  length_with_no_bulkhead: ilgis be pertvaros
  length_with_two_bulkheads: ilgis su dviem pertvaromis
  level: lygis
  level_surfaces: gulstieji paviršiai
  lever_from_30: petys nuo 30°
  lies_below: yra žemiau
  lies_partly_within: iš dalies viduje
  light: tuščias laivas
  light_ship: laivas be krovinio
  limit: riba
  liquids: skysčiai
  list_of_oils: naftos rūšių sąrašas
  listed_masses: išvardytos masės
  listed_openings: išvardytos angos
  load: apkrova
  loaded_at_worst: blogiausiai pakrautas
  loaded_conditions: būsenos su kroviniu
  loaded_floodings: užliejimai su kroviniu
  loading: apkrova
  loading_condition: pakrovimo būsena
  long_ballast_tanks: ilgi balasto tankai
  long_ship: ilgo laivo ilgis
  longest_step: ilgiausia pakopa
  lowest_point: žemiausias taškas
  mass: masė
  max_length: didžiausias ilgis
  max_volume: didžiausias tūris
  may_be_caught: gali būti sulaikyta
  may_catch_oil: gali sulaikyti naftą
  mean_outflow: vidutinis išsiliejimas
  measured_above: išmatuota aukščiau
  metacentric_height: metacentrinis aukštis
  minimum: mažiausias
  mirror: simetriškas tankas
  most_left_out: daugiausia neįskaitoma
  name: pavadinimas
  needs_mirror: reikia simetriško tanko
  no_breach_probability: nepramušimo tikimybė
  number: numeris
  oil: nafta
  oil_left: likusi nafta
  oil_moved: persiliejusi nafta
  oil_tanks: naftos tankai
  on_bottom_shell: prie dugno apkalos
  on_damaged_side: pažeistame borte
  on_my_side: tame pačiame borte
  only_in_port: tik uoste
  opening: anga
  opening_is_described: anga aprašyta
  opening_margin: angos aukštis virš vandens
  openings_known: angos žinomos
  other: kitas
  other_side: kitas bortas
  outer_bulkheads_counted: įskaitytos išorinės pertvaros
  outflow_limit: išsiliejimo riba
  outflow_test_deadweight: išsiliejimo patikros dedveitas
  outside_diameter: išorinis skersmuo
  part: dalis
  parts: dalys
  peak: maksimumas
  pipe: vamzdis
  pipe_bore: vidinis vamzdžio skersmuo
  plan_area: plotas plane
  port: kairė
  port_conditions: būsenos uoste
  port_edge: kairysis kraštas
  position_of_peak: maksimumo vieta
  pump_rooms: krovinio siurblinės
  purpose: paskirtis
  raked_length: praplėštas ilgis
  raked_width: praplėštas plotis
  raking_length: praplėšimo ilgis
  raking_width: praplėšimo plotis
  ratio: santykis
  reaches: siekia
  reduced: sumažintas
  reduced_share: sumažinta dalis
  reference_deadweight: atskaitos dedveitas
  regulation: taisyklė
  regulation_number: taisyklės numeris
  remote_control: nuotolinis valdymas
  residual_area: liekamasis plotas
  residual_lever: liekamasis petys
  righting_levers: atstatomieji pečiai
  rise_through_zero: nulio kirtimas kylant
  room: talpa
  same_name: tas pats pavadinimas
  scenario_outflows: scenarijų išsiliejimai
  sea_conditions: būsenos jūroje
  sea_density: jūros vandens tankis
  service_pressure: darbinis slėgis
  share_escaping: ištekanti dalis
  share_on_shell: dalis prie apkalos
  shielding_spaces: apsauginės patalpos
  short_ship: trumpo laivo ilgis
  short_spaces: trumpos patalpos
  side_breached: pramuštas iš šono
  side_clearance: atstumas nuo borto
  side_damage: borto pažeidimas
  side_damages: borto pažeidimai
  side_height_density: borto pažeidimo aukščio tankis
  side_length: borto pažeidimo ilgis
  side_length_density: borto pažeidimo ilgio tankis
  side_location_density: borto pažeidimo vietos tankis
  side_outflows: išsiliejimai pro bortą
  side_penetration_density: borto pažeidimo gylio tankis
  side_scenarios: borto pažeidimo scenarijai
  side_shell_area: borto apkalos plotas
  side_vertical_location_density: borto pažeidimo lygio tankis
  side_view: vaizdas iš šono
  side_width: borto pažeidimo plotis
  sides_meet_within: tankų šonų leidžiamasis tarpas
  slack_loading: apkrova su nepilnais tankais
  slack_tanks: nepilni tankai
  slot_width: išpjovos plotis
  slots: išpjovos
  small: mažas
  small_tank_capacity: mažo tanko riba
  small_tanks: maži tankai
  space: patalpa
  space_permeability: patalpos užliejamumas
  spans_cargo_breadth: per visą krovinio zonos plotį
  spans_centreline: kerta vidurio liniją
  stable_range: stovumo intervalas
  starboard: dešinė
  starboard_edge: dešinysis kraštas
  sub_compartments: poskyriai
  superstructure: antstatas
  tank: tankas
  tanker_deadweight: tanklaivio dedveitas
  tanker_limit: tanklaivių riba
  tanks_abreast: tankai greta
  thickness: storis
  through_ballast_tank: per balasto tanką
  through_cargo_tank: per krovinio tanką
  top: viršus
  transfer_system_credited: įskaityta perpumpavimo sistema
  upper_angle: viršutinis kampas
  upright_at_worst: blogiausiai pakrautas, be posvyrio
  use: paskirtis
  value_at: vertė ties
  valve: sklendė
  vessel: laivas
  view_from_below: projekcija iš apačios
  view_from_side: projekcija iš šono
  viscosity: klampa
  volume: tūris
  volume_by_height: tūris pagal aukštį
  weight: svoris
  well: šulinys
  whole_below: ištisai apačioje
  width_from_side: plotis nuo borto
  worst_angle_of_peak: blogiausias maksimumo kampas
  worst_area_30: blogiausias plotas iki 30°
  worst_area_30_40: blogiausias plotas 30°–40°
  worst_area_40: blogiausias plotas iki 40°
  worst_flooding_angle: blogiausias užliejimo kampas
  worst_GM0: blogiausias GM0
  worst_GZ: blogiausias GZ
  worst_lever_from_30: blogiausias petys nuo 30°
  worst_loading: blogiausia apkrova
  worst_share: blogiausia dalis
  worst_upper_angle: viršutinis kampas blogiausiu atveju

symbols:
  edges_meet_within: didžiausias tarpas, kuriam esant dviejų cisternų galai, dugnai ar viršūs laikomi sutampančiais
  as_high: ar skyrius su tokiu dugnu ir viršumi apima visą cisternos aukštį
  is_undivided: ar laivo dalies, kurioje yra cisterna, nedalija jokia įskaitoma išilginė pertvara
  gives_y_alone: ar nurodytas tik cisternos atstumas nuo dešiniojo borto
  needs_mirror: ar cisterna yra kairėje, o jos atstumas nuo to borto nenurodytas
  on_bottom_shell: ar cisterna liečia apatinę apkalą
  between_cargo_tanks: >-
    ar kur nors laive yra krovinio cisternų, ištisai esančių ir vienoje, ir kitoje šios cisternos pusėje
  sides_meet_within: >-
    didžiausias tarpas, kuriam esant cisternos šonas laikomas sutampančiu su kitos cisternos šonu ar centrine linija
  far_inboard: ar b_i sudaro pakankamą pločio dalį, kad centrinei cisternai būtų leidžiamas didžiausias ilgis
  tanks_abreast: greta esančių krovinio cisternų skaičius ties cisternos ilgio viduriu
  outer_bulkheads_counted: ar laive išilginių pertvarų daugiau, nei yra bendrų tarp jo krovinio cisternų
  is_oil_tanker:
    meaning: ar laivas yra naftos tanklaivis; juo laikomas ir kombinuotasis laivas
    label: naftos tanklaivis
    if yes: laivas yra naftos tanklaivis
    if no: laivas nėra naftos tanklaivis
  delivery_date:
    meaning: perdavimo data arba ankstesnė planuota data, jei vėlavimas pripažintas
    label: perdavimo data
  converted_later: ar nagrinėjama diena jau praėjo, o pertvarkymas prasidėjo po jos
  converted:
    meaning: ar laivas buvo iš esmės techniškai pertvarkytas
    label: esminis techninis pertvarkymas
    if yes: laivas buvo iš esmės techniškai pertvarkytas
    if no: laivas nebuvo iš esmės techniškai pertvarkytas
  delivered_by_1979:
    meaning: ar laivas priklauso 1.28.1 taisyklės datų klasei
    label: 1.28.1 datų klasė
    if yes: laivas priklauso 1.28.1 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.1 taisyklės datų klasei
  delivered_after_1979:
    meaning: ar laivas priklauso 1.28.2 taisyklės datų klasei
    label: 1.28.2 datų klasė
    if yes: laivas priklauso 1.28.2 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.2 taisyklės datų klasei
  delivered_by_june_1982:
    meaning: ar laivas priklauso 1.28.3 taisyklės datų klasei
    label: 1.28.3 datų klasė
    if yes: laivas priklauso 1.28.3 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.3 taisyklės datų klasei
  delivered_after_june_1982:
    meaning: ar laivas priklauso 1.28.4 taisyklės datų klasei
    label: 1.28.4 datų klasė
    if yes: laivas priklauso 1.28.4 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.4 taisyklės datų klasei
  delivered_before_july_1996:
    meaning: ar laivas priklauso 1.28.5 taisyklės datų klasei
    label: 1.28.5 datų klasė
    if yes: laivas priklauso 1.28.5 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.5 taisyklės datų klasei
  delivered_from_july_1996:
    meaning: ar laivas priklauso 1.28.6 taisyklės datų klasei
    label: 1.28.6 datų klasė
    if yes: laivas priklauso 1.28.6 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.6 taisyklės datų klasei
  delivered_from_february_2002:
    meaning: ar laivas priklauso 1.28.7 taisyklės datų klasei
    label: 1.28.7 datų klasė
    if yes: laivas priklauso 1.28.7 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.7 taisyklės datų klasei
  delivered_from_january_2010:
    meaning: ar laivas priklauso 1.28.8 taisyklės datų klasei
    label: 1.28.8 datų klasė
    if yes: laivas priklauso 1.28.8 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.8 taisyklės datų klasei
  delivered_from_august_2010:
    meaning: ar laivas priklauso 1.28.9 taisyklės datų klasei
    label: 1.28.9 datų klasė
    if yes: laivas priklauso 1.28.9 taisyklės datų klasei
    if no: laivas nepriklauso 1.28.9 taisyklės datų klasei
  d_P: dalinė krovininės vaterlinijos grimzlė
  h_bilge: aukštis, žemiau kurio y ties triumo vingiu nevertinamas
  y_measured_above: aukštis, virš kurio matuojamas tanklaivio su tarpiniu deniu y
  least_fuel_capacity: bendra naftos kuro talpa, nuo kurios taikoma taisyklė
  large_fuel_capacity: bendra naftos kuro talpa, nuo kurios vietoj 7 dalies taikoma 8 dalis
  fuel_tanks: naftos kuro cisternos
  small_tank_capacity: didžiausia mažos naftos kuro cisternos talpa
  small_tanks: mažos naftos kuro cisternos
  listed_capacity:
    meaning: bendra išvardytų naftos kuro cisternų talpa
    label: išvardytų kuro cisternų talpa
  most_left_out: didžiausia bendra neįtraukiamų mažų cisternų talpa
  named:
    meaning: ar laivo faile cisterna nurodyta kaip neįtraukiama
    label: nurodyta kaip neįtraukiama
    if yes: laivo faile cisterna nurodyta kaip neįtraukiama
    if no: laivo faile cisterna nenurodyta kaip neįtraukiama
  kept_in:
    meaning: ar laivo faile nurodyta cisterną įtraukti
    label: nurodyta įtraukti
    if yes: laivo faile nurodyta cisterną įtraukti
    if no: laivo faile neprašoma cisternos įtraukti
  all_may_be_left_out:
    meaning: ar galima neįtraukti nė vienos mažos cisternos, kurios nenurodyta įtraukti
    label: visų mažų cisternų leidžiama talpa
    if yes: mažos cisternos kartu neviršija leidžiamos talpos
    if no: mažos cisternos kartu viršija leidžiamą talpą
  named_may_be_left_out:
    meaning: ar galima neįtraukti nurodytų mažų cisternų
    label: nurodytų mažų cisternų leidžiama talpa
    if yes: nurodytos mažos cisternos kartu neviršija leidžiamos talpos
    if no: nurodytos mažos cisternos kartu viršija leidžiamą talpą
  left_out:
    meaning: ar cisterna neįtraukiama dėl mažumo
    label: neįtraukiama dėl mažumo
    if yes: cisterna neįtraukiama dėl mažumo
    if no: cisternai mažų cisternų išimtis netaikoma
  covered_tanks: naftos kuro cisternos, kurioms netaikoma mažų cisternų išimtis
  largest_tank: didžiausia leidžiama vienos naftos kuro cisternos talpa
  h_minimum: mažiausia h vertė
  w_7: pagal 7 dalį reikalaujamas atstumas nuo šoninės apkalos
  w_7_minimum: mažiausia w vertė pagal 7 dalį
  w_8: pagal 8 dalį reikalaujamas atstumas nuo šoninės apkalos
  w_8_minimum: mažiausia w vertė pagal 8 dalį
  w_minimum: cisternai taikoma mažiausia w vertė
  fuel_pipes: įtrauktų kuro cisternų naftos vamzdžiai
  fuel_wells: įtrauktų kuro cisternų išsiurbimo šachtos
  outflow_test_deadweight: dedveitas, nuo kurio ribojamas vidutinis naftos nuotėkis
  cargo_tanks: krovinio ir nusodinimo cisternos
  block_aft: krovinio zonos galinis kraštas
  block_fore: krovinio zonos priekinis kraštas
  block_tanks: krovinio ir nusodinimo cisternos, apibrėžiančios krovinio zoną
  is_cargo_tank: ar tai krovinio, nusodinimo arba krovinio zonoje esanti kuro cisterna
  counted_wells: išsiurbimo šachtos, esančios per arti dugno, kad jų būtų galima nepaisyti
  cargo_pipes: krovinio ir nusodinimo cisternų naftos vamzdžiai
  b_i: atstumas nuo cisternos iki artimesniojo borto
  between_bulkheads:
    meaning: ar cisterna yra centrinė, tarp dviejų išilginių pertvarų
    label: centrinė cisterna
    if yes: cisterna yra centrinė
    if no: cisterna yra sparninė
  length_with_no_bulkhead: leidžiamas cisternos ilgis, kai išilginių pertvarų nėra
  length_with_centreline_bulkhead: leidžiamas cisternos ilgis, kai yra tik centrinė pertvara
  length_with_two_bulkheads: leidžiamas cisternos ilgis, kai yra dvi ar daugiau išilginių pertvarų
  length_always_allowed: cisternos ilgis, leidžiamas esant bet kokiam išdėstymui
  max_length: didžiausias leidžiamas cisternos ilgis
  O_M: vidutinio naftos nuotėkio parametras
  O_M_limit: vidutinio naftos nuotėkio parametro riba
  tanker_limit: naftos tanklaivio O_M riba
  combination_limit: pripažinto stiprumo kombinuotojo laivo O_M riba
  O_MS: vidutinis nuotėkis šono pažeidimo atveju
  O_MB: vidutinis nuotėkis dugno pažeidimo atveju
  O_MB_0: vidutinis nuotėkis dugno pažeidimo atveju, kai vandens lygis nekinta
  O_MB_2_5: vidutinis nuotėkis dugno pažeidimo atveju po atoslūgio
  C3: nuotėkio pažeidus šoną koeficientas, kai yra dvi ištisinės išilginės pertvaros
  C_DB: po cisterna sulaikomos naftos koeficientas
  O_B: nuotėkis iš cisternos pažeidus dugną
  oil_left: nafta, liekanti cisternoje iki nurodyto lygio
  least_outflow: mažiausias nuotėkis iš cisternos, besiribojančios su apatine apkala
  h_F: kuro aukštis virš žemiausio cisternos taško po pažeidimo
  h_c: krovinio aukštis virš žemiausio cisternos taško po pažeidimo
  rho_S: jūros vandens tankis
  rho_s: jūros vandens tankis
  g: laisvojo kritimo pagreitis
  p: skaičiuojant naudojamas inertinių dujų viršslėgis
  H_W: mažiausias sluoksnio, kurio netenka su apatine apkala besiribojanti cisterna, aukštis
  H_W_inboard: toli nuo šono esančios cisternos H_W vertė
  Y_B_inboard: atstumas nuo šono, už kurio H_W nebemažėja
  P_S: tikimybė, kad šono pažeidimas pramuš cisterną
  P_S_by_boundaries: pramušimo pažeidus šoną tikimybė pagal kraštines cisternos ribas
  P_SL: tikimybė, kad šono pažeidimas pasieks cisternos išilginę zoną
  P_SV: tikimybė, kad šono pažeidimas pasieks cisternos vertikaliąją zoną
  P_ST: tikimybė, kad šono pažeidimas įsiskverbs iki cisternos
  P_Sa: tikimybė, kad visas šono pažeidimas bus laivagalio pusėje nuo cisternos
  P_Sf: tikimybė, kad visas šono pažeidimas bus laivapriekio pusėje nuo cisternos
  P_Sl: tikimybė, kad visas šono pažeidimas bus žemiau cisternos
  P_Su: tikimybė, kad visas šono pažeidimas bus aukščiau cisternos
  P_Sy: tikimybė, kad visas šono pažeidimas bus tarp šono ir cisternos
  P_B: tikimybė, kad dugno pažeidimas pramuš cisterną
  side_location_density: šono pažeidimo vietos išilgai laivo tikimybės tankis
  side_length_density: šono pažeidimo ilgio tikimybės tankis
  side_penetration_density: šono pažeidimo įsiskverbimo gylio tikimybės tankis
  side_height_density: šono pažeidimo aukščio tikimybės tankis
  side_vertical_location_density: šono pažeidimo vietos virš pagrindinės linijos tikimybės tankis
  bottom_location_density: dugno pažeidimo vietos išilgai laivo tikimybės tankis
  bottom_length_density: dugno pažeidimo ilgio tikimybės tankis
  bottom_penetration_density: dugno pažeidimo įsiskverbimo aukštyn tikimybės tankis
  bottom_width_density: dugno pažeidimo pločio tikimybės tankis
  bottom_transverse_location_density: dugno pažeidimo vietos skersai laivo tikimybės tankis
  P_B_by_boundaries: pramušimo pažeidus dugną tikimybė pagal kraštines cisternos ribas
  P_BL: tikimybė, kad dugno pažeidimas pasieks cisternos išilginę zoną
  P_BT: tikimybė, kad dugno pažeidimas pasieks cisternos skersinę zoną
  P_BV: tikimybė, kad dugno pažeidimas įsiskverbs aukštyn iki cisternos
  P_Ba: tikimybė, kad visas dugno pažeidimas bus laivagalio pusėje nuo cisternos
  P_Bf: tikimybė, kad visas dugno pažeidimas bus laivapriekio pusėje nuo cisternos
  P_Bp: tikimybė, kad visas dugno pažeidimas bus į kairę nuo cisternos
  P_Bs: tikimybė, kad visas dugno pažeidimas bus į dešinę nuo cisternos
  P_Bz: tikimybė, kad visas dugno pažeidimas bus žemiau cisternos
  z_B: cisternos aukštis virš apatinės apkalos, naudojamas dugno pažeidimui skaičiuoti
  l_c: šono pažeidimo išilginis matmuo
  t_c: šono pažeidimo skersinis matmuo
  forward_part: priekinės laivo dalies ilgis nuo priekinio statmens
  l_s_forward: dugno pažeidimo išilginis matmuo priekinėje dalyje
  l_s_elsewhere: dugno pažeidimo išilginis matmuo už priekinės dalies
  t_s_forward: dugno pažeidimo skersinis matmuo priekinėje dalyje
  t_s_elsewhere: dugno pažeidimo skersinis matmuo už priekinės dalies
  v_s: dugno pažeidimo vertikalus matmuo
  oil_tanks: krovinio, nusodinimo ir naftos kuro cisternos
  is_wing_tank:
    meaning: ar cisterna liečia šoninę apkalą
    label: sparninė cisterna
    if yes: cisterna yra sparninė
    if no: cisterna yra centrinė
  aftmost: arčiausiai laivagalio esantis taškas, kurį gali pasiekti pažeidimas
  foremost: arčiausiai laivapriekio esantis taškas, kurį gali pasiekti pažeidimas
  reaches: ar pažeidimas tarp dviejų nurodytų galų pagal ilgį persidengia su cisterna
  side_damages: visos skirtingos šono pažeidimo padėtys abiejuose bortuose
  side_damage.kind: pažeistas laivo bortas
  side_damage.aft: šono pažeidimo galinis kraštas
  side_damage.fore: šono pažeidimo priekinis kraštas
  side_damage.starboard: dešinysis kraštas, šono pažeidimui nenaudojamas
  side_damage.port: kairysis kraštas, šono pažeidimui nenaudojamas
  b: atstumas nuo pažeisto borto iki cisternos
  K_i: cisternos tūrio dalis, įskaitoma pažeidus šoną
  side_breached: ar šono pažeidimas pramuša cisterną
  O_c_here: hipotetinis nuotėkis pažeidus šoną šioje padėtyje
  O_c: hipotetinis nuotėkis pažeidus šoną blogiausioje padėtyje
  bottom_damages: visos skirtingos abiejų dydžių dugno pažeidimo padėtys
  bottom_damage.kind: ar tai priekinei, ar likusiai daliai nustatytas dugno pažeidimas
  bottom_damage.aft: dugno pažeidimo galinis kraštas
  bottom_damage.fore: dugno pažeidimo priekinis kraštas
  bottom_damage.starboard: dugno pažeidimo dešinysis kraštas, matuojamas kaip Y_s
  bottom_damage.port: dugno pažeidimo kairysis kraštas, matuojamas kaip Y_p
  Z_i: cisternos tūrio dalis, įskaitoma pažeidus dugną
  bottom_breached: ar dugno pažeidimas pramuša cisterną
  bottom_share: įskaitytų tūrių dalis, ištekanti pažeidus dugną
  O_s_here: hipotetinis nuotėkis pažeidus dugną šioje padėtyje
  O_s: hipotetinis nuotėkis pažeidus dugną blogiausioje padėtyje
  short_spaces: trumpesni nei l_c tušti skyriai ir balasto cisternos
  breached_wing: ar tai sparninė cisterna, kurią pramuša šono pažeidimas
  on_damaged_side: ar cisterna liečia pažeisto borto apkalą
  far_ends_meet_within: leidžiama tarpų abiejuose trumpo skyriaus galuose suma
  l_i_ahead: prieš cisterną esančio trumpo skyriaus ilgis
  l_i_abaft: už cisternos esančio trumpo skyriaus ilgis
  credit_ahead: ar cisternai įskaitomas prieš ją esantis trumpas skyrius
  credit_abaft: ar cisternai įskaitomas už jos esantis trumpas skyrius
  S_i: sparninės cisternos tūrio koeficientas dėl gretimo trumpo skyriaus
  h_i: cisternai įskaitomas dvigubo dugno aukštis
  has_double_bottom:
    meaning: ar cisterna turi įskaitomą dvigubą dugną
    label: įskaitomas dvigubas dugnas
    if yes: cisterna turi įskaitomą dvigubą dugną
    if no: cisterna neturi įskaitomo dvigubo dugno
  clean_below: ar skyriuose po cisterna nėra naftos
  whole_below: ar dvigubas dugnas dengia visą cisternos dugną
  deep_wells: išsiurbimo šachtos, per gilios ar per didelės, kad jų būtų galima nepaisyti
  four_centre_tanks: ar dugno pažeidimas pramuša tiek centrinių cisternų, kad būtų taikoma mažesnioji dalis
  reduced_share: mažesnioji įskaitytų tūrių dalis, ištekanti pažeidus dugną
  transfer_system_credited: ar dėl krovinio perpumpavimo sistemos taikoma mažesnioji dalis
  delivered_late:
    meaning: ar laivas perduotas pakankamai vėlai, kad būtų taikomos cisternų dydžio ribos
    label: kategorija pagal perdavimą
    if yes: pagal perdavimo datą taisyklė laivui taikoma
    if no: pagal perdavimo datą taisyklė laivui netaikoma
  ordered_late:
    meaning: ar laivas užsakytas arba jo kilis padėtas pakankamai vėlai, kad būtų taikomos cisternų dydžio ribos
    label: kategorija pagal sutartį ar kilio padėjimą
    if yes: pagal sutarties ar kilio padėjimo datą taisyklė laivui taikoma
    if no: pagal sutarties ar kilio padėjimo datą taisyklė laivui netaikoma
  outflow_limit: hipotetinių nuotėkių O_c ir O_s riba
  long_ballast_tanks: ilgesnės nei l_c balasto cisternos
  on_my_side: ar kita cisterna liečia to paties borto apkalą kaip ši
  between_ballast_tanks:
    meaning: ar cisterna platesnė nei t_c ir yra tarp dviejų ilgų izoliuotojo balasto cisternų
    label: vieta tarp balasto cisternų
    if yes: cisterna plati ir yra tarp dviejų ilgų izoliuotojo balasto cisternų
    if no: cisternai netaikoma izoliuotojo balasto išimtis
  max_volume: didžiausias leidžiamas cisternos tūris
  list_of_oils: medžiagos, kurios daniškame tekste priskiriamos naftai
  on_list_of_oils:
    meaning: ar krovinys įrašytas į naftos rūšių sąrašą, kuris nėra baigtinis
    label: į sąrašą įrašyta nafta
    if yes: krovinys įrašytas į naftos rūšių sąrašą
    if no: krovinys neįrašytas į naftos rūšių sąrašą, bet vis tiek gali būti nafta
  least_GM0_in_port: mažiausias leidžiamas pradinis metacentrinis aukštis uoste
  least_GM0_at_sea: mažiausias leidžiamas pradinis metacentrinis aukštis jūroje
  sea_density: vandens, kuriame plūduriuoja laivas, tankis
  has_loading: ar būklei nurodyti svoriai arba cisternų užpildymai
  light_ship: tuščias laivas su jo mase ir sunkio centru
  listed_openings: laivo faile nurodytos angos
  opening_is_described: ar žinoma angos vieta ir uždarymo būdas
  openings_known: ar aprašytos visos angos arba nurodyta, kad jų nėra
  liquids: netuščių cisternų užpildymai
  vessel: korpusas su patalpomis, antstatais ir angomis
  listed_masses: pakrova, prieš pridedant jos svorių laisvųjų paviršių momentus
  loading: laivas su šios būklės svoriais ir skysčiais
  slack_loading: pakrova, kai visos balasto cisternos laikomos iš dalies užpildytomis
  calculated_GM0: pagal pakrovą apskaičiuotas GM0
  calculated_GZ: pagal pakrovą apskaičiuota nepalankesnio borto GZ kreivė
  calculated_flooding_angle: pagal angas apskaičiuotas užliejimo kampas
  sea_conditions: pakrovimo būklės jūroje
  upper_angle: didesnysis posvyrio kampas plotams skaičiuoti arba užliejimo kampas, jei jis mažesnis
  area_30: plotas po GZ kreive iki mažesniojo posvyrio kampo
  area_40: plotas po GZ kreive iki didesniojo posvyrio kampo
  area_30_40: plotas po GZ kreive tarp mažesniojo ir didesniojo posvyrio kampų
  lever_from_30: didžiausias atstatomasis petys ties mažesniuoju posvyrio kampu ar už jo
  angle_of_greatest_lever: posvyrio kampas ties GZ kreivės viršūne
  loaded_conditions: pakrovimo būklės jūroje su kroviniu
  only_in_port: ar būklė yra uoste ir jai nenurodytas nei pakrovimas, nei pažeidimo atvejai, nei krovinys
  is_loaded: ar būklė nagrinėjama vertinant avarinį stovumą
  is_calculated: ar būklės pažeidimo atvejai skaičiuojami pagal jos pakrovimą
  cases_are_supplied: ar rezultatas remiasi ne čia skaičiuojamais pažeidimo atvejais
  floodings: išvardyti arba apskaičiuoti pažeidimo atvejai
  flooding.kind: ar atvejis išvardytas, ar apskaičiuotas
  flooding.GZ: pažeisto laivo atstatomieji pečiai posvyrio pusėn
  flooding.flooding_angle: posvyris, kuriam esant panyra neapsaugota anga
  flooding.deck_edge_immersed: ar pusiausvyros padėtyje denio kraštas paniręs
  flooding.opening_margin: mažiausias angos aukštis virš vandens pusiausvyros padėtyje
  flooding.intermediate: ar atvejis yra etapas prieš galutinį
  loaded_floodings: būklių jūroje su kroviniu pažeidimo atvejai
  final_stages: pažeidimo atvejai galutiniu užliejimo etapu
  every_case_floated: ar apskaičiuoti visi būklės pažeidimo atvejai
  is_medium_ship: ar laivagalio mašinų skyriaus pertvaros laikomos nepažeistomis
  is_short_ship: ar pažeidimas imamas tarp skersinių pertvarų
  raked_length: skaičiuojamo perrėžimo ilgis; nulis, jei jo nėra
  raked_width: skaičiuojamo perrėžimo plotis
  least_lever: mažiausias leidžiamas liekamasis petys
  least_area: mažiausias leidžiamas plotas po GZ kreive reikalaujamame intervale
  intermediate_stages: prieš galutinį skaičiuojamų etapų skaičius
  damage_study: būklė, užlieta po kiekvieno tariamojo pažeidimo
  space_permeability: pačios patalpos pralaidumas, o jei jo nėra, pralaidumas pagal paskirtį
  holds_consumable: ar patalpoje esantis skystis yra skystoji atsarga
  long_ship: ilgis, kurį viršijus pažeidimas gali būti bet kur
  short_ship: ilgis, iki kurio pažeidimas imamas tarp skersinių pertvarų
  side_length: šono pažeidimo išilginis matmuo
  side_width: šono pažeidimo skersinis matmuo
  bottom_length_forward: dugno pažeidimo išilginis matmuo priekinėje dalyje
  bottom_length_elsewhere: dugno pažeidimo išilginis matmuo už priekinės dalies
  bottom_width_forward: dugno pažeidimo skersinis matmuo priekinėje dalyje
  bottom_width_elsewhere: dugno pažeidimo skersinis matmuo už priekinės dalies
  bottom_height: dugno pažeidimo vertikalus matmuo
  longest_step: ilgiausia pakopa ar niša, kuriai esant skersinė pertvara lieka sveika
  heel: pusiausvyros posvyrio kampas po užliejimo
  heel_limit: didžiausias leidžiamas posvyrio kampas po užliejimo
  least_range: intervalas už pusiausvyros padėties, kuriame reikalaujama liekamojo stovumo
  stable_range: intervalas už pusiausvyros padėties, kuriame GZ išlieka teigiamas
  residual_lever: didžiausias atstatomasis petys reikalaujamame intervale
  residual_area: plotas po GZ kreive reikalaujamame intervale
  flooding_permeability: užliejamos patalpos pralaidumas
  free_surface_heel: posvyrio kampas, kuriam esant imamos laisvojo paviršiaus pataisos
  raking_applies:
    meaning: ar laivas turi atlaikyti ir dugno perrėžimą
    label: dugno perrėžimas
    if yes: laivas turi atlaikyti ir dugno perrėžimą
    if no: šio laivo dugno perrėžimas nenagrinėjamas
  raking_length: perrėžimo išilginis matmuo nuo priekinio statmens
  raking_width: perrėžimo skersinis matmuo
  least_tonnage_of_a_tanker: bendroji talpa, nuo kurios planas privalomas naftos tanklaiviui
  least_tonnage_of_any_ship: bendroji talpa, nuo kurios planas privalomas kiekvienam laivui
  d_m: mažiausia balastinė grimzlė laivo viduryje
  max_trim:
    label: didžiausias diferentas
    meaning: didžiausias diferentas į laivagalį su balastu
  shortest_calculated_length:
    label: mažiausias ilgis nustatytoms grimzlėms
    meaning: ilgis, nuo kurio balastinės grimzlės nustatomos pagal formulę
  seawater:
    label: jūros vandens tankis
    meaning: jūros ir balasto tankis
  has_ballast_draughts:
    label: balastinės grimzlės nurodytos
    meaning: ar laivo faile nurodytos abi balastinės grimzlės
  can_be_ballasted:
    label: balastas nubraižytas
    meaning: ar aprašytas korpusas, tuščias laivas ir visos balasto cisternos
  least_bottom_depth:
    label: mažiausias dvigubo dugno aukštis
    meaning: dugno skyriaus aukštis pagal 18.15.2 taisyklę
  type_2_distance:
    label: 2 tipo atstumas
    meaning: 2 tipo cheminių medžiagų tanklaivio krovinio cisternų atstumas nuo apkalos
  is_off_centreline:
    label: ne ties vidurio linija
    meaning: ar žinoma, kad visa cisterna yra vienoje pusėje
  centreline_tanks:
    label: cisternos ties vidurio linija
    meaning: krovinio cisternos, galinčios siekti vidurio liniją, arba visos, jei nesiekia nė viena
  centreline_depth:
    label: aukštis ties vidurio linija
    meaning: dvigubo dugno aukštis po cisterna ties vidurio linija
  stated_wells:
    label: išvardytos šachtos
    meaning: laivo faile išvardytos išsiurbimo šachtos
  has_no_deep_well:
    label: šachtos laikosi atstumo
    meaning: ar visos šachtos pakankamai mažos ir seklios
    if yes: nė viena šachta nėra per gili ar per didelė
    if no: šachta per gili arba per didelė
  has_lesser_double_hull:
    label: dvigubas korpusas su mažesniais atstumais
    meaning: ar laivas turi dvigubą korpusą bent su mažesniais atstumais
    if yes: laivas turi dvigubą korpusą bent su mažesniais atstumais
    if no: laivas neturi dvigubo korpuso net su mažesniais atstumais
  has_exempt_hull:
    label: korpusas su išimtimi
    meaning: ar laivas turi dvigubą korpusą arba jį atstojančią pripažintą konstrukciją
    if yes: laivas turi dvigubą korpusą arba jį atstojančią pripažintą konstrukciją
    if no: laivas neturi dvigubo korpuso, dėl kurio būtų taikoma išimtis
  has_double_sides:
    label: dvigubi bortai
    meaning: ar visame krovinio ruože yra bortai be naftos
    if yes: visame krovinio ruože yra bortai be naftos
    if no: naftos cisterna liečia šoninę apkalą
  has_whole_double_bottom:
    label: ištisinis dvigubas dugnas
    meaning: ar visame krovinio ruože yra dvigubas dugnas be naftos
    if yes: visame krovinio ruože yra dvigubas dugnas be naftos
    if no: nafta liečia apatinę apkalą
  end_of_service:
    label: amžiaus riba
    meaning: diena, kurią laivas sulaukia didžiausio pratęsimui leidžiamo amžiaus
  least_deadweight:
    meaning: dedveitas, nuo kurio taikoma taisyklė
    label: mažiausias dedveitas
  full_double_hull_deadweight:
    meaning: dedveitas, nuo kurio privalomas visas dvigubas korpusas
    label: dedveitas visam dvigubam korpusui
  w_3: pagal 19.3.1 taisyklę reikalaujamas atstumas nuo šoninės apkalos
  h_3: pagal 19.3.2 taisyklę reikalaujamas atstumas nuo apatinės apkalos
  cargo_wells:
    meaning: krovinio ir nusodinimo cisternų išsiurbimo šachtos
    label: krovinio šachtos
  h_6: pagal 19.6.1 taisyklę reikalaujamas atstumas nuo apatinės apkalos
  w_6: pagal 19.6.2 taisyklę reikalaujamas atstumas nuo šoninės apkalos
  largest_unprotected_tank:
    meaning: didžiausias leidžiamas krovinio cisternos tūris laive be sparninių skyrių
    label: didžiausia neapsaugota cisterna
  has_wing_spaces:
    meaning: ar kiekviena krovinio cisterna yra bent per w_6 nuo šoninės apkalos
    label: sparniniai skyriai
    if yes: sparniniai skyriai saugo kiekvieną krovinio cisterną
    if no: sparniniai skyriai saugo ne kiekvieną krovinio cisterną
  least_heavy_grade_deadweight:
    meaning: dedveitas, nuo kurio taikoma taisyklė
    label: mažiausias dedveitas
  stated_oils:
    meaning: laivo faile išvardyti naftos kroviniai
    label: vežama nafta
  carries_heavy_grade:
    meaning: ar kuris nors naftos krovinys yra sunkioji nafta
    label: sunkiosios naftos krovinys
    if yes: laivas veža sunkiąją naftą
    if no: laivas neveža sunkiosios naftos
  heavy_grade:
    meaning: ar nafta yra sunkioji
    label: sunkioji nafta
    if yes: nafta yra sunkioji
    if no: nafta nėra sunkioji
  heavy_crude:
    meaning: ar tai žalia nafta, pakankamai tanki, kad būtų laikoma sunkiąja
    label: sunkioji žalia nafta
  heavy_product:
    meaning: ar nafta dėl tankio ar klampos yra sunkioji pagal 21.2.2 taisyklę
    label: sunkusis produktas
  is_bitumen:
    meaning: ar tai bitumas, derva arba kurio nors iš jų emulsija
    label: bitumas ar derva
  greatest_oil_content:
    label: didžiausias naftos kiekis
    meaning: didžiausias leistinas naftos kiekis filtruotame vandenyje
