format: 1
regulation: cargo-tank-size
edition: mepc117
follows: dk2001
number: 26
reports: [outflow_limit, max_length]
delete: [annex]
renumber:
  1.a: 1.1
  1.b: 1.2
  4.a: 4.1
  4.b: 4.2
  4.c: 4.3
  4.d: 4.4
replace:
  - clause: 1
    applies when:
      any of:
        - is_oil_tanker and GT >= 150 and (delivered_after_1979 or delivered_late or ordered_late)
        - not is_oil_tanker and bulk_oil_capacity >= 200 m³
    readings:
      other-ships-with-bulk-oil:
        status: our reading
        applied: A ship that is no tanker, but has enough bulk oil space, is bound by paragraph 4 alone, whatever its dates.
        why: Regulation 2.2 extends that paragraph to such ships, and the dates here speak of tankers only.

  - clause: 1.2
    define:
      # The text also asks for a delivery on or before 1977-01-01. Any later one is caught by 1.1.
      ordered_late: contract is after 1974-01-01 or (contract is none and keel is after 1974-06-30)

add:
  - clause: 7
    applies when: not (is_oil_tanker and delivered_from_january_2010)
