# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: all of
  math.or_list: any of

  # The summary
  report.title: Audit of compliance
  report.title_under: Audit under {instruments}
  report.notice: >-
    The wording is model-written and unofficial. Each clause cites its authentic paragraph, and only that text is
    binding. This report is not an approval.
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

  # The summary's lists, the annex, and a fleet's first pages
  brief.also: "Also:"
  brief.more: "Not shown here: {count}. The annex lists all, under this heading."
  brief.in_annex: The annex has the details.
  brief.no_annex: The annex, with the workings and the whole of each list, is left out. The option --annex adds it.
  brief.worst_first: >-
    The figures are for the first named, which is the worst. The annex has those of each, under its clause.
  brief.not_applicable: Regulations that do not apply
  brief.caveats: Caveats on the texts
  brief.needed_by: Regulation {regulations}.
  brief.for_more: For {first} and {count} more, which the annex names.
  brief.flag_fails: but the flag's own regulation {regulation} is not met
  brief.blank: "Not ticked: {numbers}"
  annex.title: "Annex: the workings"
  annex.same: Not repeated
  annex.same_as: These clauses have the formulas, figures and verdicts of their counterparts in {edition}.
  fleet.failing: Ships that fail
  fleet.by_regulation: Ships by regulation
  reading.applied: "Applied: {text}"
  reading.why: "Why: {text}"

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
  certificate.form: Form {form}, as numbered in 2017. An entry whose number has not been seen has none here.
  certificate.met: Regulation {number} applies, and is met
  certificate.exempted: Exempted from regulation {number} under 3.1
  certificate.sludge-tanks: Sludge tanks are fitted
  certificate.sludge-incinerator: An incinerator burns sludge
  certificate.sludge-boiler: A boiler burns sludge
  certificate.sludge-other-means: Sludge is dealt with by other approved means
  certificate.standard-connection: The standard discharge connection is fitted
  certificate.filter: An oil filter is required, and fitted
  certificate.filter-with-stop: An oil filter with alarm and automatic stop is required, and fitted
  certificate.filter-waived: The oil filter is waived
  certificate.holding-tanks: Under that waiver, holding tanks keep all oily bilge water
  certificate.stationary: The ship is stationary, with a holding tank in place of a filter
  certificate.ballast-in-fuel-tanks: Fuel tanks may carry ballast
  certificate.needs-located-ballast: Protectively located segregated ballast is required
  certificate.needs-ballast: Segregated ballast is required
  certificate.needs-ballast-or-other: >-
    Segregated ballast is required, or else washing for crude oil and clean ballast tanks for products
  certificate.segregated-ballast: Segregated ballast tanks meet regulation {number}
  certificate.protective-location: The ballast is protectively located, or a double hull takes its place
  certificate.washing-instead: Crude oil washing takes the place of segregated ballast
  certificate.clean-ballast-tanks: Dedicated clean ballast tanks are used
  certificate.special-ballast: Special ballast arrangements are approved
  certificate.specific-trade: A specific trade frees the tanker of regulation {number}
  certificate.mid-deck: Regulation {number} is met by a mid-deck
  certificate.other-design: Regulation {number} is met by another approved design
  certificate.small-tanker: Regulation {number} is met by the rules for small tankers
  certificate.phase-out: Regulation {number} sets a deadline for a double hull
  certificate.extended: Regulation {number} lets the tanker go on with a partial double hull
  certificate.extended-on-assessment: Regulation {number} lets the tanker go on, as its condition is accepted
  certificate.own-waters: Exempted from regulation {number} within one State's waters
  certificate.pump-room-bottom: The pump-room lies high enough above the bottom
  certificate.pumps-survive: Flooding the pump-room would not disable the pumps
  certificate.tank-size: The cargo tanks meet the limits of size and arrangement
  certificate.tank-length: The oil cargo spaces meet the limits of length
  certificate.intact-stability: Intact stability is met by design
  certificate.transfer-procedures: Intact stability is met with written procedures
  certificate.damage-stability: Subdivision and damage stability are met
  certificate.stability-data: The master has approved data on loading and damage stability
  certificate.stability-instrument: An approved stability instrument is fitted
  certificate.instrument-waived: The stability instrument is waived
  certificate.slop-tanks: Slop tanks are fitted
  certificate.lesser-slops: A lesser slop capacity is accepted
  certificate.inseparable-cargo: The cargo frees the tanker of 29, 31 and 32 under 2.4
  certificate.oil-retained: Retaining the oil frees the ship of 29, 31 and 32 under 2.2
  certificate.short-voyages: 29, 31 and 32 are waived for short domestic voyages
  certificate.outlets: Ballast and oily water leave above the waterline, or below it only as allowed
  certificate.lines-drain: Cargo pumps and lines can be drained
  certificate.monitor: Discharge monitoring and control is fitted, with its manual
  certificate.waived-trade: 31 and 32 are waived for a specific trade
  certificate.waived-area: 31 and 32 are waived for special areas or Arctic waters
  certificate.waived-near-land: 31 and 32 are waived for voyages near land
  certificate.detectors: Oil/water interface detectors are on board
  certificate.needs-washing: Crude oil washing is required
  certificate.washing: The required crude oil washing is fitted
  certificate.voluntary-washing: Crude oil washing is fitted by choice, and is safe
  certificate.washing-manual: The manual for crude oil washing is on board
  certificate.emergency-plan: An oil pollution emergency plan is on board
