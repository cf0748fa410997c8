format: 1

clauses:
  "1":
    title: Approved plan on board
    summary: >-
      Binds oil tankers from a gross tonnage of {least_tonnage_of_a_tanker}, and other ships from
      {least_tonnage_of_any_ship}. Ships delivered before a set date had a period of grace. The surveyor attests
      that a plan approved by the Administration is on board.
