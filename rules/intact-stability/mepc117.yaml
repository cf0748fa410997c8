format: 1
regulation: intact-stability
edition: mepc117
number: 27
uses: [ship-classes]
reports: [area_30, area_40, area_30_40, worst_GM0]

clauses:
  - clause: 1
    applies when: is_oil_tanker and DW >= 5000 t and delivered_from_february_2002
    take: [worst-conditions, loadings]
    attested by: administration
    examples:
      - name: A tanker of 5,000 t delivered from February 2002 is bound
        like: tanker-with-curves
        given:
          deadweight: 5000
          contract: 1997-06-01
          delivery: 2002-02-01
          conditions: [{name: Loading, at: port, GM0: 1}]
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {deadweight: 4999}, expect: {applies: no}}
          - {given: {delivery: 2002-01-31}, expect: {applies: no}}
          - name: So is one converted on that day
            given: {delivery: 1999-01-01, conversion_contract: 1999-01-15, conversion_completed: 2002-02-01}
            expect: {applies: yes}

  - clause: 1.worst # the loading of the unified interpretation
    only when: has_worst_loading
    define:
      has_worst_loading: tanks is given and any of tanks where box is given and use is cargo or slop
      is_filled: any of conditions where any of liquids where same_name(filling.tank, tank.name)
      consumable_density:
        cases:
          - when: is_filled and use is fuel or other
            then: >
              greatest of (greatest of filling.density over liquids where same_name(filling.tank, tank.name))
              over conditions where any of liquids where same_name(filling.tank, tank.name)
          - when: not is_filled and use is fuel
            then: fuel_density
          - otherwise: sea_density
      loaded_at_worst:
        built by: worst_loading
        given:
          where: has_worst_loading
          vessel: vessel
          light ship: light_ship
          light mass: light.mass
          light x: light.x
          light y: light.y
          light z: light.z
          load line: d_S
          loaded: tanks where (use is cargo or slop or ballast or fuel) or (is_filled and use is other)
          shape: box
          cargo: use is cargo or slop
          ballast: use is ballast
          ballast filling: 1 %
          consumable filling: 98 %
          consumable density: consumable_density
      upright_at_worst:
        built by: level_surfaces
        given: {where: has_worst_loading, loading: loaded_at_worst}
      worst_GM0:
        built by: metacentric_height
        given: {where: has_worst_loading, loading: upright_at_worst}
      worst_GZ:
        built by: righting_levers
        given: {where: has_worst_loading, loading: loaded_at_worst}
      worst_flooding_angle:
        built by: first_opening_immersed
        given: {where: has_worst_loading, loading: loaded_at_worst, openings known: openings_known}
    readings:
      standard-loading:
        status: interpretation
        figures: [1]
        applied: >
          Each cargo tank is filled to the level at which the vertical moment of its volume, with the inertia of its
          surface, is greatest. The cargo weighs what brings the ship to her least KM, with full consumables and 1 %
          of the ballast. Every ballast tank has its greatest free surface. GM0 is corrected by the upright inertias,
          and the GZ curve by the shift of the liquids.
        why: A unified interpretation takes this loading as the worst.
      filling-the-model:
        status: our reading
        figures: [98]
        applied: >
          KM is taken on an even keel, up to the load line. The consumables are the fuel tanks, and the spaces of no
          named use that some condition fills. Each is 98 % full, at its greatest listed density. The weights of
          the listed conditions are left out.
        why: The interpretation names no draught and no filling, and a listed weight may be cargo.
      without-a-model:
        status: our reading
        applied: >
          This loading is tested wherever a cargo tank is drawn, and is undetermined without the light ship. On any
          other ship the Administration's attestation stands for it.
        why: It cannot be found from supplied curves, and leaving out the light ship must not spare a ship the test.
    examples:
      - name: The worst level of a box is just short of full, and its free surface counts in whole
        like: wide-tank-barge
        expect: {has_worst_loading: yes, worst_GM0: 0.799 m ± 0.001 m}
        and then:
          - {given: {type: combination_carrier}, expect: {worst_GM0: 0.799 m ± 0.001 m}}
          - name: Without the light ship the criteria are open
            given: {lightship: ~}
            expect: {verdict of 1.1.worst: undetermined, verdict of 1.2.4.worst: undetermined}
          - {given: {tanks: [{name: Cargo, use: void}]}, expect: {has_worst_loading: no}}
          - name: A tank that carries anything needs its shape
            given: {tanks: [{name: Slop, use: slop, volume: 100}]}
            expect: {worst_GM0: unknown, missing: [box]}
          - name: Ballast at 1 % # 28.7 t at 0.007 m, and 1.025 × 100 × 20³/12 t·m of free surface
            given: {tanks: [{name: WB, use: ballast, permeability: 1, box: {x: [0, 100], y: [-10, 10], z: [0, 1.4]}}]}
            expect: {worst_GM0: -3.35418 m ± 0.00005 m}
          - name: Fuel at 98 % # 274.4 t at 0.686 m, and 20 × 10³/12 t·m of free surface
            given: {tanks: [{name: FO, use: fuel, permeability: 1, box: {x: [40, 60], y: [-5, 5], z: [0, 1.4]}}]}
            expect: {worst_GM0: 0.81155 m ± 0.00005 m}
          - name: So is fresh water, if some condition carries it
            given:
              tanks: [{name: FW, use: other, permeability: 1, box: {x: [40, 60], y: [-5, 5], z: [0, 1.4]}}]
              conditions: [{name: Out, fillings: [{tank: FW, fraction: 0.5, density: 1000}]}]
            expect: {worst_GM0: 0.81155 m ± 0.00005 m}
      - name: A consumable takes its greatest listed density
        given:
          tanks: [{name: FO, use: fuel}, {name: FW, use: other}, {name: MGO, use: fuel}, {name: Store, use: other}]
          conditions:
            - {name: Out, fillings: [{tank: FO, fraction: 1, density: 980}, {tank: FW, fraction: 1, density: 1000}]}
            - {name: Home, fillings: [{tank: FO, fraction: 0.1, density: 940}]}
        expect: {consumable_density: {FO: 980 kg/m³, FW: 1000 kg/m³, MGO: 1000 kg/m³}, is_filled: {Store: no}}

  - clause: 1.sweep
    only when: has_worst_loading
    alternative to: [1.1.worst, 1.2.1.worst, 1.2.2.worst, 1.2.3.worst, 1.2.4.worst]
    attested by: administration
    only if claimed: yes
    readings:
      every-combination:
        status: interpretation
        applied: An analysis of every combination of cargo and ballast may stand in place of the worst loading.
        why: The unified interpretation offers both ways.
    examples:
      - name: Attesting the paragraph does not claim this route
        like: wide-tank-barge
        given:
          lightship: {mass: 4000, x: 50, y: 0, z: 12}
          conditions: [{name: Laden, at: sea, GM0: 1.1, flooding_angle: 50, GZ: [[0, 0], [45, 0.9], [60, 0.6]]}]
          attested: [{regulation: intact-stability, clause: 1, holds: yes}]
        expect: {verdict of regulation: fails}
        and then:
          - given: {attested: [{regulation: intact-stability, clause: 1.sweep, holds: yes}]}
            expect: {verdict: complies, verdict of 1.1: fails, verdict of regulation: needs_attestation}

  - clause: 1.1
    define:
      least_GM0_in_port: 0.15 m
      slack_loading:
        built by: slack_tanks
        given: {where: has_loading, loading: loading, slack: tanks where use is ballast, shape: box}
      calculated_GM0:
        built by: metacentric_height
        given: {where: has_loading, loading: slack_loading}
    derive:
      condition.GM0: {when: has_loading, then: calculated_GM0}
    for each: conditions where condition.at is port
    require: condition.GM0 >= least_GM0_in_port
    readings:
      slack-ballast:
        status: our reading
        applied: >
          In a calculated condition every ballast tank, even if empty or full, has the greatest free-surface moment
          that any filling gives it upright. What its own liquid lacks of that counts as a rise of the centre of
          gravity. The masses stay as listed.
        why: The text takes the ballast tanks as slack in every condition, but names no filling.
      sinking:
        status: our reading
        applied: A calculated condition in which the ship sinks has a GM0 and levers of 0, and so fails.
        why: The text takes for granted that the ship floats.
    examples:
      - name: In port a metacentric height of 0.15 m is enough
        given: {conditions: [{name: Loading, at: port, GM0: 0.15}]}
        expect: {verdict: complies}
        and then:
          - {given: {conditions: [{name: Loading, GM0: 0.149}]}, expect: {verdict: fails}}
      - name: GM0 is calculated from a loading, unless the ship file gives it
        like: loaded-barge
        expect: {condition.GM0: 2.555556 m, verdict: complies}
        and then:
          - {given: {conditions: [{name: Laden, GM0: 0.1}]}, expect: {verdict: fails}}
          - {given: {lightship: ~}, expect: {verdict: undetermined, missing: [GM0, lightship]}}
          - name: A ship that sinks fails
            given: {conditions: [{name: Laden, weights: [{mass: 12400, x: 50, y: 0, z: 1}]}]}
            expect: {condition.GM0: 0 m, verdict: fails}
          - name: An empty ballast tank is slack all the same # 2.555556 − 18 × 20³/12 / 12000
            given:
              tanks: [{name: WB, use: ballast, volume: 720, box: {x: [41, 59], y: [-10, 10], z: [0, 2]}}]
            expect: {condition.GM0: 1.555556 m}
          - name: A tank needs its shape once it holds anything
            given:
              tanks: [{name: FO, use: fuel, volume: 100}]
              conditions: [{name: Laden, fillings: [{tank: FO, fraction: 0.000001, density: 900}]}]
            expect: {missing: [GM0, box]}
          - given:
              tanks: [{name: FO, use: fuel, volume: 100}]
              conditions: [{name: Laden, fillings: [{tank: FO, fraction: 0}]}]
            expect: {verdict: complies}

  - clause: 1.1.listed
    except when: has_worst_loading and clause 3.procedures is not attested
    define:
      port_conditions:
        value: conditions where condition.at is port
        if none: unknown
    require:
      - value: any of port_conditions
        assuming: worst-loading-listed
    examples:
      - name: Without a condition in port the criterion is open, unless the worst loading is calculated
        like: tanker-with-curves
        expect: {verdict of 1.1: undetermined, missing: [conditions]}
        and then:
          - {given: {conditions: [{name: Loading, at: port, GM0: 1}]}, expect: {verdict of 1.1: complies}}
      - name: A combination carrier that leans on procedures must list one too
        like: wide-tank-barge
        given: {type: combination_carrier}
        expect: {verdict: not_applicable}
        and then:
          - given: {attested: [{regulation: intact-stability, clause: 3.procedures, holds: yes}]}
            expect: {verdict: undetermined}

  - clause: 1.1.worst
    only when: has_worst_loading
    require: worst_GM0 >= least_GM0_in_port
    harmless changes:
      - {change: worst_GM0 >= least_GM0_in_port, to: ">", why: A calculated figure is never exactly on the limit.}
    examples:
      - name: The worst loading answers for port # each metre of the light ship's height costs 4000/16400 m
        like: wide-tank-barge
        given: {lightship: {mass: 4000, x: 50, y: 0, z: 9.66}}
        expect: {verdict of 1.1: complies}
        and then:
          - {given: {lightship: {mass: 4000, x: 50, y: 0, z: 9.67}}, expect: {verdict of 1.1: fails}}

  - clause: 1.2
    define:
      sea_conditions:
        value: conditions where condition.at is sea
        if none: unknown
      calculated_GZ:
        built by: righting_levers
        given: {where: has_loading and condition.at is sea and condition.GZ is not given, loading: slack_loading}
      calculated_flooding_angle:
        built by: first_opening_immersed
        given: {where: has_loading and condition.at is sea, loading: slack_loading, openings known: openings_known}
    derive:
      condition.GZ: {when: has_loading, then: calculated_GZ}
      condition.flooding_angle: {when: has_loading, then: calculated_flooding_angle}
    readings:
      worse-side:
        status: our reading
        applied: >
          A calculated curve has at each heel the lesser of the two sides' levers, with liquids free to move, until
          the ship lies on its side. The flooding angle is the least heel, to either side, at which an opening
          without a weathertight closure dips.
        why: The text names no side, and the ship may be heeled to either.
      supplied-curves:
        status: our reading
        applied: >
          Straight lines join the points of a curve. One that ends while it falls is taken to rise no more. What
          needs a part of the curve that is not given is undetermined.
        why: The text does not say how finely or how far a curve is to be drawn.
    examples:
      - name: Without a condition at sea the criteria are open, not met
        given: {conditions: [{name: Loading, at: port, GM0: 1}]}
        expect: {verdict: undetermined}
      - name: The curve is calculated from a loading, and the flooding angle from the openings
        like: loaded-barge
        given:
          conditions: [{name: Laden, at: sea}]
          openings: [{name: Vent, x: 50, y: 8, z: 10, closure: none}]
        expect:
          area_30: 0.39995 m·rad ± 0.0005 m·rad # GM (1 − cos 30°) + BM/2 (1/cos 30° + cos 30° − 2)
          condition.flooding_angle: 26.565° ± 0.002° # its tangent is 4/8
          verdict: fails
        and then:
          - {given: {openings: ~}, expect: {verdict: undetermined, missing: [flooding_angle, openings]}}

  # The limits of 1.2.1 to 1.2.3 stand in the sub-clause below each, which keeps them if an amendment replaces it.
  - clause: 1.2.1
    define:
      upper_angle: lesser of 40° and condition.flooding_angle
      area_30:
        for each: sea_conditions
        value: area_under(condition.GZ, 0°, 30°)
      area_40:
        for each: sea_conditions
        value: area_under(condition.GZ, 0°, upper_angle)
      area_30_40:
        for each: sea_conditions
        value: area_under(condition.GZ, 30°, upper_angle)
    for each: sea_conditions
    require:
      - area_30 >= least_area_30
      - area_40 >= least_area_40
      - area_30_40 >= least_area_30_40
    examples:
      - name: The areas run to 40°, or to the flooding angle if that is less
        like: tanker-with-curves # GZ rises 0.02 m a degree, so the area to x° is 0.01 x² π/180
        expect: {area_30: 0.1570796 m·rad, area_40: 0.2792527 m·rad, area_30_40: 0.1221730 m·rad}
        and then:
          - given: {conditions: [{name: Laden, flooding_angle: 35}]}
            expect: {area_40: 0.2138028 m·rad, area_30_40: 0.0567232 m·rad}
          - {given: {conditions: [{name: Laden, flooding_angle: 30}]}, expect: {verdict: fails}}
      - name: An area of exactly 0.055 m·rad to 30° is enough
        like: tanker-with-curves
        given: {conditions: [{name: Laden, GZ: [[0, 0], [30, 0.210084524881], [40, 0.3]]}]} # 0.055 × 12/π
        expect: {verdict: complies}
        and then:
          - {given: {conditions: [{name: Laden, GZ: [[0, 0], [30, 0.21], [40, 0.3]]}]}, expect: {verdict: fails}}
      - name: So are exactly 0.09 m·rad to 40°, and exactly 0.03 m·rad from 30° on
        like: tanker-with-curves
        given: {conditions: [{name: Laden, GZ: [[0, 0], [20, 0.171887338539], [40, 0.171887338539]]}]} # 0.09 × 6/π
        expect: {verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, GZ: [[0, 0], [20, 0.171], [30, 0.171], [40, 0.174]]}]}
            expect: {verdict: fails} # 0.0898 to 40°
          - given: {conditions: [{name: Laden, GZ: [[0, 0], [10, 0.171], [40, 0.171]]}]}
            expect: {verdict: fails} # 0.0298 from 30°

  - clause: 1.2.1.worst
    only when: has_worst_loading
    define:
      least_area_30: 0.055 m·rad
      least_area_40: 0.09 m·rad
      least_area_30_40: 0.03 m·rad
      worst_upper_angle: lesser of 40° and worst_flooding_angle
      worst_area_30: area_under(worst_GZ, 0°, 30°)
      worst_area_40: area_under(worst_GZ, 0°, worst_upper_angle)
      worst_area_30_40: area_under(worst_GZ, 30°, worst_upper_angle)
    require:
      - worst_area_30 >= least_area_30
      - worst_area_40 >= least_area_40
      - worst_area_30_40 >= least_area_30_40
    harmless changes:
      - {change: worst_area_30 >= least_area_30, to: ">", why: A calculated figure is never exactly on the limit.}
      - {change: worst_area_40 >= least_area_40, to: ">", why: A calculated figure is never exactly on the limit.}
      - {change: worst_area_30_40 >= least_area_30_40, to: ">", why: A calculated figure is never exactly on the limit.}
    examples:
      - name: The areas are those of the barge's cross-section, heeled with its cargo
        like: wide-tank-barge
        expect:
          worst_area_30: 0.2198 m·rad ± 0.0005 m·rad
          worst_area_40: 0.3724 m·rad ± 0.0005 m·rad
          worst_area_30_40: 0.1525 m·rad ± 0.0003 m·rad
          verdict: complies
        and then:
          - given: {openings: [{name: Vent, x: 50, y: 8, z: 10, closure: none}]} # its tangent is 2/8
            expect: {worst_upper_angle: 14.036° ± 0.002°, verdict: fails}
          - {given: {openings: ~}, expect: {verdict: undetermined, missing: [openings]}}
          - name: A light ship 100 m lower adds 100 × 4000/16400 × (1 − cos θ) to the area up to θ
            given: {lightship: {mass: 4000, x: 50, y: 0, z: -93}}
            expect: {worst_area_30: 3.4875 m·rad ± 0.001 m·rad, worst_area_40: 6.0786 m·rad ± 0.001 m·rad}

  - clause: 1.2.2
    define:
      lever_from_30: peak(condition.GZ, 30°, 180°)
    for each: sea_conditions
    require: lever_from_30 >= least_lever_from_30
    readings:
      any-greater-angle:
        status: our reading
        figures: [180]
        applied: The lever may be reached at any greater angle that the curve gives, past the flooding angle too.
        why: The text sets no upper bound.
    examples:
      - name: The lever must reach 0.20 m at 30° or beyond, and a higher one earlier does not help
        given: {conditions: [{name: Laden, at: sea, GZ: [[0, 0], [20, 0.3], [40, 0.1]]}]}
        expect: {lever_from_30: 0.2 m, verdict: complies}
        and then:
          - {given: {conditions: [{name: Laden, GZ: [[0, 0], [20, 0.3], [40, 0.098]]}]}, expect: {verdict: fails}}
          - name: A curve that ends while it rises may yet get there
            given: {conditions: [{name: Laden, GZ: [[0, 0], [35, 0.19]]}]}
            expect: {verdict: undetermined}
          - name: Only one drawn right to 180° leaves nothing open
            given: {conditions: [{name: Laden, GZ: [[0, 0], [180, 0.19]]}]}
            expect: {lever_from_30: 0.19 m, verdict: fails}

  - clause: 1.2.2.worst
    only when: has_worst_loading
    define:
      least_lever_from_30: 0.20 m
      worst_lever_from_30: peak(worst_GZ, 30°, 180°)
    require: worst_lever_from_30 >= least_lever_from_30
    readings:
      any-greater-angle:
        status: our reading
        figures: [180]
        applied: The lever may be reached at any greater angle that the curve gives, past the flooding angle too.
        why: The text sets no upper bound.
    harmless changes:
      - {change: worst_lever_from_30 >= least_lever_from_30, to: ">", why: A calculated figure is never exactly on the limit.}
      - {change: 180°, why: A calculated curve is falling long before.}
    examples:
      - name: The greatest lever of the barge's cross-section counts only from 30° on
        like: wide-tank-barge
        expect: {worst_lever_from_30: 0.8848 m ± 0.0005 m, verdict: complies}
        and then:
          - given: {lightship: {mass: 4000, x: 50, y: 0, z: 13}}
            expect: {worst_lever_from_30: 0.10984 m ± 0.0002 m, verdict: fails}

  - clause: 1.2.3
    define:
      angle_of_greatest_lever: position_of_peak(condition.GZ)
    for each: sea_conditions
    require: angle_of_greatest_lever >= least_angle_of_peak
    readings:
      preferably-more:
        status: our reading
        applied: The least angle is the requirement. Of equal peaks, the first counts.
        why: The greater angle that the text names is only preferred.
    examples:
      - name: The greatest lever may come as early as 25°, though 30° is preferred
        given: {conditions: [{name: Laden, at: sea, GZ: [[0, 0], [25, 0.5], [60, 0]]}]}
        expect: {verdict: complies}
        and then:
          - {given: {conditions: [{name: Laden, GZ: [[0, 0], [24.9, 0.5], [60, 0]]}]}, expect: {verdict: fails}}

  - clause: 1.2.3.worst
    only when: has_worst_loading
    define:
      least_angle_of_peak: 25°
      worst_angle_of_peak: position_of_peak(worst_GZ)
    require: worst_angle_of_peak >= least_angle_of_peak
    harmless changes:
      - {change: worst_angle_of_peak >= least_angle_of_peak, to: ">", why: A calculated figure is never exactly on the limit.}
    examples:
      - name: The barge's cross-section has its greatest lever at 38.1°
        like: wide-tank-barge
        expect: {worst_angle_of_peak: 38.1° ± 0.1°, verdict: complies}

  - clause: 1.2.4
    define:
      least_GM0_at_sea: 0.15 m
    for each: sea_conditions
    require: condition.GM0 >= least_GM0_at_sea
    examples:
      - name: At sea a metacentric height of 0.15 m is enough
        given: {conditions: [{name: Laden, at: sea, GM0: 0.15}]}
        expect: {verdict: complies}
        and then:
          - {given: {conditions: [{name: Laden, GM0: 0.149}]}, expect: {verdict: fails}}

  - clause: 1.2.4.worst
    only when: has_worst_loading
    require: worst_GM0 >= least_GM0_at_sea
    harmless changes:
      - {change: worst_GM0 >= least_GM0_at_sea, to: ">", why: A calculated figure is never exactly on the limit.}
    examples:
      - name: At sea the worst loading needs the same height as in port
        like: wide-tank-barge
        given: {lightship: {mass: 4000, x: 50, y: 0, z: 9.66}}
        expect: {verdict: complies}
        and then:
          - {given: {lightship: {mass: 4000, x: 50, y: 0, z: 9.67}}, expect: {verdict: fails}}

  - clause: 2
    except when: type is combination_carrier
    attested by: administration
    examples:
      - name: An oil tanker must meet the criteria by design, and a combination carrier need not
        given: {type: oil_tanker}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {type: combination_carrier}, expect: {verdict: not_applicable}}

  - clause: 3
    only when: type is combination_carrier
    attested by: administration
    readings:
      procedures-excuse-nothing:
        status: our reading
        applied: >
          The attestation says that the procedures meet this paragraph, or that the ship needs none. The listed
          conditions, which they must keep the ship within, have still to meet the criteria.
        why: The procedures are a means of meeting the criteria.
    examples:
      - name: Only a combination carrier may lean on written procedures
        given: {type: combination_carrier}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {type: oil_tanker}, expect: {verdict: not_applicable}}

  - clause: 3.1
  - clause: 3.2
  - clause: 3.3
  - clause: 3.4
  - clause: 3.5
  - clause: 3.6
  - clause: 3.7
  - clause: 3.8

  - clause: 3.procedures
    only when: has_worst_loading
    alternative to: [1.1.worst, 1.2.1.worst, 1.2.2.worst, 1.2.3.worst, 1.2.4.worst]
    attested by: administration
    only if claimed: yes
    examples:
      - name: A combination carrier is spared the worst loading only by procedures that she claims
        like: wide-tank-barge
        given:
          type: combination_carrier
          lightship: {mass: 4000, x: 50, y: 0, z: 12} # GM0 is 0.799 − 5 × 4000/16400 m
          conditions:
            - {name: Laden, at: sea, GM0: 1.1, flooding_angle: 50, GZ: [[0, 0], [45, 0.9], [60, 0.6]]}
            - {name: Loading, at: port, GM0: 1}
          attested:
            - {regulation: intact-stability, clause: 1, holds: yes}
            - {regulation: intact-stability, clause: 3, holds: yes}
        expect: {verdict of regulation: fails}
        and then:
          - given:
              attested:
                - {regulation: intact-stability, clause: 1, holds: yes}
                - {regulation: intact-stability, clause: 3, holds: yes}
                - {regulation: intact-stability, clause: 3.procedures, holds: yes}
            expect: {verdict of regulation: complies}
          - name: Any other tanker must meet it by design
            given: {type: oil_tanker, attested: [{regulation: intact-stability, clause: 3.procedures, holds: yes}]}
            expect: {verdict of regulation: fails}
