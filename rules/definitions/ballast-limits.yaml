# The figures of regulation 18 that regulations 19 to 21 call on.
format: 1
passages: ballast-limits
source: Resolution MEPC.117(52), the revised MARPOL Annex I
shared:
  ballast-limits:
    define:
      d_m: 2.0 m + 0.02 * L
      max_trim: 0.015 * L
      shortest_calculated_length: 150 m
      seawater: 1025 kg/m³
      has_ballast_draughts: ballast_draught_aft is given and ballast_draught_fore is given
      can_be_ballasted:
        all of:
          - hull is given and lightship is given and tanks is given
          - any of lightship where light.mass is given and light.x is given and light.z is given
          - any of tanks where use is ballast
          - none of tanks where (use is ballast) and box is not given
    readings:
      density-of-the-sea:
        status: our reading
        applied: The sea, and the ballast taken from it, weigh 1025 kg/m³.
        why: The text names no density, and this is the one that the outflow regulations use.
        figures: [1025]
    examples:
      - name: The least draught and the greatest trim follow the length
        given: {length: 200}
        expect: {d_m: 6 m, max_trim: 3 m, seawater: 1025 kg/m³}
      - name: The ship can be ballasted once its hull, its light weight and every ballast tank are described
        like: tanker-drawn
        expect: {can_be_ballasted: yes}
        and then:
          - {given: {lightship: ~}, expect: {can_be_ballasted: no}}
          - {given: {tanks: [{name: Peak, use: ballast, volume: 500}]}, expect: {can_be_ballasted: no}}

  protective-depth:
    define:
      least_bottom_depth: lesser of B / 15 and 2 m
    examples:
      - name: The depth is a fifteenth of the breadth, up to 2 m
        given: {breadth: 12}
        expect: {least_bottom_depth: 0.8 m}
        and then:
          - {given: {breadth: 45}, expect: {least_bottom_depth: 2 m}}
