# What the keys of a ship file mean, what is assumed when one is left out, and why a ship is refused.
format: 1

facts:
  ships:
    name:
      label: name
      meaning: name of the ship
    imo_number:
      label: IMO number
      meaning: IMO ship identification number
    flag:
      label: flag
      meaning: flag State, as an ISO 3166 code such as DK
    type:
      label: type
      meaning: kind of ship; a combination carrier is an oil tanker too
    contract:
      label: contract
      meaning: date of the building contract, or none if there is no contract
    keel:
      label: keel
      meaning: date when the keel was laid, or a similar stage of construction reached
    delivery:
      label: delivery
      meaning: date when the ship was or will be delivered
    planned_delivery:
      label: planned delivery
      meaning: date of delivery as planned before an unforeseen delay
    conversion_contract:
      label: conversion contract
      meaning: date of the contract for the latest major conversion, or none if it had no contract
    conversion_started:
      label: conversion start
      meaning: date when work on the latest major conversion began
    conversion_completed:
      label: conversion completion
      meaning: date when the latest major conversion was completed
    length:
      label: length
      meaning: length L as MARPOL Annex I defines it, not the length overall
    breadth:
      label: breadth
      meaning: greatest breadth B amidships, moulded if the shell is metal
    depth:
      label: depth
      meaning: moulded depth D_S at mid-length, to the upper deck at side
    draught:
      label: draught
      meaning: moulded summer load line draught d_S at mid-length
    light_draught:
      label: light ship draught
      meaning: moulded draught amidships at the lightweight
    B_S:
      label: B_S
      meaning: greatest moulded breadth up to the load line draught d_S
    B_B:
      label: B_B
      meaning: greatest moulded breadth up to the waterline d_B
    deadweight:
      label: deadweight
      meaning: deadweight DW at the summer load line
    gross_tonnage:
      label: gross tonnage
      meaning: gross tonnage GT, as on the tonnage certificate
    oil_fuel_capacity:
      label: oil fuel capacity
      meaning: total capacity C of all oil fuel tanks, small ones included; needed only if they are not listed
    fuel_density:
      label: fuel density
      meaning: density to which the oil fuel is specifically restricted; leave it out if there is no restriction
    inert_gas_pressure:
      label: inert gas pressure
      meaning: normal overpressure of the inert gas in the cargo tanks, or 0 if there is no inert gas
    longitudinal_bulkheads:
      label: number of longitudinal bulkheads
      meaning: number of longitudinal bulkheads inside the cargo tanks, not counting the inner hull
    centreline_bulkhead:
      label: centreline bulkhead
      meaning: whether one of the longitudinal bulkheads is on the centreline
      if yes: the ship has a centreline bulkhead
      if no: the ship has no centreline bulkhead
    bulkheads_continuous:
      label: continuous bulkheads
      meaning: whether the longitudinal bulkheads run the whole length of the cargo block
      if yes: the longitudinal bulkheads run the whole cargo block
      if no: the longitudinal bulkheads do not run the whole cargo block
    segregated_ballast:
      label: segregated ballast
      meaning: whether the ship is a segregated ballast tanker, for the exception in regulation 26.3
      if yes: the ship has segregated ballast
      if no: the ship has no segregated ballast
    bulk_oil_capacity:
      label: bulk oil capacity
      meaning: total space for oil cargo in bulk, on a ship that is no oil tanker
    strength_accepted:
      label: accepted strength
      meaning: >-
        whether the Administration has accepted a combination carrier's strength calculations under regulation
        23.3.1
      if yes: the Administration has accepted the strength calculations
      if no: the Administration has not accepted any strength calculations
    transfer_system_accepted:
      label: accepted transfer system
      meaning: whether the Administration has credited a cargo transfer system under regulation 25.5
      if yes: the Administration has credited the cargo transfer system
      if no: the Administration has not credited a cargo transfer system
    delay_accepted:
      label: accepted delay
      meaning: whether the Administration has accepted an unforeseen delay in delivery; give planned_delivery with it
      if yes: the Administration has accepted a delay in delivery
      if no: the Administration has not accepted a delay in delivery
    stability_instrument_waived:
      label: waived stability instrument
      meaning: whether the Administration has waived the stability instrument under regulation 3.6
      if yes: the Administration has waived the stability instrument
      if no: the Administration has not waived the stability instrument
    first_renewal_survey:
      label: first renewal survey
      meaning: >-
        date of the first renewal survey, held or due, since resolution MEPC.248(66) came into force; not the first
        in the ship's life
    outflow_method:
      label: outflow method
      meaning: method by which the outflow of regulation 23 is calculated; simplified if left out
    mid_deck:
      label: mid-deck
      meaning: whether the tanker has a mid-deck in place of a double bottom; it decides where y is measured on a drawn tank
      if yes: the tanker has a mid-deck
      if no: the tanker has no mid-deck
    mid_deck_height:
      label: height of the mid-deck
      meaning: height above the baseline of the horizontal partition in the cargo tanks
    least_draught:
      label: least operating draught
      meaning: least draught in any expected loading, d_n of regulation 19.4.1
    relief_pressure:
      label: relief pressure
      meaning: highest gauge setting of the cargo tanks' pressure/vacuum valves, p of regulation 19.4.1
    trade:
      label: trade
      meaning: whether the tanker carries crude oil, other oil or both
    collision_bulkhead:
      label: collision bulkhead
      meaning: distance from the aft end of L to the collision bulkhead, or to where one would stand
    ballast_draught_aft:
      label: ballast draught aft
      meaning: moulded draught at the after perpendicular, with lightweight and segregated ballast alone
    ballast_draught_fore:
      label: ballast draught forward
      meaning: moulded draught at the forward perpendicular, with lightweight and segregated ballast alone
    propeller_top:
      label: top of the propeller
      meaning: height of the highest propeller tip above the baseline, or 0 if there is no propeller
    protective_location:
      label: protective location
      meaning: whether the segregated ballast is protectively located, as the certificate records
      if yes: the segregated ballast is protectively located
      if no: the segregated ballast is not protectively located
    pump_room_height:
      label: height of the pump-room
      meaning: height of the cargo pump-room's floor above the baseline, or none if there is no such room
    specific_trade:
      label: specific trade
      meaning: whether the certificate is endorsed for a specific trade alone, on the conditions of regulations 2.5 and 2.6
      if yes: the tanker is endorsed for a specific trade
      if no: the tanker is not endorsed for a specific trade
    d_B:
      label: d_B
      meaning: height of the waterline used for bottom damage
    flat_slope:
      label: flat shell
      meaning: angle by which shell may be steeper than the midship bottom, or than a level deck, and not be side shell
    bilge_start:
      label: start of the bilge
      meaning: height over the bottom line up to which flat shell belongs to the turn of the bilge
    hull:
      label: hull
      meaning: box, or the path of a mesh or a table of offsets
    frames:
      label: frames
      meaning: rows of frame number and x, evenly spaced between, so that an x may be written as Fr 34
    sister_of:
      label: sister of
      meaning: path of a sister ship's file, which gives whatever this one leaves out
    unlisted_permeability:
      label: permeability of unlisted volume
      meaning: >-
        permeability at which each connected part of the hull in no listed space floods; better, list those spaces
        under tanks
    filter_oil_content:
      label: filter's oil content
      meaning: most oil that the bilge water filter lets through, as approved; none if there is no filter
    filter_alarm:
      label: filter alarm
      meaning: whether the filter has an alarm
      if yes: the filter has an alarm
      if no: the filter has no alarm
    filter_stop:
      label: filter stop
      meaning: whether the filter has an automatic stop
      if yes: the filter has an automatic stop
      if no: the filter has no automatic stop
    filter_waiver:
      label: waiver of the filter
      meaning: ground on which a waiver under regulation 14.5 is claimed
    turnaround_time:
      label: turn-around time
      meaning: turn-around time of a high-speed craft's scheduled service
    bilge_holding_volume:
      label: bilge holding volume
      meaning: volume of the holding tanks for oily bilge water
    fuel_tank_ballast:
      label: ballast in fuel tanks
      meaning: whether fuel tanks ever carry ballast, and where it then goes
    fuel_tank_ballast_mass:
      label: mass of ballast in fuel tanks
      meaning: ballast that the fuel tanks so used can hold
    sludge_tank_volume:
      label: sludge tank volume
      meaning: volume of the sludge tanks together
    sludge_disposal:
      label: sludge disposal
      meaning: equipment that deals with sludge on board, if any
    sludge_interval:
      label: days between sludge landings
      meaning: longest time between ports that take sludge
    sludge_renewal_survey:
      label: renewal survey for 12.4
      meaning: date of the first renewal survey in or after 2017
    daily_fuel_volume:
      label: daily fuel volume
      meaning: volume of fuel burnt in a day at sea
    main_engine_fuel:
      label: fuel for the sludge estimate
      meaning: fuel of the main engine, and whether it is purified first
    crude_oil_washing:
      label: crude oil washing
      meaning: whether crude oil washing is fitted
      if yes: crude oil washing is fitted
      if no: no crude oil washing is fitted
    closed_washing:
      label: closed washing
      meaning: whether the water in the slop tanks is enough for all washing
      if yes: the water in the slop tanks is enough for all washing
      if no: tank washing needs added water
    smooth_tank_walls:
      label: smooth tank walls
      meaning: whether every tank for oil cargo has smooth walls
      if yes: every tank for oil cargo has smooth walls
      if no: a tank for oil cargo lacks smooth walls
    discharge_waiver:
      label: waiver of 29, 31 or 32
      meaning: >-
        ground in regulation 2 or 3 on which the Administration has freed the ship of 29, 31 or 32, all oily mixtures
        being landed
    longest_voyage:
      label: longest voyage
      meaning: duration of the longest voyage that the waiver covers
    distance_from_land:
      label: distance from land
      meaning: greatest distance from the nearest land; for the waiver near_land, outside special areas
    domestic_trade:
      label: trade within one State
      meaning: whether the ship trades only within one State Party
      if yes: the ship trades only within one State Party
      if no: the ship trades between States
    enters_antarctic:
      label: enters the Antarctic
      meaning: whether the ship sails south of 60° S
      if yes: the ship sails south of 60° S
      if no: the ship stays out of the Antarctic area
    enters_arctic:
      label: enters the Arctic
      meaning: whether the ship sails in Arctic waters
      if yes: the ship sails in Arctic waters
      if no: the ship stays out of Arctic waters
    polar_fuel_density:
      label: polar fuel density
      meaning: greatest density at 15 °C of any fuel on board in polar waters
    polar_fuel_viscosity:
      label: polar fuel viscosity
      meaning: greatest viscosity at 50 °C of any fuel on board in polar waters
    heavy_oil_as_ballast:
      label: heavy oil as ballast
      meaning: whether a heavy oil serves as ballast
      if yes: a heavy oil serves as ballast
      if no: no heavy oil serves as ballast
    polar_category:
      label: Polar Code category
      meaning: the ship's category under the Polar Code
    emergency_service:
      label: emergency service
      meaning: service in polar waters that may lift the bans on heavy oil

  tanks:
    name:
      label: name
      meaning: name of the tank or space
    use:
      label: use
      meaning: what the tank or space is used for
    use_is_grade:
      label: use named by a grade
      meaning: whether use names a grade of oil, such as HFO, and does not say that it is fuel; Keelrule fills this in
      if yes: the use names only a grade of oil
      if no: the use says what the tank is for
    volume:
      label: volume
      meaning: net volume when completely full; give this or capacity
    capacity:
      label: capacity
      meaning: net volume at the standard filling of regulations 12A.3.14 and 23.4.4; give this or volume
    X_a:
      label: X_a
      meaning: distance from the aft end of L to the tank's aftmost point
    X_f:
      label: X_f
      meaning: distance from the aft end of L to the tank's foremost point
    Z_l:
      label: Z_l
      meaning: height of the tank's lowest point above the moulded baseline
    Z_u:
      label: Z_u
      meaning: height of the tank's highest point above the moulded baseline
    Y_p:
      label: Y_p
      meaning: distance to the tank's port edge, up to the waterline d_B, from a plane B_B/2 to starboard of the centreline
    Y_s:
      label: Y_s
      meaning: distance to the tank's starboard edge, up to the waterline d_B, from the same plane as Y_p
    z:
      label: z
      meaning: least vertical distance from the lowest point of the bottom shell to that of the tank, in any one section
    y:
      label: y
      meaning: least horizontal distance from the starboard side shell, for port tanks too; only for a symmetrical ship
    y_starboard:
      label: y from starboard
      meaning: least horizontal distance from the starboard side shell to the tank
    y_port:
      label: y from port
      meaning: least horizontal distance from the port side shell to the tank
    bottom_clearance:
      label: bottom clearance
      meaning: least distance from the moulded bottom shell, measured as h is; 0 if the tank borders it
    side_clearance:
      label: side clearance
      meaning: least distance from the moulded side shell, measured square to it as w is; 0 if the tank borders it
    non_oil_below:
      label: non-oil space below
      meaning: whether only compartments that hold no oil bound the tank from below
      if yes: a non-oil compartment lies below the tank
      if no: the tank is not bounded from below by non-oil compartments
    cargo_pump_room:
      label: cargo pump-room
      meaning: whether the space is a cargo pump-room
      if yes: the space is a cargo pump-room
      if no: the space is no cargo pump-room
    excluded_as_small:
      label: exclusion as small
      meaning: whether this small fuel tank is to be left out under regulation 12A.4; optional
      if yes: the tank is marked to be left out as small
      if no: the tank is marked to be kept in
    partial_double_bottom:
      label: partial double bottom
      meaning: whether the double bottom below is only partial, and so earns no credit under regulation 25.3.2
      if yes: the double bottom below the tank is only partial
      if no: the tank has no partial double bottom
    Y_B:
      label: Y_B
      meaning: for a fuel tank on the bottom shell, its least transverse distance from the side shell at the waterline d_B
    A:
      label: A
      meaning: for a fuel tank on the bottom shell, its greatest plan area up to the height H_W, ignoring permeability
    volume_table:
      label: volume table
      meaning: rows of height above the baseline and net volume up to that height
    permeability:
      label: permeability
      meaning: share of the space that liquid can fill, as a fraction
    box:
      label: box
      meaning: extent in x, y and z, which the hull then cuts; or a list of such boxes
    mesh:
      label: mesh
      meaning: path of a closed STL or OBJ mesh of the space, in place of box
    section:
      label: section
      meaning: cross-section of the space between two values of x, in place of box
    mirror_of:
      label: mirror image of
      meaning: name of the tank that this one mirrors about the centreline
    less:
      label: less
      meaning: names of the spaces whose shapes are taken out of this one
    holds_sludge:
      label: holds sludge
      meaning: whether the tank holds oil sludge
      if yes: the tank holds oil sludge
      if no: the tank holds no oil sludge

  parts:
    name:
      label: name
      meaning: name of the sub-compartment
    X_a:
      label: X_a
      meaning: distance from the aft end of L to the part's aftmost point, if not the tank's
    X_f:
      label: X_f
      meaning: distance from the aft end of L to the part's foremost point, if not the tank's
    Z_l:
      label: Z_l
      meaning: height of the part's lowest point above the moulded baseline, if not the tank's
    Z_u:
      label: Z_u
      meaning: height of the part's highest point above the moulded baseline, if not the tank's
    Y_p:
      label: Y_p
      meaning: the part's port edge, measured as for a tank, if not the tank's
    Y_s:
      label: Y_s
      meaning: the part's starboard edge, measured as for a tank, if not the tank's
    z:
      label: z
      meaning: least height of the part above the bottom shell, if not the tank's
    y:
      label: y
      meaning: least horizontal distance from the starboard side shell in a symmetrical ship, if not the tank's
    y_starboard:
      label: y from starboard
      meaning: least horizontal distance from the starboard side shell, if not the tank's
    y_port:
      label: y from port
      meaning: least horizontal distance from the port side shell, if not the tank's

  pipes:
    name:
      label: name
      meaning: name of the pipe
    purpose:
      label: purpose
      meaning: whether it is an oil, air or overflow pipe
    bottom_clearance:
      label: bottom clearance
      meaning: least distance from the ship's bottom, anywhere along the pipe
    side_clearance:
      label: side clearance
      meaning: least distance from the ship's side, anywhere along the pipe
    through_cargo_tank:
      label: run through a cargo tank
      meaning: whether the pipe runs through a cargo tank
      if yes: the pipe runs through a cargo tank
      if no: the pipe runs through no cargo tank
    through_ballast_tank:
      label: through a ballast tank
      meaning: whether the pipe runs through a ballast tank
      if yes: the pipe runs through a ballast tank
      if no: the pipe runs through no ballast tank
    crossing_exempted:
      label: exempted length
      meaning: whether the pipe is exempted under regulation 19.3.6, as short and fully welded or equivalent
      if yes: the pipe is exempted
      if no: the pipe is not exempted
    valve:
      label: valve
      meaning: whether a valve or similar closing device sits in or right beside the tank that the pipe opens into
      if yes: the pipe has a valve at its tank
      if no: the pipe has no valve at its tank
    remote_control:
      label: remote control
      meaning: >-
        whether the valve is worked from a readily accessible enclosed space, reached from the bridge or machinery
        control position without crossing exposed decks
      if yes: the valve can be worked from a sheltered, accessible space
      if no: the valve cannot be worked from a sheltered, accessible space
    fails_closed:
      label: closing on failure
      meaning: whether the valve closes if its remote control fails
      if yes: the valve closes if its remote control fails
      if no: the valve does not close if its remote control fails
    closed_at_sea:
      label: closure at sea
      meaning: whether the valve is kept shut at sea while the tank holds oil, permitted transfers aside
      if yes: the valve is kept shut at sea
      if no: the valve is not kept shut at sea

  wells:
    name:
      label: name
      meaning: name of the suction well
    bottom_clearance:
      label: bottom clearance
      meaning: distance from the bottom shell to the bottom of the well
    small:
      label: smallness
      meaning: whether the well is as small as practicable
      if yes: the well is as small as practicable
      if no: the well is larger than it need be

  cargo_oils:
    name:
      label: name
      meaning: name of the oil
    kind:
      label: kind
      meaning: kind of oil; tar, and emulsions of bitumen or tar, count as bitumen
    density:
      label: density
      meaning: density at the reference temperature that regulation 21.2 sets for density
    grade:
      label: grade
      meaning: whether an oil of the kind other is diesel oil, lubricating oil or neither
    distilled_share:
      label: share distilled
      meaning: share of a diesel oil's volume that distils by the temperature that regulation 20.2.1 sets
    viscosity:
      label: viscosity
      meaning: kinematic viscosity at the reference temperature that regulation 21.2 sets for viscosity

  conditions:
    name:
      label: name
      meaning: name of the loading condition
    at:
      label: place
      meaning: whether the ship is at sea or in port in this condition
    fills_cargo_tank:
      label: cargo tank filled
      meaning: whether one of the condition's fillings is of a cargo or slop tank
    load:
      label: load
      meaning: mass of the condition's weights and fillings
    first_slope:
      label: slope of GZ
      meaning: how steeply the given GZ curve starts, for each radian of heel
    carries_cargo:
      label: cargo on board
      meaning: whether the cargo tanks hold oil, residues aside; damage stability leaves out a condition with none
      if yes: the condition has oil in the cargo tanks
      if no: the condition has no more than residues in the cargo tanks
    GM0:
      label: GM0
      meaning: initial metacentric height, corrected for free surface with the ship upright
    flooding_angle:
      label: flooding angle
      meaning: angle of heel at which the first opening that cannot be closed weathertight goes under
    GZ:
      label: GZ curve
      meaning: rows of heel in degrees and righting lever in metres, for the intact ship, from upright to past the peak

  damage_cases:
    name:
      label: name
      meaning: name of the damage case
    GZ:
      label: GZ curve
      meaning: rows of heel in degrees and righting lever in metres, after flooding, towards the side of the list
    flooding_angle:
      label: flooding angle
      meaning: angle of heel, from upright, at which the first unprotected opening into a dry space goes under
    deck_edge_immersed:
      label: immersed deck edge
      meaning: whether any of the deck edge is under water at the final waterline
      if yes: the deck edge is under water
      if no: the deck edge stays dry
    opening_margin:
      label: opening margin
      meaning: least height above the final waterline of an opening that could spread the flooding; negative if below
    intermediate:
      label: intermediate stage
      meaning: whether the case is a stage of flooding before the final one

  superstructures:
    name:
      label: name
      meaning: name of the superstructure
    box:
      label: box
      meaning: extent in x, y and z, or a list of such boxes; only what lies outside the hull adds buoyancy

  openings:
    name:
      label: name
      meaning: name of the opening
    x:
      label: x
      meaning: distance of the opening's lower edge forward of the aft end of L
    y:
      label: y
      meaning: distance of the opening's lower edge to port of the centreline
    z:
      label: z
      meaning: height of the opening's lower edge above the baseline
    closure:
      label: closure
      meaning: how tightly the opening can be closed
    tank:
      label: space
      meaning: name of the tank or space that the opening leads into; optional

  lightship:
    mass:
      label: mass
      meaning: mass of the ship with no cargo, fuel, ballast, stores or people
    x:
      label: x
      meaning: distance of the centre of gravity forward of the aft end of L
    y:
      label: y
      meaning: distance of the centre of gravity to port of the centreline
    z:
      label: z
      meaning: height of the centre of gravity above the baseline

  weights:
    name:
      label: name
      meaning: name of the weight
    mass:
      label: mass
      meaning: mass of the weight
    x:
      label: x
      meaning: distance of the centre of gravity forward of the aft end of L
    y:
      label: y
      meaning: distance of the centre of gravity to port of the centreline
    z:
      label: z
      meaning: height of the centre of gravity above the baseline
    free_surface_moment:
      label: free-surface moment
      meaning: free-surface moment of a liquid that is listed as a weight

  fillings:
    tank:
      label: tank
      meaning: name of the tank that is filled
    fraction:
      label: filled share
      meaning: share of the tank's net volume that the liquid fills, from 0 to 1
    density:
      label: density
      meaning: density of the liquid
    mass:
      label: mass
      meaning: mass of the liquid
    volume:
      label: volume
      meaning: volume of the liquid
    room:
      label: net volume of the tank
      meaning: net volume of the tank that is filled

  attested:
    regulation:
      label: regulation
      meaning: name of the regulation, such as fuel-tank-protection
    clause:
      label: clause
      meaning: number of the clause that was judged
    edition:
      label: edition
      meaning: edition that was judged, such as mepc141; every edition if left out
    holds:
      label: finding
      meaning: whether the clause was found to be met
      if yes: the clause is attested as met
      if no: the clause is attested as not met
    by:
      label: attester
      meaning: surveyor or Administration that made the judgement
    date:
      label: date
      meaning: date of the judgement
    evidence:
      label: evidence
      meaning: report, letter or drawing that records the judgement
  flanges:
    name:
      label: name
      meaning: name of the flange
    outside_diameter:
      label: outside diameter
      meaning: outside diameter of the flange
    bolt_circle:
      label: bolt circle
      meaning: diameter of the bolt circle
    thickness:
      label: thickness
      meaning: thickness of the flange
    slots:
      label: slots
      meaning: number of evenly spaced slotted holes
    slot_width:
      label: slot width
      meaning: width of each slot and its hole
    bolt_diameter:
      label: bolt diameter
      meaning: diameter of the bolts
    pipe_bore:
      label: pipe bore
      meaning: inside diameter of the pipe
    service_pressure:
      label: service pressure
      meaning: pressure that flange and gasket are fit for
  exemptions:
    number:
      label: number
      meaning: number of the regulation from which the ship is exempt; only 12 to 14 and 29 to 33 count
    equivalent_protection:
      label: equivalent protection
      meaning: whether the Administration has found the protection equivalent
      if yes: the Administration has found the protection equivalent
      if no: the protection has not been found equivalent

lists:
  tanks:
    label: tanks
    meaning: tanks and other spaces; where one fuel or cargo tank is listed, list all of that kind
  parts:
    label: sub-compartments
    meaning: hypothetical sub-compartments of a tank, each with the distances that differ from the tank's
  pipes:
    label: pipes
    meaning: pipes of the fuel and cargo tanks, each with the tank that it opens into; write [] if there is none
  wells:
    label: suction wells
    meaning: suction wells, each with its tank; write [] if there is none
  cargo_oils:
    label: cargo oils
    meaning: oils that the ship carries as cargo
  conditions:
    label: loading conditions
    meaning: loading conditions in port and at sea, the worst included, each with its stability results
  damage_cases:
    label: damage cases
    meaning: damage cases of a loading condition, each with its results at the final stage of flooding
  superstructures:
    label: superstructures
    meaning: enclosed spaces above the deck that give buoyancy
  openings:
    label: openings
    meaning: openings through which water could enter; write [] if there is none
  lightship:
    label: light ship
    meaning: mass and centre of gravity of the empty ship
  weights:
    label: weights
    meaning: solid weights on board in a loading condition, beside the light ship
  fillings:
    label: tank fillings
    meaning: liquids in the tanks in a loading condition; a tank that is not named is empty
  attested:
    label: attestations
    meaning: judgements by a surveyor or the Administration; they never override a calculation
  flanges:
    label: discharge flanges
    meaning: flanges of the standard discharge connection
  exemptions:
    label: exemptions under 3.1
    meaning: regulations from which the Administration has exempted an unusual craft

options:
  oil_tanker: oil tanker
  combination_carrier: combination carrier
  self_elevating_drilling_unit: self-elevating drilling unit
  other: other
  simplified: simplified
  subdivided: hypothetical sub-compartments
  scenarios: damage scenarios
  cargo: cargo
  slop: slop
  fuel: oil fuel
  overflow: overflow
  ballast: ballast
  void: void
  machinery: machinery
  stores: stores
  accommodation: accommodation
  oil: oil
  air: air
  crude: crude oil
  both: crude oil and products
  product: oil products
  diesel: diesel oil
  lubricant: lubricating oil
  fuel_oil: fuel oil
  bitumen: bitumen or tar
  sea: sea
  port: port
  none: no closure
  weathertight: weathertight
  watertight: watertight
  hinged_watertight_door: hinged watertight door
  special_areas: only in special areas
  arctic_waters: only in Arctic waters
  high_speed_craft: high-speed craft
  never_carried: never carried
  landed: landed
  discharged: discharged at sea
  ashore_only: only ashore
  incinerator: incinerator
  boiler: boiler
  other_means: other approved means
  purified_heavy: heavy fuel, purified
  unpurified_heavy: heavy fuel, not purified
  distillate: distillate
  not_waived: no waiver
  small_cargo_spaces: small cargo spaces (2.2)
  inseparable_cargo: asphalt or like cargo (2.4)
  short_voyages: short domestic voyages (3.4)
  agreed_trade: specific trade (3.5.1)
  near_land: voyages near land (3.5.2)
  category_a: category A
  category_b: category B
  category_c: category C
  ordinary_service: ordinary service
  safety_or_rescue: securing safety, or search and rescue
  spill_response: oil spill response

places:
  side: side damage
  bottom: bottom damage
  raking: raking damage
  sinks: sinks
  capsizes: capsizes
  unlisted: in no listed space
  listed: listed
  calculated: calculated
  port: port
  starboard: starboard
  forward: forward
  elsewhere: elsewhere

assumptions:
  small-wells: a listed suction well is as small as practicable
  all-oil-tanks-listed: the listed cargo, slop and fuel tanks are all that the ship has
  no-deep-wells: no suction well reaches deep into the double bottom
  watertight-as-excepted: >-
    each watertight opening is a manhole, a flush scuttle, a small cargo hatch, a remotely worked sliding door or a
    fixed sidescuttle
  no-oil-in-wings: the wing spaces and the double bottom hold no oil beyond what the ship file shows there
  ballast-is-segregated: the ballast that the ship file describes is segregated
  no-oil-below: the double bottom holds no oil
  no-national-edition: no flag is given, so no flag's own edition is considered
  all-fuel-tanks-listed: the listed fuel tanks are all that the ship has
  all-cargo-tanks-listed: the listed cargo and slop tanks are all that the ship has
  all-ballast-tanks-listed: the ship has no ballast tank but those that are listed
  all-spaces-listed: no tank or space that bears on the result is left off the list
  all-parts-listed: the listed parts make up the whole tank
  all-oils-listed: the ship carries no oil as cargo but those that are listed
  all-superstructures-listed: no superstructure gives buoyancy but those that are listed
  all-openings-listed: the listed openings are all that could let water in
  all-conditions-listed: no loading condition is worse than those that are listed
  all-loads-listed: a condition's weights and fillings are all that is on board in it
  all-damage-cases-listed: no damage is worse than the cases that were tried
  small-tank-left-out: the tank is left out as a small one, as regulation 12A.4 allows
  worst-loading-listed: no calculated worst loading decides, so the worst is taken to be among the listed conditions
  fuel-density-restricted: the ship is restricted to oil fuel no denser than the ship file says
  no-cargo-left-out: the condition has no oil cargo, so damage stability leaves it out
  in-port-left-out: the condition in port has no oil cargo, or the damage cases of the other conditions cover it
  all-pipes-listed: the listed pipes are all that lie near the shell or run through a cargo tank
  all-wells-listed: the listed suction wells are all that the ship has
  B_S: B_S is taken as the breadth B, {value}
  B_B: B_B is taken as the breadth B, {value}
  fuel_density: the oil fuel has the nominal density of regulation 12A.11.2.3, {value}
  bulk_oil_capacity: the ship has no space for oil cargo in bulk, since no cargo or slop tank is listed
  strength_accepted: the Administration has not accepted strength calculations for the combination carrier limit
  transfer_system_accepted: the Administration has not credited a cargo transfer system
  delay_accepted: the Administration has not accepted a delay in delivery
  stability_instrument_waived: the Administration has not waived the stability instrument
  partial_double_bottom: any double bottom below the tank is complete, not partial
  pipe.purpose: the pipe carries oil, and is no air or overflow pipe
  condition.carries_cargo: the condition has oil in the cargo tanks, so damage stability counts it
  no-major-conversion: the ship has had no major conversion
  symmetrical-ship: the tanks are arranged symmetrically, so damage to starboard stands for both sides
  no-space-listed-below: >-
    no ballast tank or void is listed below the tank, so the factor C_DB stands for the oil caught there
  specific_trade: the tanker is not endorsed for a specific trade
  pipe.crossing_exempted: the pipe is not exempted under regulation 19.3.6
  mid_deck: the tanker has no mid-deck, so y is measured at every height
  permeability: the tank's volume is taken at a permeability of {value}
  flat-shell: shell within {value} of the midship bottom, or of a level deck, is bottom or deck, and the rest is side shell
  start-of-bilge: flat shell up to {value} over the bottom line belongs to the turn of the bilge
  undeclared-space: space that the ship file does not declare holds no oil
  prismatic-tank: the tank is prismatic, so its volume grows evenly with height
  no-fuel-in-cargo-block: no fuel tank lies within the cargo block, since none is listed
  fuel_tank_ballast: no ballast is carried in fuel tanks
  sludge_disposal: no equipment deals with sludge on board
  sludge_interval: sludge is landed every {value}
  discharge_waiver: no waiver of regulations 29, 31 and 32 has been granted
  emergency_service: the ship is not on emergency service
  all-flanges-listed: the listed discharge flanges are all that the ship has
  sludge-below-advice: >-
    the sludge tanks are smaller than IMO advises, and are taken to be sized on another reasonable basis
  largest-tank-for-slops: no slop tank is listed, so the largest cargo tank is taken to serve as one
  no-voluntary-washing: crude oil washing is fitted only where it is required
  no-exemption: the ship has no exemption under regulation 3.1

checks:
  bulk-capacity-agrees:
    problem: the listed cargo tanks hold more than this
    remedy: Correct it, or leave it out so that it is taken from the tanks.
  deadweight-suits-hull:
    problem: this is very little for a hull of this size
    remedy: Check deadweight, length, breadth and depth, and the units.
  deadweight-suits-tanker:
    problem: this is very little for a tanker of this size
    remedy: Check deadweight, length, breadth and depth, and the units.
  tonnage-fits-hull:
    problem: no ship of this length, breadth and depth measures so much
    remedy: Check gross_tonnage, length, breadth and depth, and the units.
  tonnage-suits-hull:
    problem: this is very little for a hull of this size
    remedy: Check gross_tonnage, length, breadth and depth, and the units.
  lightship-suits-hull:
    problem: a hull of this size is hardly so light or so heavy
    remedy: Check mass, length, breadth and depth, and the units.
  lightship-centre-suits-hull:
    problem: the light ship's centre of gravity hardly lies so low or so high
    remedy: Check z and depth, and the units.
  lightship-within-hull:
    problem: the light ship's centre of gravity lies far from the middle of the hull
    remedy: Measure x forward from the aft end of L, and y from the centreline.
  type-suits-cargo-tanks:
    problem: the ship is said to be no tanker, but oil cargo takes as much of her hull as a tanker's does
    remedy: A ship built mainly to carry oil in bulk is an oil_tanker. A tank for other cargo has the use other.
  delivery-planned-after-contract:
    problem: the delivery cannot have been planned for a day before the contract
    remedy: Check planned_delivery against contract.
  ordered-by-then:
    problem: the ship had not been ordered on the day that is asked about
    remedy: The answer is by the law of that day, which later amendments may have changed.
  fuel-tanks-make-up-capacity:
    problem: the listed fuel tanks hold less than this, so the list may lack a tank
    remedy: List every fuel tank, small ones included, or correct oil_fuel_capacity.
  cargo-tanks-make-up-capacity:
    problem: the listed cargo and slop tanks hold less than this, so the list may lack a tank
    remedy: List every cargo and slop tank, or correct bulk_oil_capacity.
  y-suits-position:
    problem: the tank's edges put it nearer to the side than this
    remedy: Check y, Y_s and B_B, and the units.
  y-starboard-suits-position:
    problem: the tank's edges put it nearer to the side than this
    remedy: Check y_starboard, Y_s and B_B, and the units.
  y-port-suits-position:
    problem: the tank's edges put it nearer to the side than this
    remedy: Check y_port, Y_p and B_B, and the units.
  side-clearance-suits-position:
    problem: the tank's edges put it nearer to the side than this
    remedy: Check side_clearance, Y_s, Y_p and B_B, and the units.
  Y_B-suits-position:
    problem: the tank's edges put it nearer to the side than this
    remedy: Check Y_B, Y_s, Y_p and B_B, and the units.
  z-suits-position:
    problem: the tank's floor lies nearer to the bottom than this
    remedy: Check z and Z_l, and the units.
  bottom-clearance-suits-position:
    problem: the tank's floor lies nearer to the bottom than this
    remedy: Check bottom_clearance and Z_l, and the units.
  pipe-within-hull:
    problem: no pipe lies so far above the bottom of this ship
    remedy: Check bottom_clearance and depth, and the units.
  pipe-suits-hull:
    problem: the whole pipe would lie far above the deck
    remedy: Check bottom_clearance and depth, and the units.
  pipe-within-breadth:
    problem: no pipe can lie so far from the nearer side of a ship of this breadth
    remedy: Check side_clearance and breadth, and the units.
  well-within-hull:
    problem: no suction well lies so far above the bottom of this ship
    remedy: Check bottom_clearance and depth, and the units.
  well-suits-tank:
    problem: the well would lie above its tank or the deck
    remedy: Check bottom_clearance, Z_u and depth, and the units.
  opening-suits-hull:
    problem: the opening would lie far outside the ship
    remedy: Check x, y and z, and the units.
  GM0-suits-hull:
    problem: a hull of this breadth and depth is hardly so stiff
    remedy: Check GM0, breadth and depth, and the units.
  GM0-suits-curve:
    problem: the GZ curve starts far less steeply than this says
    remedy: Check GM0 and GZ, and the units.
  curve-suits-GM0:
    problem: the curve starts far more steeply than GM0 says
    remedy: Give GZ, not KN, and check GM0 and the units.
  load-within-deadweight:
    problem: the condition has more on board than the deadweight
    remedy: Check deadweight, weights and fillings, and the units.
  floats-within-load-line:
    problem: in this condition the water stands above the load line
    remedy: Check draught, lightship, weights and fillings, and the units.
  full-load-is-listed:
    problem: no listed condition floats near the load line, so none is the full load
    remedy: Add the full load condition, which damage stability must cover, or check draught.
  no-cargo-suits-fillings:
    problem: the condition is said to have no cargo, but a cargo tank holds oil
    remedy: Leave carries_cargo out, or correct the fillings.
  volume-fills-tank:
    problem: so small a volume cannot be that of a tank of this extent
    remedy: Check the volume or capacity. A point is read as a decimal point, so write thousands without one.
  bottom-clearance-agrees:
    problem: the least distance to the bottom shell cannot be more than the height above it
    remedy: Check bottom_clearance against z.
  side-clearance-agrees:
    problem: the least distance to the side shell cannot be more than the horizontal one
    remedy: Check side_clearance against y, y_starboard and y_port.
  bulkheads-divide-tanks:
    problem: the tank spans most of the breadth, though longitudinal bulkheads are said to divide it
    remedy: Count only the bulkheads inside the cargo tanks, not the inner hull.
  delivery-near-contract:
    problem: this is implausibly long before the delivery
    remedy: Check the year of each date. Leave out one that is not known.
  delivery-near-keel:
    problem: this is implausibly long before the delivery
    remedy: Check the year of each date. Leave out one that is not known.
  keel-near-contract:
    problem: this is implausibly far from the keel date
    remedy: Check the year of each date. Leave out one that is not known.
  conversion-contract-is-near:
    problem: this is implausibly long before the conversion can have ended
    remedy: Check the year of each date. Leave out one that is not known.
  conversion-start-is-near:
    problem: this is implausibly long before the conversion can have ended
    remedy: Check the year of each date. Leave out one that is not known.
  volume-table-reaches-top:
    problem: the table stops short of the top of the tank, so it does not give the volume
    remedy: Give volume or capacity, or carry the table up to Z_u.
  grade-is-no-cargo:
    problem: the file names only a grade of oil, and this tank could as well hold it as cargo
    remedy: Write fuel or cargo.
  draught-within-depth:
    problem: the draught cannot exceed the depth
    remedy: Check draught and depth, and their units.
  light-draught-is-less:
    problem: the light ship draught cannot exceed the load line draught or the depth
    remedy: Check light_draught against draught and depth.
  collision-bulkhead-is-forward:
    problem: the collision bulkhead must stand in the forward half of L
    remedy: Give its distance from the aft end of L, and not from the stem.
  ballast-draught-is-less:
    problem: the ballast draught amidships cannot exceed the draught or the depth
    remedy: Check both ballast draughts, and their units.
  breadths-agree:
    problem: no hull has a B_S so far from its breadth
    remedy: Check B_S and breadth, and their units.
  lower-breadth-agrees:
    problem: no hull has a B_B so far from its breadth
    remedy: Check B_B and breadth, and their units.
  deadweight-fits-hull:
    problem: a hull of this length, breadth and depth cannot carry so much
    remedy: Check the deadweight and the main dimensions, and their units.
  centreline-bulkhead-is-counted:
    problem: a ship with no longitudinal bulkhead cannot have one on the centreline
    remedy: Count the centreline bulkhead in longitudinal_bulkheads, or set centreline_bulkhead to no.
  fuel-capacity-agrees:
    problem: the capacities of the listed fuel tanks do not add up to this
    remedy: List every fuel tank, small ones included, or correct oil_fuel_capacity.
  cargo-density-is-possible:
    problem: with the listed cargo and slop tanks, this gives a density that no cargo has
    remedy: Check the deadweight and the tanks' volumes, and list every cargo and slop tank.
  part-within-tank:
    problem: a part must have length and height, and lie within its tank's boundaries
    remedy: Check the part's X_a, X_f, Z_l, Z_u, Y_s and Y_p. Those left out are the tank's.
  part-y-is-from-starboard:
    problem: a part's y is measured from starboard, so it must equal its y_starboard
    remedy: Give only one of the two.
  parts-are-as-near-as-tank:
    problem: the least y and z among the parts must be the tank's own
    remedy: Add the part that lies nearest to the shell, or correct the tank's distances.
  parts-leave-no-gap:
    problem: the parts leave some of the tank's length, height or width uncovered
    remedy: List parts for the whole tank, each starting where another ends.
  parts-hold-volume:
    problem: the parts together have no room for the tank's volume
    remedy: Add the parts that are missing, or correct the volume.
  tank-has-length:
    problem: the tank's fore end must lie forward of its aft end
    remedy: Measure both X_a and X_f forward from the aft end of L.
  tank-has-height:
    problem: the tank's top must lie above its lowest point
    remedy: Measure both Z_l and Z_u up from the baseline.
  tank-has-width:
    problem: the tank's port edge cannot lie to starboard of its starboard edge
    remedy: Measure both Y_p and Y_s from the starboard side, so that Y_p is the greater.
  aft-end-within-hull:
    problem: the tank's aft end lies well outside the ship's length
    remedy: Measure X_a forward from the aft end of L, and check its unit and the length.
  fore-end-within-hull:
    problem: the tank's fore end lies well outside the ship's length
    remedy: Measure X_f forward from the aft end of L, and check its unit and the length.
  floor-within-hull:
    problem: the tank's lowest point lies far below or above the hull
    remedy: Measure Z_l up from the baseline, and check its unit and the depth.
  top-within-hull:
    problem: the tank's top lies far below or above the hull
    remedy: Measure Z_u up from the baseline, and check its unit and the depth.
  starboard-edge-within-hull:
    problem: the tank's starboard edge lies outside the ship's breadth
    remedy: Measure Y_s from the starboard side, not from the centreline, and check its unit.
  port-edge-within-hull:
    problem: the tank's port edge lies outside the ship's breadth
    remedy: Measure Y_p from the starboard side, not from the centreline, and check its unit.
  y-within-hull:
    problem: a tank cannot lie further from the side than the ship is broad
    remedy: Check y and breadth, and their units.
  y-starboard-within-hull:
    problem: a tank cannot lie further from the side than the ship is broad
    remedy: Check y_starboard and breadth, and their units.
  sides-within-hull:
    problem: the tank's distances from the two sides add up to more than the ship's breadth
    remedy: Measure y_starboard and y_port each from its own side to the nearest point of the tank.
  y-is-from-starboard:
    problem: y is measured from starboard, so it cannot differ from y_starboard
    remedy: Give y alone for a symmetrical ship, or else y_starboard and y_port.
  z-within-hull:
    problem: the tank cannot stand so far above the bottom shell, given Z_l and the depth
    remedy: Check z against Z_l, and their units.
  bottom-clearance-within-hull:
    problem: the tank cannot stand so far from the bottom shell, given Z_l and the depth
    remedy: Check bottom_clearance against Z_l, and their units.
  side-clearance-within-hull:
    problem: no tank can lie so far from the nearer side of a ship of this breadth
    remedy: Give the distance to the nearer side, and check its unit.
  Y_B-within-hull:
    problem: a tank cannot lie further from the side than the ship is broad
    remedy: Check Y_B and breadth, and their units.
  area-within-hull:
    problem: so large an area does not fit the tank's length and the ship's breadth
    remedy: Check A against X_a and X_f, and their units.
  filling-fits-tank:
    problem: the liquid does not fit the tank's net volume
    remedy: Check its volume, or its mass and density, and the tank's permeability.
  filling-agrees:
    problem: the liquid's share, volume, mass and density do not agree
    remedy: Correct the one that is wrong, or give only the density and one other.
  volume-fits-tank:
    problem: so large a volume does not fit the tank's length and height and the ship's breadth
    remedy: Check the volume or capacity against X_a, X_f, Z_l and Z_u, and their units.
  capacity-agrees:
    problem: this is not what the tank's volume holds at the standard filling
    remedy: Give only one of volume and capacity, or correct the one that is wrong.
  volume-table-agrees:
    problem: at the tank's top, the table does not give the tank's volume
    remedy: Give heights above the baseline and net volumes, up to the full tank at Z_u.
  volume-table-starts-empty:
    problem: the table shows oil below the tank's lowest point
    remedy: Measure heights from the baseline, and start the table with a volume of 0 at Z_l.
  levers-within-hull:
    problem: no righting lever can exceed both the ship's breadth and its depth
    remedy: Give each row of GZ as the heel in degrees, then the lever in metres.
  damaged-levers-within-hull:
    problem: no righting lever can exceed both the ship's breadth and its depth
    remedy: Give each row of GZ as the heel in degrees, then the lever in metres.
