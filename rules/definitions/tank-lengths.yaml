# The limit on a cargo tank's length, which regulation 23.3.2 shares with the rule on tank size.
format: 1
passages: tank-lengths
source: Meddelelser fra Søfartsstyrelsen B, chapter XXI of 1 July 2001, regulation 24.4
shared:
  place-between-bulkheads:
    define:
      b_i: lesser of y_starboard and y_port
      sides_meet_within: 0.05 m
      between_cargo_tanks: >
        (any of other in cargo_tanks where other.Y_p <= Y_s + sides_meet_within)
        and (any of other in cargo_tanks where other.Y_s >= Y_p - sides_meet_within)
      tanks_abreast: >
        count of other in cargo_tanks
        where other.X_a < (X_a + X_f) / 2 <= other.X_f and other.Z_l < (Z_l + Z_u) / 2 <= other.Z_u
      outer_bulkheads_counted: >
        longitudinal_bulkheads >= (greatest of tanks_abreast over cargo_tanks)
        and not (longitudinal_bulkheads = 2 and any of cargo_tanks where between_cargo_tanks)
      between_bulkheads:
        any of:
          - between_cargo_tanks
          - b_i > 0 m and Y_s + sides_meet_within < B_B / 2 < Y_p - sides_meet_within
          - b_i > 0 m and outer_bulkheads_counted
    readings:
      centre-tank-for-length:
        status: our reading
        figures: [0.05]
        applied: >
          b_i is the lesser distance to a side. A centre tank lies between two longitudinal bulkheads, even where
          ballast flanks it: it has cargo tanks to either side anywhere in the ship, or stands off the shell and
          spans the centreline, or stands off the shell in a ship with more bulkheads than its cargo tanks share.
          Edges within 0.05 m meet. One bulkhead off the centreline counts as none.
        why: The ship file gives the tanks' edges and the number of bulkheads, but not where each bulkhead stands.

  length-between-bulkheads:
    define:
      far_inboard: b_i / B >= 1 / 5
      length_with_two_bulkheads:
        cases:
          - when: not between_bulkheads or far_inboard
            then: 0.2 * L
          - when: between_bulkheads and not far_inboard and not centreline_bulkhead
            then: (0.5 * b_i / B + 0.1) * L
          - when: between_bulkheads and not far_inboard and centreline_bulkhead
            then: (0.25 * b_i / B + 0.15) * L

  length-without-bulkhead:
    define:
      length_with_no_bulkhead:
        value: (0.5 * b_i / B + 0.1) * L
        at most: 0.2 * L

  length-beside-centreline-bulkhead:
    define:
      length_with_centreline_bulkhead: (0.25 * b_i / B + 0.15) * L

  greatest-length:
    define:
      length_always_allowed: 10 m
      is_undivided:
        any of:
          - longitudinal_bulkheads < 1
          - longitudinal_bulkheads = 1 and not centreline_bulkhead
          - y_starboard = 0 m and y_port = 0 m
      max_length:
        for each: cargo_tanks
        cases:
          - when: is_undivided
            then: length_with_no_bulkhead
          - when: not is_undivided and longitudinal_bulkheads <= 1
            then: length_with_centreline_bulkhead
          - when: not is_undivided and longitudinal_bulkheads > 1
            then: length_with_two_bulkheads
        at least: length_always_allowed
