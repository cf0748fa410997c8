format: 1

clauses:
  "1":
    title: Ships and conditions covered
    summary: >-
      Binds oil tankers from a set gross tonnage in the date class of regulation 1.28.2. They must survive the
      assumed damage at every draught with a full or part cargo. Ballast conditions with only residues in the cargo
      tanks are left out.
  "2":
    title: Assumed damage
    summary: >-
      The size of the damage, and which bulkheads and pipes it opens.
      Raking damage is added for the larger tankers.
  "2.2.1":
    title: Longitudinal extent of bottom damage
    summary: >-
      The length grows with L, up to a ceiling that is higher in the forward part.
  "6":
    title: Bottom raking damage covered
    summary: >-
      For tankers from a set deadweight in the date class of regulation 1.28.6. The Administration attests that the
      listed cases include a raking damage that opens the outer bottom alone. It runs aft from the forward
      perpendicular for a share of L that depends on the deadweight, and is a set share of B wide. Calculated cases
      include it, and need no attestation.
