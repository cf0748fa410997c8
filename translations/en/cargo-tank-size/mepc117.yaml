format: 1
title: Size and arrangement of cargo tanks

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds oil tankers from a set gross tonnage that are in the date class of regulation 1.28.2, or in either of
      two older categories. The limit on tank length also binds other ships with enough space for oil cargo in bulk.
  "1.1":
    title: Newer ships
    summary: >-
      A tanker in the date class of regulation 1.28.2 is bound.
  "1.2":
    title: Older ships
    summary: >-
      A tanker in the date class of regulation 1.28.1 is bound if it is in either of two categories.
  "1.2.1":
    title: Older ships, by delivery
    summary: >-
      An older ship is bound if it was delivered after a set date.
  "1.2.2":
    title: Earlier deliveries
    summary: >-
      A tanker that meets both of the following conditions is bound.
  "1.2.2.1":
    title: Date of delivery
    summary: >-
      It was delivered on or before that date.
  "1.2.2.2":
    title: Contract or keel
    summary: >-
      Its building contract, or its keel laying (only where there is no contract), falls after the date set for each.
  "2":
    title: Limit on hypothetical outflow
    summary: >-
      Neither O_c nor O_s may exceed a limit, wherever the damage lies. The limit grows with the deadweight, between
      a minimum and a ceiling.
  "3":
    title: Tank volume
    summary: >-
      A wing cargo tank may hold a set share of the outflow limit, and a centre tank a fixed volume. On a segregated
      ballast tanker, a wing tank wider than t_c may hold the whole limit if a ballast tank longer than l_c adjoins
      each end.
  "4":
    title: Tank length
    summary: >-
      Each cargo tank's length is limited according to the longitudinal bulkheads. A length of
      {length_always_allowed} is always allowed.
  "4.1":
    title: No longitudinal bulkhead
    summary: >-
      The length allowed is a share of L that grows with the distance b_i from the side, up to a ceiling.
  "4.2":
    title: Centreline bulkhead alone
    summary: >-
      The length allowed is a share of L that grows with the distance b_i from the side.
  "4.3":
    title: More than one longitudinal bulkhead
    summary: >-
      A wing tank, or a centre tank far enough from the side, is allowed a fixed share of L. A centre tank nearer
      the side is allowed less, according to b_i and to whether there is a centreline bulkhead.
  "4.3.1":
    title: Wing tanks
    summary: >-
      A wing tank is allowed a fixed share of L.
  "4.3.2":
    title: Centre tanks
    summary: >-
      The length allowed depends on the distance b_i from the side.
  "4.3.2.1":
    title: Far from the side
    summary: >-
      From a set share of B inboard, a centre tank may be as long as a wing tank.
  "4.3.2.2":
    title: Near the side
    summary: >-
      A nearer centre tank is allowed less, according to b_i and to whether there is a centreline bulkhead.
  "4.4":
    title: Distance b_i
    summary: >-
      How near the tank's outer longitudinal bulkhead comes to the ship's side. It is measured square to the
      centreline, at the summer load line.
  "5":
    title: Valves between connected tanks
    summary: >-
      The surveyor attests that valves or similar closing devices can shut off from each other any tanks that the
      cargo transfer system connects, and that they are kept shut at sea.
  "6":
    title: Valves on piping through cargo tanks
    summary: >-
      A pipe that runs through cargo tanks needs a valve wherever it opens into one. With cargo aboard, the valve
      stays shut at sea, except to trim the ship. Where the ship file lists no pipes, the surveyor attests this of
      every such pipe.
  "7":
    title: Newer tankers left out
    summary: >-
      Does not bind oil tankers in the date class of regulation 1.28.8. Regulation 23 limits their outflow instead.

symbols:
  delivered_after_january_1977: whether the delivery falls after the date set for older tankers
  spans_centreline: whether the tank lies across the centreline
  spans_cargo_breadth: whether the tank is as wide as all the cargo tanks together
