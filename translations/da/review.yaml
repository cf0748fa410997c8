# The words of `keelrule review`, and of what audits say about reviews.
format: 1
messages:
  review.reviewed: gennemgået
  review.stale: forældet
  review.unreviewed: ikke gennemgået
  review.counts: "Gennemgået: {reviewed}. Forældet: {stale}. Ikke gennemgået: {unreviewed}."
  review.by: "{by}, {date}"
  review.by_against: "{by}, {date}, mod {text} (SHA-256 {hash}…)"
  review.only_a_record: En gennemgang er en registrering, ikke en kryptografisk signatur.
  review.heading: Gennemgange
  review.in_audit: "Bestemmelser, som svaret hviler på: {all}, heraf gennemgået mod deres tekst: {count} ({names})."
  review.in_audit_none: "Bestemmelser, som svaret hviler på: {all}, hvoraf ingen er gennemgået mod sin tekst."
  review.in_audit_stale: "Ændret siden gennemgangen: {count}."
  review.pack: Materiale til gennemgang
  review.selected: "Bestemmelser i dette materiale: {count} af {all}."
  review.failed_examples: "Eksempler, der fejler: {count}."
  review.text: Officiel tekst
  review.no_text: Ingen er angivet. Resuméerne nedenfor er ikke loven.
  review.key: "I de officielle stykker:"
  review.key_used: et tal, som bestemmelsen bruger
  review.key_unused: et, som den ikke bruger
  review.key_limit: Kun tal og datoer sammenlignes. Fortegn, sammenligninger og ord skal du selv kontrollere.
  review.figures: Bestemmelsens tal i dette stykke
  review.not_found: ikke fundet
  review.cells: "tal i dens tabel: {count}"
  review.not_placed: Intet stykke af teksten kunne placeres under denne bestemmelse.
  review.example: Eksempel, og hvad det angiver
  review.expected: Hvad det forventer
  review.but: men det er {actual}
  review.diff: Hvad den ændrer
  review.impact: De skibe, der berøres
  review.checked: kontrolleret
  review.sign: Påtegning
  review.declaration: Jeg har kontrolleret disse bestemmelser mod deres tekst, bortset fra dem, jeg har streget ud.
  review.name: Navn
  review.date: Dato
  review.signature: Underskrift
  review.how: Kør 'keelrule review' med reglen og --sign for at registrere gennemgangen ved siden af reglerne.
