format: 1
edition: dk-before-1991
cited as: Danish rules before 1991
source: The Danish rules before chapter IX of 7 January 1991
flag: DK
chosen when: keel is before 1991-01-07
may apply when: type is oil_tanker or combination_carrier
not held: [damage-assumptions, hypothetical-outflow, cargo-tank-size, damage-stability]
readings:
  withdrawn-rules-still-bind:
    status: not held
    applied: A Danish ship with an earlier keel is bound by an earlier Danish text, which is not held.
    why: A note on the 1991 text says that the construction rules of withdrawn editions still bind existing ships.
examples:
  - name: A Danish tanker with a keel before 7 January 1991 falls under a text that is not held
    given: {flag: DK, type: oil_tanker, keel: 1991-01-06}
    expect: {chosen: yes}
    and then:
      - {given: {keel: 1991-01-07}, expect: {chosen: no}}
      - {name: A ship that is no tanker is surely outside it, given: {type: other}, expect: {applies: no}}
