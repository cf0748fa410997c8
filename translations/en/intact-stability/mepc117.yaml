format: 1
title: Intact stability

clauses:
  "1":
    title: Ships and worst conditions covered
    summary: >-
      Binds oil tankers from a set deadweight in the date class of regulation 1.28.7. The Administration attests
      that the listed conditions include the worst that good practice allows, in port and at sea: at any operating
      draught, in cargo or ballast, partway through liquid transfers, and with the ballast tanks slack.
  "1.1":
    title: Metacentric height in port
    summary: >-
      GM0, with the free surface correction for the upright ship, must be at least {least_GM0_in_port}.
  "1.1.listed":
    title: A condition in port is listed
    summary: >-
      The criterion binds every ship. Where the worst loading is not calculated, it stays open until a condition in
      port is listed. The same holds where procedures take that loading's place.
  "1.1.worst":
    title: Metacentric height in port, worst loading
    summary: >-
      The calculated worst loading is held to the same criterion.
  "1.2":
    title: Criteria at sea
    summary: >-
      Each condition at sea is tested on its GZ curve and its metacentric height.
  "1.2.1":
    title: Areas under the GZ curve
    summary: >-
      Three areas each have a minimum: up to a lower angle of heel, up to an upper angle, and between the two. The
      flooding angle replaces the upper angle if it comes first.
  "1.2.1.worst":
    title: Areas under the GZ curve, worst loading
    summary: >-
      The calculated worst loading is held to the same criterion.
  "1.2.2":
    title: Righting lever at large heel
    summary: >-
      GZ must reach a set minimum somewhere at or beyond a set angle of heel.
  "1.2.2.worst":
    title: Righting lever at large heel, worst loading
    summary: >-
      The calculated worst loading is held to the same criterion.
  "1.2.3":
    title: Angle of the greatest righting lever
    summary: >-
      The GZ curve must not peak before a set angle of heel. A later peak is preferred, but not required.
  "1.2.3.worst":
    title: Angle of the greatest righting lever, worst loading
    summary: >-
      The calculated worst loading is held to the same criterion.
  "1.2.4":
    title: Metacentric height at sea
    summary: >-
      GM0, with the free surface correction for the upright ship, must be at least {least_GM0_at_sea}.
  "1.2.4.worst":
    title: Metacentric height at sea, worst loading
    summary: >-
      The calculated worst loading is held to the same criterion.
  "1.sweep":
    title: Analysis of every loading instead
    summary: >-
      Counts only if claimed. The Administration attests an analysis in which every possible combination of cargo and
      ballast meets the criteria. It takes the place of the calculated worst loading.
  "1.worst":
    title: The worst loading
    summary: >-
      Where the tanks are drawn, the criteria are also tested on a calculated loading: every cargo tank at its most
      harmful level, at the draught where the metacentre is lowest.
  "2":
    title: Criteria met by design alone
    summary: >-
      The Administration attests that the ship's design meets the criteria, with no reliance on operational
      procedures. A combination carrier may rely on simple ones.
  "3":
    title: Transfer procedures of a combination carrier
    summary: >-
      The Administration attests that the master has written procedures for liquid transfers with every quality
      listed below, or that the design meets the criteria without any.
  "3.1":
    title: Approval
    summary: >-
      The procedures need the Administration's approval.
  "3.2":
    title: Slack tanks
    summary: >-
      They say which cargo and ballast tanks may be slack, at each stage and cargo density, without breaking the
      criteria.
  "3.3":
    title: Clarity
    summary: >-
      The officer who runs the transfer can readily follow them.
  "3.4":
    title: Sequence
    summary: >-
      They set out the order in which cargo and ballast are moved.
  "3.5":
    title: Attained and required stability
    summary: >-
      A graph or table lets the officer check the one against the other.
  "3.6":
    title: Little arithmetic
    summary: >-
      Using them takes no lengthy calculation.
  "3.7":
    title: Corrective action
    summary: >-
      They say what to do in an emergency, or when values stray from those recommended.
  "3.8":
    title: Display
    summary: >-
      They stand out in three places: the approved trim and stability booklet, the transfer control station and any
      stability software.
  "3.procedures":
    title: Procedures in place of the worst loading
    summary: >-
      Counts only if claimed. The Administration attests that it has allowed this combination carrier procedures which
      keep her within the criteria. They take the place of the calculated worst loading.

symbols:
  has_worst_loading:
    meaning: whether the worst loading is calculated
    label: worst loading
    if yes: the worst loading is calculated
    if no: the worst loading is not calculated
  is_filled: whether some condition has liquid in the tank
  consumable_density: density of the tank's consumable liquid
  loaded_at_worst: the ship in her worst loading
  port_conditions: conditions in port
  worst_GM0: initial metacentric height in the worst loading
  worst_GZ: GZ curve in the worst loading
  worst_flooding_angle: flooding angle in the worst loading
  worst_upper_angle: heel at which the areas end in the worst loading
  worst_area_30: area up to the lower angle in the worst loading
  worst_area_40: area up to the upper angle in the worst loading
  worst_area_30_40: area between the two angles in the worst loading
  worst_lever_from_30: greatest lever at large heel in the worst loading
  worst_angle_of_peak: heel of the greatest lever in the worst loading
  least_area_30: least area allowed up to the lower angle
  least_area_40: least area allowed up to the upper angle
  least_area_30_40: least area allowed between the two angles
  least_lever_from_30: least lever allowed at large heel
  least_angle_of_peak: least heel allowed for the greatest lever
  upright_at_worst: the worst loading, with each free surface as on an even keel
  is_watertight: whether the opening's closure lets it lie under water
