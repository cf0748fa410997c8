# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: all of
  math.or_list: any of

  # The first page
  report.title: Audit of compliance
  report.title_under: Audit under {instruments}
  report.notice: >-
    The wording is model-written and unofficial. Each clause cites its authentic paragraph, and only that text is
    binding. This report is not an approval.
  report.only: "Only these regulations were audited: {regulations}."
  report.forced: The edition {edition} was asked for, whether or not it binds the ship.
  report.ships: Ships
  report.ship: Ship
  report.verdicts: Verdicts
  report.verdict: Verdict
  report.regulation: Regulation
  report.edition: Edition
  report.reason: Reason
  report.clause: Clause
  report.quantity: Quantity
  report.open: Still open
  report.nothing_open: No fact or attestation is awaited.
  report.warnings: Warnings about the ship file or the rules
  report.line: line {line}
  report.dates: Dates

  # Clauses
  report.source: Authentic text
  report.in_force: Edition {edition}, in force from {date}.
  report.applies_when: Applies if
  report.also_applies_when: Also applies if
  report.only_when: Only if
  report.except_when: Except if
  report.requires: Required
  report.instead_of: An alternative to {clauses}.
  report.excused: Another route does better, so this does not count against the ship.
  report.unused: not used in this audit
  report.more_cases: "The worst cases are shown. Not shown: {count} ({tally})."
  report.worked_for: For {member}
  report.holds_for: yes for {members}
  report.same: the same for all
  report.because: as
  report.total: Total
  report.attestation: Attestation
  report.awaited: To be attested {by}.
  report.lacking: Not given
  report.reading: Reading
  report.note: Note {number}
  report.borrowed: The clauses of regulation {number} that this one calls for

  # What would pass
  remedy.heading: What would pass
  remedy.needed: Needed
  remedy.change: Change
  remedy.caveat: Each change is reckoned with all else as it is, the limit included. Audit the changed design again.
  remedy.shares: Largest contributions
  remedy.share: Share
  remedy.others: "{count} more"
  remedy.place: "At the worst position: {place}. Other positions may exceed the limit too."

  # The entries that rules/layouts/ names
  certificate.heading: Entries for the Supplement to the IOPP Certificate
  certificate.caveat: >-
    A box is ticked only from a settled verdict on the whole regulation. Only the Administration can make the entry.
  certificate.ticked: ticked
  certificate.blank: not ticked
  certificate.double-hull: Regulation {number} applies, and is met by a double hull
  certificate.outflow-standard: Regulation {number} applies, and is met by the standard for accidental outflow
  certificate.not-required: Regulation {number} does not apply to the ship

  # The last pages
  report.drawn_on: Definitions drawn from other regulations
  report.inputs: Inputs
  report.inputs_key: >-
    An unmarked value is given in the ship file. * derived from other inputs; † assumed; – not given.
  report.key: Key
  report.meaning: Meaning
  report.value: Value
  report.provenance: Provenance
  report.version: Version
  report.as_of: Law as of
  report.rulebook_digest: Rulebook, SHA-256
  report.input_digest: Input, SHA-256
  report.checked_by: Checked by
  report.organisation: Position and organisation
  report.place_and_date: Place and date
  report.signature: Signature
