# The words of the page that `keelrule serve` shows. {name} is filled in by the page.
format: 1
messages:
  page.skip: Skip to the content
  page.sections: Sections
  page.language: Language
  page.nav.audit: Check a ship
  page.nav.applies: What applies
  page.nav.rules: Rulebook
  page.disclaimer: The wording is model-written and unofficial. Nothing here is an approval.
  page.api: The HTTP API, in OpenAPI

  page.audit.title: Check a ship
  page.audit.these_rules: these rules
  page.audit.lead: Give a ship file, and get the audit under {instruments}, clause by clause. The server keeps nothing of it.
  page.audit.choose: Choose files
  page.audit.drop: or drop them here
  page.audit.hint: One or more ship files, together with any files that they name. At most {limit} MB in all.
  page.audit.none: Choose a ship file first.
  page.audit.too_large: The files are past the limit of {limit} MB.
  page.audit.remove: Remove
  page.audit.show: Show the report
  page.audit.save: or save it as
  page.audit.language: Language of the report
  page.options: Date, edition, language and regulations
  page.as_of: Law as of
  page.as_of.hint: Year-month-day. Left empty, it is today.
  page.edition: Edition
  page.edition.by_dates: as the dates decide
  page.all: Include the regulations that are answered on request
  page.only: Only these regulations (all, if none is ticked)
  page.tables: Dates, numbers and headings in tables
  page.tables.as_shown: as the file shows
  page.tables.dates: Order in dates
  page.tables.day-first: day first
  page.tables.month-first: month first
  page.tables.decimal: Decimal mark
  page.tables.comma: comma
  page.tables.point: point
  page.tables.encoding: Encoding
  page.tables.encoding.hint: Such as windows-1257. Left empty, it is detected.
  page.tables.column: Columns
  page.tables.column.hint: "One on each line, such as: Tonnage=deadweight (t)"
  page.tables.ship_type: Ship types
  page.tables.ship_type.hint: "For a type that is not recognised. One on each line, such as: Sand hopper=other"

  page.examples: Or try an example
  page.example_file: "Ship file:"
  page.example.vlcc: IMO's VLCC
  page.example.vlcc.about: IMO's worked example of the oil outflow from a large tanker.
  page.example.barge: IMO's tank barge
  page.example.barge.about: It shows the method, and is not meant to comply.
  page.example.cargo-ship: Cargo ship
  page.example.cargo-ship.about: An invented ship that shows the two routes to protecting fuel tanks.
  page.example.danish-tanker: Danish tanker
  page.example.danish-tanker.about: An invented tanker that a national text binds beside IMO's.
  page.example.product-tanker: Product tanker
  page.example.product-tanker.about: >-
    An invented tanker, worked out from its hull and tanks. The damage cases take a minute or so.
  page.example.product-tanker-raised: Product tanker, too high
  page.example.product-tanker-raised.about: The same ship with a raised centre of gravity, which fails in a damage case.
  page.example.single-hull: Single-hull tanker
  page.example.single-hull.about: An invented crude oil tanker of 1988, whose phase-out date has passed.
  page.example.supplied-curves: Stability curves
  page.example.supplied-curves.about: An invented tanker whose GZ curves come from another program.

  page.applies.title: Which regulations and editions apply?
  page.applies.lead: Fill in what you know, and leave the rest empty. Write a date as year-month-day; the year, or the year and month, will do.
  page.applies.conversion: Major conversion, if any
  page.applies.ask: Show what applies
  page.applies.wanted: needed
  page.applies.needs_a_file: What is open also depends on {keys}, which only a ship file can give.

  page.rules.title: The rulebook
  page.rules.lead: Open an edition. You can then set another language or another edition beside it.
  page.rules.regulation: Regulations
  page.rules.definitions: Definitions that they share
  page.rules.guidance: Guidance
  page.rules.facts: The keys of a ship file
  page.rules.compared: A clause is marked where its own conditions or formulas differ. A difference in words alone, or in a value taken from elsewhere, is not marked.
  page.rules.beside_edition: Edition beside it
  page.rules.beside_language: Language beside it
  page.rules.same: the same
  page.rules.show: Show
  page.rules.no_counterpart: No such clause in {edition}.

  page.refused: No answer can be given
  page.refused.lead: Mend what is named below, and try again.
  page.back: Back
  page.absent: There is no such page
  page.annex: Workings
  page.annex.usual: as an annex, except for a large fleet
  page.annex.true: always as an annex
  page.annex.false: left out
  page.only.short: Only these regulations
  page.audit.changed: "{name} has changed since it was chosen, or cannot be read. Choose it again."
  page.audit.same_name: Two different files are named {name}. Remove one, or rename one and choose it again.
  page.refused.again: To read the same files again as they were sent, set what is named above. If you have changed a file, go back and choose it again.
  page.back_to_answer: Back to the answer
  page.remedy.control: “{control}”
  page.remedy.value: “{value}” under “{control}”
  page.instead.reason.changes: To see what has changed since, set IMO's edition beside this one in the rulebook
  page.instead.cases.more: "Further cases, none of them worse: {count}. Save as JSON to have them all."

  page.report.print: Print
  page.report.save: Save as
  page.report.fleet: Fleet
  page.report.too_large: These files are too large to send again from here. Go back to save the report or change its language.

  page.rules.differences: Differences
  page.rules.no_difference: No difference is recorded.
  page.rules.mark.changed: The rule differs
  page.rules.mark.added: Only in {edition}
  page.rules.mark.removed: Only in {edition}
  page.rules.mark.translated: The official texts differ
  page.rules.borrowed: In a rule that it draws on
  page.rules.compared_languages: The same formulas serve every language. A clause is marked where a reading records that the official text in one of these two says something else.
  page.rules.particulars: Source, caveats and history
  page.rules.not_held: This text is not held, so Keelrule can neither show it nor answer by it.
  page.rules.flag_open: Which of the flag's own editions binds a ship depends on her dates. One that is not held cannot be shown.
  page.rules.flag_none: No edition of this flag is held.
  page.rules.other_texts: Other texts, which do not stand in for it
  page.applies.audit_title: Does she comply?
  page.applies.regulations: Which regulations to ask about
  page.applies.next: Still open
  page.applies.nothing_next: No fact is missing
  page.applies.so_far: The answer so far
  page.applies.audit: Go on to the audit
  page.applies.audit_again: Audit again
  page.applies.scope_only: Only what applies
  page.applies.save: Save as a ship file
  page.applies.add: Add
  page.applies.none: There are none
  page.applies.another_fact: Another fact or list
  page.applies.another_field: Another field for each
  page.applies.show_field: Show it
  page.applies.meanings: What the fields mean
  page.applies.attest: Enter the attestation
  page.applies.unmet: "{actual}, where it must be {required}"
  page.applies.type: A chemical or gas tanker that carries oil in bulk as cargo is an oil tanker.
  page.applies.curve: "One point on each line: the figure in {first}, a space, and the figure in {second}."
  page.applies.hull: For any hull but a box, save the ship file, name the hull's file in it, and give both under “Check a ship”.
  page.applies.box_hull: a box of her length, breadth and depth
  page.applies.box: "In m: x forward from the aft end of L, y to port from the centreline, z up from the baseline."
  page.applies.from: "{axis} from"
  page.applies.to: "{axis} to"
  page.type.crudeoiltanker: crude oil tanker
  page.type.producttanker: product tanker
  page.type.crudeoilproductstanker: crude oil and product tanker
  page.type.bulkcarrier: bulk carrier
  page.type.containership: container ship
  page.type.generalcargoship: general cargo ship
  page.type.rorocargoship: ro-ro cargo ship
  page.type.passengership: passenger ship or ferry
  page.type.fishingvessel: fishing vessel
  page.type.tug: tug
  page.history.key: "Blue: it applies. Pale yellow: open, or the text is not held. A break is a change of edition or scope, a red dot is a deadline, and the dashed line is {date}."

  page.search: Search the rulebook
  page.search.for: A subject, a number or a symbol
  page.search.go: Search
  page.search.nothing: Nothing mentions all these words. Try fewer, or others.
  page.search.no_script: Without JavaScript this page lists everything. Use your browser's own search.
  page.symbols: Index of symbols
  page.symbols.lead: Every symbol and name of the formulas, with its meaning and where it is defined.
