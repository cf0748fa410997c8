format: 1
title: Segregated ballast tanks

clauses:
  "1":
    title: Ships covered
    summary: >-
      The larger tankers in the date class of regulation 1.28.4 need segregated ballast tanks. Paragraphs 6, 8, 9 and
      11 bring in others.
  "2":
    title: Capacity
    summary: >-
      From a length of {shortest_calculated_length}, the light ship must reach set draughts and trim with segregated
      ballast alone.
  "2.1":
    title: Draught amidships
    summary: At least d_m, which grows with the length.
  "2.2":
    title: Trim
    summary: By the stern, and at most a set share of the length.
  "2.3":
    title: Propeller
    summary: The draught aft must cover the propellers.
  "3":
    title: No ballast in cargo tanks
    summary: >-
      The surveyor attests that cargo tanks take ballast only in two cases, and that it is then discharged under
      regulation 34 and recorded.
  "3.1":
    title: Severe weather
    summary: Where the master finds it needed for the ship's safety.
  "3.2":
    title: Exceptional operations
    summary: In the cases that IMO has laid down.
  "4":
    title: Washing before ballast
    summary: On a crude oil tanker, the surveyor attests that such tanks are first washed with crude oil.
  "5":
    title: Shorter tankers
    summary: >-
      Below a length of {shortest_calculated_length}, the Administration attests the ballast conditions, in place of
      paragraph 2.
  "6":
    title: Older crude oil tankers
    summary: The larger ones in the date class of regulation 1.28.3 must meet paragraphs 2 and 3.
  "7":
    title: Crude oil washing instead
    summary: >-
      Such a tanker may wash under regulations 33 and 35 instead, if its crude oil is suitable. This route counts only
      if the ship file attests it.
  "8":
    title: Older product carriers
    summary: >-
      The larger ones must meet paragraphs 2 and 3, or have dedicated clean ballast tanks on four conditions. This
      route counts only if the ship file attests it.
  "8.1":
    title: Capacity for clean ballast
    summary: Those tanks suffice for paragraphs 2 and 3.
  "8.2":
    title: Arrangements
    summary: They meet at least resolution A.495(XII).
  "8.3":
    title: Oil content meter
    summary: An approved meter watches the ballast that is discharged.
  "8.4":
    title: Manual
    summary: An accepted manual is on board, and is kept up to date.
  "9":
    title: Voluntary qualification
    summary: >-
      Any other tanker may qualify by meeting paragraphs 2 and 3, or 5. It is judged only if the ship file attests
      this paragraph.
  "10":
    title: Special ballast arrangements
    summary: >-
      An older tanker may meet paragraph 6 in another way, on the conditions below. This route counts only if the ship
      file attests it.
  "10.1":
    title: Draughts without ballast water
    summary: It always has the draughts and trim of paragraph 2 without ballast water.
  "10.1.1":
    title: Approval
    summary: The Administration has approved the procedures and arrangements.
  "10.1.2":
    title: Agreement
    summary: The port States have agreed, where a procedure achieves it.
  "10.1.3":
    title: Endorsement
    summary: The certificate says so.
  "10.2":
    title: Ballast in oil tanks
    summary: Only in severe weather, and then lawfully discharged and recorded.
  "10.3":
    title: Notice to IMO
    summary: The Administration tells IMO of the endorsement.
  "11":
    title: The largest tankers
    summary: The largest in the date class of regulation 1.28.2 must meet paragraphs 2 to 4, or 5, with no alternative.
  "12":
    title: Double hull instead of protective location
    summary: A tanker under paragraph 1 need not meet paragraph 13 if it meets regulation 19.
  "13":
    title: Protective location
    summary: >-
      Spaces without oil must cover the share J of the sides and bottom along the cargo tanks. Where the drawn spaces
      do not show this, the Administration attests it.
  "14":
    title: A lower J
    summary: >-
      The largest tankers may use a lower J if their hypothetical outflows are small. This route counts only if the
      ship file attests it.
  "15":
    title: Spaces that count
    summary: A space on the shell counts only if it is wide or deep enough.
  "15.1":
    title: Least width
    summary: A wing space needs a set width, from the deck down to the bottom or the double bottom.
  "15.2":
    title: Least depth
    summary: A bottom space needs a depth that grows with the breadth, up to a ceiling.

symbols:
  has_segregated_ballast:
    label: segregated ballast tanks
    meaning: whether the tanker has segregated ballast tanks
    if yes: the tanker has segregated ballast tanks
    if no: the tanker has no segregated ballast tanks
  immersing_draught:
    label: draught sought aft
    meaning: draught aft that the ballasting aims for
  misses_ballast_limits:
    label: ballast limits missed
    meaning: whether the ballast draughts are known to break a limit of regulation 18.2
    if yes: the ballast draughts break a limit of regulation 18.2
    if no: nothing shows the ballast draughts to break regulation 18.2
  ballast_waterline:
    label: ballast waterline
    meaning: draught along the light ship with its segregated ballast
  midship_draught:
    label: draught amidships
    meaning: ballast draught halfway between the perpendiculars
  J_by_deadweight:
    label: J by deadweight
    meaning: the table of J
  J: share of the sides and bottom that must be protected
  L_t: length between the extreme ends of the cargo tanks
  whole_area:
    label: sides and bottom
    meaning: area of both sides and the bottom along the cargo tanks
  side_area:
    label: side shell area
    meaning: projected side shell of a space, within the cargo length
  bottom_area:
    label: bottom shell area
    meaning: projected bottom shell of a space, within the cargo length
  PA_c: side shell area of all the spaces that count
  PA_s: bottom shell area of all the spaces that count
  areas_are_measured:
    label: areas measured
    meaning: whether every cargo and slop tank is drawn
    if yes: every cargo tank is drawn
    if no: not every cargo tank is drawn
  undrawn_area:
    label: undrawn area
    meaning: shell along the cargo tanks that bounds no drawn space
  has_protective_area:
    label: area shown
    meaning: whether the drawn spaces cover the required area
    if yes: the drawn spaces cover the required area
    if no: the drawn spaces do not show the required area
  may_have_protective_area:
    label: area possible
    meaning: whether the required area could be reached, with all that is not drawn
    if yes: the required area may be reached
    if no: the required area is not reached
  allowance_by_deadweight:
    label: a
    meaning: the table of a, by which J may fall
  J_reduced:
    label: reduced J
    meaning: J as lowered for small outflows
  protecting_spaces:
    label: protecting spaces
    meaning: drawn spaces without oil, on the shell within the cargo length
  cargo_floor:
    label: floor of the cargo tanks
    meaning: lowest floor among the cargo tanks abreast of the space
  side_width:
    label: width
    meaning: least width of the space, inboard from the side
  is_wing_space:
    label: full-height wing space
    meaning: whether the space runs from the deck to the bottom or the double bottom
  is_bottom_space:
    label: double bottom space
    meaning: whether the space lies on the bottom, below the cargo tanks
  counts_at_side:
    label: counts at the side
    meaning: whether the space's side shell is credited
  bottom_depth:
    label: depth
    meaning: least depth of the space above the bottom
  counts_at_bottom:
    label: counts at the bottom
    meaning: whether the space's bottom shell is credited
