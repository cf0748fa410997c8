format: 1
title: Standard discharge connection

clauses:
  "1":
    title: The flange for bilge water and sludge
    summary: >-
      A listed flange is checked against the standard dimensions. The surveyor attests that both lines have it,
      with six bolts, a flat face of steel or the like, and an oil-proof gasket.
