format: 1
edition: dk-before-1991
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
