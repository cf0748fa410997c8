format: 1
title: Shipboard oil pollution emergency plan

clauses:
  "1":
    title: Approved plan on board
    summary: >-
      Binds oil tankers from a gross tonnage of {least_tonnage_of_a_tanker}, and other ships from
      {least_tonnage_of_any_ship}. The surveyor attests that a plan approved by the Administration is on board.
  "2":
    title: Form and language of the plan
    summary: >-
      The surveyor attests that the plan follows IMO's guidelines, is in the language that the master and officers
      work in, and has the contents listed below.
  "2.1":
    title: Reporting procedure in the plan
    summary: >-
      The surveyor attests that the plan tells whoever is in command how to report an oil pollution incident, in
      line with article 8, Protocol I and IMO's principles for reporting.
  "2.2":
    title: Contacts in the plan
    summary: >-
      The surveyor attests that the plan lists whom to notify of an incident.
  "2.3":
    title: Immediate action in the plan
    summary: >-
      The surveyor attests that the plan sets out in detail what the crew must do at once to limit a spill.
  "2.4":
    title: Coordination in the plan
    summary: >-
      The surveyor attests that the plan names a point of contact on board, and says how the ship works with
      national and local authorities against the pollution.
  "3":
    title: Combined plan
    summary: >-
      One plan may serve for both oil and noxious liquid substances. It then takes the title set for a combined
      plan.
  "4":
    title: Access to damage calculations ashore
    summary: >-
      For oil tankers from a set deadweight. The surveyor attests that the ship has prompt access to shore-based
      programs that calculate its damage stability and residual strength.
