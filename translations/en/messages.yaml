# The reports' own words. {name} is filled in by the report.
format: 1
messages:
  verdict.fails: fails
  verdict.undetermined: undetermined
  verdict.needs_attestation: needs attestation
  verdict.complies: complies
  verdict.not_applicable: not applicable
  applies.yes: applies
  applies.no: does not apply
  applies.open: undetermined
  unreadable: could not be read

  kind.calculated: calculated
  kind.attested: attested
  kind.scope: scope
  kind.definition: definition
  kind.heading: heading
  kind.note: note

  status.our reading: our reading
  status.interpretation: interpretation
  status.misprint: misprint
  status.unconfirmed: unconfirmed
  status.seen in translation: seen only in translation
  status.translation differs: a translation differs
  status.not held: text not held

  origin.given: given
  origin.assumed: assumed
  origin.derived: derived
  origin.missing: not given

  value.yes: "yes"
  value.no: "no"
  value.none: none
  value.unknown: unknown
  value.between: "{low} to {high}"
  value.at_least: "{low} or more"
  value.at_most: "{high} or less"
  value.from: "{low} or later"
  value.until: "{high} or earlier"
  value.curve: a curve of {count} points
  value.member: counts
  value.no_member: does not count

  list.and: "{first} and {last}"
  list.or: "{first} or {last}"
  list.more: "{first} and {count} more"

  relation.<: below
  relation.<=: at most
  relation.>: above
  relation.>=: at least
  relation.=: equal to
  relation.!=: other than
  date.<: before
  date.<=: on or before
  date.>: after
  date.>=: on or after
  date.=: "on"
  date.!=: not on

  label.as_of: the date
  reason.compare: "{subject} of {value} is {relation} {limit}"
  reason.bounded: "{subject}, being {value}, is {relation} {limit}"
  reason.is: "{subject} is {value}"
  reason.none: there is no {subject}
  reason.holds: "{formula} holds"
  reason.does_not_hold: "{formula} does not hold"
  reason.cited: "{reason}, regulation {citation}"
  reason.settled_by: whether it applies is open, and giving {keys} would settle it
  reason.edition_open: which national edition binds it is open, and giving {keys} would settle it
  reason.gap: the text that binds it ({edition}) is not held
  reason.flag: it is the edition of the flag {flag}
  reason.changes: "What has changed since: {command}"
  reason.every_ship: it binds every ship
  reason.not_held: the text in force before {date} is not held
  reason.not_yet: the regulation did not exist before {date}
  reason.no_requirement: it sets no requirement of its own
  reason.no_member: the ship has nothing that it concerns

  why.fails: "Not met: {clauses}."
  why.undetermined: "It cannot be settled without: {keys}."
  why.undefined: A value that it needs is not defined for this ship.
  why.needs_attestation: "All that can be calculated is met. Still to be attested: {clauses}."
  why.only_attestation: "To be attested: {clauses}."
  why.complies: Every requirement is met.
  why.other_route: Met by {route}, in place of {clauses}.
  why.values: It sets no limit of its own, and its values are worked out.
  why.governing: "{name}, at the worst position ({place}), which breaches {members}."
  why.not_applicable: None of its requirements concerns this ship.

  heading.as_of: Law as of {date}
  heading.regulation: Regulation {number}
  heading.national: The flag's own edition of {regulation}
  heading.fails: Not met
  heading.excused: Not met, but another route is
  heading.supply: To settle what is open, give
  heading.attest: To be attested
  heading.met: Tightest margins
  heading.clauses: Clauses of regulation {number}
  heading.values: Values
  heading.assumptions: Assumed
  heading.readings: Readings
  heading.notes: Explanatory notes
  column.member: for
  column.actual: actual
  column.required: required
  column.margin: margin

  supply.exact: "{key} more exactly"
  supply.for: For {members}.
  attest.surveyor: by a surveyor
  attest.administration: by the Administration
  attest.entry: "Under attested, add: {entry}"
  attested.yes: Attested as met
  attested.no: Attested as not met
  reading.prints: "Printed: {text}"
  readings.more: The result rests on readings of {clauses}. --verbose shows them.
  trace.above: see above
  trace.because: as {condition}
  trace.clause: regulation {citation}
  disclaimer: The wording is model-written and unofficial. This report is not an approval.
