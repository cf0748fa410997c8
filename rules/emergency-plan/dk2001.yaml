format: 1
regulation: emergency-plan
edition: dk2001
number: 26
chosen when: keel is on or before 2006-12-31
uses: [ship-classes]
readings:
  reaches-back:
    status: our reading
    applied: This regulation binds Danish ships with earlier keels too, by its own dates.
    why: The note that keeps earlier editions alive yields where a later text provides otherwise.

clauses:
  - clause: 1
    define:
      least_tonnage_of_a_tanker: 150
      least_tonnage_of_any_ship: 400
    applies when:
      all of:
        - GT >= least_tonnage_of_any_ship or (is_oil_tanker and GT >= least_tonnage_of_a_tanker)
        - as_of is on or after 1995-04-04 or delivery_date is on or after 1993-04-04
    attested by: surveyor
    readings:
      end-of-transition:
        status: our reading
        only in: [dk2001]
        figures: [1995-04-04]
        prints: Ships delivered before 1993-04-04 are bound 24 months after that day.
        applied: They are bound from 1995-04-04.
        why: That is the day on which the months have run.

  - clause: 2
    attested by: surveyor

  - clause: 2.a
    attested by: surveyor

  - clause: 2.b
    attested by: surveyor

  - clause: 2.c
    attested by: surveyor

  - clause: 2.d
    attested by: surveyor

  - clause: 3
