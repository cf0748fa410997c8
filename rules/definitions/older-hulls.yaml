# What regulations 20 and 21 both say of hulls that fall short of regulation 19. It uses that regulation's names.
format: 1
passages: older-hulls
source: Resolution MEPC.117(52), the revised MARPOL Annex I
shared:
  exempt-hull:
    define:
      type_2_distance: 0.76 m
      is_off_centreline: Y_s is known and Y_p is known and (Y_s > B_B / 2 or Y_p < B_B / 2)
      centreline_tanks: >
        cargo_tanks where not is_off_centreline or none of other in cargo_tanks where not other.is_off_centreline
      centreline_depth:
        cases:
          - {when: z is known, then: z}
          - otherwise: bottom_clearance
      stated_wells:
        value: wells
        if none: unknown
      has_no_deep_well:
        cases:
          - when: wells_are_listed
            then: none of tanks where has_deep_well(least_bottom_depth)
          - when: delivered_from_july_1996 and not wells_are_listed
            then: {value: yes, assuming: no-deep-wells}
          - otherwise: none of cargo_tanks where any of stated_wells
      has_lesser_double_hull:
        all of:
          - every one of shielded_tanks has least_width >= type_2_distance
          - every one of shielded_tanks has bottom_clearance >= lesser of type_2_distance and least_bottom_depth
          - every one of centreline_tanks has centreline_depth >= least_bottom_depth
          - every one of cargo_tanks has no_oil_below and partial_double_bottom is not given as yes
          - has_no_deep_well
      has_exempt_hull: has_lesser_double_hull or mid_deck_accepted or other_design_accepted
    readings:
      type-2-distance:
        status: not held
        applied: >
          Each tank keeps 0.76 m from the side. Off the centreline that is enough at the bottom too, or the depth
          required at the centreline if it is less.
        why: That is the distance for type 2 in the International Bulk Chemical Code, whose text is not held.
        figures: [0.76]
      wells-and-mid-decks:
        status: our reading
        applied: >
          A well that is large, or takes more than half the double bottom, forfeits the exemption. A mid-deck tanker
          earns it only by meeting regulation 19.4 in full.
        why: The lesser distances are allowed only with a given depth of double bottom.
        figures: [15, 2]
    examples:
      - name: A double hull is exempt with 0.76 m at the side and a fifteenth of the breadth below
        like: tanker-single-hull
        given: {tanks: [{name: C1, side_clearance: 0.76, bottom_clearance: 1.6}]}
        expect: {has_exempt_hull: yes, applies: no}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0.7599}]}, expect: {applies: yes}}
          - {given: {tanks: [{name: C1, bottom_clearance: 1.599}]}, expect: {applies: yes}}
          - {given: {tanks: [{name: C1, non_oil_below: no}]}, expect: {applies: yes}}
          - {given: {tanks: [{name: C1, partial_double_bottom: yes}]}, expect: {applies: yes}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0.76, z: 1.6}]}, expect: {applies: no}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0.7599, z: 1.6}]}, expect: {applies: yes}}
          - {given: {wells: [{name: W1, tank: C1, bottom_clearance: 0.8, small: yes}]}, expect: {applies: no}}
          - {given: {wells: [{name: W1, tank: C1, bottom_clearance: 0.79, small: yes}]}, expect: {applies: yes}}
          - {given: {breadth: 9, tanks: [{name: C1, bottom_clearance: 0.6}]}, expect: {applies: no}}
          - {given: {wells: ~}, expect: {applies: unknown, missing: [wells]}}
          - name: The wells of a newer tanker are judged under regulation 19
            given: {wells: ~, delivery: 1996-07-06}
            expect: {has_exempt_hull: yes}
      - name: Only the tanks at the centreline need the whole depth
        like: tanker-single-hull
        given:
          tanks:
            - {name: C1, side_clearance: 5, bottom_clearance: 1.6, Y_s: 12, Y_p: 12}
            - {name: Port, use: cargo, side_clearance: 1, bottom_clearance: 1, Y_s: 12.001, Y_p: 23}
            - {name: Starboard, use: cargo, side_clearance: 1, bottom_clearance: 1, Y_s: 1, Y_p: 11.999}
        expect: {has_exempt_hull: yes}
        and then:
          - {given: {tanks: [{name: Port, Y_s: 12}]}, expect: {has_exempt_hull: no}}
          - {given: {tanks: [{name: C1, use: void}]}, expect: {has_exempt_hull: no}}
      - name: An accepted mid-deck or other design is exempt
        like: tanker-mid-deck
        expect: {has_exempt_hull: yes}
        and then:
          - {given: {attested: ~}, expect: {has_exempt_hull: no}}
          - {given: {attested: [{regulation: double-hull, clause: 5, holds: yes}]}, expect: {has_exempt_hull: yes}}

  partial-hull:
    define:
      has_double_sides: every one of shielded_tanks has least_width > 0 m
      has_whole_double_bottom: >
        every one of shielded_tanks has bottom_clearance > 0 m and no_oil_below
        and partial_double_bottom is not given as yes
      end_of_service: delivery + 25 years
    examples:
      - name: Double sides or a double bottom run the whole cargo length, and hold no oil
        like: tanker-single-hull
        expect: {has_double_sides: no, has_whole_double_bottom: no, end_of_service: 2013-06-15}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0.5}]}, expect: {has_double_sides: yes}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0.5}]}, expect: {has_whole_double_bottom: yes}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0.5, non_oil_below: no}]}, expect: {has_whole_double_bottom: no}}
          - given: {tanks: [{name: C1, bottom_clearance: 0.5, partial_double_bottom: yes}]}
            expect: {has_whole_double_bottom: no}
