format: 1

clauses:
  "2":
    title: Disposal
    summary: The surveyor attests that sludge leaves by the standard connection, or by another approved means.
  "2.1":
    title: Sludge pump
    summary: The surveyor attests that a designated pump draws from the tanks.
  "2.2":
    title: No connection to the bilges
    summary: >-
      The surveyor attests that the tanks cannot discharge to the bilge system, a holding tank, the tank top or a
      separator. Watched, self-closing drains for settled water are allowed, or an alternative that is not joined to
      the bilge piping.
