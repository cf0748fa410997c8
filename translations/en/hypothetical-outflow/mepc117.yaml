format: 1

clauses:
  "6":
    title: Newer tankers left out
    summary: >-
      Does not bind oil tankers in the date class of regulation 1.28.8. Regulation 23 limits their outflow instead.
