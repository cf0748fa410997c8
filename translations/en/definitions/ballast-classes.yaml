format: 1
title: Tankers that need segregated ballast

clauses:
  "1":
    title: Newer tankers
    summary: >-
      The larger tankers in the date class of regulation 1.28.4. A crude oil tanker is bound from a lower deadweight
      than a product carrier.
  "6":
    title: Older tankers
    summary: The larger tankers in the date class of regulation 1.28.3, unless they are endorsed for a specific trade.
  "7":
    title: Tankers that may wash instead
    summary: The older crude oil tankers that paragraph 11 does not bind.
  "11":
    title: The largest tankers
    summary: The largest tankers in the date class of regulation 1.28.2, in any trade.

symbols:
  new_tanker_needs_ballast:
    label: bound by 18.1
    meaning: whether regulation 18.1 requires segregated ballast
    if yes: regulation 18.1 requires segregated ballast
    if no: regulation 18.1 does not bind the ship
  old_tanker_needs_ballast:
    label: bound by 18.6 or 18.8
    meaning: whether regulation 18.6 or 18.8 binds the ship
    if yes: regulation 18.6 or 18.8 binds the ship
    if no: neither regulation 18.6 nor 18.8 binds the ship
  may_wash_instead:
    label: washing in place of ballast
    meaning: whether crude oil washing may stand in for segregated ballast
    if yes: crude oil washing may stand in for segregated ballast
    if no: crude oil washing may not stand in for segregated ballast
  large_tanker_needs_ballast:
    label: bound by 18.11
    meaning: whether regulation 18.11 requires segregated ballast
    if yes: regulation 18.11 requires segregated ballast
    if no: regulation 18.11 does not bind the ship
  needs_ballast_or_washing:
    label: bound by 18
    meaning: whether regulation 18 requires segregated ballast, or something in its place
    if yes: regulation 18 requires segregated ballast, or something in its place
    if no: regulation 18 requires no segregated ballast
