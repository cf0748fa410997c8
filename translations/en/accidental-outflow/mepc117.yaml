format: 1
title: Accidental oil outflow performance

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds oil tankers in the date class of regulation 1.28.8.
  "2":
    title: Definitions
    summary: >-
      The draught d_S, the waterline d_B, the breadths B_S and B_B and the depth D_S mean the same as in regulation
      12A.
  "2.1":
    title: Load line draught d_S
    summary: >-
      The moulded draught at mid-length when the ship floats at its summer freeboard.
  "2.2":
    title: Waterline d_B
    summary: >-
      A waterline at a fixed share of the depth D_S above the moulded baseline, at mid-length.
  "2.3":
    title: Breadth B_S
    summary: >-
      The moulded breadth where the hull is widest, up to the draught d_S.
  "2.4":
    title: Breadth B_B
    summary: >-
      The moulded breadth where the hull is widest, up to the waterline d_B.
  "2.5":
    title: Depth D_S
    summary: >-
      The moulded depth at mid-length, to the upper deck at side.
  "2.6":
    title: Length L and deadweight DW
    summary: >-
      They are those of regulation 1.
  "3":
    title: Protection in collision or stranding
    summary: >-
      Deadweight decides the test: mean oil outflow from {outflow_test_deadweight}, and tank length below that.
  "3.1":
    title: Limit on mean oil outflow
    summary: >-
      From a deadweight of {outflow_test_deadweight}, O_M must not exceed a limit that depends on C. A combination
      carrier up to a set capacity has a higher limit if the Administration accepts its strength calculations.
  "3.2":
    title: Tank length on smaller tankers
    summary: >-
      Below a deadweight of {outflow_test_deadweight}, each cargo tank's length is limited according to the
      longitudinal bulkheads and its distance from the side. A length of {length_always_allowed} is always allowed.
  "3.2.1":
    title: No longitudinal bulkhead
    summary: >-
      The length allowed is a share of L that grows with the distance b_i from the side, up to a ceiling.
  "3.2.2":
    title: Centreline bulkhead alone
    summary: >-
      The length allowed is a share of L that grows with the distance b_i from the side.
  "3.2.3":
    title: More than one longitudinal bulkhead
    summary: >-
      A wing tank, or a centre tank far enough from the side, is allowed a fixed share of L. A centre tank nearer
      the side is allowed less, according to b_i and to whether there is a centreline bulkhead.
  "3.2.3.1":
    title: Wing tanks
    summary: >-
      A wing tank is allowed a fixed share of L.
  "3.2.3.2":
    title: Centre tanks
    summary: >-
      The length allowed depends on the distance b_i from the side.
  "3.2.3.2.1":
    title: Far from the side
    summary: >-
      From a set share of B inboard, a centre tank may be as long as a wing tank.
  "3.2.3.2.2":
    title: Near the side
    summary: >-
      A nearer centre tank is allowed less, according to b_i and to whether there is a centreline bulkhead.
  "3.2.4":
    title: Distance b_i
    summary: >-
      How near the tank's outer longitudinal bulkhead comes to the ship's side. It is measured square to the
      centreline, at the summer load line.
  "4":
    title: General assumptions
    summary: >-
      The condition of ship and tanks for which O_M is calculated.
  "4.1":
    title: Cargo block
    summary: >-
      The cargo block runs from the aft end of the aftmost cargo or slop tank to the fore end of the foremost.
  "4.2":
    title: Tanks that count
    summary: >-
      Cargo tanks, slop tanks and any fuel tanks within the cargo block all count as cargo tanks. Their capacities add
      up to C. Of a fuel tank that lies only partly within the block, the Administration attests that it may count
      whole.
  "4.3":
    title: Draught
    summary: >-
      The ship floats at the load line draught d_S, upright and on an even keel.
  "4.4":
    title: Filling and nominal density
    summary: >-
      Every tank is at the standard filling, just short of full. The cargo's nominal density is the deadweight
      divided by C.
  "4.5":
    title: Permeability
    summary: >-
      Tank volumes take a standard permeability. Where a drawn tank is given a permeability below the standard one,
      the Administration attests that it is proven.
  "4.6":
    title: Suction wells
    summary: >-
      A suction well is ignored in placing its tank if it is as small as practicable, and keeps a set share of the
      required double bottom height h clear of the bottom shell.
  "5":
    title: Combining the outflows
    summary: >-
      How the separate mean outflows make one parameter.
  "5.1":
    title: Mean oil outflow parameter
    summary: >-
      The mean outflows for side and bottom damage are found separately, weighted, added and divided by C.
  "5.2":
    title: Combining the tides
    summary: >-
      The mean outflow for bottom damage is a weighted mean of two cases: no change of tide, and a fall of tide.
  "6":
    title: Mean outflow for side damage
    summary: >-
      Each tank's capacity is multiplied by the probability that side damage breaches it, and the products are added.
      The factor C3 lowers the sum for a ship with exactly two longitudinal bulkheads that run the whole cargo block,
      if P_S is found by paragraph 8. If one tank spans the whole cargo breadth all the same, the surveyor attests
      that both bulkheads stand inside the cargo tanks and are not the inner hull.
  "7":
    title: Mean outflow for bottom damage
    summary: >-
      The mean outflow after a grounding is found once for each tide.
  "7.1":
    title: Outflow with no change of tide
    summary: >-
      Each tank's outflow is multiplied by its probability of breach and its capture factor, and the products are
      added.
  "7.2":
    title: Outflow after a fall of tide
    summary: >-
      The same sum, with each tank's outflow after the tide has fallen.
  "7.3":
    title: Outflow from one tank
    summary: >-
      Oil runs out of a breached tank until its pressure balances that of the sea.
  "7.3.1":
    title: Stranded condition
    summary: >-
      The ship is aground, upright and on an even keel, at the draught d_S before the tide changes.
  "7.3.2":
    title: Cargo level after damage
    summary: >-
      At the level h_c, the cargo and any inert gas above it balance the sea's pressure at the tank's lowest point.
      Where there is inert gas, its overpressure is taken as no less than a set minimum.
  "7.3.3":
    title: Least outflow on the bottom shell
    summary: >-
      A tank on the bottom shell loses at least a set share of its contents, even when the pressures balance.
  "7.4":
    title: Oil captured below the tank
    summary: >-
      A non-oil compartment under a tank catches part of the outflow. The factor C_DB gives that credit, which a
      tank on the bottom shell does not earn.
  "8":
    title: Probability of breach by side damage
    summary: >-
      How P_S is found for each tank.
  "8.1":
    title: Factors of P_S
    summary: >-
      P_S is the product of the probabilities that the damage reaches the tank in length, in height and in
      penetration from the side.
  "8.2":
    title: Tank boundaries for side damage
    summary: >-
      A tank is described by its extreme ends X_a and X_f, its lowest and highest points Z_l and Z_u, and its least
      horizontal distance y from the side shell.
  "8.3":
    title: Probabilities for side damage
    summary: >-
      A table, interpolated linearly, gives the probabilities that the damage lies wholly aft of, forward of, below
      or above a tank. A formula gives the probability that it stays outboard.
  "9":
    title: Probability of breach by bottom damage
    summary: >-
      How P_B is found for each tank.
  "9.1":
    title: Factors of P_B
    summary: >-
      P_B is the product of the probabilities that the damage reaches the tank in length, in breadth and in
      penetration from the bottom.
  "9.2":
    title: Tank boundaries for bottom damage
    summary: >-
      A tank is described by its ends X_a and X_f, its port and starboard edges Y_p and Y_s up to the waterline d_B,
      and its least height z above the bottom shell. Both edges are measured from the starboard side.
  "9.3":
    title: Probabilities for bottom damage
    summary: >-
      A table, interpolated linearly, gives the probabilities that the damage lies wholly aft of, forward of, to
      port of or to starboard of a tank. A formula gives the probability that it stays below.
  "10":
    title: More rigorous methods
    summary: >-
      Where tanks are stepped, sloped or curved, one of three more rigorous methods may replace the simplified one.
  "10.1":
    title: Hypothetical sub-compartments
    summary: >-
      The probabilities of breach may be found by dividing each tank into hypothetical sub-compartments.
  "10.2":
    title: Density functions applied directly
    summary: >-
      The probabilities of breach may be found straight from the probability density functions of resolution
      MEPC.110(49).
  "10.3":
    title: Full method of damage scenarios
    summary: >-
      The outflow performance may be assessed by the whole method of resolution MEPC.110(49).
      Besides O_M it gives P_0, O_E and the index E, which are reported and decide nothing.
  "11":
    title: Piping and mitigation systems
    summary: >-
      Provisions for pipes through cargo tanks, and for systems meant to lessen the outflow.
  "11.1":
    title: Valves on piping near the shell
    summary: >-
      A pipe that runs through cargo tanks within a set distance of the side or the bottom needs a valve where it
      opens into a cargo tank. The valve is kept shut at sea.
  "11.2":
    title: Credit for mitigation systems
    summary: >-
      A system meant to lessen the outflow after an accident earns no credit until IMO has approved it.

symbols:
  cargo_tanks: cargo and slop tanks, with the fuel tanks within the cargo block
  C: total volume of cargo oil
  h: double bottom height that regulation 19.3.2 requires
  rho_n: nominal density of the cargo oil
  by_geometry: whether the tank is taken from its geometry
  y_other_side: distance that stands for damage from port
  z_well: height of the tank's lowest well that counts, or else the depth
  side_view: the tank's distance from each spot of the sides
  bottom_view: the tank's height above each spot of the bottom
  P_S_by_parts: probability of a breach by side damage, from sub-compartments
  P_B_by_parts: probability of a breach by bottom damage, from sub-compartments
  may_catch_oil: whether the space is a ballast tank or void low in the cargo block
  bottom_spaces: cargo tanks, with the spaces that may catch their oil
  side_scenarios: sets of tanks that side damage breaches, with their probabilities
  bottom_scenarios: sets of spaces that bottom damage breaches, with their probabilities
  may_be_caught: whether oil from the tank can be caught below it
  share_escaping: share of the tank's outflow that counts before listed spaces catch any
  flooded_volume: volume of the space below the level of the sea
  oil_moved: oil that a breached cargo tank loses, or that a breached space can catch
  side_outflows: outflow in each scenario of side damage
  bottom_outflows: outflow in each scenario of bottom damage
  P_0: probability of zero outflow
  worst_share: share of all damages that counts as extreme
  O_ES: extreme outflow for side damage
  O_EB: extreme outflow for bottom damage
  O_E: extreme oil outflow parameter
  E: pollution prevention index
  P_0R: P_0 of the reference ship
  O_MR: O_M of the reference ship
  O_ER: O_E of the reference ship
  spans_centreline: whether the tank lies across the centreline
  spans_cargo_breadth: whether the tank is as wide as all the cargo tanks together
  lies_partly_within: whether the fuel tank reaches past an end of the cargo block
