format: 1

clauses:
  "1":
    title: Ships covered
    summary: The tonnage is tested under 3.1. A ship of class 1.28.1 meets 3.5 as far as it reasonably can.
  "3":
    title: Requirements for the tanks
    summary: The sub-paragraphs set them out.
  "3.3":
    title: No connection to the bilges
    summary: >-
      The surveyor attests that the tanks cannot discharge to the bilge system, a holding tank, the tank top or a
      separator, save as below.
  "3.3.1":
    title: Watched, self-closing drains are allowed
    summary: The surveyor attests this with the paragraph that it belongs to.
  "3.3.2":
    title: A common line ashore is allowed, if sludge cannot reach the bilges
    summary: The surveyor attests this with the paragraph that it belongs to.
  "4":
    title: Time for older ships
    summary: They meet 3.3 by their first renewal survey under this text.

symbols:
  has_time_to_comply:
    label: time still running
    meaning: whether the ship still has time to meet 3.3
    if yes: the ship still has time to meet 3.3
    if no: the ship must already meet 3.3
