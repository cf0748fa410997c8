format: 1
title: Double hull and double bottom of oil tankers

clauses:
  "1":
    title: Ships covered
    summary: Binds oil tankers in the date class of regulation 1.28.6 whose deadweight is {least_deadweight} or more.
  "2":
    title: Larger tankers
    summary: From a deadweight of {full_double_hull_deadweight}, a tanker must meet both parts of this paragraph.
  "2.1":
    title: What is shielded
    summary: >-
      Paragraph 3, 4 or 5 takes the place of protective location. It shields the cargo tanks, and any fuel or sludge
      tank within their length.
  "2.2":
    title: Raking damage
    summary: Points to the raking damage of regulation 28, which has its own verdict.
  "3":
    title: Double hull
    summary: >-
      From a deadweight of {full_double_hull_deadweight}, wing and double bottom spaces without oil must shield the
      whole cargo tank length. A smaller tanker may meet paragraph 6 instead.
  "3.1":
    title: Distance from the side
    summary: >-
      Each oil tank in the cargo length must lie at least w inboard of the moulded side shell. The distance grows with
      the deadweight, between a minimum and a ceiling.
  "3.2":
    title: Distance from the bottom
    summary: >-
      Each oil tank in the cargo length must lie at least h above the moulded bottom shell, over space without oil.
      The distance grows with the breadth, between a minimum and a ceiling.
  "3.3":
    title: Turn of the bilge
    summary: >-
      Where h and w differ, h holds at the bilge up to a set multiple of h, and w above that. The surveyor attests
      this of a low tank that is nearer than h to the side.
  "3.4":
    title: Ballast in the double hull
    summary: >-
      On a larger tanker, the wing, double bottom and peak tanks alone must hold the ballast that regulation 18 needs.
      The surveyor attests this, and that it is spread as evenly as practicable.
  "3.5":
    title: Suction wells
    summary: >-
      A suction well that is as small as practicable may reach below the height h, if its bottom keeps a set share of
      h clear of the bottom shell. Where the ship file lists no wells, the surveyor attests this of every well in the
      cargo tanks.
  "3.6":
    title: Ballast and cargo piping
    summary: >-
      No pipe of a ballast tank, sounding and air pipes included, may cross a cargo tank, and no cargo pipe a ballast
      tank. A short, fully welded length may be exempted. The surveyor attests this.
  "4":
    title: Mid-deck as an alternative
    summary: >-
      A tanker needs no double bottom if the sea presses on its bottom no less than the cargo does. The Administration
      attests that the stated draught, density and pressure are the ship's limits. This route counts only if the ship
      file claims it.
  "4.1":
    title: Pressure on the bottom
    summary: >-
      The cargo's weight, with a safety factor, and the vapour pressure may together not exceed the sea's pressure at
      the least draught.
  "4.2":
    title: Height of the partition
    summary: A horizontal partition must lie between a height that follows the breadth and a set share of the depth.
  "4.3":
    title: Wing spaces of a mid-deck tanker
    summary: The distance w still holds, but low down the tank's wall may drop straight to the bottom.
  "5":
    title: Another design as an alternative
    summary: >-
      The Administration attests that it has accepted a design which protects no less than a double hull, and which
      IMO's committee has approved in principle. This route counts only if the ship file attests it.
  "6":
    title: Alternative for smaller tankers
    summary: >-
      Below a deadweight of {full_double_hull_deadweight}, a tanker may meet both parts of this paragraph instead of
      paragraph 3.
  "6.1":
    title: Double bottom of smaller tankers
    summary: >-
      Each oil tank in the cargo length must lie at least h above the bottom shell, over space without oil. The
      distance grows with the breadth, and has no ceiling. A small well may take half of it; where none is listed, the
      surveyor attests this.
  "6.2":
    title: Small tanks or wing spaces
    summary: >-
      No cargo tank may hold more than {largest_unprotected_tank}, unless every oil tank in the cargo length lies at
      least w inboard of the side shell. The distance grows with the deadweight, and has a minimum.
  "7":
    title: No oil in the bow
    summary: >-
      No space that reaches forward of the collision bulkhead, or of where one would stand, may hold oil. The surveyor
      attests this unless the ship file places the bulkhead and every tank that may hold oil.
  "8":
    title: Upkeep and inspection
    summary: >-
      The Administration attests that it has weighed general safety, and access to the double hull for upkeep and
      inspection.

symbols:
  h: required distance from the bottom shell
  w: required distance from the side shell
  cargo_length_aft:
    label: aft end of the cargo length
    meaning: aftmost point of the cargo and slop tanks
  cargo_length_fore:
    label: fore end of the cargo length
    meaning: foremost point of the cargo and slop tanks
  is_placed:
    label: place known
    meaning: whether the ends of the tank and of the cargo length are known
  in_cargo_length:
    label: in the cargo length
    meaning: whether the tank is known to reach into the cargo tank length
  stands_on_deck:
    label: on deck
    meaning: whether the tank is known to lie wholly above the deck
  holds_own_oil:
    label: fuel, overflow or sludge tank
    meaning: whether the tank is for oil fuel, its overflow or oil sludge
  contents_are_unstated:
    label: contents not stated
    meaning: whether the tank is for another use, which may be an oil such as lubricant
  shielded_tanks:
    label: oil tanks in the cargo length
    meaning: cargo and slop tanks, and the fuel and sludge tanks below deck within their length
  has_deep_well:
    label: well too deep or large
    meaning: whether a well of the cargo tank takes more than half this height, or enters it and is not small
  wells_are_listed:
    label: wells listed
    meaning: whether the ship file lists the cargo tanks' wells, or says that there are none
    if yes: the cargo tanks' wells are listed
    if no: the cargo tanks' wells are not listed
  no_oil_below:
    label: no oil below
    meaning: whether the double bottom under the tank holds no oil
    if yes: the double bottom under the tank holds no oil
    if no: the double bottom under the tank holds oil
  bilge_level:
    label: level of the bilge
    meaning: height above the baseline from which w has preference
  is_measured:
    label: measured on its shape
    meaning: whether the tank is drawn, and states no side clearance of its own
  measured_from:
    label: measured from
    meaning: aft end of the stretch over which the tank is measured
  measured_to:
    label: measured to
    meaning: fore end of the stretch over which the tank is measured
  width_above:
    label: distance above a level
    meaning: distance from the side shell of the tank's part above a level
  least_width:
    label: least distance from the side
    meaning: least distance from the side shell and the bilge, at any height
  upper_width:
    label: distance above the bilge
    meaning: least distance from the side shell, above the level of the bilge
  wing_width:
    label: distance from the side
    meaning: least distance from the side shell, wherever w holds
  bilge_gap:
    label: distance from the bilge
    meaning: least distance from the bilge below its level, or the breadth if the tank or the hull has no such part
  crude_ballast_deadweight:
    label: deadweight for crude oil tankers
    meaning: deadweight from which a crude oil tanker needs segregated ballast
  is_large_for_its_trade:
    label: large for its trade
    meaning: whether the tanker has the deadweight at which its trade needs segregated ballast
    if yes: the tanker is large enough to need segregated ballast
    if no: the tanker is too small to need segregated ballast
  double_hull_spaces:
    label: spaces of the double hull
    meaning: ballast tanks on the shell, and voids on the shell within the cargo length
  has_inboard_ballast:
    label: inboard ballast
    meaning: whether a ballast tank touches neither the side nor the bottom
    if yes: a ballast tank lies inboard
    if no: every ballast tank lies on the shell
  double_hull_waterline:
    label: waterline by the double hull
    meaning: draught along the light ship, ballasted in the double hull alone
  has_ballast_capacity:
    label: enough ballast
    meaning: whether the ballast reaches the least draught, as far as the ship file shows
    if yes: nothing shows the ballast to fall short
    if no: the ballast does not reach the least draught
  crossing_pipes:
    label: crossing pipes
    meaning: ballast pipes through a cargo tank, and cargo pipes through a ballast tank
  carried_oils:
    label: cargo oils
    meaning: cargo oils that the ship file lists
  rho_c:
    label: ρ_c
    meaning: greatest density of the cargo oils
  gravity:
    label: g
    meaning: acceleration of gravity
  d_n:
    label: d_n
    meaning: least operating draught
  single_bottom_tanks:
    label: tanks without a double bottom
    meaning: oil tanks in the cargo length that lack the double bottom of paragraph 3
  cargo_height:
    label: height of cargo
    meaning: height of the cargo that bears on the bottom shell, h_c
  inner_pressure:
    label: pressure from within
    meaning: pressure of cargo and vapour on the bottom shell, with the safety factor
  sea_pressure:
    label: pressure of the sea
    meaning: pressure of the sea on the bottom shell at the least draught
  mid_deck_accepted:
    label: accepted mid-deck
    meaning: whether regulation 19.4 is met and attested
    if yes: the ship meets regulation 19.4, as attested
    if no: regulation 19.4 is not both met and attested
  lowest_partition:
    label: lowest partition
    meaning: least height of a horizontal partition
  highest_partition:
    label: highest partition
    meaning: greatest height of a horizontal partition
  lies_under_cargo:
    label: under a cargo tank
    meaning: whether the tank is drawn under another cargo tank
  divided_tanks:
    label: tanks under a partition
    meaning: tanks without a double bottom that lie under a horizontal partition
  partition_height:
    label: height of the partition
    meaning: height above the baseline of the partition over the tank
  foot_width:
    label: distance at the foot
    meaning: how far the tank's low part lies inboard of the side at the level of the bilge
  other_design_accepted:
    label: accepted other design
    meaning: whether another design is attested under regulation 19.5
    if yes: another design is accepted under regulation 19.5
    if no: no other design is accepted under regulation 19.5
  placed_oil_tanks:
    label: oil tanks with a known fore end
    meaning: tanks for oil of any kind whose fore end is known
  bow_is_described:
    label: bow described
    meaning: whether the ship file places the collision bulkhead and every oil tank
    if yes: the collision bulkhead and every oil tank are placed
    if no: the ship file does not rule out oil forward of the collision bulkhead
