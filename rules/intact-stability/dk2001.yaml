format: 1
regulation: intact-stability
edition: dk2001
number: 25A
chosen when: keel is on or before 2006-12-31
uses: [ship-classes]
reports: [area_30, area_40, area_30_40]
readings:
  reaches-back:
    status: our reading
    applied: This regulation binds Danish ships with earlier keels too, by its own dates.
    why: The note that keeps earlier editions alive yields where a later text provides otherwise.

clauses:
  - clause: 1
    applies when:
      all of:
        - is_oil_tanker and DW >= 5000 t
        - any of:
            .a: contract is on or after 1999-02-01
            .b: contract is none and keel is on or after 1999-08-01
            .c: delivery_date is on or after 2002-02-01
            .d.i: converted and conversion_contract is after 1999-02-01
            .d.ii: converted and conversion_contract is none and conversion_started is after 1999-08-01
            .d.iii: converted and conversion_completed is after 2002-02-01
    readings:
      conversions-after:
        status: our reading
        applied: A conversion on one of the days named does not count, though it does in the IMO text.
        why: The Danish text says "after", and we apply it as printed.

  - clause: 2
    take: worst-conditions
    attested by: administration

  - clause: 2.a
    define:
      least_GM0_in_port: 0.15 m
    for each: conditions where condition.at is port
    require: condition.GM0 >= least_GM0_in_port

  - clause: 2.b
    define:
      sea_conditions:
        value: conditions where condition.at is sea
        if none: unknown
    readings:
      supplied-curves:
        status: our reading
        applied: >
          Straight lines join the points of a curve. One that ends while it falls is taken to rise no more. What
          needs a part of the curve that is not given is undetermined.
        why: The text does not say how finely or how far a curve is to be drawn.

  - clause: 2.b.i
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
      - area_30 >= 0.055 m·rad
      - area_40 >= 0.09 m·rad
      - area_30_40 >= 0.03 m·rad
    readings:
      cut-short:
        status: seen in translation
        only in: [dk2001]
        figures: [0.09, 0.03]
        prints: The passage breaks off twice, and has lost two of its three areas.
        applied: They are those of regulation 27 of the revised Annex.
        why: That regulation follows this one in all that is legible.

  - clause: 2.b.ii
    define:
      lever_from_30: peak(condition.GZ, 30°, 180°)
    for each: sea_conditions
    require: lever_from_30 >= 0.20 m

  - clause: 2.b.iii
    define:
      angle_of_greatest_lever: position_of_peak(condition.GZ)
    for each: sea_conditions
    require: angle_of_greatest_lever >= 25°
    readings:
      preferably-more:
        status: our reading
        applied: The least angle is the requirement. Of equal peaks, the first counts.
        why: The greater angle that the text names is only preferred.

  - clause: 2.b.iv
    define:
      least_GM0_at_sea: 0.15 m
    for each: sea_conditions
    require: condition.GM0 >= least_GM0_at_sea

  - clause: 3
    except when: type is combination_carrier
    attested by: administration

  - clause: 4
    only when: type is combination_carrier
    attested by: administration
    readings:
      procedures-excuse-nothing:
        status: our reading
        applied: >
          The attestation says that the procedures meet this paragraph, or that the ship needs none. The listed
          conditions, which they must keep the ship within, have still to meet the criteria.
        why: The procedures are a means of meeting the criteria.

  - clause: 4.i
  - clause: 4.ii
  - clause: 4.iii
  - clause: 4.iv
  - clause: 4.v
  - clause: 4.vi
  - clause: 4.vii
  - clause: 4.viii
