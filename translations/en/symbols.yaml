# What the names in the rule files mean. A name peculiar to one regulation stands in that regulation's wording.
format: 1

symbols:
  gives_y_alone: whether the tank gives its distance from the starboard side alone
  needs_mirror: whether the tank lies to port and gives no distance from that side
  on_bottom_shell: whether the tank touches the bottom shell
  between_cargo_tanks: whether cargo tanks lie wholly to either side of the tank, anywhere in the ship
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
  d_B: height of the waterline used for bottom damage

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

  ratio: position as a share of the ship's length, breadth or depth
