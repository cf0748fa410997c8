# Danish wording: model-written and unofficial.
format: 1

clauses:
  "5.1":
    title: Kun rejser i særlige havområder eller arktiske farvande
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
