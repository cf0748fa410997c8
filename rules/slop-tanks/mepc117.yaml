format: 1
regulation: slop-tanks
edition: mepc117
number: 29
on request: yes
uses: [ship-classes, ballast-classes, annex-scope, annex-waivers]
reports: [slop_capacity, required_capacity, least_accepted_capacity]

clauses:
  - clause: 1
    applies when: needs_slop_tanks and not exempt_from_29
    define:
      listed_slop_tanks:
        value: tanks where use is slop
        if none: unknown
      tanks_for_cargo:
        value: tanks where use is cargo
        if none: unknown
      lists_no_slop_tank: (any of tanks where use is cargo) and none of tanks where use is slop
      slop_capacity:
        cases:
          - when: lists_no_slop_tank and delivered_by_1979
            then: {value: greatest of volume over tanks_for_cargo, assuming: largest-tank-for-slops}
          - when: lists_no_slop_tank and not delivered_by_1979
            then: sum of volume over tanks where use is slop
          - otherwise: sum of volume over listed_slop_tanks
    attested by: surveyor
    attestation needed when: no # but a surveyor may find that it is not met
    examples:
      - name: A tanker needs slop tanks from 150 gross tonnage
        given: {type: oil_tanker, gross_tonnage: 150, deadweight: 85000, contract: 2007-01-15}
        expect: {applies: yes, verdict of regulation: undetermined, slop_capacity: unknown}
        and then:
          - {given: {attested: [{regulation: slop-tanks, clause: 1, holds: no}]}, expect: {verdict of regulation: fails}}
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {exemptions: [{number: 29, equivalent_protection: yes}]}, expect: {applies: no}}
      - name: Only an older tanker may use a cargo tank
        like: old-ship
        given: {type: oil_tanker, tanks: [{name: C1, use: cargo, volume: 900}, {name: C2, use: cargo, volume: 400}]}
        expect: {slop_capacity: 900 m³, required_capacity: 39 m³}
        and then:
          - {given: {delivery: 1980-01-01}, expect: {slop_capacity: 0 m³, verdict of 2.3: fails}}

  - clause: 2.1
    attested by: surveyor
    examples:
      - name: A surveyor attests the means of cleaning and transfer
        expect: {verdict: needs_attestation}

  - clause: 2.2
    attested by: surveyor
    examples:
      - name: A surveyor attests that the effluent can meet regulation 34
        expect: {verdict: needs_attestation}

  - clause: 2.3
    define:
      oil_carrying_capacity:
        cases:
          - {when: bulk_oil_capacity is given, then: oil_cargo_space}
          - otherwise: (sum of volume over tanks_for_cargo) + (sum of volume over tanks where use is slop)
      required_capacity: 3 % * oil_carrying_capacity
      least_accepted_share:
        value: 3 %
        except:
          - {when: may_wash_closed, then: 2 %}
          - {when: may_have_clean_ballast, then: "2 %, except 1.5 % where may_wash_closed"}
          - {when: may_have_smooth_tanks, then: "1 %, except 0.8 % where may_wash_closed"}
        if several: least
      least_accepted_capacity: least_accepted_share * oil_carrying_capacity
    require: slop_capacity >= least_accepted_capacity
    attested by: administration
    # Which cargo tank an older tanker designates is not known, so it matters if any is too small.
    attestation needed when: >
      slop_capacity < required_capacity or (lists_no_slop_tank and any of tanks_for_cargo where volume < required_capacity)
    acknowledged:
      - {finding: jump, in: least_accepted_share, why: The text sets one share for each ground.}
      - {finding: not-proved, in: least_accepted_share, why: The text sets one share for each ground.}
    readings:
      lesser-capacity:
        status: our reading
        applied: >
          Both capacities are net volumes, and the ship's includes its slop tanks. A lesser share awaits the
          Administration's acceptance, on any ground that the ship file does not rule out. Below the least such share, the ship fails.
        why: The text names no filling, and leaves each lesser share to the Administration.
      run-together:
        status: misprint
        language: en
        figures: [2, 1]
        prints: The shares run into their item numbers, as .12, .22 and .31, and washing is cited as regulation 3.
        applied: The shares are 2 %, 2 % and 1 %, and washing is that of regulation 33.
        why: The French Division 213 has them so.
    examples:
      - name: 3 % of 100,000 m³ needs no acceptance, and less needs a ground
        given:
          type: oil_tanker
          trade: product
          contract: 2007-01-15
          deadweight: 85000
          segregated_ballast: no
          closed_washing: no
          tanks: [{name: Cargo, use: cargo, volume: 97000}, {name: Slop, use: slop, volume: 3000}]
        expect: {verdict: complies, slop_capacity: 3000 m³, required_capacity: 3000 m³, least_accepted_capacity: 3000 m³}
        and then:
          - {given: {tanks: [{name: Slop, volume: 2999}]}, expect: {verdict: fails}}
          - {given: {closed_washing: yes, tanks: [{name: Slop, volume: 2999}]}, expect: {verdict: needs_attestation}}
          - {given: {bulk_oil_capacity: 95000}, expect: {required_capacity: 3000 m³}}
          - {given: {bulk_oil_capacity: 120000}, expect: {required_capacity: 3600 m³}}
          - {given: {closed_washing: yes}, expect: {least_accepted_capacity: 2000 m³}}
          - {given: {segregated_ballast: yes}, expect: {least_accepted_capacity: 2000 m³}}
          - {given: {segregated_ballast: yes, closed_washing: yes}, expect: {least_accepted_capacity: 1500 m³}}
          - {given: {type: combination_carrier}, expect: {least_accepted_capacity: 1000 m³}}
          - {given: {type: combination_carrier, closed_washing: yes}, expect: {least_accepted_capacity: 800 m³}}
      - name: A cargo tank serves unasked only if each of them holds 3 % of 1,000 m³
        like: old-ship
        given: {type: oil_tanker, tanks: [{name: C1, use: cargo, volume: 970}, {name: C2, use: cargo, volume: 30}]}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: C2, volume: 29}]}, expect: {verdict: needs_attestation}}
      - name: 600 m³ in 96,600 m³ is too little on any ground
        given:
          type: oil_tanker
          tanks: [{name: Cargo, use: cargo, volume: 96000}, {name: Slop, use: slop, volume: 600}]
        expect: {verdict: fails, least_accepted_capacity: 1449 m³}

  - clause: 2.3.1
    define:
      may_wash_closed: closed_washing is not given as no
    examples:
      - name: The ground is open until the ship file rules it out
        expect: {may_wash_closed: yes}
        and then:
          - {given: {closed_washing: no}, expect: {may_wash_closed: no}}

  - clause: 2.3.2
    define:
      may_have_clean_ballast:
        any of:
          - segregated_ballast is not given as no
          - crude_oil_washing is given as yes
          - crude_oil_washing is not given and trade is not given as product
          - old_tanker_needs_ballast and is_product_carrier # which may have dedicated clean ballast tanks, by 18.8
    examples:
      - name: Segregated ballast, clean ballast tanks or washing each give the ground
        given: {type: oil_tanker, trade: product, deadweight: 40000, contract: 1990-01-01, segregated_ballast: no}
        expect: {may_have_clean_ballast: no}
        and then:
          - {given: {crude_oil_washing: yes}, expect: {may_have_clean_ballast: yes}}
          - {given: {trade: crude}, expect: {may_have_clean_ballast: yes}}
          - {given: {trade: crude, crude_oil_washing: no}, expect: {may_have_clean_ballast: no}}
          - {given: {contract: 1975-01-01, delivery: 1977-01-01}, expect: {may_have_clean_ballast: yes}}

  - clause: 2.3.3
    define:
      may_have_smooth_tanks: (type is combination_carrier) and smooth_tank_walls is not given as no
    examples:
      - name: Smooth walls count only on a combination carrier
        given: {type: combination_carrier, smooth_tank_walls: yes}
        expect: {may_have_smooth_tanks: yes}
        and then:
          - {given: {smooth_tank_walls: no}, expect: {may_have_smooth_tanks: no}}
          - {given: {type: oil_tanker}, expect: {may_have_smooth_tanks: no}}

  - clause: 2.4
    attested by: surveyor
    examples:
      - name: A surveyor attests the design against turbulence
        expect: {verdict: needs_attestation}

  - clause: 3
    only when: DW >= 70000 t and delivered_after_1979
    define:
      slop_tank_count:
        cases:
          - {when: lists_no_slop_tank, then: 0}
          - otherwise: count of listed_slop_tanks
    require: slop_tank_count >= 2
    harmless changes:
      - {change: 2, to: lower, why: A count is a whole number.}
    examples:
      - name: A later tanker of 70,000 t needs two slop tanks
        given:
          deadweight: 70000
          contract: 1975-01-01
          delivery: 1980-01-01
          tanks: [{name: Cargo, use: cargo}, {name: S1, use: slop}]
        expect: {verdict: fails}
        and then:
          - {given: {tanks: [{name: S2, use: slop}]}, expect: {verdict: complies}}
          - {given: {tanks: [{name: S1, use: cargo}]}, expect: {verdict: fails, slop_tank_count: 0}}
          - {given: {tanks: ~}, expect: {verdict: undetermined}}
          - {given: {deadweight: 69999}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1979-12-31}, expect: {verdict: not_applicable}}
