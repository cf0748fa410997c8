format: 1

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds oil tankers from a set gross tonnage that are in the date class of regulation 1.28.2, or in either of
      two older categories. The limit on tank length also binds other ships with enough space for oil cargo in bulk.
  "1.2":
    title: Older ships, by contract or keel
    summary: >-
      A ship delivered on or before that date is bound if its building contract, or its keel laying (only where
      there is no contract), falls after the date set for each.
  "7":
    title: Newer tankers left out
    summary: >-
      Does not bind oil tankers in the date class of regulation 1.28.8. Regulation 23 limits their outflow instead.
