# The words of `keelrule review`, and of what audits say about reviews.
format: 1
messages:
  review.reviewed: geprüft
  review.stale: veraltet
  review.unreviewed: ungeprüft
  review.counts: "Geprüft: {reviewed}. Veraltet: {stale}. Ungeprüft: {unreviewed}."
  review.by: "{by}, {date}"
  review.by_against: "{by}, {date}, anhand von {text} (SHA-256 {hash}…)"
  review.only_a_record: Eine Prüfung ist ein Vermerk, keine kryptografische Signatur.
  review.heading: Prüfungen
  review.in_audit: "Bestimmungen, auf denen diese Antwort beruht: {all}, davon anhand ihres Wortlauts geprüft: {count} ({names})."
  review.in_audit_none: "Bestimmungen, auf denen diese Antwort beruht: {all}, davon keine anhand ihres Wortlauts geprüft."
  review.in_audit_stale: "Seit ihrer Prüfung geändert: {count}."
  review.pack: Prüfunterlage
  review.selected: "Bestimmungen in dieser Unterlage: {count} von {all}."
  review.failed_examples: "Fehlgeschlagene Beispiele: {count}."
  review.text: Amtlicher Wortlaut
  review.no_text: Es wurde keiner angegeben. Die Zusammenfassungen unten sind nicht das Recht.
  review.key: "In den amtlichen Absätzen:"
  review.key_used: eine Zahl, die die Bestimmung verwendet
  review.key_unused: eine, die sie nicht verwendet
  review.key_limit: Verglichen werden nur Zahlen und Daten. Vorzeichen, Vergleiche und Wörter prüfen Sie selbst.
  review.figures: Die Zahlen der Bestimmung in diesem Absatz
  review.not_found: nicht gefunden
  review.cells: "Zahlen ihrer Tabelle: {count}"
  review.not_placed: Dieser Bestimmung ließ sich kein Absatz des Textes zuordnen.
  review.example: Beispiel und seine Angaben
  review.expected: Was es erwartet
  review.but: es ergibt sich aber {actual}
  review.diff: Was sie ändert
  review.impact: Die betroffenen Schiffe
  review.checked: geprüft
  review.sign: Abzeichnung
  review.declaration: Ich habe diese Bestimmungen anhand ihres Wortlauts geprüft, ausgenommen die von mir gestrichenen.
  review.name: Name
  review.date: Datum
  review.signature: Unterschrift
  review.how: Um die Prüfung neben den Regeln zu vermerken, rufen Sie 'keelrule review' mit der Regel und --sign auf.
