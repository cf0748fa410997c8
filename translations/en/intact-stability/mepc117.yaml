format: 1

clauses:
  "1":
    title: Ships and worst conditions covered
    summary: >-
      Binds oil tankers from a set deadweight in the date class of regulation 1.28.7. The Administration attests
      that the listed conditions include the worst that good practice allows, in port and at sea: at any operating
      draught, in cargo or ballast, partway through liquid transfers, and with the ballast tanks slack.
