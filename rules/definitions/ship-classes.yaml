# The kinds of ship and the date classes of regulation 1. A ship is in a class if any limb holds.
format: 1
definitions: ship-classes
number: 1
source: Resolution MEPC.117(52), with 1.28.9 from resolution MEPC.141(54)
clauses:
  - clause: 5
    define:
      is_oil_tanker: type is oil_tanker or combination_carrier

  - clause: 28
    define:
      delivery_date:
        cases:
          - when: delay_accepted
            then: lesser of planned_delivery and delivery
          - otherwise: delivery
      converted:
        cases:
          - when: conversion_contract is given or conversion_started is given or conversion_completed is given
            then: yes
          - otherwise:
              value: no
              assuming: no-major-conversion
    readings:
      unforeseen-delay:
        status: interpretation
        applied: A ship is classed by its planned delivery only if the Administration has accepted the delay.
        why: A unified interpretation allows this after an unforeseen delay.
      older-classes-seen-in-translation:
        status: seen in translation
        applied: The dates of 1.28.1 to 1.28.8 were seen in the Dutch treaty text or the French Division 213.
        why: Only 1.28.9 is held in the authentic English.

  - clause: 28.1
    define:
      delivered_by_1979: not delivered_after_1979

  - clause: 28.2
    define:
      delivered_after_1979:
        any of:
          .1: contract is after 1975-12-31
          .2: contract is none and keel is after 1976-06-30
          .3: delivery_date is after 1979-12-31
          .4.1: converted and conversion_contract is after 1975-12-31
          .4.2: converted and conversion_contract is none and conversion_started is after 1976-06-30
          .4.3: converted and conversion_completed is after 1979-12-31

  - clause: 28.3
    define:
      delivered_by_june_1982: not delivered_after_june_1982

  - clause: 28.4
    define:
      delivered_after_june_1982:
        any of:
          .1: contract is after 1979-06-01
          .2: contract is none and keel is after 1980-01-01
          .3: delivery_date is after 1982-06-01
          .4.1: converted and conversion_contract is after 1979-06-01
          .4.2: converted and conversion_contract is none and conversion_started is after 1980-01-01
          .4.3: converted and conversion_completed is after 1982-06-01

  - clause: 28.5
    define:
      delivered_before_july_1996: not delivered_from_july_1996

  - clause: 28.6
    define:
      delivered_from_july_1996:
        any of:
          .1: contract is on or after 1993-07-06
          .2: contract is none and keel is on or after 1994-01-06
          .3: delivery_date is on or after 1996-07-06
          .4.1: converted and conversion_contract is on or after 1993-07-06
          .4.2: converted and conversion_contract is none and conversion_started is on or after 1994-01-06
          .4.3: converted and conversion_completed is on or after 1996-07-06

  - clause: 28.7
    define:
      delivered_from_february_2002:
        any of:
          .1: contract is on or after 1999-02-01
          .2: contract is none and keel is on or after 1999-08-01
          .3: delivery_date is on or after 2002-02-01
          .4.1: converted and conversion_contract is on or after 1999-02-01
          .4.2: converted and conversion_contract is none and conversion_started is on or after 1999-08-01
          .4.3: converted and conversion_completed is on or after 2002-02-01

  - clause: 28.8
    define:
      delivered_from_january_2010:
        any of:
          .1: contract is on or after 2007-01-01
          .2: contract is none and keel is on or after 2007-07-01
          .3: delivery_date is on or after 2010-01-01
          .4.1: converted and conversion_contract is on or after 2007-01-01
          .4.2: converted and conversion_contract is none and conversion_started is on or after 2007-07-01
          .4.3: converted and conversion_completed is on or after 2010-01-01

  - clause: 28.9
    define:
      delivered_from_august_2010:
        any of:
          .1: contract is on or after 2007-08-01
          .2: contract is none and keel is on or after 2008-02-01
          .3: delivery_date is on or after 2010-08-01
          .4.1: converted and conversion_contract is after 2007-08-01
          .4.2: converted and conversion_contract is none and conversion_started is after 2008-02-01
          .4.3: converted and conversion_completed is after 2010-08-01
    readings:
      lt-built-for-delivered:
        status: translation differs
        language: lt
        prints: The class is named for ships built by the date, and its third limb for the end of building.
        applied: The date of delivery counts.
        why: The English text governs.
