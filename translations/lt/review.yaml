# The words of `keelrule review`, and of what audits say about reviews.
format: 1
messages:
  review.reviewed: peržiūrėta
  review.stale: pasenusi peržiūra
  review.unreviewed: neperžiūrėta
  review.counts: "Peržiūrėta: {reviewed}. Pasenusių peržiūrų: {stale}. Neperžiūrėta: {unreviewed}."
  review.by: "{by}, {date}"
  review.by_against: "{by}, {date}, pagal {text} (SHA-256 {hash}…)"
  review.only_a_record: Peržiūra yra įrašas, o ne kriptografinis parašas.
  review.heading: Peržiūros
  review.in_audit: "Nuostatų, kuriomis grindžiamas šis atsakymas: {all}, iš jų peržiūrėta pagal tekstą: {count} ({names})."
  review.in_audit_none: "Nuostatų, kuriomis grindžiamas šis atsakymas: {all}, iš jų nė viena neperžiūrėta pagal tekstą."
  review.in_audit_stale: "Pakeista po peržiūros: {count}."
  review.pack: Peržiūros medžiaga
  review.selected: "Nuostatų šioje medžiagoje: {count} iš {all}."
  review.failed_examples: "Nepavykusių pavyzdžių: {count}."
  review.text: Oficialus tekstas
  review.no_text: Nepateiktas. Toliau pateiktos santraukos nėra teisės aktas.
  review.key: "Oficialiose dalyse:"
  review.key_used: skaičius, kurį nuostata naudoja
  review.key_unused: skaičius, kurio ji nenaudoja
  review.key_limit: Lyginami tik skaičiai ir datos. Ženklus, palyginimus ir žodžius turite patikrinti patys.
  review.figures: Nuostatos skaičiai šioje dalyje
  review.not_found: nerasta
  review.cells: "jos lentelės skaičių: {count}"
  review.not_placed: Šiai nuostatai nepavyko priskirti nė vienos teksto dalies.
  review.example: Pavyzdys ir jo duomenys
  review.expected: Ko tikimasi
  review.but: bet gaunama {actual}
  review.diff: Kas keičiama
  review.impact: Laivai, kuriems tai turi įtakos
  review.checked: patikrinta
  review.sign: Patvirtinimas
  review.declaration: Patikrinau šias nuostatas pagal jų tekstą, išskyrus tas, kurias išbraukiau.
  review.name: Vardas ir pavardė
  review.date: Data
  review.signature: Parašas
  review.how: Norėdami įrašyti peržiūrą šalia taisyklių, paleiskite 'keelrule review' su taisykle ir --sign.
