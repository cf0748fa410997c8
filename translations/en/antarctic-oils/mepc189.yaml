format: 1
title: Heavy oils in the Antarctic

clauses:
  "1":
    title: The ban
    summary: >-
      The oils below may be neither bulk cargo nor fuel in the area. Ships on safety or rescue service are excepted.
  "1.1":
    title: Dense crude oil
    summary: Each oil that the ship file states is tested against this.
  "1.2":
    title: Other dense or viscous oil
    summary: Each oil that the ship file states is tested against this.
  "1.3":
    title: Bitumen, tar and emulsions of them
    summary: Each oil that the ship file states is tested against this.
  "2":
    title: Tanks need no cleaning after earlier use
    summary: Traces of a banned oil in tanks or pipes are no breach.

symbols:
  carries_oil_in_bulk:
    label: oil in bulk
    meaning: whether the ship can carry oil in bulk
    if yes: the ship can carry oil in bulk
    if no: the ship carries no oil in bulk
  declared_oils:
    label: cargo oils
    meaning: the listed cargo oils
  carries_no_oil_cargo:
    label: no oil cargo
    meaning: whether the ship is without oil cargo
    if yes: the ship is without oil cargo
    if no: the ship has oil cargo
  is_light_oil:
    label: light oil
    meaning: whether the oil is light and thin enough
    if yes: the oil is light and thin enough
    if no: the oil is too dense or too viscous
  has_light_fuel:
    label: light fuel
    meaning: whether all fuel on board is light and thin enough
    if yes: all fuel on board is light and thin enough
    if no: a fuel on board is too dense or too viscous
