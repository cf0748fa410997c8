# The words of the page that `keelrule serve` shows. {name} is filled in by the page.
format: 1
messages:
  page.skip: Gå til indholdet
  page.sections: Sider
  page.language: Sprog
  page.nav.audit: Kontrollér et skib
  page.nav.applies: Hvad gælder
  page.nav.rules: Regelsamling
  page.disclaimer: Ordlyden er skrevet af en sprogmodel og er uofficiel. Intet her er en godkendelse.
  page.api: HTTP-grænsefladen som OpenAPI

  page.audit.title: Kontrollér et skib
  page.audit.these_rules: disse regler
  page.audit.lead: Vælg en skibsfil, og få den gennemgået efter {instruments}, stykke for stykke. Serveren gemmer intet af den.
  page.audit.choose: Vælg filer
  page.audit.drop: eller slip dem her
  page.audit.hint: En eller flere skibsfiler sammen med de filer, de henviser til. Højst {limit} MB i alt.
  page.audit.none: Vælg først en skibsfil.
  page.audit.too_large: Filerne overskrider grænsen på {limit} MB.
  page.audit.remove: Fjern
  page.audit.show: Vis rapporten
  page.audit.save: eller gem den som
  page.audit.language: Rapportens sprog
  page.options: Dato, udgave, sprog og regler
  page.as_of: Gældende ret pr.
  page.as_of.hint: År-måned-dag. Et tomt felt betyder i dag.
  page.edition: Udgave
  page.edition.by_dates: efter datoerne
  page.all: Medtag de regler, der kun besvares på anmodning
  page.only: Kun disse regler (alle, hvis ingen er markeret)
  page.tables: Datoer, tal og overskrifter i tabeller
  page.tables.as_shown: som filen viser
  page.tables.dates: Rækkefølge i datoer
  page.tables.day-first: dag først
  page.tables.month-first: måned først
  page.tables.decimal: Decimaltegn
  page.tables.comma: komma
  page.tables.point: punktum
  page.tables.encoding: Tegnsæt
  page.tables.encoding.hint: For eksempel windows-1257. Er feltet tomt, findes det automatisk.
  page.tables.column: Kolonner
  page.tables.column.hint: "Én pr. linje, for eksempel: Tonnage=deadweight (t)"
  page.tables.ship_type: Skibstyper
  page.tables.ship_type.hint: "Til en type, der ikke genkendes. Én pr. linje, for eksempel: Sandsuger=other"

  page.examples: Eller prøv et eksempel
  page.example_file: "Skibsfil:"
  page.example.vlcc: VLCC-tankskibet fra IMO
  page.example.vlcc.about: IMO's regneeksempel på olieudstrømning fra et stort tankskib.
  page.example.barge: IMO's tankpram
  page.example.barge.about: Den viser metoden og er ikke beregnet til at opfylde kravet.
  page.example.cargo-ship: Lastskib
  page.example.cargo-ship.about: Et opdigtet skib, der viser de to veje til beskyttelse af brændstoftanke.
  page.example.danish-tanker: Dansk tankskib
  page.example.danish-tanker.about: Et opdigtet tankskib, der er omfattet af både en national tekst og IMO's.
  page.example.product-tanker: Produkttankskib
  page.example.product-tanker.about: >-
    Et opdigtet tankskib, beregnet ud fra skrog og tanke. Skadetilfældene tager omkring et minut.
  page.example.product-tanker-raised: Produkttankskib, for højt
  page.example.product-tanker-raised.about: >-
    Samme skib med hævet tyngdepunkt, som ikke opfylder kravene i et skadetilfælde.
  page.example.single-hull: Enkeltskroget tankskib
  page.example.single-hull.about: Et opdigtet råolietankskib fra 1988, hvis udfasningsdato er passeret.
  page.example.supplied-curves: Stabilitetskurver
  page.example.supplied-curves.about: Et opdigtet tankskib, hvis GZ-kurver kommer fra et andet program.

  page.applies.title: Hvilke regler og udgaver gælder?
  page.applies.lead: Udfyld det, du ved, og lad resten stå tomt. Skriv datoer som år-måned-dag; året eller år og måned er nok.
  page.applies.conversion: Eventuel større ombygning
  page.applies.ask: Vis, hvad der gælder
  page.applies.wanted: mangler
  page.applies.needs_a_file: Det uafklarede afhænger også af {keys}, som kun kan angives i en skibsfil.

  page.rules.title: Regelsamlingen
  page.rules.lead: Åbn en udgave. Derefter kan du stille et andet sprog eller en anden udgave ved siden af.
  page.rules.regulation: Regler
  page.rules.definitions: Fælles definitioner
  page.rules.guidance: Vejledning
  page.rules.facts: Skibsfilens nøgler
  page.rules.compared: Et stykke er markeret, hvis dets egne betingelser eller formler er forskellige. Forskelle alene i ordlyden eller i en værdi, der hentes andetsteds, er ikke markeret.
  page.rules.beside_edition: Udgave ved siden af
  page.rules.beside_language: Sprog ved siden af
  page.rules.same: samme
  page.rules.show: Vis
  page.rules.no_counterpart: Intet tilsvarende stykke i {edition}.

  page.refused: Der kan ikke gives et svar
  page.refused.lead: Ret det, der nævnes nedenfor, og prøv igen.
  page.back: Tilbage
  page.absent: Siden findes ikke
  page.annex: Mellemregninger
  page.annex.usual: som appendiks, undtagen for en stor flåde
  page.annex.true: altid som appendiks
  page.annex.false: udelades
  page.only.short: Kun disse regler
  page.audit.changed: "{name} er ændret, siden den blev valgt, eller kan ikke læses. Vælg den igen."
  page.audit.same_name: To forskellige filer hedder {name}. Fjern den ene, eller omdøb den og vælg den igen.
  page.refused.again: Indstil det, der nævnes ovenfor, for at læse de samme filer igen, som de blev sendt. Har du ændret en fil, så gå tilbage og vælg den igen.
  page.back_to_answer: Tilbage til svaret
  page.remedy.control: »{control}«
  page.remedy.value: »{value}« under »{control}«
  page.instead.reason.changes: Stil IMO's udgave ved siden af denne i regelsamlingen for at se, hvad der er ændret siden
  page.instead.cases.more: "Yderligere tilfælde, ingen af dem værre: {count}. Gem som JSON for at få dem alle."

  page.report.print: Udskriv
  page.report.save: Gem som
  page.report.fleet: Flåde
  page.report.too_large: Filerne er for store til at blive sendt igen herfra. Gå tilbage for at gemme rapporten eller skifte sprog.

  page.rules.differences: Forskelle
  page.rules.no_difference: Der er ikke registreret nogen forskel.
  page.rules.mark.changed: Reglen er forskellig
  page.rules.mark.added: Kun i {edition}
  page.rules.mark.removed: Kun i {edition}
  page.rules.mark.translated: De officielle tekster er forskellige
  page.rules.borrowed: I en regel, som den bygger på
  page.rules.compared_languages: De samme formler gælder for alle sprog. En bestemmelse er markeret, hvor en fortolkning fastslår, at den officielle tekst på et af de to sprog siger noget andet.
  page.rules.particulars: Kilde, forbehold og historik
  page.rules.not_held: Denne tekst foreligger ikke, så Keelrule kan hverken vise den eller svare efter den.
  page.rules.flag_open: Hvilken af flagstatens egne udgaver der binder et skib, afhænger af skibets datoer. En udgave, der ikke foreligger, kan ikke vises.
  page.rules.flag_none: Der foreligger ingen udgave for dette flag.
  page.rules.other_texts: Andre tekster, som ikke træder i stedet for den
  page.applies.audit_title: Opfylder skibet kravene?
  page.applies.regulations: Hvilke regler der spørges om
  page.applies.next: Stadig uafklaret
  page.applies.nothing_next: Der mangler ingen oplysninger
  page.applies.so_far: Svaret indtil nu
  page.applies.audit: Gå videre til kontrollen
  page.applies.audit_again: Kontrollér igen
  page.applies.scope_only: Kun hvad der gælder
  page.applies.save: Gem som skibsfil
  page.applies.add: Tilføj
  page.applies.none: Der er ingen
  page.applies.another_fact: En anden oplysning eller liste
  page.applies.another_field: Endnu et felt til hver
  page.applies.show_field: Vis
  page.applies.meanings: Hvad felterne betyder
  page.applies.attest: Indtast attesteringen
  page.applies.unmet: "{actual}, hvor kravet er {required}"
  page.applies.type: Et kemikalie- eller gastankskib, der fører olie i bulk som last, er et olietankskib.
  page.applies.curve: "Ét punkt pr. linje: tallet i {first}, et mellemrum og tallet i {second}."
  page.applies.hull: Er skroget ikke en kasse, så gem skibsfilen, nævn skrogets fil i den, og angiv begge under »Kontrollér et skib«.
  page.applies.box_hull: en kasse med skibets længde, bredde og dybde
  page.applies.box: "I m: x forefter fra agterenden af L, y mod bagbord fra centerlinjen, z op fra basislinjen."
  page.applies.from: "{axis} fra"
  page.applies.to: "{axis} til"
  page.type.crudeoiltanker: råolietankskib
  page.type.producttanker: produkttankskib
  page.type.crudeoilproductstanker: råolie- og produkttankskib
  page.type.bulkcarrier: massegodsskib
  page.type.containership: containerskib
  page.type.generalcargoship: stykgodsskib
  page.type.rorocargoship: ro-ro-lastskib
  page.type.passengership: passagerskib eller færge
  page.type.fishingvessel: fiskeskib
  page.type.tug: slæbebåd
  page.history.key: "Blå: reglen gælder. Lysegul: uafklaret, eller teksten foreligger ikke. Et brud er et skift af udgave eller anvendelse, en rød prik er en frist, og den stiplede linje er {date}."

  page.search: Søg i regelsamlingen
  page.search.for: Et emne, et nummer eller et symbol
  page.search.go: Søg
  page.search.nothing: Intet nævner alle disse ord. Prøv med færre eller andre.
  page.search.no_script: Uden JavaScript viser denne side alt. Brug browserens egen søgning.
  page.symbols: Symbolregister
  page.symbols.lead: Alle formlernes symboler og navne med deres betydning og det sted, hvor de er defineret.
