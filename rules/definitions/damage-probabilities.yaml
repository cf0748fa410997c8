# What regulations 12A and 23 share. A clause of either takes a passage by name, and cites it as its own.
format: 1
passages: damage-probabilities
source: Resolution MEPC.141(54), regulation 12A.11.6 and 11.7
shared:
  side-breach:
    define:
      P_SL: 1 - P_Sf(X_f / L) - P_Sa(X_a / L)
      P_SV: 1 - P_Su(Z_u / D_S) - P_Sl(Z_l / D_S)
      P_ST(distance): 1 - P_Sy(distance / B_S)
      gives_y_alone: y is given and y_port is not given
      # Counting starboard damage alone would hide a port tank that has no twin to starboard.
      needs_mirror: gives_y_alone and Y_s + Y_p > B_B + 0.1 m
      P_S_by_boundaries:
        cases:
          - when: gives_y_alone
            then:
              value: P_SL * P_SV * P_ST(y)
              assuming: symmetrical-ship
          - otherwise: P_SL * P_SV * (P_ST(y_starboard) + P_ST(y_port)) / 2
    readings:
      both-sides:
        status: our reading
        applied: >
          Where a tank gives its distance from both sides, P_S is the mean of the two. Where it gives y alone,
          only starboard damage is counted, and a tank to port must have its mirror tank listed.
        figures: [0.1]
        why: Explanatory notes B 6.1 and B 6.2 average the side outflow of an asymmetric ship.

  side-table:
    table:
      columns: [ratio, P_Sa, P_Sf, P_Sl, P_Su]
      beyond the ends: end value
      rows:
        - [0.00, 0.000, 0.967, 0.000, 0.968]
        - [0.05, 0.023, 0.917, 0.000, 0.952]
        - [0.10, 0.068, 0.867, 0.001, 0.931]
        - [0.15, 0.117, 0.817, 0.003, 0.905]
        - [0.20, 0.167, 0.767, 0.007, 0.873]
        - [0.25, 0.217, 0.717, 0.013, 0.836]
        - [0.30, 0.267, 0.667, 0.021, 0.789]
        - [0.35, 0.317, 0.617, 0.034, 0.733]
        - [0.40, 0.367, 0.567, 0.055, 0.670]
        - [0.45, 0.417, 0.517, 0.085, 0.599]
        - [0.50, 0.467, 0.467, 0.123, 0.525]
        - [0.55, 0.517, 0.417, 0.172, 0.452]
        - [0.60, 0.567, 0.367, 0.226, 0.383]
        - [0.65, 0.617, 0.317, 0.285, 0.317]
        - [0.70, 0.667, 0.267, 0.347, 0.255]
        - [0.75, 0.717, 0.217, 0.413, 0.197]
        - [0.80, 0.767, 0.167, 0.482, 0.143]
        - [0.85, 0.817, 0.117, 0.553, 0.092]
        - [0.90, 0.867, 0.068, 0.626, 0.046]
        - [0.95, 0.917, 0.023, 0.700, 0.013]
        - [1.00, 0.967, 0.000, 0.775, 0.000]
    define:
      P_Sy(r):
        cases:
          - when: r <= 0.05
            then: (24.96 - 199.6 * r) * r
          - when: 0.05 < r < 0.1
            then: 0.749 + (5 - 44.4 * (r - 0.05)) * (r - 0.05)
          - when: r >= 0.1
            then: 0.888 + 0.56 * (r - 0.1)
        at most: 1
    readings:
      side-table-ends:
        status: our reading
        applied: A ratio below 0 or above 1 takes the value at that end of the table.
        why: The table stops there. The text says so for heights above the deck, and is silent on lengths.

  bottom-breach:
    define:
      P_BL: 1 - P_Bf(X_f / L) - P_Ba(X_a / L)
      P_BT: 1 - P_Bp(Y_p / B_B) - P_Bs(Y_s / B_B)
      P_BV: 1 - P_Bz(z_B / D_S)
      P_B_by_boundaries: P_BL * P_BT * P_BV

  bottom-table:
    table:
      columns: [ratio, P_Ba, P_Bf, P_Bp, P_Bs]
      beyond the ends: end value
      rows:
        - [0.00, 0.000, 0.969, 0.844, 0.000]
        - [0.05, 0.002, 0.953, 0.794, 0.009]
        - [0.10, 0.008, 0.936, 0.744, 0.032]
        - [0.15, 0.017, 0.916, 0.694, 0.063]
        - [0.20, 0.029, 0.894, 0.644, 0.097]
        - [0.25, 0.042, 0.870, 0.594, 0.133]
        - [0.30, 0.058, 0.842, 0.544, 0.171]
        - [0.35, 0.076, 0.810, 0.494, 0.211]
        - [0.40, 0.096, 0.775, 0.444, 0.253]
        - [0.45, 0.119, 0.734, 0.394, 0.297]
        - [0.50, 0.143, 0.687, 0.344, 0.344]
        - [0.55, 0.171, 0.630, 0.297, 0.394]
        - [0.60, 0.203, 0.563, 0.253, 0.444]
        - [0.65, 0.242, 0.489, 0.211, 0.494]
        - [0.70, 0.289, 0.413, 0.171, 0.544]
        - [0.75, 0.344, 0.333, 0.133, 0.594]
        - [0.80, 0.409, 0.252, 0.097, 0.644]
        - [0.85, 0.482, 0.170, 0.063, 0.694]
        - [0.90, 0.565, 0.089, 0.032, 0.744]
        - [0.95, 0.658, 0.026, 0.009, 0.794]
        - [1.00, 0.761, 0.000, 0.000, 0.844]
    define:
      P_Bz(r):
        cases:
          - when: r <= 0.1
            then: (14.5 - 67 * r) * r
          - when: r > 0.1
            then: 0.78 + 1.1 * (r - 0.1)
        at most: 1
    readings:
      bottom-table-ends:
        status: our reading
        applied: A ratio below 0 or above 1 takes the value at that end of the table.
        why: The table stops there, and a tank may reach past the ends of L.

  oil-left:
    define:
      oil_left(height):
        cases:
          - when: volume_table is given
            then: value_at(volume_table, Z_l + height)
          - otherwise:
              value: volume * height / (Z_u - Z_l)
              assuming: prismatic-tank
        at least: 0 m³
        at most: capacity

  capture-factor:
    define:
      on_bottom_shell: z_B = 0 m or (bottom_clearance is given and bottom_clearance = 0 m)
      C_DB:
        cases:
          - when: non_oil_below and not on_bottom_shell
            then: 0.6
          - otherwise: 1
    readings:
      no-capture-on-the-shell:
        status: our reading
        applied: A tank that touches the bottom shell anywhere, or stands above oil, earns no credit.
        why: Only a non-oil space underneath can catch the oil.
