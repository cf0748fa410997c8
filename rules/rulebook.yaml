format: 1
instrument: MARPOL Annex I
not held:
  - exceptions and equivalents (4, 5)
  - surveys and certificates (6 to 11)
  - control of discharges (15, 34)
  - reception facilities (38)
  - platforms (39)
  - ship-to-ship transfers (40 to 42)
  - audits and the Polar Code (44 to 47)
