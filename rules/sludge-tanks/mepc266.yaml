format: 1
regulation: sludge-tanks
edition: mepc266
amends: mepc187
readings:
  text-of-2017:
    status: unconfirmed
    applied: This edition follows an Irish reprint. Its first day, and paragraphs 3.3.2, 3.4 and 4, were seen only on unofficial pages.
    why: The authentic English of resolution MEPC.266(68) is not held.

delete: [2.2]
renumber:
  1: 3.1
  2.1: 3.2
  3: 3.4
  4: 3.5

add:
  - clause: 1
  - clause: 3

  - clause: 3.3
    except when: has_time_to_comply
    attested by: surveyor
    examples:
      - name: A newer ship may have no connection to the bilge system
        given: {keel: 2017-01-01}
        expect: {verdict: needs_attestation}

  - clause: 3.3.1
  - clause: 3.3.2

  - clause: 4
    define:
      has_time_to_comply:
        all of:
          - keel is before 2017-01-01
          - as_of is before 2022-04-01 or (delivery is given and as_of is before delivery + 63 months)
          - as_of is before sludge_renewal_survey
    examples:
      - name: An older ship has until its first renewal survey from 2017 on
        as of: 2019-05-01
        given: {keel: 2016-12-31, sludge_renewal_survey: 2019-05-02}
        expect: {verdict of 3.3: not_applicable}
        and then:
          - {as of: 2019-05-02, expect: {verdict of 3.3: needs_attestation}}
          - {given: {keel: 2017-01-01}, expect: {verdict of 3.3: needs_attestation}}
          - {as of: 2022-03-31, given: {sludge_renewal_survey: ~}, expect: {has_time_to_comply: unknown}}
          - {as of: 2022-04-01, given: {sludge_renewal_survey: ~}, expect: {has_time_to_comply: no}}
      - name: An older keel that was delivered in 2018 has its first renewal survey later
        as of: 2023-08-31
        given: {keel: 2016-12-31, delivery: 2018-06-01, sludge_renewal_survey: 2024-01-01}
        expect: {has_time_to_comply: yes}
        and then:
          - {as of: 2023-09-01, expect: {has_time_to_comply: no}}
    readings:
      last-survey:
        status: our reading
        figures: [2022-04-01, 63]
        applied: A ship is taken to have had that survey by April 2022, or 63 months after delivery if that is later.
        why: A certificate runs for five years at most, and can be extended by three months.
