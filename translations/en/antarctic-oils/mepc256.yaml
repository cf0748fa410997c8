format: 1

clauses:
  "1":
    title: The ban
    summary: >-
      The oils below may not be bulk cargo, ballast or fuel in the area. Ships on safety or rescue service are
      excepted.
