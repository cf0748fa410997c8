format: 1
title: Crude oil washing

clauses:
  "1":
    title: Tankers that must have it
    summary: >-
      The larger crude oil tankers of class 1.28.4. The Administration attests that it is fitted, and proven within a
      year in the trade or three suitable voyages, whichever ends later.
  "2":
    title: The specification
    summary: >-
      The surveyor attests that a required system meets IMO's specification, and a voluntary one its parts on safety.
  "3":
    title: Washing in place of segregated ballast
    summary: The surveyor attests that a system under regulation 18.7 meets this regulation in full.

symbols:
  must_have_washing:
    label: washing required
    meaning: whether regulation 33.1 requires crude oil washing
    if yes: regulation 33.1 requires crude oil washing
    if no: regulation 33.1 does not bind the ship
  washes_by_choice:
    label: washing stated
    meaning: whether the ship file states crude oil washing
    if yes: the ship file states crude oil washing
    if no: the ship file states no crude oil washing
  has_washing_system:
    label: washing system
    meaning: whether the ship has or needs crude oil washing
    if yes: the ship has or needs crude oil washing
    if no: the ship neither has nor needs crude oil washing
  washes_in_place_of_ballast:
    label: washing under 18.7
    meaning: whether washing takes the place of segregated ballast
    if yes: washing takes the place of segregated ballast
    if no: washing does not take the place of segregated ballast
