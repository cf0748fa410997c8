format: 1
title: Pumps, piping and outlets

clauses:
  "1":
    title: Manifold on both sides
    summary: The surveyor attests that oily water can be landed from the open deck on either side.
  "2":
    title: Outlets above water
    summary: >-
      The surveyor attests that they lie on deck or above the deepest ballast waterline, save as paragraph 6 allows.
  "3":
    title: Watching and stopping a discharge
    summary: The surveyor attests that it can be stopped from a lookout on deck, directly or by telephone or radio.
  "4":
    title: Lines of later tankers
    summary: >-
      For tankers of class 1.28.4 that need segregated ballast or have crude oil washing. The surveyor attests both
      points below.
  "4.1":
    title: Little oil stays in the lines
    summary: The surveyor attests this with the paragraph that it belongs to.
  "4.2":
    title: Pumps and lines drain to a tank, and ashore by a small line
    summary: The surveyor attests this with the paragraph that it belongs to.
  "5":
    title: Lines of older crude oil tankers
    summary: Where regulation 18 binds one, the surveyor attests the draining of 4.2.
  "6":
    title: Discharge below the waterline
    summary: The surveyor attests that it happens only in the cases below.
  "6.1":
    title: Examined segregated or clean ballast
    summary: In port, by gravity, or by pump during ballast exchange.
  "6.1.1":
    title: In port or at a terminal
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.1.2":
    title: At sea by gravity
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.1.3":
    title: By pump during ballast exchange
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.2":
    title: Examined segregated ballast of a class 1.28.1 tanker that has no other way
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.3":
    title: Monitored clean ballast of a class 1.28.3 tanker that has no other way
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.4":
    title: Settled, examined dirty water by gravity, but not from slop tanks
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.5":
    title: Dirty water of a class 1.28.1 tanker, with part of the flow in view
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.5.1":
    title: Fixed piping brings part of the flow on deck
    summary: The surveyor attests this with the paragraph that it belongs to.
  "6.5.2":
    title: It meets IMO's specification
    summary: The surveyor attests this with the paragraph that it belongs to.
  "7":
    title: Sea chests
    summary: >-
      The surveyor attests that any sea chest on the cargo lines has two valves, and a sure means of keeping cargo
      from between them.
