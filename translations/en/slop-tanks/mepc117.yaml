format: 1
title: Slop tanks

clauses:
  "1":
    title: Tankers that need slop tanks
    summary: >-
      All but the smallest do, unless regulation 2 or 3 spares them. A tanker of class 1.28.1 may use a cargo tank.
  "2.1":
    title: Cleaning and transfer
    summary: The surveyor attests that the cargo tanks can be washed into an approved slop tank.
  "2.2":
    title: Lawful effluent
    summary: The surveyor attests that what leaves the slop tanks can meet regulation 34.
  "2.3":
    title: Capacity
    summary: >-
      The slop tanks hold a set share of the ship's oil capacity. The Administration may accept less on the grounds
      below.
  "2.3.1":
    title: Washing with no added water
    summary: A ground for a lesser slop capacity. It stays open unless the ship file rules it out.
  "2.3.2":
    title: Segregated or clean ballast, or crude oil washing
    summary: A ground for a lesser slop capacity. It stays open unless the ship file rules it out.
  "2.3.3":
    title: Combination carriers with smooth tanks
    summary: A ground for a lesser slop capacity. It stays open unless the ship file rules it out.
  "2.4":
    title: Calm flow
    summary: The surveyor attests that inlets, outlets and baffles do not stir the oil into the water.
  "3":
    title: Two slop tanks
    summary: The largest tankers of class 1.28.2 need at least two.

symbols:
  listed_slop_tanks:
    label: slop tanks
    meaning: the listed slop tanks
  tanks_for_cargo:
    label: cargo tanks
    meaning: the listed cargo tanks, without the slop tanks
  lists_no_slop_tank:
    label: no slop tank listed
    meaning: whether cargo tanks are listed without a slop tank
    if yes: cargo tanks are listed without a slop tank
    if no: a slop tank is listed, or no cargo tank is
  slop_capacity:
    label: slop capacity
    meaning: net volume of the slop tanks together
  oil_carrying_capacity:
    label: oil carrying capacity
    meaning: net volume of the cargo and slop tanks
  required_capacity:
    label: required capacity
    meaning: slop capacity that needs no acceptance
  least_accepted_share:
    label: least share
    meaning: least share that the Administration could accept
  least_accepted_capacity:
    label: least acceptable capacity
    meaning: least slop capacity that the Administration could accept
  slop_tank_count:
    label: number of slop tanks
    meaning: how many slop tanks are listed
  may_wash_closed:
    label: ground 2.3.1 open
    meaning: whether the ship may have the ground of 2.3.1
    if yes: the ship may have the ground of 2.3.1
    if no: the ship file rules out the ground of 2.3.1
  may_have_clean_ballast:
    label: ground 2.3.2 open
    meaning: whether the ship may have the ground of 2.3.2
    if yes: the ship may have the ground of 2.3.2
    if no: the ship file rules out the ground of 2.3.2
  may_have_smooth_tanks:
    label: ground 2.3.3 open
    meaning: whether the ship may have the ground of 2.3.3
    if yes: the ship may have the ground of 2.3.3
    if no: the ship file rules out the ground of 2.3.3
