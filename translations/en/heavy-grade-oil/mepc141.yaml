format: 1

clauses:
  "2.2":
    title: Other heavy oils
    summary: >-
      Any oil but crude, fuel or not, above a set density or a set kinematic viscosity.
