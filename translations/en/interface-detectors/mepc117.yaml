format: 1
title: Oil/water interface detectors

clauses:
  "1":
    title: Approved detectors
    summary: >-
      The surveyor attests that they serve the slop tanks, and any other tank that discharges settled water to the
      sea.
