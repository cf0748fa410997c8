format: 1
title: Kinds of ship and date classes

clauses:
  "5":
    title: Oil tanker
    summary: >-
      A ship built or adapted mainly to carry oil in bulk. A combination carrier is an oil tanker too. So is a chemical
      tanker or a gas carrier while it carries oil in bulk as cargo.
  "6":
    title: Crude oil tanker
    summary: An oil tanker that trades in crude oil.
  "7":
    title: Product carrier
    summary: An oil tanker that trades in any other oil.
  "9":
    title: Major conversion
    summary: >-
      One that much changes the ship's size or capacity, changes its type, is meant to lengthen its life by much, or
      would bring a new ship under further rules. Rebuilding an older tanker to meet regulation 18, 19 or 20 is not one,
      so leave its dates out.
  "28":
    title: Date classes
    summary: >-
      A ship is classed by the dates of its building and of any major conversion. After an unforeseen delay, the
      Administration may class it by its planned delivery.
  "28.1":
    title: Ships older than the class of 1.28.2
    summary: >-
      Every ship that is not in the class of regulation 1.28.2.
  "28.2":
    title: Date class of regulations 26 and 28
    summary: >-
      A ship is in this class if its building contract, its keel laying (only where there is no contract) or its
      delivery falls after the date set for each. A major conversion counts likewise, by its contract, start or
      completion.
  "28.3":
    title: Ships older than the class of 1.28.4
    summary: >-
      Every ship that is not in the class of regulation 1.28.4.
  "28.4":
    title: Date class of regulation 1.28.4
    summary: >-
      A ship is in this class if its building contract, its keel laying (only where there is no contract) or its
      delivery falls after the date set for each. A major conversion counts likewise, by its contract, start or
      completion.
  "28.5":
    title: Ships older than the class of 1.28.6
    summary: >-
      Every ship that is not in the class of regulation 1.28.6.
  "28.6":
    title: Date class of regulation 19
    summary: >-
      A ship is in this class if its building contract, its keel laying (only where there is no contract) or its
      delivery falls on or after the date set for each. A major conversion counts likewise, by its contract, start
      or completion.
  "28.7":
    title: Date class of regulation 27
    summary: >-
      A ship is in this class if its building contract, its keel laying (only where there is no contract) or its
      delivery falls on or after the date set for each. A major conversion counts likewise, by its contract, start
      or completion.
  "28.8":
    title: Date class of regulation 23
    summary: >-
      A ship is in this class if its building contract, its keel laying (only where there is no contract) or its
      delivery falls on or after the date set for each. A major conversion counts likewise, by its contract, start
      or completion.
  "28.9":
    title: Date class of regulation 12A
    summary: >-
      A ship is in this class if its building contract, its keel laying (only where there is no contract) or its
      delivery falls on or after the date set for each. A major conversion counts by its contract, start or
      completion, but only after the date, not on it.

symbols:
  is_crude_tanker:
    meaning: whether the tanker carries crude oil
    label: crude oil tanker
    if yes: the ship is a crude oil tanker
    if no: the ship is no crude oil tanker
  is_product_carrier:
    meaning: whether the tanker carries oil other than crude
    label: product carrier
    if yes: the ship is a product carrier
    if no: the ship is no product carrier
