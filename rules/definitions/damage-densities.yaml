# How likely each place and size of damage is, after MEPC.110(49). u is a share of the ship's length, breadth or depth.
format: 1
passages: damage-densities
source: Resolution MEPC.110(49); the integrals are those of the explanatory notes MEPC.122(52), A 4
shared:
  densities:
    define:
      side_location_density(u):
        cases:
          - {when: 0 <= u <= 1, then: 1}
          - otherwise: 0
      side_length_density(u):
        cases:
          - {when: 0 <= u <= 0.1, then: 11.95 - 84.5 * u}
          - {when: 0.1 < u <= 0.2, then: 6.65 - 31.5 * u}
          - {when: 0.2 < u <= 0.3, then: 0.35}
          - otherwise: 0
      side_penetration_density(u):
        cases:
          - {when: 0 <= u <= 0.05, then: 24.96 - 399.2 * u}
          - {when: 0.05 < u <= 0.1, then: 9.44 - 88.8 * u}
          - {when: 0.1 < u <= 0.3, then: 0.56}
          - otherwise: 0
      side_height_density(u):
        cases:
          - {when: 0 <= u <= 0.3, then: 3.83 - 11.1 * u}
          - {when: 0.3 < u <= 1, then: 0.5}
          - otherwise: 0
      side_vertical_location_density(u):
        cases:
          - {when: 0 < u <= 0.25, then: u}
          - {when: 0.25 < u <= 0.5, then: 5 * u - 1}
          - {when: 0.5 < u <= 1, then: 1.5}
          - otherwise: 0
      bottom_location_density(u):
        cases:
          - {when: 0 <= u <= 0.5, then: 0.2 + 0.8 * u}
          - {when: 0.5 < u <= 1, then: 4 * u - 1.4}
          - otherwise: 0
      bottom_length_density(u):
        cases:
          - {when: 0 <= u <= 0.3, then: 4.5 - 13.33 * u}
          - {when: 0.3 < u <= 0.8, then: 0.5}
          - otherwise: 0
      bottom_penetration_density(u):
        cases:
          - {when: 0 <= u <= 0.1, then: 14.5 - 134 * u}
          - {when: 0.1 < u <= 0.3, then: 1.1}
          - otherwise: 0
      bottom_width_density(u):
        cases:
          - {when: 0 <= u <= 0.3, then: 4 - 12 * u}
          - {when: 0.3 < u <= 0.9, then: 0.4}
          - {when: 0.9 < u <= 1, then: 12 * u - 10.4}
          - otherwise: 0
      bottom_transverse_location_density(u):
        cases:
          - {when: 0 <= u <= 1, then: 1}
          - otherwise: 0

    # 'keelrule lint' integrates the densities, and holds each of these against the result.
    derives:
      P_Sa:
        in: side-table
        as: wholly below
        location: side_location_density
        extent: side_length_density
        within: 0.0011
      P_Sf:
        in: side-table
        as: wholly above
        location: side_location_density
        extent: side_length_density
        within: 0.0011
      P_Sl:
        in: side-table
        as: wholly below
        location: side_vertical_location_density
        extent: side_height_density
        within: 0.0011
      P_Su:
        in: side-table
        as: wholly above
        location: side_vertical_location_density
        extent: side_height_density
        within: 0.0011
      P_Sy:
        in: side-table
        as: no deeper
        extent: side_penetration_density
        within: 0.0011
      P_Ba:
        in: bottom-table
        as: wholly below
        location: bottom_location_density
        extent: bottom_length_density
        within: 0.0011
      P_Bf:
        in: bottom-table
        as: wholly above
        location: bottom_location_density
        extent: bottom_length_density
        within: 0.0011
      P_Bp:
        in: bottom-table
        as: wholly above
        location: bottom_transverse_location_density
        extent: bottom_width_density
        within: 0.0011
      P_Bs:
        in: bottom-table
        as: wholly below
        location: bottom_transverse_location_density
        extent: bottom_width_density
        within: 0.0011
      P_Bz:
        in: bottom-table
        as: no deeper
        extent: bottom_penetration_density
        within: 0.0011

    readings:
      first-three-seen:
        status: seen in translation
        applied: The densities of a side damage's location, length and penetration stand as they were seen.
        why: The authentic English text is not held.
      others-unconfirmed:
        status: unconfirmed
        applied: The other seven densities stand as written here.
        why: >
          They were seen in no official text. All ten together give the 168 values of the tables of regulations
          12A and 23 within 0.0011.
      limits-of-the-integrals:
        status: misprint
        language: de
        prints: In A 4.2, the integral for damage wholly below d has the limits c - d - y/2 and c.
        applied: The extent y runs over all its values, and the centre from the lower end to d - y/2.
        why: That mirrors the integral printed for damage wholly above d, and gives the tables.
      at-a-joint:
        status: our reading
        applied: Where two stretches of a density meet, the lower one gives the value.
        why: The value at one point changes no probability.

    acknowledged:
      - finding: jump
        at: 0
        why: Each density falls to 0 beyond its ends.
      - finding: jump
        in: bottom_length_density
        at: 0.5
        why: The slope 13.33 is 40/3 rounded, which leaves a step of 0.001.
    harmless changes:
      - {change: 0 < u, to: "<=", why: The density is 0 on both sides of 0.}
      - {change: 0.25 < u, to: "<=", why: Both cases give 0.25 there.}
      - {change: 0.5 < u, to: "<=", why: Both cases give the same value at 0.5.}

    examples:
      - name: The side location density, at each end and joint and just beside it
        expect:
          side_location_density(-0.001): 0
          side_location_density(0): 1
          side_location_density(1): 1
          side_location_density(1.005): 0
      - name: The side length density, at each end and joint and just beside it
        expect:
          side_length_density(-0.001): 0
          side_length_density(0): 11.95
          side_length_density(0.0995): 3.54225
          side_length_density(0.1): 3.5
          side_length_density(0.1005): 3.48425
          side_length_density(0.199): 0.3815
          side_length_density(0.2): 0.35
          side_length_density(0.201): 0.35
          side_length_density(0.3): 0.35
          side_length_density(0.3015): 0
      - name: The side penetration density, at each end and joint and just beside it
        expect:
          side_penetration_density(-0.001): 0
          side_penetration_density(0): 24.96
          side_penetration_density(0.04975): 5.0998
          side_penetration_density(0.05): 5
          side_penetration_density(0.05025): 4.9778
          side_penetration_density(0.0995): 0.6044
          side_penetration_density(0.1): 0.56
          side_penetration_density(0.1005): 0.56
          side_penetration_density(0.3): 0.56
          side_penetration_density(0.3015): 0
      - name: The side height density, at each end and joint and just beside it
        expect:
          side_height_density(-0.001): 0
          side_height_density(0): 3.83
          side_height_density(0.2985): 0.51665
          side_height_density(0.3): 0.5
          side_height_density(0.3015): 0.5
          side_height_density(1): 0.5
          side_height_density(1.005): 0
      - name: The side vertical location density, at each end and joint and just beside it
        expect:
          side_vertical_location_density(-0.001): 0
          side_vertical_location_density(0): 0
          side_vertical_location_density(0.24875): 0.24875
          side_vertical_location_density(0.25): 0.25
          side_vertical_location_density(0.25125): 0.25625
          side_vertical_location_density(0.4975): 1.4875
          side_vertical_location_density(0.5): 1.5
          side_vertical_location_density(0.5025): 1.5
          side_vertical_location_density(1): 1.5
          side_vertical_location_density(1.005): 0
      - name: The bottom location density, at each end and joint and just beside it
        expect:
          bottom_location_density(-0.001): 0
          bottom_location_density(0): 0.2
          bottom_location_density(0.4975): 0.598
          bottom_location_density(0.5): 0.6
          bottom_location_density(0.5025): 0.61
          bottom_location_density(1): 2.6
          bottom_location_density(1.005): 0
      - name: The bottom length density, at each end and joint and just beside it
        expect:
          bottom_length_density(-0.001): 0
          bottom_length_density(0): 4.5
          bottom_length_density(0.2985): 0.520995
          bottom_length_density(0.3): 0.501
          bottom_length_density(0.3015): 0.5
          bottom_length_density(0.8): 0.5
          bottom_length_density(0.804): 0
      - name: The bottom penetration density, at each end and joint and just beside it
        expect:
          bottom_penetration_density(-0.001): 0
          bottom_penetration_density(0): 14.5
          bottom_penetration_density(0.0995): 1.167
          bottom_penetration_density(0.1): 1.1
          bottom_penetration_density(0.1005): 1.1
          bottom_penetration_density(0.3): 1.1
          bottom_penetration_density(0.3015): 0
      - name: The bottom width density, at each end and joint and just beside it
        expect:
          bottom_width_density(-0.001): 0
          bottom_width_density(0): 4
          bottom_width_density(0.2985): 0.418
          bottom_width_density(0.3): 0.4
          bottom_width_density(0.3015): 0.4
          bottom_width_density(0.8955): 0.4
          bottom_width_density(0.9): 0.4
          bottom_width_density(0.9045): 0.454
          bottom_width_density(1): 1.6
          bottom_width_density(1.005): 0
      - name: The bottom transverse location density, at each end and joint and just beside it
        expect:
          bottom_transverse_location_density(-0.001): 0
          bottom_transverse_location_density(0): 1
          bottom_transverse_location_density(1): 1
          bottom_transverse_location_density(1.005): 0
