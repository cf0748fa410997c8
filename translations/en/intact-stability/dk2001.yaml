format: 1
title: Intact stability

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds an oil tanker from a set deadweight if its building contract, its keel laying (only where there is no
      contract) or its delivery falls on or after the date set for each. A major conversion counts by its contract,
      start or completion, but only after the date, not on it.
  "2":
    title: Worst conditions covered
    summary: >-
      Every loading condition must meet the criteria. The Administration attests that the listed conditions include
      the worst that good practice allows, in port and at sea: at any operating draught, in cargo or ballast,
      partway through liquid transfers, and with the ballast tanks slack.
  "2.a":
    title: Metacentric height in port
    summary: >-
      GM0, with the free surface correction for the upright ship, must be at least {least_GM0_in_port}.
  "2.b":
    title: Criteria at sea
    summary: >-
      Each condition at sea is tested on its GZ curve and its metacentric height.
  "2.b.i":
    title: Areas under the GZ curve
    summary: >-
      Three areas each have a minimum: up to a lower angle of heel, up to an upper angle, and between the two. The
      flooding angle replaces the upper angle if it comes first.
  "2.b.ii":
    title: Righting lever at large heel
    summary: >-
      GZ must reach a set minimum somewhere at or beyond a set angle of heel.
  "2.b.iii":
    title: Angle of the greatest righting lever
    summary: >-
      The GZ curve must not peak before a set angle of heel. A later peak is preferred, but not required.
  "2.b.iv":
    title: Metacentric height at sea
    summary: >-
      GM0, with the free surface correction for the upright ship, must be at least {least_GM0_at_sea}.
  "3":
    title: Criteria met by design alone
    summary: >-
      The Administration attests that the ship's design meets the criteria, with no reliance on operational
      procedures. A combination carrier may rely on simple ones.
  "4":
    title: Transfer procedures of a combination carrier
    summary: >-
      The Administration attests that the master has written procedures for liquid transfers with every quality
      listed below, or that the design meets the criteria without any.
  "4.i":
    title: Approval
    summary: >-
      The procedures need the Administration's approval.
  "4.ii":
    title: Slack tanks
    summary: >-
      They say which cargo and ballast tanks may be slack, at each stage and cargo density, without breaking the
      criteria.
  "4.iii":
    title: Clarity
    summary: >-
      The officer who runs the transfer can readily follow them.
  "4.iv":
    title: Sequence
    summary: >-
      They set out the order in which cargo and ballast are moved.
  "4.v":
    title: Attained and required stability
    summary: >-
      A graph or table lets the officer check the one against the other.
  "4.vi":
    title: Little arithmetic
    summary: >-
      Using them takes no lengthy calculation.
  "4.vii":
    title: Corrective action
    summary: >-
      They say what to do in an emergency, or when values stray from those recommended.
  "4.viii":
    title: Display
    summary: >-
      They stand out in three places: the approved trim and stability booklet, the transfer control station and any
      stability software.
