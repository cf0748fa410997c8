# The kinds of ship and the date classes of regulation 1. A ship is in a class if any limb holds.
format: 1
definitions: ship-classes
number: 1
source: Resolution MEPC.117(52), with 1.28.9 from resolution MEPC.141(54)
clauses:
  - clause: 5
    define:
      is_oil_tanker: type is oil_tanker or combination_carrier
    examples:
      - name: A combination carrier is an oil tanker too
        given: {type: combination_carrier}
        expect: {is_oil_tanker: yes}
        and then:
          - {given: {type: oil_tanker}, expect: {is_oil_tanker: yes}}
          - {given: {type: other}, expect: {is_oil_tanker: no}}

  - clause: 6
    define:
      is_crude_tanker: (trade is crude or both) or (cargo_oils is given and any of cargo_oils where oil.kind is crude)
    readings:
      both-trades:
        status: our reading
        applied: >
          A tanker in both trades meets the rules of both. One that lists a crude oil among its cargoes is a crude oil
          tanker, whatever trade it states.
        why: The text defines each kind by what it carries, and neither excludes the other.
    examples:
      - name: A tanker is a crude oil tanker by its trade, or by a crude oil among its cargoes
        given: {trade: crude}
        expect: {is_crude_tanker: yes}
        and then:
          - {given: {trade: both}, expect: {is_crude_tanker: yes}}
          - {given: {trade: product}, expect: {is_crude_tanker: no}}
          - {given: {trade: product, cargo_oils: [{name: Light, kind: crude}]}, expect: {is_crude_tanker: yes}}
          - {given: {trade: ~}, expect: {is_crude_tanker: unknown}}

  - clause: 7
    define:
      is_product_carrier: >
        (trade is product or both) or (cargo_oils is given and any of cargo_oils where oil.kind is not crude)
    examples:
      - name: A tanker is a product carrier by its trade, or by any other oil among its cargoes
        given: {trade: product}
        expect: {is_product_carrier: yes}
        and then:
          - {given: {trade: both}, expect: {is_product_carrier: yes}}
          - {given: {trade: crude}, expect: {is_product_carrier: no}}
          - {given: {trade: crude, cargo_oils: [{name: Petrol, kind: other}]}, expect: {is_product_carrier: yes}}

  - clause: 9 # a ship file gives the dates of a major conversion only

  - clause: 28
    define:
      delivery_date:
        cases:
          - when: delay_accepted
            then: lesser of planned_delivery and delivery
          - otherwise: delivery
      converted_later:
        all of:
          - has_passed(as_of)
          - cases:
              - when: conversion_contract is given and conversion_contract is not none
                then: >
                  conversion_contract is after as_of
                  and (conversion_started is not given or conversion_started is after as_of)
              - otherwise: conversion_started is after as_of
      converted:
        cases:
          - when: conversion_contract is given or conversion_started is given or conversion_completed is given
            then: not converted_later
          - otherwise:
              value: no
              assuming: no-major-conversion
    readings:
      unforeseen-delay:
        status: interpretation
        applied: A ship is classed by its planned delivery only if the Administration has accepted the delay.
        why: A unified interpretation allows this after an unforeseen delay.
    examples:
      - name: The planned delivery counts only if the Administration has accepted the delay
        given: {planned_delivery: 2010-06-01, delivery: 2010-09-01}
        expect: {delivery_date: 2010-09-01}
        and then:
          - {given: {delay_accepted: yes}, expect: {delivery_date: 2010-06-01}}
          - {given: {delay_accepted: yes, delivery: 2010-05-01}, expect: {delivery_date: 2010-05-01}}
      - name: A ship is taken as never converted unless a date of conversion is given
        like: old-ship
        expect: {converted: no}
        and then:
          - {given: {conversion_contract: 1990-01-01}, expect: {converted: yes}}
          - {given: {conversion_started: 1990-01-01}, expect: {converted: yes}}
          - {given: {conversion_completed: 1990-01-01}, expect: {converted: yes}}
      - name: On a past day, a conversion has happened once it is ordered or begun
        as of: 2010-06-01
        given: {conversion_contract: 2010-06-02, conversion_completed: 2012-01-01}
        expect: {converted: no}
        and then:
          - {given: {conversion_contract: 2010-06-01}, expect: {converted: yes}}
          - {given: {conversion_started: 2010-06-01}, expect: {converted: yes}}
          - {given: {conversion_started: 2010-06-02}, expect: {converted: no}}
          - {given: {conversion_contract: none, conversion_started: 2010-06-02}, expect: {converted: no}}
          - {given: {conversion_contract: ~, conversion_started: 2010-06-01}, expect: {converted: yes}}
          - {given: {conversion_contract: ~}, expect: {converted: unknown}}
      - name: A conversion that is only planned counts on a day that has not passed
        as of: 2190-01-01
        given: {conversion_contract: 2191-01-01}
        expect: {converted: yes}

  - clause: 28.1
    define:
      delivered_by_1979: not delivered_after_1979
    examples:
      - name: The class holds every ship that 1.28.2 does not
        given: {contract: 1975-01-01, delivery: 1979-12-31}
        expect: {delivered_by_1979: yes}
        and then:
          - {given: {delivery: 1980-01-01}, expect: {delivered_by_1979: no}}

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
    examples:
      - name: A new ship enters the class the day after a date, and its keel counts only without a contract
        given: {contract: 1975-12-31, keel: 1976-07-01, delivery: 1979-12-31}
        expect: {delivered_after_1979: no}
        and then:
          - {given: {contract: 1976-01-01}, expect: {delivered_after_1979: yes}}
          - {given: {contract: none}, expect: {delivered_after_1979: yes}}
          - {given: {contract: none, keel: 1976-06-30}, expect: {delivered_after_1979: no}}
          - {given: {delivery: 1980-01-01}, expect: {delivered_after_1979: yes}}
      - name: A converted ship enters the day after a date, and the start of work counts only without a contract
        like: old-ship
        given: {conversion_contract: 1975-12-31, conversion_started: 1976-07-01, conversion_completed: 1979-12-31}
        expect: {delivered_after_1979: no}
        and then:
          - {given: {conversion_contract: 1976-01-01}, expect: {delivered_after_1979: yes}}
          - {given: {conversion_contract: none}, expect: {delivered_after_1979: yes}}
          - {given: {conversion_contract: none, conversion_started: 1976-06-30}, expect: {delivered_after_1979: no}}
          - {given: {conversion_completed: 1980-01-01}, expect: {delivered_after_1979: yes}}

  - clause: 28.3
    define:
      delivered_by_june_1982: not delivered_after_june_1982
    examples:
      - name: The class holds every ship that 1.28.4 does not
        given: {contract: 1975-01-01, delivery: 1982-06-01}
        expect: {delivered_by_june_1982: yes}
        and then:
          - {given: {delivery: 1982-06-02}, expect: {delivered_by_june_1982: no}}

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
    readings:
      conversion-contract:
        status: misprint
        language: en
        figures: [1979-06-01]
        prints: A conversion counts by a contract after 1 June 1982.
        applied: It counts by a contract after 1 June 1979.
        why: 1.28.3, which is its opposite, and the Dutch treaty text have 1979.
    examples:
      - name: A new ship enters the class the day after a date, and its keel counts only without a contract
        given: {contract: 1979-06-01, keel: 1980-01-02, delivery: 1982-06-01}
        expect: {delivered_after_june_1982: no}
        and then:
          - {given: {contract: 1979-06-02}, expect: {delivered_after_june_1982: yes}}
          - {given: {contract: none}, expect: {delivered_after_june_1982: yes}}
          - {given: {contract: none, keel: 1980-01-01}, expect: {delivered_after_june_1982: no}}
          - {given: {delivery: 1982-06-02}, expect: {delivered_after_june_1982: yes}}
      - name: A converted ship enters the day after a date, and the start of work counts only without a contract
        like: old-ship
        given: {conversion_contract: 1979-06-01, conversion_started: 1980-01-02, conversion_completed: 1982-06-01}
        expect: {delivered_after_june_1982: no}
        and then:
          - {given: {conversion_contract: 1979-06-02}, expect: {delivered_after_june_1982: yes}}
          - {given: {conversion_contract: none}, expect: {delivered_after_june_1982: yes}}
          - given: {conversion_contract: none, conversion_started: 1980-01-01}
            expect: {delivered_after_june_1982: no}
          - {given: {conversion_completed: 1982-06-02}, expect: {delivered_after_june_1982: yes}}

  - clause: 28.5
    define:
      delivered_before_july_1996: not delivered_from_july_1996
    examples:
      - name: The class holds every ship that 1.28.6 does not
        given: {contract: 1975-01-01, delivery: 1996-07-05}
        expect: {delivered_before_july_1996: yes}
        and then:
          - {given: {delivery: 1996-07-06}, expect: {delivered_before_july_1996: no}}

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
    examples:
      - name: A new ship enters the class on the day itself, and its keel counts only without a contract
        given: {contract: 1993-07-05, keel: 1994-01-06, delivery: 1996-07-05}
        expect: {delivered_from_july_1996: no}
        and then:
          - {given: {contract: 1993-07-06}, expect: {delivered_from_july_1996: yes}}
          - {given: {contract: none}, expect: {delivered_from_july_1996: yes}}
          - {given: {contract: none, keel: 1994-01-05}, expect: {delivered_from_july_1996: no}}
          - {given: {delivery: 1996-07-06}, expect: {delivered_from_july_1996: yes}}
      - name: A converted ship enters on the day itself, and the start of work counts only without a contract
        like: old-ship
        given: {conversion_contract: 1993-07-05, conversion_started: 1994-01-06, conversion_completed: 1996-07-05}
        expect: {delivered_from_july_1996: no}
        and then:
          - {given: {conversion_contract: 1993-07-06}, expect: {delivered_from_july_1996: yes}}
          - {given: {conversion_contract: none}, expect: {delivered_from_july_1996: yes}}
          - {given: {conversion_contract: none, conversion_started: 1994-01-05}, expect: {delivered_from_july_1996: no}}
          - {given: {conversion_completed: 1996-07-06}, expect: {delivered_from_july_1996: yes}}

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
    examples:
      - name: A new ship enters the class on the day itself, and its keel counts only without a contract
        given: {contract: 1999-01-31, keel: 1999-08-01, delivery: 2002-01-31}
        expect: {delivered_from_february_2002: no}
        and then:
          - {given: {contract: 1999-02-01}, expect: {delivered_from_february_2002: yes}}
          - {given: {contract: none}, expect: {delivered_from_february_2002: yes}}
          - {given: {contract: none, keel: 1999-07-31}, expect: {delivered_from_february_2002: no}}
          - {given: {delivery: 2002-02-01}, expect: {delivered_from_february_2002: yes}}
      - name: A converted ship enters on the day itself, and the start of work counts only without a contract
        like: old-ship
        given: {conversion_contract: 1999-01-31, conversion_started: 1999-08-01, conversion_completed: 2002-01-31}
        expect: {delivered_from_february_2002: no}
        and then:
          - {given: {conversion_contract: 1999-02-01}, expect: {delivered_from_february_2002: yes}}
          - {given: {conversion_contract: none}, expect: {delivered_from_february_2002: yes}}
          - given: {conversion_contract: none, conversion_started: 1999-07-31}
            expect: {delivered_from_february_2002: no}
          - {given: {conversion_completed: 2002-02-01}, expect: {delivered_from_february_2002: yes}}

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
    examples:
      - name: A new ship enters the class on the day itself, and its keel counts only without a contract
        given: {contract: 2006-12-31, keel: 2007-07-01, delivery: 2009-12-31}
        expect: {delivered_from_january_2010: no}
        and then:
          - {given: {contract: 2007-01-01}, expect: {delivered_from_january_2010: yes}}
          - {given: {contract: none}, expect: {delivered_from_january_2010: yes}}
          - {given: {contract: none, keel: 2007-06-30}, expect: {delivered_from_january_2010: no}}
          - {given: {delivery: 2010-01-01}, expect: {delivered_from_january_2010: yes}}
      - name: A converted ship enters on the day itself, and the start of work counts only without a contract
        like: old-ship
        given: {conversion_contract: 2006-12-31, conversion_started: 2007-07-01, conversion_completed: 2009-12-31}
        expect: {delivered_from_january_2010: no}
        and then:
          - {given: {conversion_contract: 2007-01-01}, expect: {delivered_from_january_2010: yes}}
          - {given: {conversion_contract: none}, expect: {delivered_from_january_2010: yes}}
          - given: {conversion_contract: none, conversion_started: 2007-06-30}
            expect: {delivered_from_january_2010: no}
          - {given: {conversion_completed: 2010-01-01}, expect: {delivered_from_january_2010: yes}}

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
    examples:
      - name: A new ship enters the class on the day itself, and its keel counts only without a contract
        given: {contract: 2007-07-31, keel: 2008-02-01, delivery: 2010-07-31}
        expect: {delivered_from_august_2010: no}
        and then:
          - {given: {contract: 2007-08-01}, expect: {delivered_from_august_2010: yes}}
          - {given: {contract: none}, expect: {delivered_from_august_2010: yes}}
          - {given: {contract: none, keel: 2008-01-31}, expect: {delivered_from_august_2010: no}}
          - {given: {delivery: 2010-08-01}, expect: {delivered_from_august_2010: yes}}
      - name: A converted ship enters the day after a date, and the start of work counts only without a contract
        like: old-ship
        given: {conversion_contract: 2007-08-01, conversion_started: 2008-02-02, conversion_completed: 2010-08-01}
        expect: {delivered_from_august_2010: no}
        and then:
          - {given: {conversion_contract: 2007-08-02}, expect: {delivered_from_august_2010: yes}}
          - {given: {conversion_contract: none}, expect: {delivered_from_august_2010: yes}}
          - given: {conversion_contract: none, conversion_started: 2008-02-01}
            expect: {delivered_from_august_2010: no}
          - {given: {conversion_completed: 2010-08-02}, expect: {delivered_from_august_2010: yes}}
