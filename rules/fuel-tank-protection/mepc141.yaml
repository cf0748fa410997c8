format: 1
regulation: fuel-tank-protection
edition: mepc141
number: 12A
source: Resolution MEPC.141(54), annex, section 2
new regulation: yes
uses: [ship-classes]
reports: [C, d_P, h, w, P_S, P_B, O_MS, O_MB_0, O_MB_2_5, O_MB, O_M, O_M_limit]

clauses:
  - clause: 1
    define:
      least_fuel_capacity: 600 m³
    applies when: C >= least_fuel_capacity and delivered_from_august_2010
    readings:
      lt-built:
        status: translation differs
        language: lt
        prints: The regulation binds ships built by the date.
        applied: It binds ships delivered by the date, as 1.28.9 defines them.
        why: The English text governs.
    examples:
      - name: The regulation binds a ship of class 1.28.9 from 600 m³ of fuel
        given: {contract: 2007-08-01, oil_fuel_capacity: 600}
        expect: {applies: yes}
        and then:
          - {given: {oil_fuel_capacity: 599.9}, expect: {applies: no}}
          - {given: {contract: 2007-07-31, delivery: 2010-07-31}, expect: {applies: no}}
          - {given: {oil_fuel_capacity: ~}, expect: {applies: unknown}}

  - clause: 2
    readings:
      lt-yields-to-19:
        status: translation differs
        language: lt
        prints: The rules on where fuel tanks lie do not apply wherever regulation 19 applies.
        applied: Both regulations apply, and 19 prevails if they conflict.
        why: The English text governs.

  - clause: 3
  - clause: 3.1
  - clause: 3.2
  - clause: 3.3

  - clause: 3.4
    define:
      d_P: light_draught + 60 % * (d_S - light_draught)
    examples:
      - name: The partial draught lies 60 % of the way from light to loaded
        given: {light_draught: 4.5, draught: 12}
        expect: {d_P: 9 m}

  - clause: 3.5 # facts.yaml defines d_B
    examples:
      - name: The waterline d_B lies at 30 % of the depth
        given: {depth: 20}
        expect: {d_B: 6 m}

  - clause: 3.6
  - clause: 3.7
  - clause: 3.8
  - clause: 3.9
    readings:
      lt-keel-line:
        status: translation differs
        language: lt
        prints: The depth is measured from the keel line.
        applied: It is measured from the top of the keel.
        why: The English text governs.
  - clause: 3.10

  - clause: 3.11
    define:
      fuel_tanks:
        value: tanks where use is fuel
        if none: unknown
    readings:
      lt-overflow-tanks:
        status: translation differs
        language: lt
        prints: Tanks that cannot carry fuel do not count, and the example is a permeable tank.
        applied: Tanks that hold no fuel in normal service do not count, such as overflow tanks.
        why: The English text governs.
    examples:
      - name: An overflow tank is no fuel tank
        given: {tanks: [{name: FO1, use: fuel}, {name: Overflow, use: overflow}]}
        expect: {count of fuel_tanks: 1}

  - clause: 3.12
    define:
      small_tank_capacity: 30 m³
      small_tanks: fuel_tanks where capacity <= small_tank_capacity
    examples:
      - name: A tank of exactly 30 m³ is still small
        given: {tanks: [{name: FO1, use: fuel, capacity: 30}]}
        expect: {count of small_tanks: 1}
        and then:
          - {given: {tanks: [{name: FO1, capacity: 30.01}]}, expect: {count of small_tanks: 0}}

  - clause: 3.13
    define:
      listed_capacity:
        value: sum of capacity over fuel_tanks
        assuming: all-fuel-tanks-listed
        assuming when: oil_fuel_capacity is not given
      C:
        cases:
          - when: listed_capacity is known
            then: listed_capacity
          - when: listed_capacity is not known and oil_fuel_capacity is not given and any of tanks where use is fuel
            then: listed_capacity
          - otherwise: oil_fuel_capacity
    examples:
      - name: C counts the small tanks too, at 98 % filling
        given: {tanks: [{name: FO1, use: fuel, volume: 1000}, {name: Day tank, use: fuel, capacity: 20}]}
        expect: {C: 1000 m³}
      - name: While a tank's capacity is missing, C is known only if the ship file states the total
        given: {tanks: [{name: FO1, use: fuel, capacity: 700}, {name: FO2, use: fuel}]}
        expect: {C: unknown, C >= 600 m³: yes}
        and then:
          - {given: {oil_fuel_capacity: 900}, expect: {C: 900 m³}}

  - clause: 3.14 # facts.yaml turns a volume into a capacity
    also applies when:
      all of:
        - tanks is given and rests_on_low_permeability and clause 3.14 is not attested
        - delivered_from_august_2010
        - (sum of capacity * standard_permeability / permeability over fuel_tanks) >= least_fuel_capacity
    define:
      standard_permeability: 0.99
      rests_on_low_permeability: >
        any of tanks where box is given and volume is not given and capacity is not given
        and permeability is given and use is fuel and permeability < standard_permeability
    attested by: administration
    attestation needed when: tanks is given and rests_on_low_permeability
    readings:
      net-of-structure:
        status: our reading
        figures: [0.99]
        applied: >
          A drawn tank's capacity takes the permeability of 11.2.4 in every paragraph. A lower one awaits the
          Administration, also where it alone takes the ship out of the regulation.
        why: The text names a permeability for the outflow only, and allows another only if it is proven.
    examples:
      - name: A permeability below 0.99 must be proven
        like: box-hull
        given: {tanks: [{name: T1, permeability: 0.989}]}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {tanks: [{name: T1, permeability: 0.99}]}, expect: {verdict: not_applicable}}
          - {given: {tanks: [{name: T1, capacity: 290}]}, expect: {verdict: not_applicable}}
      - name: Until it is, it does not take a ship out # 98 % × 0.99 × 300 + 308.94 = 600
        like: box-hull
        given:
          delivery: 2015-06-01
          tanks: [{name: T1, permeability: 0.5}, {name: T2, use: fuel, capacity: 308.94}]
        expect: {applies: yes}
        and then:
          - {given: {tanks: [{name: T2, capacity: 308.93}]}, expect: {applies: no}}
          - {given: {attested: [{regulation: fuel-tank-protection, clause: 3.14, holds: yes}]}, expect: {applies: no}}

  - clause: 4
    define:
      most_left_out: 600 m³
      named: excluded_as_small is given as yes
      kept_in: excluded_as_small is given as no
      all_may_be_left_out: (sum of capacity over small_tanks where not kept_in) <= most_left_out
      named_may_be_left_out: (sum of capacity over small_tanks where named) <= most_left_out
      left_out:
        cases:
          - when:
              all of:
                - capacity <= small_tank_capacity
                - (all_may_be_left_out and not kept_in) or (named and named_may_be_left_out)
            then: {value: capacity <= small_tank_capacity, assuming: small-tank-left-out}
          - otherwise: no
      covered_tanks: fuel_tanks where not left_out
    readings:
      small-tanks:
        status: our reading
        applied: >
          Small tanks count in C but are left out of every other paragraph, the outflow sums included. If together
          they hold too much, none is left out unless the ship file names which. One that it keeps in stays in.
        why: The text caps what may be left out, and does not say who chooses.
    examples:
      - name: Small tanks that hold 600 m³ together are all left out, named or not
        like: twenty-small-tanks
        given: {tanks: [{name: S20, excluded_as_small: ~}]}
        expect: {count of covered_tanks: 1}
        and then:
          - name: One that the ship file keeps in stays in
            given: {tanks: [{name: S20, excluded_as_small: no}]}
            expect: {count of covered_tanks: 2}
      - name: Beyond 600 m³ only the named tanks are left out, and none if too many are named
        like: twenty-small-tanks
        given: {tanks: [{name: S21, use: fuel, capacity: 0.1}]}
        expect: {count of covered_tanks: 2} # FO1 and S21
        and then:
          - {given: {tanks: [{name: S21, excluded_as_small: yes}]}, expect: {count of covered_tanks: 22}}
      - name: Naming a tank that is not small does not leave it out
        given: {tanks: [{name: FO1, use: fuel, capacity: 30.01, excluded_as_small: yes}]}
        expect: {left_out: no}

  - clause: 5
    define:
      largest_tank: 2500 m³
    for each: covered_tanks
    require: capacity <= largest_tank
    examples:
      - name: A tank may hold 2500 m³ and no more
        given: {tanks: [{name: FO1, use: fuel, capacity: 2500}]}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: FO1, capacity: 2500.1}]}, expect: {verdict: fails}}

  - clause: 6
    except when: type is self_elevating_drilling_unit
    define:
      h_minimum: 0.76 m
      h:
        lesser of:
          - B / 20
          - 2.0 m
        at least: h_minimum
    for each: covered_tanks
    require: bottom_clearance >= h
    readings:
      measuring-h:
        status: interpretation
        applied: h is measured square to the moulded bottom shell, and a skeg gives no protection.
        why: A unified interpretation says so.
      shell-of-a-drawn-hull:
        status: our reading
        applied: >
          On a drawn hull, h is measured from a line through the lowest point of each section, parallel to the
          midship bottom, and square to any flat shell that stands higher, as beside a skeg. The bilge counts as
          side shell for w and y.
        why: Figures 1 and 2 show where bottom and side meet for one shape of section only.
      lt-cargo-tank:
        status: translation differs
        language: lt
        prints: The boundary at the bilge is that of a cargo tank, and the exception is for automatic drilling gear.
        applied: The boundary is the fuel tank's, and the exception is for self-elevating drilling units.
        why: The English text governs.
    examples:
      - name: A tank exactly h above the bottom complies
        like: cargo-ship
        given: {tanks: [{name: FO1, bottom_clearance: 1.5}]}
        expect: {h: 1.5 m, verdict: complies}
        and then:
          - {given: {tanks: [{name: FO1, bottom_clearance: 1.499}]}, expect: {verdict: fails}}
          - given: {tanks: [{name: FO1, bottom_clearance: ~}]}
            expect: {verdict: undetermined, missing: [bottom_clearance]}
      - name: h is at least 0.76 m and at most 2.0 m
        given: {breadth: 15}
        expect: {h: 0.76 m}
        and then:
          - {given: {breadth: 41}, expect: {h: 2.0 m}}
      - name: A self-elevating drilling unit needs no double bottom
        like: cargo-ship
        given: {type: self_elevating_drilling_unit, tanks: [{name: FO1, bottom_clearance: 0}]}
        expect: {verdict: not_applicable}

  - clause: 7
    only when: C < large_fuel_capacity
    define:
      large_fuel_capacity: 5000 m³
      w_7_minimum:
        cases:
          - when: capacity < 500 m³
            then: 0.76 m
          - when: capacity >= 500 m³
            then: 1.0 m
      w_7:
        value: 0.4 m + 2.4 m * C / 20000 m³
        at least: w_7_minimum
    for each: covered_tanks
    require: side_clearance >= w_7
    readings:
      twenty-thousand:
        status: misprint
        prints: C/20.000
        applied: The divisor is twenty thousand.
        why: Paragraph 8 and the Lithuanian print have it so.
      lt-nowhere-less:
        status: translation differs
        language: lt
        prints: In paragraphs 7 and 8 the distance is w.
        applied: It is nowhere less than w.
        why: The English text governs.
    acknowledged:
      - finding: jump
        in: w_7_minimum
        at: 1.0 m
        why: The text allows small tanks a lower minimum.
    examples:
      - name: A tank under 500 m³ may stand nearer to the side than a larger one
        given:
          tanks:
            - {name: FO1, use: fuel, capacity: 499.9, side_clearance: 0.76}
            - {name: FO2, use: fuel, capacity: 500, side_clearance: 1.0}
        expect: {w_7: {FO1: 0.76 m, FO2: 1.0 m}, verdict: complies}
        and then:
          - {given: {tanks: [{name: FO2, side_clearance: 0.999}]}, expect: {verdict: fails}}
          - name: With C = 4000 m³ the formula passes the lower minimum # 0.4 + 2.4 × 4000 / 20000
            given: {tanks: [{name: FO2, capacity: 2000}, {name: FO3, use: fuel, capacity: 1500.1}]}
            expect: {w_7: {FO1: 0.88 m, FO2: 1.0 m, FO3: 1.0 m}, verdict: fails}
      - name: At exactly 5000 m³ paragraph 8 takes over
        given:
          tanks:
            - {name: FO1, use: fuel, capacity: 2500, side_clearance: 1}
            - {name: FO2, use: fuel, capacity: 2500, side_clearance: 1}
        expect: {verdict: not_applicable, verdict of 8: complies}
        and then:
          - given: {tanks: [{name: FO2, capacity: 2499.9}]}
            expect: {verdict: complies, verdict of 8: not_applicable}

  - clause: 8
    only when: C >= large_fuel_capacity
    define:
      w_8_minimum: 1.0 m
      w_8:
        lesser of:
          - 0.5 m + 1 m * C / 20000 m³
          - 2.0 m
        at least: w_8_minimum
    for each: covered_tanks
    require: side_clearance >= w_8
    examples:
      - name: w grows with the fuel capacity, from 1.0 m to 2.0 m
        given: {oil_fuel_capacity: 16000, tanks: [{name: FO1, use: fuel, side_clearance: 1.3}]}
        expect: {w_8: 1.3 m} # 0.5 + 16000 / 20000
        and then:
          - {given: {oil_fuel_capacity: 9000}, expect: {w_8: 1.0 m}}
          - {given: {oil_fuel_capacity: 31000}, expect: {w_8: 2.0 m}}
      - name: A tank just short of w fails
        given: {tanks: [{name: FO1, use: fuel, capacity: 16000, side_clearance: 1.299}]}
        expect: {verdict: fails}

  - clause: 9
    define:
      w:
        for each: covered_tanks
        cases:
          - when: C < large_fuel_capacity
            then: w_7
          - when: C >= large_fuel_capacity
            then: w_8
      fuel_pipes: pipes where use is fuel and not left_out and pipe.purpose is oil
    for each: fuel_pipes where pipe.bottom_clearance < h or pipe.side_clearance < w
    require:
      - pipe.valve
      - pipe.remote_control
      - pipe.fails_closed
      - pipe.closed_at_sea
    attested by: surveyor
    attestation needed when:
      value: fuel_pipes are not listed
      assuming: all-pipes-listed
      assuming when: the ship has fuel_pipes
    readings:
      valves-and-air-pipes:
        status: interpretation
        applied: >
          A valve may sit as a suction well does, at half of h; the ship file's "valve" says that it sits where
          it may. Air and overflow pipes are not fuel piping.
        why: Unified interpretations say so.
      lt-transfers:
        status: translation differs
        language: lt
        prints: The valves may be opened while a cargo of oil fuel is transshipped.
        applied: They may be opened for any transfer of oil fuel.
        why: The English text governs.
    harmless changes:
      - change: C < large_fuel_capacity
        why: At 5000 m³ paragraphs 7 and 8 both give w = 1.0 m, for a tank of any size.
    examples:
      - name: A pipe exactly h from the bottom and w from the side needs no valve
        like: cargo-ship
        given: {pipes: [{name: P1, tank: FO1, bottom_clearance: 1.5, side_clearance: 1.0, valve: no}]}
        expect: {verdict: complies}
        and then:
          - {given: {pipes: [{name: P1, bottom_clearance: 1.499}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: P1, side_clearance: 0.999}]}, expect: {verdict: fails}}
      - name: Nearer to the shell it needs a remote valve that fails closed and is shut at sea
        like: cargo-ship
        given:
          pipes:
            - {name: P1, tank: FO1, bottom_clearance: 1, valve: yes, remote_control: yes, fails_closed: yes,
               closed_at_sea: yes}
        expect: {verdict: complies}
        and then:
          - {given: {pipes: [{name: P1, remote_control: no}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: P1, fails_closed: no}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: P1, closed_at_sea: no}]}, expect: {verdict: fails}}
          - name: An air pipe is not fuel piping
            given: {pipes: [{name: Air, tank: FO1, purpose: air, side_clearance: 0, valve: no}]}
            expect: {verdict: complies}
      - name: Piping that is not listed is left to the surveyor
        like: cargo-ship
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: fuel-tank-protection, clause: 9, holds: yes}]}
            expect: {verdict: complies}
      - name: From 5000 m³ of fuel, w is that of paragraph 8
        given: {tanks: [{name: FO1, use: fuel, capacity: 5000}]}
        expect: {w: 1.0 m}
        and then:
          - {given: {tanks: [{name: FO1, capacity: 16000}]}, expect: {w: 1.3 m}}

  - clause: 10
    define:
      fuel_wells: wells where use is fuel and not left_out
    for each: fuel_wells where well.bottom_clearance < h
    require:
      - well.bottom_clearance >= 0.5 * h
      - well.small
    attested by: surveyor
    attestation needed when:
      value: fuel_wells are not listed
      assuming: all-wells-listed
      assuming when: the ship has fuel_wells
    examples:
      - name: A small well may reach down to half of h
        like: cargo-ship
        given: {wells: [{name: W1, tank: FO1, bottom_clearance: 0.75, small: yes}]}
        expect: {verdict: complies}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 0.749}]}, expect: {verdict: fails}}
          - {given: {wells: [{name: W1, bottom_clearance: 1.499, small: no}]}, expect: {verdict: fails}}
          - name: A well that stops at h may be of any size
            given: {wells: [{name: W1, bottom_clearance: 1.5, small: no}]}
            expect: {verdict: complies}
      - name: Wells are left to the surveyor unless the ship file lists them, or says that there are none
        like: cargo-ship
        expect: {verdict: needs_attestation}
        and then:
          - {given: {wells: []}, expect: {verdict: complies}}

  - clause: 11
    alternative to: [6, 7, 8]
    readings:
      lt-may:
        status: translation differs
        language: lt
        prints: Ships may meet the outflow standard.
        applied: A ship that does not take the first route must meet it.
        why: The English text governs.
    examples:
      - name: A tank too near the bottom for paragraph 6 may pass by the outflow standard
        like: cargo-ship
        given:
          tanks: [{name: FO1, bottom_clearance: 1}]
          pipes: []
          wells: []
          attested: [{regulation: fuel-tank-protection, clause: 12, holds: yes}]
        expect: {verdict of 6: fails, verdict: complies, verdict of regulation: complies}
        and then:
          - name: A ship that meets neither route fails
            given: {tanks: [{name: FO1, bottom_clearance: 0.5}]}
            expect: {verdict: fails, verdict of regulation: fails}

  - clause: 11.1
    define:
      O_M_limit:
        cases:
          - when: C < large_fuel_capacity
            then: 0.0157 - 1.14e-6 * (C in m³)
          - when: C >= large_fuel_capacity
            then: 0.010
    require: O_M < O_M_limit
    readings:
      range-signs:
        status: misprint
        prints: 600 m³ = C < 5,000 m³ and C = 5,000 m³
        applied: The first limit holds from 600 m³, and the second from 5,000 m³ upward.
        why: The print lost the signs for "at most" and "at least".
      strict-limit:
        status: unconfirmed
        applied: A ship exactly on the limit fails, as the resolution prints it.
        why: The consolidated edition of 2017 may allow equality. We have not seen it.
    examples:
      - name: The limit falls with the fuel capacity, and stays at 0.010 from 5000 m³
        given: {oil_fuel_capacity: 600}
        expect: {O_M_limit: 0.015016} # 0.0157 − 0.000684
        and then:
          - {given: {oil_fuel_capacity: 4990}, expect: {O_M_limit: 0.0100114}}
          - {given: {oil_fuel_capacity: 5000}, expect: {O_M_limit: 0.010}}
          - {given: {oil_fuel_capacity: 6000}, expect: {O_M_limit: 0.010}}
      - name: A ship exactly on the limit fails
        like: cargo-ship
        given: # No damage reaches FO2, and only side damage reaches FO1.
          tanks:
            - {name: FO1, volume: ~, capacity: 1250, Z_l: 6, Z_u: 20, y: 0, z: 6}
            - {name: FO2, use: fuel, capacity: 4428.2, y_starboard: 10, y_port: 10, z: 7}
        expect: {O_M: 0.010, verdict: fails} # 0.4 × 0.116 × 0.979 × 1250 / 5678.2
        and then:
          - {given: {tanks: [{name: FO2, capacity: 4429}]}, expect: {verdict: complies}}

  - clause: 11.2
  - clause: 11.2.1
    readings:
      lt-trim:
        status: translation differs
        language: lt
        prints: Stability and deviation are disregarded.
        applied: The ship has no trim or heel.
        why: The English text governs.
  - clause: 11.2.2

  - clause: 11.2.3
    define:
      rho_n:
        value: fuel_density
        at most: 1000 kg/m³
        assuming: fuel-density-restricted
        assuming when: fuel_density < 1000 kg/m³
    readings:
      stated-density:
        status: our reading
        applied: >
          A lower fuel density in the ship file is taken as one that the ship is restricted to. A higher one is not
          used.
        why: The text allows only a lesser value, and only under such a restriction.
    examples:
      - name: A lighter fuel counts, and a heavier one does not
        given: {fuel_density: 900}
        expect: {rho_n: 900 kg/m³}
        and then:
          - {given: {fuel_density: 999.9}, expect: {assumes fuel-density-restricted: yes}}
          - {given: {fuel_density: 1000}, expect: {assumes fuel-density-restricted: no}}
          - {given: {fuel_density: 1010}, expect: {rho_n: 1000 kg/m³}}

  - clause: 11.2.4
    readings:
      lt-impermeability:
        status: translation differs
        language: lt
        prints: The figure is called an impermeability.
        applied: It is the permeability.
        why: The English text governs.

  - clause: 11.3

  - clause: 11.3.1
    define:
      O_M: (0.4 * O_MS + 0.6 * O_MB) / C
    readings:
      lt-mean:
        status: translation differs
        language: lt
        prints: The two outflows are not called means, and O_M is called unmeasurable.
        applied: They are mean outflows, and O_M has no dimension.
        why: The English text governs.
    examples:
      - name: Side damage weighs 40 % and bottom damage 60 %
        like: cargo-ship
        expect: {O_M: 0.003832524} # (0.4 × 9.656070 + 0.6 × 3.578282) / 1568

  - clause: 11.3.2
    define:
      O_MB: 0.7 * O_MB_0 + 0.3 * O_MB_2_5
    readings:
      lt-lost-digit:
        status: translation differs
        language: lt
        prints: The formula has O_MB(2,).
        applied: It is the outflow after the fall of tide.
        why: The English text governs.
    examples:
      - name: The stranding without a tide weighs 70 %, and that with a falling tide 30 %
        like: cargo-ship
        expect: {O_MB: 3.578282 m³} # 0.7 × 1.659674 + 0.3 × 8.055034

  - clause: 11.4
    define:
      O_MS: sum of P_S * capacity over covered_tanks
    examples:
      - name: A tank breached from the side loses all its fuel, and a small tank adds nothing
        like: cargo-ship
        given: {tanks: [{name: Day tank, use: fuel, capacity: 20}]}
        expect: {O_MS: 9.656070 m³} # 0.006158208 × 1568

  - clause: 11.5

  - clause: 11.5.1
    define:
      O_MB_0: sum of P_B * C_DB * O_B(0 m) over covered_tanks
    readings:
      lt-side-for-bottom:
        status: translation differs
        language: lt
        prints: P_B is the probability of a breach by side damage.
        applied: It is that of a breach by bottom damage.
        why: The English text governs.
    examples:
      - name: Without a tide, the outflow is weighed by the chance of a breach and by the oil caught below
        like: cargo-ship
        expect: {O_MB_0: 1.659674 m³} # 0.02079792 × 0.6 × 133

  - clause: 11.5.2
    define:
      O_MB_2_5: sum of P_B * C_DB * O_B(-2.5 m) over covered_tanks
    examples:
      - name: More runs out when the tide falls by 2.5 m
        like: cargo-ship
        expect: {O_MB_2_5: 8.055034 m³} # 0.02079792 × 0.6 × 645.5

  - clause: 11.5.3
    take: oil-left
    define:
      O_B(t_C):
        value: capacity - oil_left(h_F(t_C))
        at least: least_outflow
        at most: capacity
    readings:
      outflow-bounds:
        status: our reading
        applied: Outflow is never negative, and never more than the tank's capacity.
        why: The text gives the level that is left, and bounds the outflow only for tanks on the bottom shell.
    examples:
      - name: The fuel above the level h_F runs out
        like: cargo-ship
        expect: {O_B(0 m): 133 m³, O_B(-2.5 m): 645.5 m³} # 1568 − 200 × 7.175, and 1568 − 200 × 4.6125
        and then:
          - name: The sea holds back all the fuel of a deep tank
            given: {tanks: [{name: FO1, Z_u: 5}]}
            expect: {O_B(0 m): 0 m³}
      - name: A tank on the bottom shell loses at least H_W · A, but no more than it holds
        like: cargo-ship
        given: {tanks: [{name: FO1, volume: 500, Z_l: 0, Z_u: 2, z: 0, bottom_clearance: 0, Y_B: 0, A: 250}]}
        expect: {O_B(0 m): 250 m³}
        and then:
          - {given: {tanks: [{name: FO1, volume: 200, Z_u: 0.8}]}, expect: {O_B(0 m): 196 m³}}

  - clause: 11.5.3.1

  - clause: 11.5.3.2
    define:
      rho_S: 1025 kg/m³
      h_F(t_C): (d_P + t_C - Z_l) * (rho_S / rho_n)
    readings:
      lost-densities:
        status: misprint
        prints: A question mark stands for each Greek letter.
        applied: The two are the densities of seawater and of the fuel.
        why: The Lithuanian print has the letters.
      lt-pressure:
        status: translation differs
        language: lt
        prints: The nominal density is called a pressure.
        applied: It is a density.
        why: The English text governs.
      lt-seawater:
        status: translation differs
        language: lt
        prints: Seawater has 1,025 kg/m³, in a print that uses the decimal comma.
        applied: The comma parts the thousands.
        why: The English text governs.
    examples:
      - name: The fuel stands as high as the sea outside can hold it
        like: cargo-ship
        expect: {h_F(0 m): 7.175 m, h_F(-2.5 m): 4.6125 m} # (9 − 2) × 1.025, and (9 − 2.5 − 2) × 1.025
        and then:
          - {given: {fuel_density: 875}, expect: {h_F(0 m): 8.2 m}}

  - clause: 11.5.3.3
    define:
      Y_B_inboard: lesser of B_B / 5 and 11.5 m
      H_W_inboard:
        value: B_B / 50
        at most: 0.4 m
      H_W: 1.0 m + (H_W_inboard - 1.0 m) * (lesser of Y_B / Y_B_inboard and 1)
      least_outflow:
        cases:
          - when: on_bottom_shell
            then: H_W * A
          - otherwise: 0 m³
    derive:
      A:
        when: box is given and use is fuel
        then: plan_area(box, H_W)
    readings:
      lt-design-area:
        status: translation differs
        language: lt
        prints: A is a design area.
        applied: It is the projected area.
        why: The English text governs.
    acknowledged:
      - finding: jump
        in: least_outflow
        at: 0 m³
        why: Only a tank on the bottom shell has a least outflow.
    examples:
      - name: H_W falls from 1.0 m at the side to B_B/50 at a fifth of the breadth inboard
        given: {breadth: 15, tanks: [{name: FO1, z: 0, Y_B: 0, A: 100}]}
        expect: {H_W: 1.0 m, least_outflow: 100 m³}
        and then:
          - {given: {tanks: [{name: FO1, Y_B: 1.5}]}, expect: {H_W: 0.65 m}}
          - {given: {tanks: [{name: FO1, Y_B: 4}]}, expect: {H_W: 0.3 m, least_outflow: 30 m³}}
          - name: On a broad ship it falls to 0.4 m, at 11.5 m inboard
            given: {breadth: 60, tanks: [{name: FO1, Y_B: 5.75}]}
            expect: {H_W: 0.7 m}
          - name: A tank clear of the bottom shell has no least outflow
            given: {tanks: [{name: FO1, z: 1}]}
            expect: {least_outflow: 0 m³}
      - name: A is the widest that a drawn tank gets up to H_W
        like: box-hull
        given:
          tanks:
            - name: T1
              box:
                - {x: [40, 50], y: [-10, -2], z: [0, 6]}
                - {x: [40, 50], y: [-2, 0], z: [0.99, 6]}
                - {x: [40, 50], y: [0, 5], z: [1.01, 6]}
        expect: {H_W: 1.0 m, A: 100 m²}

  - clause: 11.5.4
    take: capture-factor

  - clause: 11.6
    define:
      P_S:
        for each: covered_tanks
        value: P_S_by_boundaries
    examples:
      - name: P_S is the product of the chances in length, height and breadth
        like: cargo-ship
        expect: {P_S: 0.006158208} # (1 − 0.717 − 0.167) × (1 − 0.525 − 0.001) × (1 − 0.888)

  - clause: 11.6.1
    take: side-breach
    for each: covered_tanks where needs_mirror
    needs: y_port
    notes: [B 6.1, B 6.2]
    readings:
      aft-for-above:
        status: misprint
        language: en
        prints: A copy of the consolidated Annex takes P_Sa from 1 in P_SV.
        applied: It is P_Su, the probability that the damage lies above the tank.
        why: P_SV concerns height, and regulation 23 has it so.
    examples:
      - name: A port tank that gives y alone needs its starboard twin
        like: cargo-ship
        given: {tanks: [{name: FO1, Y_s: 20, y: 20}]}
        expect: {verdict: undetermined, missing: [y_port]}
        and then:
          - given: {tanks: [{name: FO2, use: fuel, capacity: 500, X_a: 40, X_f: 50, Z_l: 2, Y_s: 3, Y_p: 10, y: 3}]}
            expect: {verdict: complies}

  - clause: 11.6.2
    define:
      h_bilge: lesser of B / 10 and 3 m # a lower tank is measured at its top
    derive:
      y_starboard:
        when: box is given and use is fuel and y is not given
        then: gap_to_starboard(box, h_bilge, flat_slope)
      y_port:
        when: box is given and use is fuel
        then: gap_to_port(box, h_bilge, flat_slope)
    examples:
      - name: y is not considered below B / 10, or 3 m if that is less
        like: box-hull
        given:
          tanks:
            - {name: T1, box: [{x: [40, 50], y: [-8, 6], z: [1, 6]}, {x: [40, 50], y: [-10, 10], z: [1, 1.999]}]}
        expect: {h_bilge: 2 m, y_starboard: 2 m, y_port: 4 m}
        and then:
          - {given: {breadth: 40}, expect: {h_bilge: 3 m}}
          - given: {tanks: [{name: T1, box: {x: [40, 50], y: [-9, 10], z: [0, 1]}}]}
            expect: {y_starboard: 1 m, y_port: 0 m}
    readings:
      lt-fore-and-aft:
        status: translation differs
        language: lt
        prints: X_a runs to the tank's fore end and X_f to its aft end, both from the bow.
        applied: X_a runs to the aft end and X_f to the fore end, both from the aft end of L.
        why: The English text governs.
      lt-bilge-height:
        status: translation differs
        language: lt
        prints: The height at the bilge is less than three values.
        applied: It is the least of the three.
        why: The English text governs.

  - clause: 11.6.3
    take: side-table
    readings:
      lost-factor:
        status: misprint
        prints: (24.96 − 199.6 y/B_S) for y/B_S = 0.05, and a last branch for y/B_S = 0.1
        applied: The first branch is multiplied by y/B_S and holds up to 0.05. The last holds from 0.1.
        why: The Lithuanian print has the factor, and only then do the branches meet.

  - clause: 11.7
    define:
      P_B:
        for each: covered_tanks
        value: P_B_by_boundaries
    examples:
      - name: P_B is the product of the chances in length, breadth and height
        like: cargo-ship
        expect: {P_B: 0.02079792} # (1 − 0.870 − 0.029) × (1 − 0.032 − 0.032) × (1 − 0.78)

  - clause: 11.7.1
    take: bottom-breach

  - clause: 11.7.2
    define:
      z_B: z
    readings:
      wells-and-z:
        status: our reading
        applied: z is taken as the ship file gives it. A suction well that paragraph 10 allows does not lower it.
        why: >
          Paragraph 10 lets such a well pass the boundary line, and regulation 23.4.6 ignores it in the same sum.
      lt-sides-of-tank:
        status: translation differs
        language: lt
        prints: The damage lies on the tank's port or starboard side.
        applied: It lies wholly to port or to starboard of the tank.
        why: The English text governs.
    examples:
      - name: A suction well does not lower its tank's z
        like: cargo-ship
        given: {wells: [{name: W1, tank: FO1, bottom_clearance: 0.75, small: yes}]}
        expect: {z_B: 2 m}

  - clause: 11.7.3
    take: bottom-table
    readings:
      lost-row:
        status: misprint
        language: en
        figures: [0.75, 0.344, 0.333, 0.133, 0.594]
        prints: A copy of the consolidated Annex has no row for 0.75.
        applied: The row is that of the resolution.
        why: Regulation 23 has the same table, with the row.
      first-branch:
        status: misprint
        prints: for z/D_S = 0.1
        applied: The first branch holds up to 0.1.
        why: The print lost the sign for "at most".
      lt-lost-sign:
        status: translation differs
        language: lt
        prints: The second branch has no sign in its condition.
        applied: It holds above the first.
        why: The English text governs.

  - clause: 11.8
    define:
      w_minimum:
        cases:
          - when: C < large_fuel_capacity
            then: w_7_minimum
          - when: C >= large_fuel_capacity
            then: w_8_minimum
    for each: covered_tanks where bottom_clearance > 0 m and side_clearance > 0 m
    require:
      - bottom_clearance >= h_minimum
      - side_clearance >= w_minimum
    readings:
      bordering-the-shell:
        status: our reading
        applied: A tank with either clearance 0 borders the shell and is exempt. Only the outflow route is bound.
        why: The paragraph is part of the outflow standard, and speaks of the outer shell as a whole.
      lt-side-shell-only:
        status: translation differs
        language: lt
        prints: Only tanks on the side shell are exempt, and w is taken from paragraph "7 or 6".
        applied: Tanks on the bottom shell are exempt too, and w is that of paragraph 7 or 8.
        why: The English text governs.
    acknowledged:
      - finding: not-proved
        in: w_minimum
        at: w_8_minimum
        why: Paragraph 7 allows small tanks a lower minimum, and paragraph 8 does not.
    examples:
      - name: A tank clear of the shell must leave room for inspection
        like: cargo-ship
        given: {tanks: [{name: FO1, bottom_clearance: 0.76, side_clearance: 1.0}]}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: FO1, bottom_clearance: 0.759}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: FO1, side_clearance: 0.999}]}, expect: {verdict: fails}}
      - name: A tank that borders the side or the bottom is exempt, but one that nearly does is not
        like: cargo-ship
        given: {tanks: [{name: FO1, bottom_clearance: 0.001, side_clearance: 0.001}]}
        expect: {verdict: fails}
        and then:
          - {given: {tanks: [{name: FO1, bottom_clearance: 0}]}, expect: {verdict: not_applicable}}
          - {given: {tanks: [{name: FO1, side_clearance: 0}]}, expect: {verdict: not_applicable}}
      - name: From 5000 m³ of fuel, a tank under 500 m³ loses its lower minimum
        given: {tanks: [{name: FO1, use: fuel, capacity: 400}, {name: FO2, use: fuel, capacity: 4599.9}]}
        expect: {w_minimum: {FO1: 0.76 m, FO2: 1.0 m}}
        and then:
          - {given: {tanks: [{name: FO2, capacity: 4600}]}, expect: {w_minimum: {FO1: 1.0 m, FO2: 1.0 m}}}

  - clause: 12
    attested by: administration
    examples:
      - name: General safety is for the Administration to judge
        like: cargo-ship
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: fuel-tank-protection, clause: 12, holds: yes}]}
            expect: {verdict: complies}
          - given: {attested: [{regulation: fuel-tank-protection, clause: 12, holds: no}]}
            expect: {verdict: fails}
