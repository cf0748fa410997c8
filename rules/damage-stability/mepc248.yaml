format: 1
regulation: damage-stability
edition: mepc248
amends: mepc117
renumber:
  6: 7
add:
  - clause: 6
    only when:
      any of:
        - as_of is on or after 2021-01-01
        - keel is on or after 2016-01-01
        - first_renewal_survey is on or before as_of
    except when: stability_instrument_waived
    attested by: surveyor
    examples:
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

readings:
  instrument-on-every-tanker:
    status: our reading
    applied: The stability instrument is audited only on ships within paragraph 1.
    why: Paragraph 6 speaks of every oil tanker, so an older or smaller one may need it too.
  doors-amended-in-2024:
    status: not held
    from: 2024-01-01
    applied: Paragraph 3.1 is applied as it stood before.
    why: Its provisions on doors changed on 2024-01-01 by a text that is not held.
