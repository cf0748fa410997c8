format: 1
title: Oil fuel tank protection

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds every ship in the date class of regulation 1.28.9 whose oil fuel capacity totals {least_fuel_capacity}
      or more.
  "2":
    title: Relation to regulation 19
    summary: >-
      Where this regulation and regulation 19 conflict on where a fuel tank may lie, regulation 19 prevails.
  "3":
    title: Definitions
    summary: >-
      The terms and dimensions that this regulation uses.
  "3.1":
    title: Oil fuel
    summary: >-
      Oil that the ship carries as fuel for its own propulsion and auxiliary machinery.
  "3.2":
    title: Load line draught d_S
    summary: >-
      The moulded draught at mid-length when the ship floats at its summer freeboard.
  "3.3":
    title: Light ship draught
    summary: >-
      The ship's moulded draught, amidships, at its lightweight.
  "3.4":
    title: Partial load line draught d_P
    summary: >-
      A draught a fixed share of the way from the light ship draught up to d_S.
  "3.5":
    title: Waterline d_B
    summary: >-
      A waterline at a fixed share of the depth D_S above the moulded baseline, at mid-length.
  "3.6":
    title: Breadth B_S
    summary: >-
      The moulded breadth where the hull is widest, up to the draught d_S.
  "3.7":
    title: Breadth B_B
    summary: >-
      The moulded breadth where the hull is widest, up to the waterline d_B.
  "3.8":
    title: Depth D_S
    summary: >-
      The moulded depth at the ship's side, at mid-length. It runs to the highest deck that the watertight
      transverse bulkheads reach, aft peak bulkheads aside.
  "3.9":
    title: Length L
    summary: >-
      The greater of two lengths on a set waterline: a fixed share of that waterline's whole length, or the distance
      from the stem's fore side to the rudder stock's axis. With a raked keel, that waterline is parallel to the
      designed one.
  "3.10":
    title: Breadth B
    summary: >-
      The greatest breadth amidships: moulded if the shell is metal, otherwise to the outside of the hull.
  "3.11":
    title: Oil fuel tank
    summary: >-
      A tank that holds oil fuel in normal operation. An overflow tank is not one.
  "3.12":
    title: Small oil fuel tank
    summary: >-
      An oil fuel tank whose capacity is {small_tank_capacity} or less.
  "3.13":
    title: Total oil fuel volume C
    summary: >-
      The capacities of all oil fuel tanks added together, small tanks included.
  "3.14":
    title: Oil fuel capacity
    summary: >-
      What a tank holds at the standard filling, which is just short of full. Where a drawn tank is given a
      permeability below the standard one, the Administration attests that it is proven.
  "4":
    title: Small tanks left out
    summary: >-
      Small oil fuel tanks are exempt, as long as those left out hold no more than {most_left_out} together. Every
      other oil fuel tank is covered.
  "5":
    title: Largest tank
    summary: >-
      No oil fuel tank may have a capacity above {largest_tank}.
  "6":
    title: Distance from the bottom
    summary: >-
      Each tank must lie at least h above the moulded bottom shell, where h depends on the breadth and is never
      below {h_minimum}. Self-elevating drilling units are exempt.
  "7":
    title: Distance from the side, smaller capacity
    summary: >-
      Where C is below {large_fuel_capacity}, each tank must lie at least w inboard of the moulded side shell. The
      distance grows with C, and its minimum is lower for smaller tanks.
  "8":
    title: Distance from the side, larger capacity
    summary: >-
      Where C is {large_fuel_capacity} or more, each tank must lie at least w inboard of the moulded side shell. The
      distance grows with C up to a ceiling, and is never below {w_8_minimum}.
  "9":
    title: Valves on fuel piping near the shell
    summary: >-
      A fuel line nearer than h to the bottom or w to the side needs a valve in or right beside its tank, worked
      from an enclosed space that is readily reached from the bridge or machinery control position without crossing
      exposed decks. The valve must close if its remote control fails, and stay shut at sea while the tank holds
      fuel, except for fuel transfers.
  "10":
    title: Suction wells
    summary: >-
      A suction well may reach below the height h if it is as small as practicable and its bottom keeps a set share
      of h clear of the bottom shell.
  "11":
    title: Outflow standard as an alternative
    summary: >-
      A ship may meet this standard for accidental oil fuel outflow instead of paragraph 6 and paragraph 7 or 8.
  "11.1":
    title: Limit on mean oil outflow
    summary: >-
      The mean oil outflow parameter O_M must be below a limit. The limit falls as C grows, and is constant from
      {large_fuel_capacity}.
  "11.2":
    title: General assumptions
    summary: >-
      The condition of ship and tanks for which O_M is calculated.
  "11.2.1":
    title: Draught
    summary: >-
      The ship floats at the partial load line draught d_P, upright and on an even keel.
  "11.2.2":
    title: Filling
    summary: >-
      Every oil fuel tank is at the standard filling of paragraph 3.14.
  "11.2.3":
    title: Nominal fuel density
    summary: >-
      The fuel has a standard density. A lower one may be used only if the ship's fuel is specifically restricted to
      it.
  "11.2.4":
    title: Permeability
    summary: >-
      Tank volumes take a standard permeability, unless another is proven.
  "11.3":
    title: Combining the outflows
    summary: >-
      How the separate mean outflows make one parameter.
  "11.3.1":
    title: Mean oil outflow parameter
    summary: >-
      The mean outflows for side and bottom damage are found separately, weighted, added and divided by C.
  "11.3.2":
    title: Combining the tides
    summary: >-
      The mean outflow for bottom damage is a weighted mean of two cases: no change of tide, and a fall of tide.
  "11.4":
    title: Mean outflow for side damage
    summary: >-
      Each tank's capacity is multiplied by the probability that side damage breaches it, and the products are
      added. A breached tank loses all its fuel.
  "11.5":
    title: Mean outflow for bottom damage
    summary: >-
      The mean outflow after a grounding is found once for each tide.
  "11.5.1":
    title: Outflow with no change of tide
    summary: >-
      Each tank's outflow is multiplied by its probability of breach and its capture factor, and the products are
      added.
  "11.5.2":
    title: Outflow after a fall of tide
    summary: >-
      The same sum, with each tank's outflow after the tide has fallen.
  "11.5.3":
    title: Outflow from one tank
    summary: >-
      Fuel runs out of a breached tank until its pressure balances that of the sea.
  "11.5.3.1":
    title: Stranded condition
    summary: >-
      The ship is aground, upright and on an even keel, at the draught d_P before the tide changes.
  "11.5.3.2":
    title: Fuel level after damage
    summary: >-
      The level h_F is the head of seawater over the tank's lowest point, scaled by the ratio of seawater density to
      fuel density.
  "11.5.3.3":
    title: Least outflow on the bottom shell
    summary: >-
      A tank on the bottom shell loses at least a layer of height H_W over its area A, up to its capacity. The layer
      is thickest for a tank at the side, and thins as Y_B grows.
  "11.5.4":
    title: Oil captured below the tank
    summary: >-
      A non-oil compartment under a tank catches part of the outflow. The factor C_DB gives that credit, and no
      other tank earns it.
  "11.6":
    title: Probability of breach by side damage
    summary: >-
      How P_S is found for each tank.
  "11.6.1":
    title: Factors of P_S
    summary: >-
      P_S is the product of the probabilities that the damage reaches the tank in length, in height and in
      penetration from the side.
  "11.6.2":
    title: Tank boundaries for side damage
    summary: >-
      A tank is described by its extreme ends X_a and X_f, its lowest and highest points Z_l and Z_u, and its least
      horizontal distance y from the side shell. At the turn of the bilge, y may be disregarded below a set height.
  "11.6.3":
    title: Probabilities for side damage
    summary: >-
      A table, interpolated linearly, gives the probabilities that the damage lies wholly aft of, forward of, below
      or above a tank. A formula gives the probability that it stays outboard.
  "11.7":
    title: Probability of breach by bottom damage
    summary: >-
      How P_B is found for each tank.
  "11.7.1":
    title: Factors of P_B
    summary: >-
      P_B is the product of the probabilities that the damage reaches the tank in length, in breadth and in
      penetration from the bottom.
  "11.7.2":
    title: Tank boundaries for bottom damage
    summary: >-
      A tank is described by its ends X_a and X_f, its port and starboard edges Y_p and Y_s up to the waterline d_B,
      and its least height z above the bottom shell. Both edges are measured from the starboard side.
  "11.7.3":
    title: Probabilities for bottom damage
    summary: >-
      A table, interpolated linearly, gives the probabilities that the damage lies wholly aft of, forward of, to
      port of or to starboard of a tank. A formula gives the probability that it stays below.
  "11.8":
    title: Room for maintenance and inspection
    summary: >-
      A tank that does not border the outer shell must stand at least {h_minimum} from the bottom shell, and at
      least the minimum w of paragraph 7 or 8 from the side shell.
  "12":
    title: General safety
    summary: >-
      When it approves the design and construction, the Administration must weigh general safety, including how wing
      and double bottom spaces will be maintained and inspected.

symbols:
  standard_permeability:
    meaning: permeability taken unless another is proven
    label: standard permeability
  rests_on_low_permeability:
    meaning: whether a drawn fuel tank's capacity rests on a permeability below the standard one
    label: low permeability
  C: total oil fuel volume
  h: required distance from the bottom shell
  w: required distance from the side shell
  rho_n: nominal density of the oil fuel
