format: 1
title: Subdivision and damage stability

clauses:
  "1":
    title: Ships and conditions covered
    summary: >-
      Binds oil tankers from a set gross tonnage in the date class of regulation 1.28.2. They must survive the
      assumed damage at every draught with a full or part cargo. Ballast conditions with only residues in the cargo
      tanks are left out.
  "1.1":
    title: Damage cases complete, long ships
    summary: >-
      For L above {long_ship}. The Administration attests that the listed cases cover every loaded draught, with the
      assumed side and bottom damage and any lesser damage that is worse, anywhere along the ship. Where the cases are
      calculated, only the choice of conditions is left to attest.
  "1.2":
    title: Damage cases complete, medium ships
    summary: >-
      For L above {short_ship}, up to {long_ship}. The Administration attests that the listed cases cover every loaded
      draught, with the assumed side and bottom damage and any lesser damage that is worse, anywhere but across a
      bulkhead of an aft machinery space. That space floods as one compartment. Where the cases are calculated, only
      the choice of conditions is left to attest.
  "1.3":
    title: Damage cases complete, short ships
    summary: >-
      For L up to {short_ship}. The Administration attests that the listed cases cover every loaded draught, with the
      assumed side and bottom damage and any lesser damage that is worse, anywhere between neighbouring transverse
      bulkheads, the machinery space aside. It may relax the criteria for the shortest ships. Where the cases are
      calculated, only the choice of conditions is left to attest.
  "1.3.relaxed":
    title: Relaxation for the shortest ships
    summary: >-
      Counts only if claimed. The Administration attests that it has relaxed the criteria for a ship up to a set
      length, which could not meet them without real harm to her service, and that the ship meets them as relaxed.
  "1.port":
    title: Conditions in port
    summary: >-
      Where a condition in port gives no loading and no damage cases, and does not say whether it has cargo, the
      Administration attests that it has none, or that the cases of the other conditions cover it.
  "2":
    title: Assumed damage
    summary: >-
      The size of the damage, and which bulkheads and pipes it opens.
      Raking damage is added for the larger tankers.
  "2.1":
    title: Side damage
    summary: >-
      The side damage has the same size all along the ship.
  "2.1.1":
    title: Longitudinal extent of side damage
    summary: >-
      The length grows with L, up to a ceiling.
  "2.1.2":
    title: Transverse extent of side damage
    summary: >-
      The damage penetrates a set share of B, up to a ceiling. It is measured square to the centreline, at the
      summer load line.
  "2.1.3":
    title: Vertical extent of side damage
    summary: >-
      The damage takes in the ship's whole height above the baseline.
  "2.2":
    title: Bottom damage
    summary: >-
      The extents are set separately for the forward part of the ship, a set share of L, and for the rest.
  "2.2.1":
    title: Longitudinal extent of bottom damage
    summary: >-
      The length grows with L, up to a ceiling that is higher in the forward part.
  "2.2.2":
    title: Transverse extent of bottom damage
    summary: >-
      The width is a set share of B, up to a ceiling that is higher in the forward part.
  "2.2.3":
    title: Vertical extent of bottom damage
    summary: >-
      The damage rises a set share of B above the baseline, up to a ceiling.
  "2.3":
    title: Lesser damage
    summary: >-
      A smaller damage must be calculated too, if it leaves the ship worse off.
  "2.4":
    title: Closely spaced bulkheads
    summary: >-
      Where the damage may cross transverse bulkheads, those closer together than the side damage is long do not all
      count as watertight.
  "2.5":
    title: Damage between bulkheads
    summary: >-
      Where the damage is placed between transverse bulkheads, they stay intact, as do those of wing and double
      bottom tanks. There are two exceptions.
  "2.5.1":
    title: Short compartments
    summary: >-
      A bulkhead is breached if the next one is nearer than the side damage is long.
  "2.5.2":
    title: Steps and recesses
    summary: >-
      A bulkhead is breached if the damage penetrates to a step or recess in it longer than {longest_step}. The step
      at the aft peak tank does not count.
  "2.6":
    title: No progressive flooding through pipes
    summary: >-
      The surveyor attests that no pipe, duct or tunnel within reach of the assumed damage can lead water into a
      compartment that the damage case takes as dry.
  "3":
    title: Damage stability criteria
    summary: >-
      What the ship must meet in every damage case.
  "3.1":
    title: Openings above the final waterline
    summary: >-
      Every opening that could spread the flooding must stay above the final waterline, air pipes and weathertight
      doors and hatches among them. Only watertight manholes, flush scuttles and small cargo hatches, remotely worked
      sliding watertight doors and fixed sidescuttles are excepted.
  "3.2":
    title: Final angle of heel
    summary: >-
      The heel after flooding is limited. The limit is higher if the deck edge stays dry.
  "3.3":
    title: Residual stability
    summary: >-
      The GZ curve must stay positive for {least_range} beyond equilibrium, and reach a set lever and a set area
      within that range. No unprotected opening into a dry space may go under within it.
  "3.4":
    title: Stability during flooding
    summary: >-
      The Administration attests that in every damage case the ship has enough stability at the intermediate stages,
      not only at the final one. Stages that are calculated or listed must meet the criteria of the final one.
      Calculated ones need no attestation.
  "3.5":
    title: No credit for mechanical equalization
    summary: >-
      The Administration attests that the results owe nothing to equalization by valves, cross-levelling pipes or
      other mechanical aids, and that the ship keeps enough residual stability throughout any equalization. Spaces
      joined by large ducts may count as one.
  "4":
    title: Basis of the calculations
    summary: >-
      The Administration attests that the damage calculations model this ship, its compartments and its liquids, and
      follow the rules below on loading, permeability, superstructures and free surfaces. Where the cases are
      calculated, it attests only that any listed superstructure is watertight.
  "4.1":
    title: Loading and lost liquids
    summary: >-
      The calculations allow for tanks that are empty or slack, for the cargo's density, and for the liquid that
      runs out.
  "4.2":
    title: Permeabilities
    summary: >-
      Each kind of space floods at a set permeability. A breached tank loses all its liquid, and fills with seawater
      to the final waterline. Where a calculation uses a lower figure for a tank for liquids, or for volume in no
      listed space, the Administration attests it.
  "4.3":
    title: Buoyancy of superstructures
    summary: >-
      A superstructure gives no buoyancy right above the side damage. The rest of it may count if it is shut off
      watertight, hinged doors allowed, and its openings stay above the final waterline.
  "4.4":
    title: Free surface correction
    summary: >-
      Each compartment's correction is taken at a heel of {free_surface_heel}. For slack tanks the Administration
      may set a greater angle.
  "4.5":
    title: Free surfaces of consumables
    summary: >-
      For each consumable liquid, at least the centreline tank or transverse pair of tanks with the greatest effect
      is taken as slack.
  "5":
    title: Information on board
    summary: >-
      What the master, or whoever is in charge of a tanker with no propulsion, must hold in approved form.
  "5.1":
    title: Approved loading information
    summary: >-
      The surveyor attests that the master holds approved information on how to load and distribute cargo so that
      the ship keeps within this regulation.
  "5.2":
    title: Approved damage stability data
    summary: >-
      The surveyor attests that the master holds approved data showing how the ship meets the damage stability
      criteria, with the effect of any relaxation granted.
  "6":
    title: Bottom raking damage covered
    summary: >-
      For tankers from a set deadweight in the date class of regulation 1.28.6. The Administration attests that the
      listed cases include a raking damage that opens the outer bottom alone. It runs aft from the forward
      perpendicular for a share of L that depends on the deadweight, and is a set share of B wide. Calculated cases
      include it, and need no attestation.
  "6.1":
    title: Length of raking damage
    summary: >-
      It runs aft from the forward perpendicular.
  "6.1.1":
    title: Larger ships
    summary: >-
      From a set deadweight it takes the greater share of L.
  "6.1.2":
    title: Smaller ships
    summary: >-
      Below that deadweight it takes the lesser share of L.
  "6.2":
    title: Width of raking damage
    summary: >-
      It is a set share of B wide, and may lie anywhere across the bottom.
  "6.3":
    title: Height of raking damage
    summary: >-
      It opens the outer hull alone.

symbols:
  is_watertight: whether the opening's closure lets it lie under water
  final_waterlines: damage cases at their final waterline
