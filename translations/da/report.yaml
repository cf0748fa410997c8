# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: alle af
  math.or_list: mindst én af

  # The first page
  report.title: Kontrol af overholdelse
  report.title_under: Kontrol efter {instruments}
  report.notice: >-
    Ordlyden er skrevet af en sprogmodel og er uofficiel. Hver bestemmelse henviser til det autentiske stykke, og kun
    den tekst er bindende. Denne rapport er ikke en godkendelse.
  report.only: "Kun disse regler er kontrolleret: {regulations}."
  report.forced: Udgaven {edition} er valgt, uanset om den gælder for skibet.
  report.ships: Skibe
  report.ship: Skib
  report.verdicts: Resultater
  report.verdict: Resultat
  report.regulation: Regel
  report.edition: Udgave
  report.reason: Begrundelse
  report.clause: Bestemmelse
  report.quantity: Størrelse
  report.open: Stadig uafklaret
  report.nothing_open: Der afventes ingen oplysning eller attestering.
  report.warnings: Advarsler om skibsfilen eller reglerne
  report.line: linje {line}
  report.dates: Datoer

  # Clauses
  report.source: Autentisk tekst
  report.in_force: Udgave {edition}, i kraft fra {date}.
  report.applies_when: Gælder, hvis
  report.also_applies_when: Gælder også, hvis
  report.only_when: Kun hvis
  report.except_when: Undtagen hvis
  report.requires: Krav
  report.instead_of: Et alternativ til {clauses}.
  report.excused: En anden vej giver et bedre resultat, så dette tæller ikke imod skibet.
  report.unused: ikke brugt i denne kontrol
  report.more_cases: "De dårligste tilfælde er vist. Ikke vist: {count} ({tally})."
  report.worked_for: For {member}
  report.holds_for: ja for {members}
  report.same: det samme for alle
  report.because: da
  report.total: I alt
  report.attestation: Attestering
  report.awaited: Skal attesteres {by}.
  report.lacking: Ikke oplyst
  report.reading: Fortolkning
  report.note: Note {number}
  report.borrowed: De bestemmelser i regel {number}, som denne henviser til

  # What would pass
  remedy.heading: Hvad der ville opfylde kravet
  remedy.needed: Nødvendigt
  remedy.change: Ændring
  remedy.caveat: Hver ændring er beregnet med alt andet uændret, også grænsen. Kontrollér det ændrede projekt igen.
  remedy.shares: Største bidrag
  remedy.share: Andel
  remedy.others: "{count} andre"
  remedy.place: "Ved den værste placering: {place}. Andre placeringer kan også overskride grænsen."

  # The entries that rules/layouts/ names
  certificate.heading: Rubrikker til tillægget til IOPP-certifikatet
  certificate.caveat: >-
    En rubrik afkrydses kun ud fra et afklaret resultat for hele reglen. Kun Administrationen kan foretage indførslen.
  certificate.ticked: afkrydset
  certificate.blank: ikke afkrydset
  certificate.double-hull: Regel {number} gælder og er opfyldt ved dobbeltskrog
  certificate.outflow-standard: Regel {number} gælder og er opfyldt ved standarden for udstrømning ved uheld
  certificate.not-required: Regel {number} gælder ikke for skibet

  # The last pages
  report.drawn_on: Definitioner hentet fra andre regler
  report.inputs: Inddata
  report.inputs_key: >-
    En værdi uden mærke er oplyst i skibsfilen. * afledt af andre inddata; † antaget; – ikke oplyst.
  report.key: Nøgle
  report.meaning: Betydning
  report.value: Værdi
  report.provenance: Ophav
  report.version: Programversion
  report.as_of: Gældende ret pr.
  report.rulebook_digest: Regelsamling, SHA-256
  report.input_digest: Inddata, SHA-256
  report.checked_by: Kontrolleret af
  report.organisation: Stilling og organisation
  report.place_and_date: Sted og dato
  report.signature: Underskrift
