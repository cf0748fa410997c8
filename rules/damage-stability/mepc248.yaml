format: 1
regulation: damage-stability
edition: mepc248
amends: mepc117
renumber:
  6: 7
add:
  - clause: 6
    also applies when: is_oil_tanker
    only when:
      any of:
        - as_of is on or after 2021-01-01
        - keel is on or after 2016-01-01
        - first_renewal_survey is on or before as_of
    except when: stability_instrument_waived
    attested by: surveyor
    readings:
      every-tanker:
        status: unconfirmed
        figures: [2016-01-01, 2021-01-01]
        applied: Every oil tanker needs the instrument by these dates, even one too old or small for paragraph 1.
        why: Notices of the resolution say so. Its text was not seen.
    examples:
      - name: A tanker that paragraph 1 does not bind needs the instrument too
        given: {type: oil_tanker, contract: 1975-06-01, keel: 1976-03-01, delivery: 1978-06-15, gross_tonnage: 900}
        as of: 2021-01-01
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {type: other}, expect: {applies: no}}
      - name: A keel laid from 2016 needs a stability instrument at once, unless it is waived
        given: {keel: 2016-01-01, first_renewal_survey: 2022-06-01}
        as of: 2017-06-01
        expect: {verdict: needs_attestation}
        and then:
          - {given: {stability_instrument_waived: yes}, expect: {verdict: not_applicable}}
      - name: An older tanker needs it by its first renewal survey, and by 2021 at the latest
        given: {keel: 2015-12-31, first_renewal_survey: 2021-03-01}
        as of: 2020-12-31
        expect: {verdict: not_applicable}
        and then:
          - {as of: 2021-01-01, expect: {verdict: needs_attestation}}
          - {given: {first_renewal_survey: 2020-12-31}, expect: {verdict: needs_attestation}}
          - {given: {first_renewal_survey: ~}, expect: {verdict: undetermined, missing: [first_renewal_survey]}}
