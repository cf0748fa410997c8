# The words of the HTML report. Model-written. {name} is filled in by the report.
format: 1
messages:
  # Words within typeset formulas
  math.and_list: alle af
  math.or_list: mindst én af

  # The summary
  report.title: Kontrol af overholdelse
  report.title_under: Kontrol efter {instruments}
  report.notice: >-
    Ordlyden er skrevet af en sprogmodel og er uofficiel. Hver bestemmelse henviser til det autentiske stykke, og kun
    den tekst er bindende. Denne rapport er ikke en godkendelse.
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

  # The summary's lists, the annex, and a fleet's first pages
  brief.also: "Desuden:"
  brief.more: "Ikke vist her: {count}. Appendikset nævner alle under denne overskrift."
  brief.in_annex: Enkelthederne står i appendikset.
  brief.no_annex: Appendikset med udregningerne og de fulde lister er udeladt. Tilvalget --annex tilføjer det.
  brief.worst_first: >-
    Tallene gælder den førstnævnte, som er den dårligste. Appendikset har tallene for hver enkelt under bestemmelsen.
  brief.not_applicable: Regler, der ikke gælder
  brief.caveats: Forbehold om teksterne
  brief.needed_by: Regel {regulations}.
  brief.for_more: For {first} og {count} andre, som appendikset nævner.
  brief.flag_fails: men flagstatens egen regel {regulation} er ikke opfyldt
  brief.blank: "Ikke afkrydset: {numbers}"
  annex.title: "Appendiks: udregningerne"
  annex.same: Ikke gentaget
  annex.same_as: Disse bestemmelser har samme formler, tal og resultater som de tilsvarende i {edition}.
  fleet.failing: Skibe, der ikke opfylder kravene
  fleet.by_regulation: Skibe efter regel
  reading.applied: "Anvendt: {text}"
  reading.why: "Begrundelse: {text}"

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
  certificate.form: Formular {form} med numrene fra 2017. En rubrik, hvis nummer ikke er set, har intet her.
  certificate.met: Regel {number} gælder og er opfyldt
  certificate.exempted: Fritaget for regel {number} efter 3.1
  certificate.sludge-tanks: Slamtanke er monteret
  certificate.sludge-incinerator: Et forbrændingsanlæg brænder slam
  certificate.sludge-boiler: En kedel brænder slam
  certificate.sludge-other-means: Slam behandles på anden godkendt måde
  certificate.standard-connection: Standardtilslutningen er monteret
  certificate.filter: Et oliefilter kræves og er monteret
  certificate.filter-with-stop: Et oliefilter med alarm og automatisk stop kræves og er monteret
  certificate.filter-waived: Der er dispenseret fra oliefilteret
  certificate.holding-tanks: Under den dispensation rummer opsamlingstanke alt olieholdigt lænsevand
  certificate.stationary: Skibet er stationært og har en opsamlingstank i stedet for et filter
  certificate.ballast-in-fuel-tanks: Brændstoftanke må føre ballast
  certificate.needs-located-ballast: Der kræves beskyttende placeret separat ballast
  certificate.needs-ballast: Der kræves separat ballast
  certificate.needs-ballast-or-other: >-
    Der kræves separat ballast eller i stedet vask for råolie og tanke til ren ballast for produkter
  certificate.segregated-ballast: Tankene til separat ballast opfylder regel {number}
  certificate.protective-location: Ballasten er beskyttende placeret, eller et dobbeltskrog træder i stedet
  certificate.washing-instead: Råolievask træder i stedet for separat ballast
  certificate.clean-ballast-tanks: Der bruges særlige tanke til ren ballast
  certificate.special-ballast: Særlige ballastordninger er godkendt
  certificate.specific-trade: En særlig fart fritager tankskibet for regel {number}
  certificate.mid-deck: Regel {number} er opfyldt ved et mellemdæk
  certificate.other-design: Regel {number} er opfyldt ved en anden godkendt konstruktion
  certificate.small-tanker: Regel {number} er opfyldt efter reglerne for små tankskibe
  certificate.phase-out: Regel {number} sætter en frist for dobbeltskrog
  certificate.extended: Regel {number} lader tankskibet fortsætte med delvist dobbeltskrog
  certificate.extended-on-assessment: Regel {number} lader tankskibet fortsætte, da dets stand er godtaget
  certificate.own-waters: Fritaget for regel {number} i én stats farvande
  certificate.pump-room-bottom: Pumperummet ligger højt nok over bunden
  certificate.pumps-survive: En fyldning af pumperummet ville ikke sætte pumperne ud af drift
  certificate.tank-size: Lasttankene overholder grænserne for størrelse og placering
  certificate.tank-length: Lastrummene til olie overholder grænserne for længde
  certificate.intact-stability: Intaktstabiliteten er opfyldt ved konstruktionen
  certificate.transfer-procedures: Intaktstabiliteten er opfyldt med skriftlige procedurer
  certificate.damage-stability: Inddeling og lækstabilitet er opfyldt
  certificate.stability-data: Skibsføreren har godkendte data om lastning og lækstabilitet
  certificate.stability-instrument: Et godkendt stabilitetsinstrument er monteret
  certificate.instrument-waived: Der er dispenseret fra stabilitetsinstrumentet
  certificate.slop-tanks: Sloptanke er monteret
  certificate.lesser-slops: En mindre slopkapacitet er godtaget
  certificate.inseparable-cargo: Lasten fritager tankskibet for 29, 31 og 32 efter 2.4
  certificate.oil-retained: Tilbageholdelse af olien fritager skibet for 29, 31 og 32 efter 2.2
  certificate.short-voyages: Der er dispenseret fra 29, 31 og 32 for korte indenrigsrejser
  certificate.outlets: Ballast og olieholdigt vand udtømmes over vandlinjen eller kun under den som tilladt
  certificate.lines-drain: Lastpumper og rør kan drænes
  certificate.monitor: Overvågning og styring af udtømning er monteret, med manual
  certificate.waived-trade: Der er dispenseret fra 31 og 32 for en særlig fart
  certificate.waived-area: Der er dispenseret fra 31 og 32 for særlige havområder eller arktiske farvande
  certificate.waived-near-land: Der er dispenseret fra 31 og 32 for rejser nær land
  certificate.detectors: Der er grænsefladedetektorer om bord
  certificate.needs-washing: Der kræves råolievask
  certificate.washing: Den krævede råolievask er monteret
  certificate.voluntary-washing: Råolievask er monteret frivilligt og er sikker
  certificate.washing-manual: Manualen til råolievask er om bord
  certificate.emergency-plan: Der er en beredskabsplan ved olieforurening om bord
