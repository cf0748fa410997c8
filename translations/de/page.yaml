# The words of the page that `keelrule serve` shows. {name} is filled in by the page.
format: 1
messages:
  page.skip: Zum Inhalt springen
  page.sections: Bereiche
  page.language: Sprache
  page.nav.audit: Schiff prüfen
  page.nav.applies: Was gilt
  page.nav.rules: Regelwerk
  page.disclaimer: Der Wortlaut stammt von einem Sprachmodell und ist nicht amtlich. Nichts hiervon ist eine Genehmigung.
  page.api: Die HTTP-Schnittstelle als OpenAPI

  page.audit.title: Ein Schiff prüfen
  page.audit.these_rules: diesen Regeln
  page.audit.lead: Wählen Sie eine Schiffsdatei, und Sie erhalten die Prüfung nach {instruments}, Absatz für Absatz. Der Server speichert nichts davon.
  page.audit.choose: Dateien wählen
  page.audit.drop: oder hier ablegen
  page.audit.hint: Eine oder mehrere Schiffsdateien samt den Dateien, auf die sie verweisen. Insgesamt höchstens {limit} MB.
  page.audit.none: Wählen Sie zuerst eine Schiffsdatei.
  page.audit.too_large: Die Dateien überschreiten die Grenze von {limit} MB.
  page.audit.remove: Entfernen
  page.audit.show: Bericht anzeigen
  page.audit.save: oder speichern als
  page.audit.language: Sprache des Berichts
  page.options: Stichtag, Fassung, Sprache und Regeln
  page.as_of: Rechtsstand vom
  page.as_of.hint: Jahr-Monat-Tag. Ohne Angabe gilt der heutige Tag.
  page.edition: Fassung
  page.edition.by_dates: nach den Datumsangaben
  page.all: Auch die Regeln, die nur auf Anfrage geprüft werden
  page.only: Nur diese Regeln (ohne Auswahl alle)
  page.tables: Datumsangaben, Zahlen und Überschriften in Tabellen
  page.tables.as_shown: wie aus der Datei ersichtlich
  page.tables.dates: Reihenfolge im Datum
  page.tables.day-first: Tag zuerst
  page.tables.month-first: Monat zuerst
  page.tables.decimal: Dezimalzeichen
  page.tables.comma: Komma
  page.tables.point: Punkt
  page.tables.encoding: Zeichenkodierung
  page.tables.encoding.hint: Etwa windows-1257. Ohne Angabe wird sie erkannt.
  page.tables.column: Spalten
  page.tables.column.hint: "Eine je Zeile, etwa: Tonnage=deadweight (t)"
  page.tables.ship_type: Schiffstypen
  page.tables.ship_type.hint: "Für einen Typ, der nicht erkannt wird. Einer je Zeile, etwa: Klappschute=other"

  page.examples: Oder ein Beispiel ansehen
  page.example_file: "Schiffsdatei:"
  page.example.vlcc: Der VLCC der IMO
  page.example.vlcc.about: Das Rechenbeispiel der IMO zum Ölausfluss aus einem großen Tankschiff.
  page.example.barge: Der Tankleichter der IMO
  page.example.barge.about: Er zeigt das Verfahren und ist nicht darauf ausgelegt, die Anforderung zu erfüllen.
  page.example.cargo-ship: Frachtschiff
  page.example.cargo-ship.about: Ein erfundenes Schiff, das die zwei Wege zum Schutz der Brennstofftanks zeigt.
  page.example.danish-tanker: Dänisches Tankschiff
  page.example.danish-tanker.about: Ein erfundenes Tankschiff, für das neben dem Text der IMO ein nationaler gilt.
  page.example.product-tanker: Produktentanker
  page.example.product-tanker.about: >-
    Ein erfundenes Tankschiff, aus Schiffskörper und Tanks berechnet. Die Leckfälle brauchen etwa eine Minute.
  page.example.product-tanker-raised: Produktentanker, zu hoch
  page.example.product-tanker-raised.about: >-
    Dasselbe Schiff mit höherem Schwerpunkt, das in einem Leckfall die Kriterien nicht erfüllt.
  page.example.single-hull: Einhüllentanker
  page.example.single-hull.about: Ein erfundener Rohöltanker von 1988, dessen Frist zur Außerdienststellung abgelaufen ist.
  page.example.supplied-curves: Hebelarmkurven
  page.example.supplied-curves.about: Ein erfundenes Tankschiff, dessen GZ-Kurven aus einem anderen Programm stammen.

  page.applies.title: Welche Regeln und Fassungen gelten?
  page.applies.lead: Tragen Sie ein, was Sie wissen, und lassen Sie den Rest leer. Schreiben Sie ein Datum als Jahr-Monat-Tag; das Jahr oder Jahr und Monat genügen.
  page.applies.conversion: Größerer Umbau, falls erfolgt
  page.applies.ask: Anzeigen, was gilt
  page.applies.wanted: benötigt
  page.applies.needs_a_file: Was offen ist, hängt auch von {keys} ab; das lässt sich nur in einer Schiffsdatei angeben.

  page.rules.title: Das Regelwerk
  page.rules.lead: Öffnen Sie eine Fassung. Danach können Sie eine andere Sprache oder Fassung danebenstellen.
  page.rules.regulation: Regeln
  page.rules.definitions: Gemeinsame Begriffsbestimmungen
  page.rules.guidance: Erläuterungen
  page.rules.facts: Die Schlüssel einer Schiffsdatei
  page.rules.compared: Ein Absatz ist markiert, wenn seine eigenen Bedingungen oder Formeln abweichen. Unterschiede nur im Wortlaut oder in einem übernommenen Wert sind nicht markiert.
  page.rules.beside_edition: Fassung daneben
  page.rules.beside_language: Sprache daneben
  page.rules.same: dieselbe
  page.rules.show: Anzeigen
  page.rules.no_counterpart: Kein entsprechender Absatz in {edition}.

  page.refused: Es kann keine Antwort gegeben werden
  page.refused.lead: Beheben Sie das unten Genannte und versuchen Sie es erneut.
  page.back: Zurück
  page.absent: Diese Seite gibt es nicht
  page.annex: Rechengang
  page.annex.usual: als Anhang, außer bei einer großen Flotte
  page.annex.true: immer als Anhang
  page.annex.false: weglassen
  page.only.short: Nur diese Regeln
  page.audit.changed: "{name} wurde seit der Auswahl geändert oder ist nicht lesbar. Wählen Sie die Datei erneut aus."
  page.audit.same_name: Zwei verschiedene Dateien heißen {name}. Entfernen Sie eine, oder benennen Sie eine um und wählen Sie sie erneut aus.
  page.refused.again: Stellen Sie das oben Genannte ein, um dieselben Dateien so, wie sie gesendet wurden, erneut zu lesen. Haben Sie eine Datei geändert, gehen Sie zurück und wählen Sie sie erneut aus.
  page.back_to_answer: Zurück zur Antwort
  page.remedy.control: „{control}“
  page.remedy.value: „{value}“ unter „{control}“
  page.instead.reason.changes: Was sich seither geändert hat, zeigt das Regelwerk, wenn Sie die IMO-Fassung neben diese stellen
  page.instead.cases.more: "Weitere Fälle, keiner davon ungünstiger: {count}. Als JSON gespeichert, enthält der Bericht alle."

  page.report.print: Drucken
  page.report.save: Speichern als
  page.report.fleet: Flotte
  page.report.too_large: Diese Dateien sind zu groß, um sie von hier erneut zu senden. Gehen Sie zurück, um den Bericht zu speichern oder die Sprache zu wechseln.

  page.rules.differences: Unterschiede
  page.rules.no_difference: Es ist kein Unterschied verzeichnet.
  page.rules.mark.changed: Die Regel weicht ab
  page.rules.mark.added: Nur in {edition}
  page.rules.mark.removed: Nur in {edition}
  page.rules.mark.translated: Die amtlichen Texte weichen ab
  page.rules.borrowed: In einer herangezogenen Regel
  page.rules.compared_languages: Für alle Sprachen gelten dieselben Formeln. Eine Bestimmung ist markiert, wo eine Auslegung festhält, dass der amtliche Text in einer der beiden Sprachen etwas anderes sagt.
  page.rules.particulars: Quelle, Vorbehalte und Geschichte
  page.rules.not_held: Dieser Text liegt nicht vor; Keelrule kann ihn weder zeigen noch danach antworten.
  page.rules.flag_open: Welche eigene Fassung des Flaggenstaats ein Schiff bindet, hängt von dessen Daten ab. Eine Fassung, die nicht vorliegt, kann nicht gezeigt werden.
  page.rules.flag_none: Für diese Flagge liegt keine Fassung vor.
  page.rules.other_texts: Andere Texte, die ihn nicht ersetzen
  page.applies.audit_title: Erfüllt das Schiff die Anforderungen?
  page.applies.regulations: Nach welchen Regeln gefragt wird
  page.applies.next: Noch offen
  page.applies.nothing_next: Es fehlt keine Angabe
  page.applies.so_far: Die bisherige Antwort
  page.applies.audit: Weiter zur Prüfung
  page.applies.audit_again: Erneut prüfen
  page.applies.scope_only: Nur was gilt
  page.applies.save: Als Schiffsdatei speichern
  page.applies.add: Hinzufügen
  page.applies.none: Es gibt keine
  page.applies.another_fact: Weitere Angabe oder Liste
  page.applies.another_field: Weiteres Feld für jeden Eintrag
  page.applies.show_field: Einblenden
  page.applies.meanings: Was die Felder bedeuten
  page.applies.attest: Bestätigung eintragen
  page.applies.unmet: "{actual}, gefordert: {required}"
  page.applies.type: Ein Chemikalien- oder Gastanker, der Öl als Massengut befördert, ist ein Öltankschiff.
  page.applies.curve: "Ein Punkt je Zeile: der Wert in {first}, ein Leerzeichen, der Wert in {second}."
  page.applies.hull: Ist der Rumpf kein Quader, speichern Sie die Schiffsdatei, nennen Sie darin die Rumpfdatei und geben Sie beide unter „Schiff prüfen“ an.
  page.applies.box_hull: ein Quader aus Länge, Breite und Seitenhöhe
  page.applies.box: "In m: x nach vorn ab dem hinteren Ende von L, y nach Backbord ab Mittschiffsebene, z nach oben ab Basislinie."
  page.applies.from: "{axis} von"
  page.applies.to: "{axis} bis"
  page.type.crudeoiltanker: Rohöltanker
  page.type.producttanker: Produktentanker
  page.type.crudeoilproductstanker: Rohöl- und Produktentanker
  page.type.bulkcarrier: Massengutschiff
  page.type.containership: Containerschiff
  page.type.generalcargoship: Stückgutschiff
  page.type.rorocargoship: Ro-Ro-Frachtschiff
  page.type.passengership: Fahrgastschiff oder Fähre
  page.type.fishingvessel: Fischereifahrzeug
  page.type.tug: Schlepper
  page.history.key: "Blau: gilt. Hellgelb: offen, oder der Text liegt nicht vor. Eine Lücke ist ein Wechsel der Fassung oder der Geltung, ein roter Punkt eine Frist, die gestrichelte Linie der {date}."

  page.search: Im Regelwerk suchen
  page.search.for: Thema, Nummer oder Symbol
  page.search.go: Suchen
  page.search.nothing: Nichts enthält alle diese Wörter. Versuchen Sie es mit weniger oder anderen.
  page.search.no_script: Ohne JavaScript führt diese Seite alles auf. Nutzen Sie die Suche Ihres Browsers.
  page.symbols: Verzeichnis der Symbole
  page.symbols.lead: Alle Symbole und Namen der Formeln, mit ihrer Bedeutung und der Stelle, an der sie definiert sind.
