format: 1

clauses:
  "1":
    title: Approved plan on board
    summary: >-
      Binds oil tankers from a gross tonnage of {least_tonnage_of_a_tanker}, and other ships from
      {least_tonnage_of_any_ship}. The surveyor attests that a plan approved by the Administration is on board.
  "4":
    title: Access to damage calculations ashore
    summary: >-
      For oil tankers from a set deadweight. The surveyor attests that the ship has prompt access to shore-based
      programs that calculate its damage stability and residual strength.
