format: 1
edition: dk2001
cited as: Meddelelser B 2001
source: Meddelelser fra Søfartsstyrelsen B, chapter XXI of 1 July 2001
in force from: 2001-07-01
flag: DK
chosen when: keel is on or after 2001-07-01 and keel is on or before 2006-12-31
readings:
  edition-follows-keel:
    status: our reading
    applied: A Danish ship is bound by the Danish edition of its keel date, beside the IMO text.
    why: A note on the 1991 text says that the construction rules of withdrawn editions still bind existing ships.
  date-of-the-chapter:
    status: unconfirmed
    applied: The edition is taken to be in force from the date that the chapter bears.
    why: It may have entered into force later.
  later-danish-editions:
    status: not held
    applied: This edition is applied up to the revised Annex.
    why: The Danish editions between 2001 and 2007 are not held.
examples:
  - name: The edition binds Danish keels from July 2001 to the end of 2006
    given: {flag: DK, keel: 2001-07-01}
    expect: {chosen: yes}
    and then:
      - {given: {keel: 2001-06-30}, expect: {chosen: no}}
      - {given: {keel: 2006-12-31}, expect: {chosen: yes}}
      - {given: {keel: 2007-01-01}, expect: {chosen: no}}
