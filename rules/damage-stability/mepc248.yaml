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
