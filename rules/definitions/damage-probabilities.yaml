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
      gives_y_alone: y is given and y_port is not given and box is not given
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
    examples:
      - name: The chances in length, height and breadth are those of IMO's barge
        like: imo-barge
        expect: {P_SL: {CO1: 0.216, CO2: 0.516}, P_SV: 0.999, P_ST(y): 0.251} # notes C 1.3.3
      - name: A tank that gives y alone is damaged from starboard, and one that gives both sides takes their mean
        like: cargo-ship
        expect: {P_S_by_boundaries: 0.006158208} # 0.116 × 0.474 × 0.112
        and then:
          - given: {tanks: [{name: FO1, y: ~, y_starboard: 3, y_port: 1.5}]}
            expect: {P_S_by_boundaries: 0.009979596} # 0.116 × 0.474 × (0.112 + 0.251) / 2
      - name: A tank lies to port if its middle is more than 0.05 m past the centreline
        given: {breadth: 30, tanks: [{name: FO1, y: 3.05, Y_s: 3.05, Y_p: 27.05}]}
        expect: {needs_mirror: no}
        and then:
          - {given: {tanks: [{name: FO1, Y_p: 27.0501}]}, expect: {needs_mirror: yes}}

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
    examples:
      - name: Every row is as 12A.11.6.3 prints it
        expect: {
          P_Sa(0.00): 0.000, P_Sf(0.00): 0.967, P_Sl(0.00): 0.000, P_Su(0.00): 0.968,
          P_Sa(0.05): 0.023, P_Sf(0.05): 0.917, P_Sl(0.05): 0.000, P_Su(0.05): 0.952,
          P_Sa(0.10): 0.068, P_Sf(0.10): 0.867, P_Sl(0.10): 0.001, P_Su(0.10): 0.931,
          P_Sa(0.15): 0.117, P_Sf(0.15): 0.817, P_Sl(0.15): 0.003, P_Su(0.15): 0.905,
          P_Sa(0.20): 0.167, P_Sf(0.20): 0.767, P_Sl(0.20): 0.007, P_Su(0.20): 0.873,
          P_Sa(0.25): 0.217, P_Sf(0.25): 0.717, P_Sl(0.25): 0.013, P_Su(0.25): 0.836,
          P_Sa(0.30): 0.267, P_Sf(0.30): 0.667, P_Sl(0.30): 0.021, P_Su(0.30): 0.789,
          P_Sa(0.35): 0.317, P_Sf(0.35): 0.617, P_Sl(0.35): 0.034, P_Su(0.35): 0.733,
          P_Sa(0.40): 0.367, P_Sf(0.40): 0.567, P_Sl(0.40): 0.055, P_Su(0.40): 0.670,
          P_Sa(0.45): 0.417, P_Sf(0.45): 0.517, P_Sl(0.45): 0.085, P_Su(0.45): 0.599,
          P_Sa(0.50): 0.467, P_Sf(0.50): 0.467, P_Sl(0.50): 0.123, P_Su(0.50): 0.525,
          P_Sa(0.55): 0.517, P_Sf(0.55): 0.417, P_Sl(0.55): 0.172, P_Su(0.55): 0.452,
          P_Sa(0.60): 0.567, P_Sf(0.60): 0.367, P_Sl(0.60): 0.226, P_Su(0.60): 0.383,
          P_Sa(0.65): 0.617, P_Sf(0.65): 0.317, P_Sl(0.65): 0.285, P_Su(0.65): 0.317,
          P_Sa(0.70): 0.667, P_Sf(0.70): 0.267, P_Sl(0.70): 0.347, P_Su(0.70): 0.255,
          P_Sa(0.75): 0.717, P_Sf(0.75): 0.217, P_Sl(0.75): 0.413, P_Su(0.75): 0.197,
          P_Sa(0.80): 0.767, P_Sf(0.80): 0.167, P_Sl(0.80): 0.482, P_Su(0.80): 0.143,
          P_Sa(0.85): 0.817, P_Sf(0.85): 0.117, P_Sl(0.85): 0.553, P_Su(0.85): 0.092,
          P_Sa(0.90): 0.867, P_Sf(0.90): 0.068, P_Sl(0.90): 0.626, P_Su(0.90): 0.046,
          P_Sa(0.95): 0.917, P_Sf(0.95): 0.023, P_Sl(0.95): 0.700, P_Su(0.95): 0.013,
          P_Sa(1.00): 0.967, P_Sf(1.00): 0.000, P_Sl(1.00): 0.775, P_Su(1.00): 0.000}
      - name: Between rows the table is interpolated, and beyond its ends it keeps the end value
        expect: {P_Sa(0.025): 0.0115, P_Sf(0.975): 0.0115, P_Sf(-0.1): 0.967, P_Sl(1.1): 0.775}
      - name: P_Sy rises by three formulas that meet at 0.05 and 0.1, and stops at 1
        expect:
          P_Sy(0.0497): 0.747482036 # (24.96 − 9.92012) × 0.0497
          P_Sy(0.05): 0.749
          P_Sy(0.0503): 0.750496004 # 0.749 + (5 − 0.01332) × 0.0003
          P_Sy(0.0995): 0.8877089 # 0.749 + (5 − 2.1978) × 0.0495
          P_Sy(0.1): 0.888
          P_Sy(0.1005): 0.88828
          P_Sy(0.2): 0.944
          P_Sy(0.4): 1

  bottom-breach:
    define:
      P_BL: 1 - P_Bf(X_f / L) - P_Ba(X_a / L)
      P_BT: 1 - P_Bp(Y_p / B_B) - P_Bs(Y_s / B_B)
      P_BV: 1 - P_Bz(z_B / D_S)
      P_B_by_boundaries: P_BL * P_BT * P_BV
    readings:
      above-the-waterline:
        status: our reading
        applied: A drawn tank that lies wholly above d_B takes Y_p and Y_s from its whole width.
        why: The text gives it none, and where the bottom rises a damage can still reach it.
    examples:
      - name: The chances in length, breadth and height are those of IMO's barge
        like: imo-barge
        expect: # notes C 1.5.3
          P_BL: {CO1: 0.161, CO2: 0.672}
          P_BT: 0.982
          P_BV: 0.220
          P_B_by_boundaries: {CO1: 0.0348 ± 0.00005, CO2: 0.1452 ± 0.00005}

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
    examples:
      - name: Every row is as 12A.11.7.3 prints it
        expect: {
          P_Ba(0.00): 0.000, P_Bf(0.00): 0.969, P_Bp(0.00): 0.844, P_Bs(0.00): 0.000,
          P_Ba(0.05): 0.002, P_Bf(0.05): 0.953, P_Bp(0.05): 0.794, P_Bs(0.05): 0.009,
          P_Ba(0.10): 0.008, P_Bf(0.10): 0.936, P_Bp(0.10): 0.744, P_Bs(0.10): 0.032,
          P_Ba(0.15): 0.017, P_Bf(0.15): 0.916, P_Bp(0.15): 0.694, P_Bs(0.15): 0.063,
          P_Ba(0.20): 0.029, P_Bf(0.20): 0.894, P_Bp(0.20): 0.644, P_Bs(0.20): 0.097,
          P_Ba(0.25): 0.042, P_Bf(0.25): 0.870, P_Bp(0.25): 0.594, P_Bs(0.25): 0.133,
          P_Ba(0.30): 0.058, P_Bf(0.30): 0.842, P_Bp(0.30): 0.544, P_Bs(0.30): 0.171,
          P_Ba(0.35): 0.076, P_Bf(0.35): 0.810, P_Bp(0.35): 0.494, P_Bs(0.35): 0.211,
          P_Ba(0.40): 0.096, P_Bf(0.40): 0.775, P_Bp(0.40): 0.444, P_Bs(0.40): 0.253,
          P_Ba(0.45): 0.119, P_Bf(0.45): 0.734, P_Bp(0.45): 0.394, P_Bs(0.45): 0.297,
          P_Ba(0.50): 0.143, P_Bf(0.50): 0.687, P_Bp(0.50): 0.344, P_Bs(0.50): 0.344,
          P_Ba(0.55): 0.171, P_Bf(0.55): 0.630, P_Bp(0.55): 0.297, P_Bs(0.55): 0.394,
          P_Ba(0.60): 0.203, P_Bf(0.60): 0.563, P_Bp(0.60): 0.253, P_Bs(0.60): 0.444,
          P_Ba(0.65): 0.242, P_Bf(0.65): 0.489, P_Bp(0.65): 0.211, P_Bs(0.65): 0.494,
          P_Ba(0.70): 0.289, P_Bf(0.70): 0.413, P_Bp(0.70): 0.171, P_Bs(0.70): 0.544,
          P_Ba(0.75): 0.344, P_Bf(0.75): 0.333, P_Bp(0.75): 0.133, P_Bs(0.75): 0.594,
          P_Ba(0.80): 0.409, P_Bf(0.80): 0.252, P_Bp(0.80): 0.097, P_Bs(0.80): 0.644,
          P_Ba(0.85): 0.482, P_Bf(0.85): 0.170, P_Bp(0.85): 0.063, P_Bs(0.85): 0.694,
          P_Ba(0.90): 0.565, P_Bf(0.90): 0.089, P_Bp(0.90): 0.032, P_Bs(0.90): 0.744,
          P_Ba(0.95): 0.658, P_Bf(0.95): 0.026, P_Bp(0.95): 0.009, P_Bs(0.95): 0.794,
          P_Ba(1.00): 0.761, P_Bf(1.00): 0.000, P_Bp(1.00): 0.000, P_Bs(1.00): 0.844}
      - name: Between rows the table is interpolated, and beyond its ends it keeps the end value
        expect: {P_Ba(0.025): 0.001, P_Bf(0.975): 0.013, P_Bf(-0.1): 0.969, P_Ba(1.1): 0.761}
      - name: P_Bz rises by two formulas that meet at 0.1, and stops at 1
        expect:
          P_Bz(0.0995): 0.77943325 # (14.5 − 6.6665) × 0.0995
          P_Bz(0.1): 0.78
          P_Bz(0.1005): 0.78055
          P_Bz(0.2): 0.89
          P_Bz(0.4): 1

  oil-left:
    define:
      oil_left(height):
        cases:
          - when: volume_table is given or box is given
            then: value_at(volume_table, Z_l + height)
          - otherwise:
              value: volume * height / (Z_u - Z_l)
              assuming: prismatic-tank
        at least: 0 m³
        at most: capacity
    examples:
      - {name: A drawn tank holds what its shape does, like: box-hull, expect: {oil_left(1 m): 59.4 m³}}
      - name: A tank without a volume table fills evenly with height, from empty to its capacity
        given: {tanks: [{name: T1, volume: 1000, Z_l: 2, Z_u: 12}]}
        expect: {oil_left(-1 m): 0 m³, oil_left(4 m): 400 m³, oil_left(10 m): 980 m³}
        and then:
          - name: A volume table is read from the baseline
            given: {tanks: [{name: T1, volume_table: [[2, 0], [6, 250], [12, 1000]]}]}
            expect: {oil_left(4 m): 250 m³, oil_left(7 m): 625 m³}

  capture-factor:
    define:
      on_bottom_shell: z_B = 0 m or bottom_clearance is given or measured as 0 m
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
    acknowledged:
      - finding: jump
        in: C_DB
        at: 1
        why: The credit for a non-oil space below does not depend on its height.
    examples:
      - name: A drawn tank over undeclared space earns the credit, unless its shape touches the bottom
        like: box-hull
        expect: {C_DB: 0.6}
        and then:
          - given: {tanks: [{name: T1, z: 1, non_oil_below: yes, box: {x: [40, 50], y: [-8, -2], z: [0, 6]}}]}
            expect: {C_DB: 1}
      - name: Only a tank clear of the bottom shell, with no oil below it, has some of its outflow caught
        given: {tanks: [{name: T1, z: 2, non_oil_below: yes}]}
        expect: {C_DB: 0.6}
        and then:
          - {given: {tanks: [{name: T1, non_oil_below: no}]}, expect: {C_DB: 1}}
          - {given: {tanks: [{name: T1, z: 0}]}, expect: {C_DB: 1}}
          - {given: {tanks: [{name: T1, bottom_clearance: 0}]}, expect: {C_DB: 1}}
