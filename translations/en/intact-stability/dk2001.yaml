format: 1

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds an oil tanker from a set deadweight if its building contract, its keel laying (only where there is no
      contract) or its delivery falls on or after the date set for each. A major conversion counts by its contract,
      start or completion, but only after the date, not on it.
  "2":
    title: Worst conditions covered
    summary: >-
      Every loading condition must meet the criteria. The Administration attests that the listed conditions include
      the worst that good practice allows, in port and at sea: at any operating draught, in cargo or ballast,
      partway through liquid transfers, and with the ballast tanks slack.
