# The reports' own words. {name} is filled in by the report, and is never inflected: a label stands in the
# nominative, a date is in figures, and a {count} may be any number.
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
  origin.at: at x {x}, y {y}, z {z}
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
  value.shape: given as geometry
  value.member: counts
  value.no_member: does not count

  list.and: "{first} and {last}"
  list.or: "{first} or {last}"
  list.more: "{first} and {count} more"

  # Each stands before a number or a date, both in the reasons below and alone in a table.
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
  reason.compare_date: "{subject} of {value} is {relation} {limit}"
  reason.bounded_date: "{subject}, being {value}, is {relation} {limit}"
  reason.is: "{subject} is {value}"
  reason.none: there is no {subject}
  reason.holds: "{formula} holds"
  reason.does_not_hold: "{formula} does not hold"
  reason.cited: "{reason}, regulation {citation}"
  reason.cited.dk1991: "{reason}, regulation {citation}"
  reason.in_doubt: "what is written at {places} is in doubt"
  reason.settled_by: whether it applies is open, and giving {keys} would settle it
  reason.edition_open: which national edition binds it is open, and giving {keys} would settle it
  reason.disputed: it does not apply by what is given for {keys}, but does by the ship's own model; correct one of the two, or attest {clauses}
  reason.gap: the text that binds it ({edition}) is not held
  reason.flag: it is the edition of the flag {flag}
  reason.changes: "What has changed since: {command}"
  reason.claimed: the ship file attests this route
  reason.not_claimed: the ship file does not attest this route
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
  why.case: "Of {count} calculated cases, this governs ({clause}): {case}."
  cases.more: "Further cases, none of them worse: {count}. --format json has them all."
  why.governing: "{name}, at the worst position ({place}), which breaches {members}."
  why.governing_none: "{name}, at the worst position ({place}), which breaches none."
  why.not_applicable: None of its requirements concerns this ship.

  floating.heading: "{ship}, condition {condition}"
  floating.intact: The ship is intact.
  floating.flooded: "Open to the sea: {spaces}."
  floating.space: "{name} (permeability {permeability})"
  floating.sinks: "The ship sinks: it has too little buoyancy left to float, or goes down by one end."
  floating.capsizes: "The ship capsizes: it does not come to rest before it lies on its side."
  floating.lolls: The ship is unstable upright, and lies at an angle of loll.
  floating.opening_under: An opening lies under water. What it would let in is not counted.
  floating.displacement: Displacement
  floating.draught: Draught at mid-length
  floating.trim: Trim by the stern
  floating.heel: Heel to starboard
  floating.GM0: GM0, corrected for free surface
  floating.freeboard: Least height of the deck edge above the water
  floating.opening_margin: Least height of an opening above the water
  floating.flooding_angle: Flooding angle, on the worse side
  floating.curve: Righting levers to starboard, at free trim and with liquids free to move
  value.lost: the ship is lost
  cases.lost: "The ship is lost in these cases, and so fails {clauses}:"
  cases.lost_above: Not met in the cases in which the ship is lost.
  clearance.short: "{member} is too near within x {x} m, y {y} m, z {z} m. The least there is {least}."
  floating.LCG: LCG, forward of the aft end of L
  floating.TCG: TCG, to port
  floating.KG: KG, without free surface
  floating.KM: KM, upright
  floating.flooding_angle_of_case: Flooding angle, on the side of the curve
  floating.curve_of_case: "Righting levers at free trim, with the regulation's allowances. Side: {side}"
  floating.stage: "This is stage {number} of {last} of the flooding."
  floating.without: "No buoyancy is counted for {names}."
  floating.as_audited_damaged: >-
    As in the audit ({damage}): liquids outside the damage stay in place with their free-surface moments, and for each
    consumable the worst tank or pair counts as slack.
  floating.as_audited_intact: >-
    As in the audit of intact stability, with its allowances for free surfaces. The audit takes the worse side at each
    heel.
  floating.as_listed: >-
    This is the loading as listed. An audit makes further allowances for free surfaces, and a side damage costs a
    superstructure above it its buoyancy, so the result may be worse. To see the audit's case, give {option} in place
    of --flood.
  hydrostatics.hull: >-
    The moulded hull on an even keel, in seawater of {density} kg/m³. LCB and LCF are from the aft end of L.
  hydrostatics.draught: Draught
  hydrostatics.volume: Volume
  hydrostatics.displacement: Displacement
  capacities.tanks: Tanks and spaces when full. The inertia is that of the greatest free surface.
  capacities.moulded_volume: Moulded
  capacities.volume: Net
  capacities.inertia: Inertia

  heading.as_of: Law as of {date}
  heading.regulation: Regulation {number}
  heading.regulation.dk1991: Regulation {number}
  heading.national: The flag's own edition of {regulation}
  heading.fails: Not met
  heading.excused: Not met, but another route is
  heading.supply: To settle what is open, give
  heading.attest: To be attested
  heading.attested: Attestations that count
  heading.not_needed: Missing, but no value would change the verdict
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
  attest.given: the ship's own model fails this clause, so what is given for {keys} must be attested
  attested.unsigned: It does not say by whom.
  attested.undated: It does not say when.
  not_needed.keys: "Not given: {keys}."
  not_needed.range: "{formula}: actual {actual}; required {required}."
  attested.yes: Attested as met
  attested.no: Attested as not met
  reading.prints: "Printed: {text}"
  readings.more: The result rests on readings of {clauses}. --verbose shows them.
  trace.above: see above
  trace.because: as {condition}
  trace.clause: regulation {citation}
  disclaimer: The wording is model-written and unofficial. This report is not an approval.
  layers.note: "These layers were laid over the rules, and their keepers answer for their rules and wording: {layers}."
  layers.column: layers
  layers.digest: "Layer {name}, SHA-256"
  official.text: "Official text, as supplied ({source}): {text}"
  official.note: "Passages marked as official text were supplied by the user, and are not checked: {sources}."

  # show and diff
  edition.heading: "Regulation {number}: {title}"
  edition.heading.dk1991: "Regulation {number}: {title}"
  edition.number: Number
  edition.source: Source
  edition.in_force_from: In force from
  edition.chosen_for: Chosen for
  edition.applies_with: Applies with
  edition.uses: Uses
  edition.chosen_all: ships of every flag
  edition.chosen_until: ships of every flag, until {edition} takes its place on {date}
  edition.chosen_flag: ships of the flag {flag}
  edition.chosen_when: ships of the flag {flag} where {condition}
  edition.chosen_guidance: no ship, since it is guidance
  edition.chosen_definitions: every edition that uses these definitions
  edition.amends: amends {edition}
  edition.follows: follows {edition}
  edition.written: written in {edition} as {citation}
  edition.dated: "{status}, from {date}"

  show.caveats: Caveats
  show.history: History
  show.clauses: Clauses
  show.kind: kind
  show.reading: reading
  show.guidance: guidance
  show.bears_on: bears on
  show.current: IMO text in force
  show.shared: every edition
  show.more: keelrule show REGULATION prints one in full.
  show.note: Titles and summaries are model-written, and are not the legal text.

  history.number: regulation {number}
  history.from: from {date}
  history.flag: for the flag {flag}
  history.shown: shown here
  history.new: There was no such regulation before.
  history.forerunner: The IMO text in force before {date} is not held.
  history.gap: "Gap: {text}"
  changes.changed: Changes {clauses}.
  changes.added: Adds {clauses}.
  changes.removed: Removes {clauses}.
  changes.renumbered: "Clauses only renumbered: {count}."
  changes.moved: "Provisions moved: {count}."
  changes.scope: The regulation whose scope it shares has changed.
  changes.borrowed: What it draws from {regulations} has changed.
  changes.none: No clause changes.

  provision.applies_when: applies when
  provision.also_applies_when: also applies when
  provision.only_when: only when
  provision.except_when: except when
  provision.define: defines
  provision.for_each: for each
  provision.require: requires
  provision.meets: meets
  provision.meets_all: the requirements of {regulation}, whatever its scope
  provision.attested_by: attested
  provision.attestation_needed_when: attested when
  provision.alternative_to: in place of
  provision.other_route: or instead
  provision.only_if_claimed: counts
  provision.claimed: only where the ship file attests it

  formula.and: "all of:"
  formula.or: "any of:"
  formula.lesser: "lesser of:"
  formula.greater: "greater of:"
  formula.at least: at least
  formula.at most: at most
  formula.case: "when {condition}:"
  formula.when: when
  formula.then: then
  formula.otherwise: "otherwise:"
  formula.assuming: assuming {name}
  formula.assuming_when: assuming {name} when
  formula.must_list: unknown if none is listed
  formula.of_each: of each of
  formula.given_for: (results give it for each of {members})
  formula.naming: (results name the {members})
  formula.words: "a complete list:"
  formula.some_words: "a list that is not complete:"
  formula.generate: "{generator}, each called {each}:"
  formula.kind: kind {kind}
  formula.table: a table, interpolated in {argument}; unknown beyond its ends
  formula.table_held: a table, interpolated in {argument}; the end values hold beyond its ends

  diff.old: old
  diff.new: new
  diff.changed: Changed
  diff.added: Added
  diff.removed: Removed
  diff.moved: Moved
  diff.renumbered: Only renumbered
  diff.borrowed: Changed in {regulation}, which it draws on
  diff.readings: Readings and notes that differ, apart from the rule
  diff.whole: The edition as a whole
  diff.was: "{citation} in {edition}"
  diff.only: "{edition} only"
  diff.nothing: (none)
  diff.stated_in: (stated in {citation})
  diff.words: "entries that the other lacks: {words}"
  diff.scope: A condition of scope
  diff.move: "{what} has moved from {old} to {new}, unchanged."
  diff.move_and_change: "{what} has moved from {old} to {new}, and has changed."
  diff.note: This compares the rule files. Where the texts differ only in their words, it shows nothing.
  diff.reworded: Only reworded, and proved to say the same
  diff.differ: "They differ: {example}."
  diff.not_proved: Not proved the same.
  diff.no_rule: No rule differs.
  diff.rulebooks_note: This compares the rules and their readings, and not their examples or wording.
  diff.heading_changed: Changed in the heading
  diff.edition_added: "{edition} is added"
  diff.edition_removed: "{edition} is removed"
  diff.in_force: in force from {date}
  diff.its_clauses: "Its clauses: {clauses}."
  tally.clauses: "Clauses: {counts}."
  tally.changed: "{count} changed"
  tally.added: "{count} added"
  tally.removed: "{count} removed"
  tally.renumbered: "{count} only renumbered"
  tally.unchanged: "{count} unchanged"

  column.edition: edition
  column.number: number
  column.from: from
  column.flag: flag
  column.based_on: based on
  column.regulation: Regulation
  column.numbers: Number (edition)
  column.title: Title
  column.kind: Kind
  column.readings: Readings and their status
  clauses.title: Clauses
  clauses.intro: >-
    Generated from the rule files by `keelrule show --format markdown`, which `make docs` runs. A bold row is an
    edition, with its caveats. A clause that several editions share has one row, with its number in each.
    `keelrule show REGULATION` prints the formulas and the readings in full. Titles are model-written.
  clauses.calculated: Keelrule works out the verdict.
  clauses.attested: a surveyor or the Administration judges it.
  clauses.scope: it says which ships the regulation binds.
  clauses.definition: it defines values, and sets no requirement.
  clauses.heading: it takes the verdict of its sub-clauses.
  clauses.note: nothing is calculated or attested.
  coverage.not_asked: >-
    Regulations not asked about: {regulations}.
  coverage.not_held: >-
    Not held, so never audited: {parts}.
