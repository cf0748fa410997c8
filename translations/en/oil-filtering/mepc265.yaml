format: 1

clauses:
  "5.1":
    title: Voyages only in special areas or Arctic waters
    summary: A ground for the waiver. It counts only where the ship file claims it.
