format: 1

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds new oil tankers of any tonnage, and existing ones in either of two categories.
  "1.a":
    title: Older ships, by delivery
    summary: >-
      An older ship is bound if it was delivered after a set date.
  "1.b":
    title: Older ships, by contract or keel
    summary: >-
      A ship delivered before that date is bound if its building contract, or its keel laying (only where there is
      no contract), falls after the date set for each.
  "4.a":
    title: No longitudinal bulkhead
    summary: >-
      The length allowed is a fixed share of L.
  "4.b":
    title: Centreline bulkhead alone
    summary: >-
      The length allowed is a fixed share of L, larger than with no bulkhead.
  "annex":
    title: List of oils
    summary: >-
      Names substances that are oils. One that is not named may be an oil too.
