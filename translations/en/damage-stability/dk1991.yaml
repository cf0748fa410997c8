format: 1
title: Subdivision and stability

clauses:
  "1":
    title: Ships and conditions covered
    summary: >-
      Binds new oil tankers of any tonnage. They must survive the assumed damage at every draught with a full or
      part cargo. Ballast conditions with only residues in the cargo tanks are left out.
  "2":
    title: Assumed damage
    summary: >-
      The size of the damage, and which bulkheads and pipes it opens.
  "2.b.1":
    title: Longitudinal extent of bottom damage
    summary: >-
      The length grows with L, up to a ceiling that is the same all along the ship.
