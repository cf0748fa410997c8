format: 1
title: Sludge tanks

clauses:
  "1":
    title: Enough room for sludge
    summary: >-
      The surveyor attests that the tanks suit the machinery and the voyages. IMO's advised capacity is worked out as
      a guide.
  "2":
    title: No line overboard
    summary: The surveyor attests that the standard connection is the only direct way off the ship.
  "3":
    title: Cleaning and emptying
    summary: >-
      The surveyor attests that the tanks are easy to clean and to empty ashore. A ship of class 1.28.1 does what it
      reasonably can.

symbols:
  has_later_keel:
    label: later keel
    meaning: whether the later formula for sludge applies
    if yes: the later formula for sludge applies
    if no: the earlier formula for sludge applies
  K_1:
    label: sludge factor
    meaning: share of the fuel that becomes sludge
  daily_consumption:
    label: daily consumption
    meaning: fuel burnt in a day; for an earlier keel, each tonne counts as a cubic metre
  sludge_yield:
    label: sludge produced
    meaning: sludge that arises between two landings
  least_with_equipment:
    label: least volume with equipment
    meaning: least advised volume where sludge is dealt with on board
  equipment_counts:
    label: credit for equipment
    meaning: whether equipment on board lowers the advised volume
    if yes: equipment on board lowers the advised volume
    if no: no equipment lowers the advised volume
  V_1:
    label: basic volume
    meaning: advised volume without ballast in fuel tanks
  K_2:
    label: ballast factor
    meaning: sludge from each tonne of ballast in fuel tanks
  advised_capacity:
    label: advised capacity
    meaning: volume of sludge tanks that IMO advises
  below_advice:
    label: below the advice
    meaning: whether the sludge tanks are smaller than IMO advises
    if yes: "warning: the sludge tanks are smaller than IMO advises"
    if no: the sludge tanks are as large as IMO advises
  has_sludge_tank:
    label: sludge tank
    meaning: whether the ship may have a sludge tank
    if yes: the ship may have a sludge tank
    if no: the ship has no sludge tank
