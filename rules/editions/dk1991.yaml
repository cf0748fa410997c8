format: 1
edition: dk1991
cited as: Meddelelser B 1991
source: Meddelelser fra Søfartsstyrelsen B, chapter IX of 7 January 1991
in force from: 1991-01-07
flag: DK
chosen when: keel is on or after 1991-01-07 and keel is on or before 2001-06-30
readings:
  edition-follows-keel:
    status: our reading
    applied: A Danish ship is bound by the Danish edition of its keel date, beside the IMO text.
    why: A note on the 1991 text says that the construction rules of withdrawn editions still bind existing ships.
  date-of-the-chapter:
    status: unconfirmed
    applied: The edition is taken to be in force from the date that the chapter bears.
    why: It may have entered into force later.
  amended-in-1993:
    status: not held
    from: 1993-07-15
    applied: The text is applied as it was issued.
    why: It was amended on 1993-07-15 by a text that is not held.
examples:
  - name: The edition binds Danish keels from 7 January 1991 to the end of June 2001
    given: {flag: DK, keel: 1991-01-07}
    expect: {chosen: yes}
    and then:
      - {given: {keel: 1991-01-06}, expect: {chosen: no}}
      - {given: {keel: 2001-06-30}, expect: {chosen: yes}}
      - {given: {keel: 2001-07-01}, expect: {chosen: no}}
