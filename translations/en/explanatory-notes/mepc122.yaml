format: 1
title: Explanatory notes to regulation 23

clauses:
  "A 1.9":
    title: Where the simplified method fits
    summary: >-
      The simplified method works from each tank's least distances to the shell. Steps, recesses, sloping bulkheads
      or a strongly curved hull may call for a closer calculation.
  "A 1.10":
    title: Combination carriers
    summary: >-
      These ships usually lack a centreline bulkhead, and may miss the tanker limit. A separate limit is open to
      them if calculations satisfy the Administration that their stronger hull protects better.
  "A 2.2":
    title: The three outflow parameters
    summary: >-
      The guidelines of MEPC.110(49) use the probability of zero outflow P_0, the mean outflow parameter O_M and the
      extreme outflow parameter O_E. The last is the weighted mean over the worst damage cases.
  "A 2.3":
    title: Pollution prevention index
    summary: >-
      The index E weighs a design's three parameters against those of a reference ship of the same size. It tells
      whether the design is equivalent to that ship.
  "A 3":
    title: Probability density functions
    summary: >-
      Functions drawn from tanker collisions and groundings describe the location, extent and penetration of damage.
      They are scaled by the ship's dimensions and treated as independent.
  "A 4.2":
    title: From density functions to tables
    summary: >-
      Integrating over location and extent gives the probability that a damage lies wholly on one side of a
      boundary. The tables list these probabilities.
  "A 4.4":
    title: Probability of damage to a zone
    summary: >-
      In each direction, a zone is hit unless the damage lies wholly to one side of it. The three directions'
      probabilities are multiplied, with the zone taken as a rectangular block.
  "A 5.1":
    title: Breach by side damage
    summary: >-
      P_S multiplies the probabilities that the damage reaches the tank's length, its height and its outboard
      bulkhead.
  "A 5.2":
    title: Breach by bottom damage
    summary: >-
      P_B multiplies the probabilities that the damage reaches the tank's length, its breadth and its floor.
  "A 5.3":
    title: Extreme boundaries
    summary: >-
      A tank's outermost boundaries define its block. This proved more consistent than averaging sloped boundaries,
      and is usually a little conservative.
  "A 6.1":
    title: Total loss after side damage
    summary: >-
      For want of data on what stays behind, a tank breached from the side is taken to lose all its oil.
  "A 6.4":
    title: Why there is a factor C3
    summary: >-
      The simplified method overstates side outflow most for tankers with two continuous longitudinal bulkheads. The
      factor C3 corrects for that.
  "A 7.5":
    title: Effect of the tide
    summary: >-
      A falling tide lets more oil out of a stranded ship. Two weighted cases, with and without a fall, stand for
      the whole range of tides.
  "A 7.6":
    title: Tanks on the bottom shell
    summary: >-
      Such a tank loses some oil even in hydrostatic balance, through the first exchange with the sea and through
      current and waves. The least outflow rests on model tests.
  "A 7.7":
    title: Oil held in the double bottom
    summary: >-
      Breached non-oil spaces under a cargo tank trap part of the outflow. The simplified method allows for this by
      the factor C_DB, chosen from calculations on real ships and a series of designs.
  "A 8.1":
    title: Weighting collision and grounding
    summary: >-
      Side and bottom outflow are combined in the assumed ratio of collisions to groundings. Dividing by C gives
      O_M.
  "A 9.2":
    title: The series of designs
    summary: >-
      A table ranks designs of several sizes by O_M, beside the limit. Each is named by its tank arrangement, wing
      tank width and double bottom height.
  "A 9.3":
    title: The limits on O_M
    summary: >-
      A figure plots the limits for oil tankers and combination carriers. The second applies only where calculations
      show that added strength gives equal protection.
  "B 2.1":
    title: Separate limit for combination carriers
    summary: >-
      The separate limit needs calculations that satisfy the flag Administration. They must show protection at least
      equal to that of a standard double hull tanker of the same size.
  "B 2.2":
    title: The tanker used for comparison
    summary: >-
      It meets MARPOL, wing tank width and double bottom height included. It has the combination carrier's size and
      loading conditions, dry bulk cargoes aside.
  "B 2.3":
    title: The strength calculations
    summary: >-
      A series of collisions, groundings or both is calculated, by finite elements or another suitable method. It
      must show that the stronger structure lessens the damage enough to match the tanker's outflow.
  "B 3.1":
    title: Smaller tankers
    summary: >-
      Tankers below the deadweight threshold have no outflow limit. Their tanks are limited in capacity by
      regulation 19.6.2 and in length by regulation 23.3.2.
  "B 4.1":
    title: A hypothetical loading condition
    summary: >-
      The cargo density is the summer deadweight over the whole cargo volume. Trim and heel are left out so that
      every ship is treated alike.
  "B 5.1":
    title: Permeability of cargo tanks
    summary: >-
      Outflow takes a higher permeability than damage stability does, because a double hull tanker's cargo tanks
      hold little structure.
  "B 6.1":
    title: Symmetrical and asymmetrical ships
    summary: >-
      With a symmetrical tank arrangement, damage to one side is enough. Otherwise both sides are calculated and the
      results averaged.
  "B 6.2":
    title: Side damage from both sides
    summary: >-
      Only y differs between the sides, since it is measured from the damaged one. O_MS is the mean of the port and
      starboard results.
  "B 6.3":
    title: Bottom damage from both sides
    summary: >-
      For an asymmetrical ship, this note asked for a second bottom calculation measured from port, and the mean of
      the two. Resolution MEPC.146(54) deleted it.
  "B 7.1":
    title: Cargo denser than seawater
    summary: >-
      The level after damage follows from the pressure balance even if the nominal density exceeds that of seawater.
  "B 8.1":
    title: Measuring for side damage
    summary: >-
      Figures show how to take X_a, X_f, Z_l, Z_u and y for wing and centre tanks. On a mid-deck tanker, y is
      measured only above a set height.
  "B 9.1":
    title: Measuring for bottom damage
    summary: >-
      Figures show how to take Y_p, Y_s and z for starboard, centre and port tanks. Only the part of a tank up to
      the waterline d_B sets Y_p and Y_s.
  "B 10.1":
    title: Why more rigorous methods are allowed
    summary: >-
      The simplified method matches the damage scenario method for box-shaped hulls and tanks. With curved hulls and
      sloping tanks it overstates the outflow.
  "B 10.2":
    title: The method of sub-compartments
    summary: >-
      The sub-compartments' boundaries divide the damage probabilities into cells. Each cell takes the least
      distance to the shell among the sub-compartments that cover it, and the cells are added.
  "B 10.3":
    title: Example with sub-compartments
    summary: >-
      P_S is worked out for one tank, whole and divided. With more sub-compartments it nears the result of the
      damage scenario method.
  "C 1.2":
    title: Barge example, nominal density
    summary: >-
      The barge's deadweight and cargo volume give the nominal density of its cargo.
  "C 1.3.3":
    title: Barge example, side damage
    summary: >-
      The three factors of P_S are multiplied for each cargo tank.
  "C 1.5.3":
    title: Barge example, bottom damage
    summary: >-
      The three factors of P_B are multiplied for each cargo tank.
  "C 1.6.2":
    title: Barge example, cargo level
    summary: >-
      The level h_c is worked out for both tides, with inert gas above the cargo.
  "C 1.7.1":
    title: Barge example, mean outflow parameter
    summary: >-
      The barge's side and bottom outflows are combined into O_M.
  "C 2.3.3":
    title: VLCC example, bottom damage
    summary: >-
      Tables give each tank's ratios, interpolated probabilities and P_B.
  "C 2.4.2":
    title: VLCC example, the limit
    summary: >-
      The limit is worked out from the tanker's C. Its O_M is lower, so it complies.
