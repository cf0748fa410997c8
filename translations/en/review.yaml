# The words of `keelrule review`, and of what audits say about reviews.
format: 1
messages:
  review.reviewed: reviewed
  review.stale: stale
  review.unreviewed: unreviewed
  review.counts: "Reviewed: {reviewed}. Stale: {stale}. Unreviewed: {unreviewed}."
  review.by: "{by}, {date}"
  review.by_against: "{by}, {date}, against {text} (SHA-256 {hash}…)"
  review.only_a_record: A review is a record, not a cryptographic signature.
  review.heading: Reviews
  review.in_audit: "Clauses that this answer rests on: {all}, of which reviewed against their text: {count} ({names})."
  review.in_audit_none: "Clauses that this answer rests on: {all}, of which none is reviewed against its text."
  review.in_audit_stale: "Changed since their review: {count}."
  review.pack: Review pack
  review.selected: "Clauses in this pack: {count} of {all}."
  review.failed_examples: "Examples that fail: {count}."
  review.text: Official text
  review.no_text: None was given. The summaries below are not the law.
  review.key: "In the official paragraphs:"
  review.key_used: a figure that the clause uses
  review.key_unused: one that it does not
  review.key_limit: Only numbers and dates are compared. Signs, comparisons and words are for you to check.
  review.figures: The clause's figures in this paragraph
  review.not_found: not found
  review.cells: "figures of its table: {count}"
  review.not_placed: No paragraph of the text could be placed under this clause.
  review.example: Example, and what it gives
  review.expected: What it expects
  review.but: but it is {actual}
  review.diff: What it changes
  review.impact: The ships that it affects
  review.checked: checked
  review.sign: Sign-off
  review.declaration: I have checked these clauses against their text, but for any that I have struck out.
  review.name: Name
  review.date: Date
  review.signature: Signature
  review.how: To record the review beside the rules, run 'keelrule review' with the regulation and --sign.
