format: 1
title: Exemptions and waivers

clauses:
  "1":
    title: Unusual craft
    summary: >-
      The Administration may exempt a hydrofoil or the like from a rule that does not suit it, if the sea is as well
      protected.
  "2":
    title: The certificate records an exemption
    summary: This is a matter for the authorities, and is not audited.
  "3":
    title: IMO is told of an exemption
    summary: This is a matter for the authorities, and is not audited.
  "4":
    title: Short domestic voyages
    summary: >-
      The Administration may waive regulations 29, 31 and 32 for a tanker that keeps to short coastal voyages in one
      State, and lands all oily mixtures.
  "5":
    title: Waiver of monitor and detectors
    summary: The Administration may waive regulations 31 and 32, but not 29, on the grounds below.
  "5.1":
    title: Large older tankers in a specific trade
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2":
    title: Tankers that keep to certain voyages
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2.1":
    title: Voyages in special areas
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2.2":
    title: Voyages near land
    summary: They are either within one State, or short and restricted by the Administration.
  "5.2.2.1":
    title: Within one State
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2.2.2":
    title: Short, restricted voyages
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2.3":
    title: Oily mixtures stay on board until landed
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "5.2.4":
    title: The loading ports can receive them
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "5.2.5":
    title: The certificate is endorsed
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "5.2.6":
    title: Each landing is recorded
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "6":
    title: Waiver of the stability instrument
    summary: The Administration may waive it. Regulation 28.6 takes account of that.

symbols:
  is_exempt_from:
    label: exemption under 3.1
    meaning: whether the ship is exempt from the regulation under 3.1
    if yes: the ship is exempt from the regulation under 3.1
    if no: the ship has no exemption from the regulation under 3.1
  exempt_from_12:
    label: exempt from 12
    meaning: whether the ship is exempt from regulation 12
    if yes: the ship is exempt from regulation 12
    if no: the ship is not exempt from regulation 12
  exempt_from_13:
    label: exempt from 13
    meaning: whether the ship is exempt from regulation 13
    if yes: the ship is exempt from regulation 13
    if no: the ship is not exempt from regulation 13
  exempt_from_14:
    label: exempt from 14
    meaning: whether the ship is exempt from regulation 14
    if yes: the ship is exempt from regulation 14
    if no: the ship is not exempt from regulation 14
  exempt_from_29:
    label: exempt from 29
    meaning: whether the ship is exempt from regulation 29
    if yes: the ship is exempt from regulation 29
    if no: the ship is not exempt from regulation 29
  exempt_from_30:
    label: exempt from 30
    meaning: whether the ship is exempt from regulation 30
    if yes: the ship is exempt from regulation 30
    if no: the ship is not exempt from regulation 30
  exempt_from_31:
    label: exempt from 31
    meaning: whether the ship is exempt from regulation 31
    if yes: the ship is exempt from regulation 31
    if no: the ship is not exempt from regulation 31
  exempt_from_32:
    label: exempt from 32
    meaning: whether the ship is exempt from regulation 32
    if yes: the ship is exempt from regulation 32
    if no: the ship is not exempt from regulation 32
  exempt_from_33:
    label: exempt from 33
    meaning: whether the ship is exempt from regulation 33
    if yes: the ship is exempt from regulation 33
    if no: the ship is not exempt from regulation 33
  keeps_near_land:
    label: near land
    meaning: whether every voyage keeps near land
    if yes: every voyage keeps near land
    if no: a voyage goes too far from land
  makes_short_voyages:
    label: short voyages
    meaning: whether every voyage is short
    if yes: every voyage is short
    if no: a voyage is too long
  needs_slop_tanks:
    label: slop tanks needed
    meaning: whether the ship needs slop tanks
    if yes: the ship needs slop tanks
    if no: the ship needs no slop tanks
  needs_monitoring:
    label: monitoring needed
    meaning: whether the ship needs a discharge monitor and interface detectors
    if yes: the ship needs a discharge monitor and interface detectors
    if no: the ship needs no discharge monitor or interface detectors
  waived_for_short_voyages:
    label: waiver under 3.4
    meaning: whether the waiver of 3.4 holds
    if yes: the waiver of 3.4 holds
    if no: the waiver of 3.4 is not claimed or not open
  waived_for_trade:
    label: waiver under 3.5.1
    meaning: whether the waiver of 3.5.1 holds
    if yes: the waiver of 3.5.1 holds
    if no: the waiver of 3.5.1 is not claimed or not open
  waived_for_area:
    label: waiver under 3.5.2.1
    meaning: whether the waiver of 3.5.2.1 holds
    if yes: the waiver of 3.5.2.1 holds
    if no: the waiver of 3.5.2.1 is not claimed or not open
  waived_near_land:
    label: waiver under 3.5.2.2
    meaning: whether the waiver of 3.5.2.2 holds
    if yes: the waiver of 3.5.2.2 holds
    if no: the waiver of 3.5.2.2 is not claimed or not open
