# What the names in the rule files mean. A name peculiar to one regulation stands in that regulation's wording.
format: 1

symbols:
  edges_meet_within: gap up to which the ends, floors or tops of two tanks are taken to meet
  as_high: whether a space with this floor and top spans the tank's whole height
  is_undivided: whether no longitudinal bulkhead that counts divides the tank's part of the ship
  gives_y_alone: whether the tank gives its distance from the starboard side alone
  needs_mirror: whether the tank lies to port and gives no distance from that side
  on_bottom_shell: whether the tank touches the bottom shell
  between_cargo_tanks: whether cargo tanks lie wholly to either side of the tank, anywhere in the ship
  sides_meet_within: gap up to which a tank's side is taken to meet another's, or the centreline
  far_inboard: whether b_i is a large enough share of the breadth to allow a centre tank its greatest length
  tanks_abreast: number of cargo tanks side by side at the tank's mid-length
  outer_bulkheads_counted: whether the ship has more longitudinal bulkheads than its cargo tanks share
  # Kinds of ship and date classes
  is_oil_tanker:
    meaning: whether the ship is an oil tanker, as a combination carrier also is
    label: oil tanker
    if yes: the ship is an oil tanker
    if no: the ship is not an oil tanker
  delivery_date:
    meaning: date of delivery, or the earlier planned date if a delay was accepted
    label: delivery
  converted_later: whether the day asked about is past, and the conversion began after it
  converted:
    meaning: whether the ship has had a major conversion
    label: major conversion
    if yes: the ship has had a major conversion
    if no: the ship has had no major conversion
  delivered_by_1979:
    meaning: whether the ship is in the date class of regulation 1.28.1
    label: date class 1.28.1
    if yes: the ship is in the date class of regulation 1.28.1
    if no: the ship is not in the date class of regulation 1.28.1
  delivered_after_1979:
    meaning: whether the ship is in the date class of regulation 1.28.2
    label: date class 1.28.2
    if yes: the ship is in the date class of regulation 1.28.2
    if no: the ship is not in the date class of regulation 1.28.2
  delivered_by_june_1982:
    meaning: whether the ship is in the date class of regulation 1.28.3
    label: date class 1.28.3
    if yes: the ship is in the date class of regulation 1.28.3
    if no: the ship is not in the date class of regulation 1.28.3
  delivered_after_june_1982:
    meaning: whether the ship is in the date class of regulation 1.28.4
    label: date class 1.28.4
    if yes: the ship is in the date class of regulation 1.28.4
    if no: the ship is not in the date class of regulation 1.28.4
  delivered_before_july_1996:
    meaning: whether the ship is in the date class of regulation 1.28.5
    label: date class 1.28.5
    if yes: the ship is in the date class of regulation 1.28.5
    if no: the ship is not in the date class of regulation 1.28.5
  delivered_from_july_1996:
    meaning: whether the ship is in the date class of regulation 1.28.6
    label: date class 1.28.6
    if yes: the ship is in the date class of regulation 1.28.6
    if no: the ship is not in the date class of regulation 1.28.6
  delivered_from_february_2002:
    meaning: whether the ship is in the date class of regulation 1.28.7
    label: date class 1.28.7
    if yes: the ship is in the date class of regulation 1.28.7
    if no: the ship is not in the date class of regulation 1.28.7
  delivered_from_january_2010:
    meaning: whether the ship is in the date class of regulation 1.28.8
    label: date class 1.28.8
    if yes: the ship is in the date class of regulation 1.28.8
    if no: the ship is not in the date class of regulation 1.28.8
  delivered_from_august_2010:
    meaning: whether the ship is in the date class of regulation 1.28.9
    label: date class 1.28.9
    if yes: the ship is in the date class of regulation 1.28.9
    if no: the ship is not in the date class of regulation 1.28.9

  # Draughts
  d_P: partial load line draught
  h_bilge: height below which y is not considered at the bilge
  y_measured_above: height above which y is measured on a mid-deck tanker

  # Oil fuel tanks
  least_fuel_capacity: total oil fuel capacity from which the regulation applies
  large_fuel_capacity: total oil fuel capacity from which paragraph 8 replaces paragraph 7
  fuel_tanks: oil fuel tanks
  small_tank_capacity: greatest capacity of a small oil fuel tank
  small_tanks: small oil fuel tanks
  listed_capacity:
    meaning: total capacity of the listed oil fuel tanks
    label: listed fuel capacity
  most_left_out: greatest total capacity of the small tanks left out
  named:
    meaning: whether the ship file names the tank as left out
    label: named as left out
    if yes: the ship file names the tank as left out
    if no: the ship file does not name the tank as left out
  kept_in:
    meaning: whether the ship file keeps the tank in
    label: kept in
    if yes: the ship file keeps the tank in
    if no: the ship file does not ask to keep the tank in
  all_may_be_left_out:
    meaning: whether the small tanks not kept in may all be left out
    label: allowance for all small tanks
    if yes: the small tanks together are within the allowance
    if no: the small tanks together exceed the allowance
  named_may_be_left_out:
    meaning: whether the named small tanks may be left out
    label: allowance for the named small tanks
    if yes: the named small tanks together are within the allowance
    if no: the named small tanks together exceed the allowance
  left_out:
    meaning: whether the tank is left out as small
    label: left out as small
    if yes: the tank is left out as small
    if no: the tank is not left out as small
  covered_tanks: oil fuel tanks that are not left out as small
  largest_tank: greatest capacity allowed for one oil fuel tank
  h_minimum: minimum value of h
  w_7: distance from the side shell that paragraph 7 requires
  w_7_minimum: minimum value of w in paragraph 7
  w_8: distance from the side shell that paragraph 8 requires
  w_8_minimum: minimum value of w in paragraph 8
  w_minimum: minimum value of w that applies to the tank
  fuel_pipes: oil pipes of the covered fuel tanks
  fuel_wells: suction wells of the covered fuel tanks

  # Cargo tanks
  outflow_test_deadweight: deadweight from which the mean oil outflow is limited
  cargo_tanks: cargo and slop tanks
  block_aft: aft end of the cargo block
  block_fore: fore end of the cargo block
  block_tanks: cargo and slop tanks, which mark out the cargo block
  is_cargo_tank: whether the tank holds cargo or slops, or fuel within the cargo block
  counted_wells: suction wells too near the bottom to be ignored
  cargo_pipes: oil pipes of the cargo and slop tanks

  # Tank lengths
  b_i: distance from the tank to the nearer side
  between_bulkheads:
    meaning: whether the tank is a centre tank, between two longitudinal bulkheads
    label: centre tank
    if yes: the tank is a centre tank
    if no: the tank is a wing tank
  length_with_no_bulkhead: tank length allowed with no longitudinal bulkhead
  length_with_centreline_bulkhead: tank length allowed with a centreline bulkhead alone
  length_with_two_bulkheads: tank length allowed with two or more longitudinal bulkheads
  length_always_allowed: tank length allowed in any arrangement
  max_length: greatest length allowed for the tank

  # Mean outflow
  O_M: mean oil outflow parameter
  O_M_limit: limit on the mean oil outflow parameter
  tanker_limit: limit on O_M for an oil tanker
  combination_limit: limit on O_M for a combination carrier of accepted strength
  O_MS: mean outflow for side damage
  O_MB: mean outflow for bottom damage
  O_MB_0: mean outflow for bottom damage with no change of tide
  O_MB_2_5: mean outflow for bottom damage after the fall of tide
  C3: factor on side outflow for two continuous longitudinal bulkheads
  C_DB: factor for oil captured below the tank

  # Outflow from one tank
  O_B: outflow from the tank after bottom damage
  oil_left: oil that stays in the tank up to a given level
  least_outflow: least outflow from a tank on the bottom shell
  h_F: height of the fuel above the tank's lowest point after damage
  h_c: height of the cargo above the tank's lowest point after damage
  rho_S: density of seawater
  rho_s: density of seawater
  g: acceleration of gravity
  p: inert gas overpressure used in the calculation
  H_W: height of the layer that a tank on the bottom shell loses at least
  H_W_inboard: value of H_W for a tank well inboard
  Y_B_inboard: distance from the side beyond which H_W falls no further

  # Side damage
  P_S: probability that side damage breaches the tank
  P_S_by_boundaries: probability of a breach by side damage, from the tank's extreme boundaries
  P_SL: probability that side damage reaches the tank's longitudinal zone
  P_SV: probability that side damage reaches the tank's vertical zone
  P_ST: probability that side damage penetrates as far as the tank
  P_Sa: probability that side damage lies wholly aft of the tank
  P_Sf: probability that side damage lies wholly forward of the tank
  P_Sl: probability that side damage lies wholly below the tank
  P_Su: probability that side damage lies wholly above the tank
  P_Sy: probability that side damage lies wholly outboard of the tank

  # Bottom damage
  P_B: probability that bottom damage breaches the tank
  side_location_density: density of the place of a side damage along the ship
  side_length_density: density of the length of a side damage
  side_penetration_density: density of how far inboard a side damage reaches
  side_height_density: density of the height of a side damage
  side_vertical_location_density: density of the place of a side damage above the base line
  bottom_location_density: density of the place of a bottom damage along the ship
  bottom_length_density: density of the length of a bottom damage
  bottom_penetration_density: density of how far up a bottom damage reaches
  bottom_width_density: density of the width of a bottom damage
  bottom_transverse_location_density: density of the place of a bottom damage across the ship
  P_B_by_boundaries: probability of a breach by bottom damage, from the tank's extreme boundaries
  P_BL: probability that bottom damage reaches the tank's longitudinal zone
  P_BT: probability that bottom damage reaches the tank's transverse zone
  P_BV: probability that bottom damage penetrates as high as the tank
  P_Ba: probability that bottom damage lies wholly aft of the tank
  P_Bf: probability that bottom damage lies wholly forward of the tank
  P_Bp: probability that bottom damage lies wholly to port of the tank
  P_Bs: probability that bottom damage lies wholly to starboard of the tank
  P_Bz: probability that bottom damage lies wholly below the tank
  z_B: height of the tank above the bottom shell, as used for bottom damage

  # Assumed damage
  l_c: longitudinal extent of side damage
  t_c: transverse extent of side damage
  forward_part: length of the ship's forward part, from the forward perpendicular
  l_s_forward: longitudinal extent of bottom damage in the forward part
  l_s_elsewhere: longitudinal extent of bottom damage abaft the forward part
  t_s_forward: transverse extent of bottom damage in the forward part
  t_s_elsewhere: transverse extent of bottom damage abaft the forward part
  v_s: vertical extent of bottom damage

  # Hypothetical outflow
  oil_tanks: cargo, slop and oil fuel tanks
  is_wing_tank:
    meaning: whether the tank touches the side shell
    label: wing tank
    if yes: the tank is a wing tank
    if no: the tank is a centre tank
  aftmost: aftmost point that a damage can reach
  foremost: foremost point that a damage can reach
  reaches: whether a damage between two given ends overlaps the tank in length
  side_damages: every distinct position of the side damage, on both sides
  side_damage.kind: side of the ship that is damaged
  side_damage.aft: aft end of the side damage
  side_damage.fore: fore end of the side damage
  side_damage.starboard: starboard edge, which a side damage does not use
  side_damage.port: port edge, which a side damage does not use
  b: distance from the damaged side to the tank
  K_i: share of the tank's volume that counts after side damage
  side_breached: whether the side damage breaches the tank
  O_c_here: hypothetical outflow from side damage at this position
  O_c: hypothetical outflow from side damage at the worst position
  bottom_damages: every distinct position of the bottom damage, in both sizes
  bottom_damage.kind: whether the bottom damage is that of the forward part, or that for elsewhere
  bottom_damage.aft: aft end of the bottom damage
  bottom_damage.fore: fore end of the bottom damage
  bottom_damage.starboard: starboard edge of the bottom damage, measured as Y_s is
  bottom_damage.port: port edge of the bottom damage, measured as Y_p is
  Z_i: share of the tank's volume that counts after bottom damage
  bottom_breached: whether the bottom damage breaches the tank
  bottom_share: share of the counted volumes that runs out after bottom damage
  O_s_here: hypothetical outflow from bottom damage at this position
  O_s: hypothetical outflow from bottom damage at the worst position

  # Credits against hypothetical outflow
  short_spaces: voids and ballast tanks shorter than l_c
  breached_wing: whether the tank is a wing tank that the side damage breaches
  on_damaged_side: whether the tank touches the shell on the damaged side
  far_ends_meet_within: gap allowed at both ends of a short space together
  l_i_ahead: length of the short space ahead of the tank
  l_i_abaft: length of the short space abaft the tank
  credit_ahead: whether the tank takes the credit for a short space ahead of it
  credit_abaft: whether the tank takes the credit for a short space abaft it
  S_i: factor on a wing tank's volume for a short space beside it
  h_i: double bottom height that the tank is credited with
  has_double_bottom:
    meaning: whether the tank has a double bottom that earns credit
    label: credited double bottom
    if yes: the tank has a double bottom that earns credit
    if no: the tank has no double bottom that earns credit
  clean_below: whether the spaces below the tank hold no oil
  whole_below: whether the double bottom covers the tank's whole floor
  deep_wells: suction wells too deep or too large to be ignored
  four_centre_tanks: whether the bottom damage breaches enough centre tanks for the smaller share
  reduced_share: smaller share of the counted volumes that runs out after bottom damage
  transfer_system_credited: whether a cargo transfer system earns the smaller share

  # Size of cargo tanks
  delivered_late:
    meaning: whether the ship was delivered late enough for the limits on tank size
    label: category by delivery
    if yes: the ship is bound by its date of delivery
    if no: the ship is not bound by its date of delivery
  ordered_late:
    meaning: whether the ship was ordered or laid down late enough for the limits on tank size
    label: category by contract or keel
    if yes: the ship is bound by the date of its contract or keel
    if no: the ship is not bound by the date of its contract or keel
  outflow_limit: limit on the hypothetical outflows O_c and O_s
  long_ballast_tanks: ballast tanks longer than l_c
  on_my_side: whether another tank touches the same side shell as this one
  between_ballast_tanks:
    meaning: whether the tank is wider than t_c and lies between two long segregated ballast tanks
    label: place between ballast tanks
    if yes: the tank is wide and lies between two long segregated ballast tanks
    if no: the tank does not earn the exception for segregated ballast
  max_volume: greatest volume allowed for the tank
  list_of_oils: substances that the Danish text names as oils
  on_list_of_oils:
    meaning: whether the cargo is named in the list of oils, which is not exhaustive
    label: listed oil
    if yes: the cargo is named in the list of oils
    if no: the cargo is not named in the list of oils, but may still be an oil

  # Intact stability
  least_GM0_in_port: least initial metacentric height allowed in port
  least_GM0_at_sea: least initial metacentric height allowed at sea
  sea_density: density of the water that the ship floats in
  has_loading: whether the condition lists weights or fillings
  light_ship: the light ship, with its mass and centre of gravity
  listed_openings: openings that the ship file lists
  opening_is_described: whether the opening's place and closure are known
  openings_known: whether all openings are described, or the ship is said to have none
  liquids: fillings of the tanks that hold anything
  vessel: the hull with its spaces, superstructures and openings
  listed_masses: the loading before the free-surface moments of its weights are added
  loading: the ship with the condition's weights and liquids
  slack_loading: the loading with every ballast tank taken as slack
  calculated_GM0: GM0 as calculated from the loading
  calculated_GZ: GZ curve as calculated from the loading, on the worse side
  calculated_flooding_angle: flooding angle as calculated from the openings
  sea_conditions: loading conditions at sea
  upper_angle: upper angle of heel for the areas, or the flooding angle if that is less
  area_30: area under the GZ curve up to the lower angle of heel
  area_40: area under the GZ curve up to the upper angle of heel
  area_30_40: area under the GZ curve between the lower and upper angles of heel
  lever_from_30: greatest righting lever at or beyond the lower angle of heel
  angle_of_greatest_lever: angle of heel at which the GZ curve peaks

  # Damage stability
  loaded_conditions: loading conditions at sea with cargo
  only_in_port: whether the condition is in port, and gives no loading, damage cases or cargo
  is_loaded: whether damage stability counts the condition
  is_calculated: whether the condition's damage cases are calculated from its loading
  cases_are_supplied: whether the result rests on damage cases that are not calculated here
  floodings: damage cases, listed or calculated
  flooding.kind: whether the case is listed or calculated
  flooding.GZ: righting levers of the damaged ship, towards its list
  flooding.flooding_angle: heel at which an unprotected opening dips
  flooding.deck_edge_immersed: whether the deck edge is under water at rest
  flooding.opening_margin: least height of an opening above the water, at rest
  flooding.intermediate: whether the case is a stage before the final one
  loaded_floodings: damage cases of the conditions at sea with cargo
  final_stages: damage cases at the final stage of flooding
  every_case_floated: whether every damage case of the condition has been calculated
  is_medium_ship: whether the bulkheads of a machinery space aft are spared
  is_short_ship: whether the damage lies between transverse bulkheads
  raked_length: length of the raking damage that is calculated; zero for none
  raked_width: width of the raking damage that is calculated
  least_lever: least residual righting lever
  least_area: least area under the GZ curve within the required range
  intermediate_stages: number of stages calculated before the final one
  damage_study: the condition, flooded by every damage that is assumed
  space_permeability: the space's own permeability, or else that of its use
  holds_consumable: whether a liquid in the space is a consumable
  long_ship: length above which the damage may lie anywhere
  short_ship: length up to which the damage lies between transverse bulkheads
  side_length: longitudinal extent of side damage
  side_width: transverse extent of side damage
  bottom_length_forward: longitudinal extent of bottom damage in the forward part
  bottom_length_elsewhere: longitudinal extent of bottom damage abaft the forward part
  bottom_width_forward: transverse extent of bottom damage in the forward part
  bottom_width_elsewhere: transverse extent of bottom damage abaft the forward part
  bottom_height: vertical extent of bottom damage
  longest_step: longest step or recess that leaves a transverse bulkhead intact
  heel: angle of heel at equilibrium after flooding
  heel_limit: greatest angle of heel allowed after flooding
  least_range: range beyond equilibrium over which residual stability is required
  stable_range: range beyond equilibrium over which GZ stays positive
  residual_lever: greatest righting lever within the required range
  residual_area: area under the GZ curve within the required range
  flooding_permeability: permeability of the space when it floods
  free_surface_heel: angle of heel at which free surface corrections are taken
  raking_applies:
    meaning: whether the ship must also survive bottom raking damage
    label: raking damage
    if yes: the ship must also survive bottom raking damage
    if no: bottom raking damage is not assumed for the ship
  raking_length: longitudinal extent of raking damage, from the forward perpendicular
  raking_width: transverse extent of raking damage

  # Emergency plan
  least_tonnage_of_a_tanker: gross tonnage from which an oil tanker needs a plan
  least_tonnage_of_any_ship: gross tonnage from which every ship needs a plan

  # Double hull
  d_m: least ballast draught amidships
  max_trim:
    label: greatest trim
    meaning: greatest trim by the stern in ballast
  shortest_calculated_length:
    label: least length for set draughts
    meaning: length from which the ballast draughts are fixed by formula
  seawater:
    label: density of seawater
    meaning: density of the sea and of the ballast
  has_ballast_draughts:
    label: ballast draughts stated
    meaning: whether the ship file states both ballast draughts
  can_be_ballasted:
    label: ballast drawn
    meaning: whether the hull, the light ship and every ballast tank are described
  least_bottom_depth:
    label: least depth of double bottom
    meaning: depth that regulation 18.15.2 asks of a bottom space
  type_2_distance:
    label: type 2 distance
    meaning: distance from the shell of a type 2 chemical tanker's cargo tanks
  is_off_centreline:
    label: off the centreline
    meaning: whether the tank is known to lie wholly to one side
  centreline_tanks:
    label: tanks at the centreline
    meaning: cargo tanks that may reach the centreline, or all if none does
  centreline_depth:
    label: depth at the centreline
    meaning: depth of the double bottom under the tank, at the centreline
  stated_wells:
    label: listed wells
    meaning: suction wells that the ship file lists
  has_no_deep_well:
    label: wells keep clear
    meaning: whether every well is small and shallow enough
    if yes: no well is too deep or large
    if no: a well is too deep or large
  has_lesser_double_hull:
    label: double hull with lesser distances
    meaning: whether the ship has a double hull with at least the lesser distances
    if yes: the ship has a double hull with at least the lesser distances
    if no: the ship lacks a double hull with even the lesser distances
  has_exempt_hull:
    label: exempt hull
    meaning: whether the ship has a double hull, or an accepted design in its place
    if yes: the ship has a double hull, or an accepted design in its place
    if no: the ship has no double hull that frees it
  has_double_sides:
    label: double sides
    meaning: whether oil-free sides run the whole cargo length
    if yes: oil-free sides run the whole cargo length
    if no: an oil tank touches the side shell
  has_whole_double_bottom:
    label: whole double bottom
    meaning: whether an oil-free double bottom runs the whole cargo length
    if yes: an oil-free double bottom runs the whole cargo length
    if no: oil lies on the bottom shell
  end_of_service:
    label: age limit
    meaning: day on which the ship reaches the greatest age for an extension
  least_deadweight:
    meaning: deadweight from which the regulation applies
    label: least deadweight
  full_double_hull_deadweight:
    meaning: deadweight from which a full double hull is required
    label: deadweight for a full double hull
  w_3: distance from the side shell that regulation 19.3.1 requires
  h_3: distance from the bottom shell that regulation 19.3.2 requires
  cargo_wells:
    meaning: suction wells of the cargo and slop tanks
    label: cargo wells
  h_6: distance from the bottom shell that regulation 19.6.1 requires
  w_6: distance from the side shell that regulation 19.6.2 requires
  largest_unprotected_tank:
    meaning: greatest volume allowed for a cargo tank in a ship without wing spaces
    label: largest unprotected tank
  has_wing_spaces:
    meaning: whether every cargo tank keeps the distance w_6 from the side shell
    label: wing spaces
    if yes: wing spaces protect every cargo tank
    if no: wing spaces do not protect every cargo tank

  # Heavy grade oil
  least_heavy_grade_deadweight:
    meaning: deadweight from which the regulation applies
    label: least deadweight
  stated_oils:
    meaning: cargo oils that the ship file lists
    label: cargo oils
  carries_heavy_grade:
    meaning: whether any of the cargo oils is heavy grade oil
    label: heavy grade cargo
    if yes: the ship carries heavy grade oil
    if no: the ship carries no heavy grade oil
  heavy_grade:
    meaning: whether the oil is heavy grade oil
    label: heavy grade oil
    if yes: the oil is heavy grade oil
    if no: the oil is not heavy grade oil
  heavy_crude:
    meaning: whether the oil is a crude oil dense enough to be heavy grade
    label: heavy crude oil
  heavy_product:
    meaning: whether the oil is heavy grade under regulation 21.2.2, by its density or viscosity
    label: heavy product
  is_bitumen:
    meaning: whether the oil is bitumen, tar or an emulsion of either
    label: bitumen or tar
  greatest_oil_content:
    label: greatest oil content
    meaning: most oil that the filtered water may hold
