# German errors and warnings about ship files, each under its English: model-written and unofficial.
# Keep each {placeholder} and each --option. {@length} gives that key with its label.
format: 1

words:
  error: Fehler
  warning: Warnung
  note: Hinweis
  see: siehe
  ships: Schiffe
  ship: Schiff
  tank: Tank
  part: Unterabteilung
  pipe: Rohrleitung
  well: Lenzbrunnen
  oil: Ladeöl
  superstructure: Aufbau
  opening: Öffnung
  light: Leerschiff
  condition: Ladefall
  weight: Gewicht
  filling: Tankfüllung
  case: Leckfall
  flange: Abgabeflansch
  exemption: Befreiung
  attestation: Bestätigung
  "{label} [{key}]": "{label} [{key}]"

sentences:
  in {subject}, the point was taken to mark {how}.: bei {subject} wurde der Punkt als Zeichen für {how} gelesen.
  "{subject} and {count} more like it": "{subject} und {count} weiteren dieser Art"
  decimals, as the file's other numbers suggest: Dezimalstellen (wie es die übrigen Zahlen der Datei nahelegen)
  thousands, since the ship's other figures fit nothing else:
    Tausender (nur das passt zu den übrigen Zahlen des Schiffes)
  "{key} is {value}": "{key} ist {value}"
  every ship has {formula}: für jedes Schiff gilt {formula}
  "{amount} at {place}": "{amount} bei {place}"
  "{key} is {stated} by the ship file, but {measured} by the geometry.":
    "{key} ist laut Schiffsdatei {stated}, nach der Geometrie aber {measured}."
  The ship file's value is used. Leave it out to use the geometry's.:
    Der Wert der Schiffsdatei wird verwendet. Lassen Sie ihn weg, damit der Wert der Geometrie gilt.
  no file was named.: es wurde keine Datei genannt.
  "{count} more not shown (errors: {errors}; warnings: {warnings}).":
    "{count} weitere werden nicht gezeigt (Fehler: {errors}; Warnungen: {warnings})."
  With check or applies, --verbose shows them all, and --rows ships -o FILE.csv puts each in its ship's row.:
    Bei check oder applies zeigt --verbose alle, und --rows ships -o DATEI.csv schreibt jede in die Zeile ihres Schiffes.
  "In Keelrule's folder, run: {command}. From a wheel: {wheel}.":
    "Führen Sie im Ordner von Keelrule aus: {command}. Aus einer Wheel-Datei: {wheel}."
  Did you mean '{word}'?: Meinten Sie '{word}'?
  setting {lists} against each other is past the limit of {most} pairs.:
    "{lists} einander gegenüberzustellen überschreitet die Grenze von {most} Paaren."
  List fewer members in one ship.: Führen Sie bei einem Schiff weniger Einträge auf.
  the table reaches row {rows} and column {columns}, which is past the limit of {limit}.:
    die Tabelle reicht bis Zeile {rows} und Spalte {columns} und überschreitet damit die Grenze von {limit}.
  "{most} columns": "{most} Spalten"
  "{most} cells": "{most} Zellen"
  Delete stray cells far out, or split it.: Löschen Sie verirrte Zellen weit außen, oder teilen Sie die Tabelle.
  a line is past the limit of {most} bytes.: eine Zeile überschreitet die Grenze von {most} Bytes.
  the file is not UTF-8, so it was read as {region} ({encoding}).:
    die Datei ist nicht in UTF-8 und wurde daher als {region} gelesen ({encoding}).
  If a letter comes out wrong, give --encoding {other} or another, or save it as UTF-8.:
    Erscheint ein Buchstabe falsch, geben Sie --encoding {other} oder eine andere Kodierung an, oder speichern Sie die Datei als UTF-8.
  Check that the file is a table.: Prüfen Sie, ob die Datei eine Tabelle ist.
  Give the right one with --encoding, or save it as UTF-8.:
    Geben Sie die richtige Kodierung mit --encoding an, oder speichern Sie die Datei als UTF-8.
  Baltic: baltisch
  Western: westeuropäisch
  the file is not text in {encoding}.: die Datei ist kein Text in {encoding}.
  the file is not UTF-8, so it was read as Western European (Windows-1252).:
    die Datei ist nicht in UTF-8 und wurde daher als westeuropäisch gelesen (Windows-1252).
  the file is past the limit of {most} MB for its kind.: die Datei überschreitet die Grenze von {most} MB für ihre Art.
  If a letter comes out wrong, save it as UTF-8.: Erscheint ein Buchstabe falsch, speichern Sie die Datei als UTF-8.
  "the file cannot be read: {cause}.": "die Datei lässt sich nicht lesen: {cause}."
  Split it. A large fleet fits in a CSV file.: Teilen Sie die Datei. Eine große Flotte passt in eine CSV-Datei.
  Split it.: Teilen Sie die Datei.
  the file is damaged, or is not text in any encoding that Keelrule knows.:
    die Datei ist beschädigt oder kein Text in einer Kodierung, die Keelrule kennt.
  Check the path.: Prüfen Sie den Pfad.
  Save it as UTF-8.: Speichern Sie die Datei als UTF-8.
  the workbook unpacks to more than the limit of {most} MB.:
    die Arbeitsmappe überschreitet entpackt die Grenze von {most} MB.
  Split it, or save it as CSV.: Teilen Sie sie, oder speichern Sie sie als CSV.
  the file is damaged, has a password, or is not a workbook.:
    die Datei ist beschädigt, hat ein Kennwort oder ist keine Arbeitsmappe.
  Save it again as XLSX or CSV.: Speichern Sie sie erneut als XLSX oder CSV.
  a line has no colon after its key.: in einer Zeile fehlt der Doppelpunkt nach dem Schlüssel.
  "Write 'key: value', with a space after the colon.":
    "Schreiben Sie 'Schlüssel: Wert', mit einem Leerzeichen nach dem Doppelpunkt."
  Line it up with the key above, or move that key's value to a line of its own. If it is text, quote it all.:
    Richten Sie ihn am Schlüssel darüber aus, oder setzen Sie dessen Wert in eine eigene Zeile. Ist es Text, setzen Sie ihn ganz in Anführungszeichen.
  the file holds a control character, so it is damaged or is not text.:
    die Datei enthält ein Steuerzeichen; sie ist also beschädigt oder kein Text.
  the file holds both sides of a clash between two edits.:
    die Datei enthält beide Seiten eines Konflikts zwischen zwei Bearbeitungen.
  Keep one, and remove the marks.: Behalten Sie eine, und entfernen Sie die Markierungen.
  this mark belongs to the page that the text was copied from.:
    diese Markierung gehört zu der Seite, von der der Text kopiert wurde.
  Remove it, and its twin below.: Entfernen Sie sie und ihr Gegenstück weiter unten.
  this sign is not the dash that starts an item.: dieses Zeichen ist nicht der Strich, mit dem ein Eintrag beginnt.
  "Type a plain hyphen: '- '.": "Tippen Sie einen einfachen Bindestrich: '- '."
  the dash has no space after it.: nach dem Strich fehlt ein Leerzeichen.
  Start each item with '- '.: Beginnen Sie jeden Eintrag mit '- '.
  the colon has no space after it.: nach dem Doppelpunkt fehlt ein Leerzeichen.
  a quotation is not closed, or holds a stray backslash.:
    ein Anführungszeichen ist nicht geschlossen, oder der Text enthält einen verirrten Rückstrich.
  Close it with the same sign.: Schließen Sie es mit demselben Zeichen.
  a list in [ ] is not closed, or lacks a comma.: eine Liste in [ ] ist nicht geschlossen, oder ihr fehlt ein Komma.
  Add the missing ']' or comma.: Ergänzen Sie die fehlende ']' oder das Komma.
  a group in { } is not closed, or lacks a comma.: eine Gruppe in { } ist nicht geschlossen, oder ihr fehlt ein Komma.
  Add the missing '}' or comma.: Ergänzen Sie die fehlende '}' oder das Komma.
  a list or group in brackets is not closed.: eine Liste oder Gruppe in Klammern ist nicht geschlossen.
  Add the missing bracket.: Ergänzen Sie die fehlende Klammer.
  this text holds a colon, which would start a new key.:
    dieser Text enthält einen Doppelpunkt, mit dem ein neuer Schlüssel begänne.
  Put the whole text in quotes.: Setzen Sie den ganzen Text in Anführungszeichen.
  a line in a list has no dash, or is out of line.: eine Zeile einer Liste hat keinen Strich oder ist falsch eingerückt.
  Start each item with '- ', and line it up with the others.:
    Beginnen Sie jeden Eintrag mit '- ', und richten Sie ihn an den anderen aus.
  a line is out of line with its neighbours.: eine Zeile ist anders eingerückt als ihre Nachbarn.
  Indent it as far as the keys beside it.: Rücken Sie sie so weit ein wie die benachbarten Schlüssel.
  text cannot start with '>' or '|'.: Text darf nicht mit '>' oder '|' beginnen.
  Put the text in quotes.: Setzen Sie den Text in Anführungszeichen.
  text cannot start with this sign.: Text darf nicht mit diesem Zeichen beginnen.
  If the lines above are items too, start each with '- '. Otherwise line this one up with its list.:
    Sind die Zeilen darüber auch Einträge, beginnen Sie jede mit '- '. Sonst richten Sie diese an ihrer Liste aus.
  this is not YAML.: das ist kein YAML.
  Check the indentation and the signs on this line.: Prüfen Sie die Einrückung und die Zeichen dieser Zeile.
  this key is indented under a line that has its value already.:
    dieser Schlüssel ist unter einer Zeile eingerückt, die ihren Wert schon hat.
  Remove it, or save the file as plain text.: Entfernen Sie es, oder speichern Sie die Datei als reinen Text.
  the line is indented with a tab.: die Zeile ist mit einem Tabulator eingerückt.
  Indent with spaces.: Rücken Sie mit Leerzeichen ein.
  this dash starts an item, but no list is open here.:
    dieser Strich beginnt einen Eintrag, aber hier ist keine Liste offen.
  the nesting is past the limit of {most} levels.: die Verschachtelung überschreitet die Grenze von {most} Ebenen.
  "{what} is past the limit of {most} members.": "{what} überschreitet die Grenze von {most} Einträgen."
  Check that it holds those of one ship only.: Prüfen Sie, ob sie nur die eines einzigen Schiffes enthält.
  Put text that starts with '*' in quotes.: Setzen Sie Text, der mit '*' beginnt, in Anführungszeichen.
  the aliases expand past the limit of {most} values.: die Verweise ergeben mehr als die Grenze von {most} Werten.
  YAML tags are not read.: YAML-Typangaben werden nicht gelesen.
  Remove the word that starts with '!'.: Entfernen Sie das Wort, das mit '!' beginnt.
  "'*{anchor}' refers to nothing above it.": "'*{anchor}' verweist auf nichts, was darüber steht."
  Write the values out.: Schreiben Sie die Werte aus.
  Keep one of the two. If a new list item starts here, put a dash before it.:
    Behalten Sie eines von beiden. Beginnt hier ein neuer Eintrag, setzen Sie einen Strich davor.
  Put text that starts with '[' or '{' in quotes.: Setzen Sie Text, der mit '[' oder '{' beginnt, in Anführungszeichen.
  Write 'require:' once, and list the conditions below it, each on a line that starts with '- '.:
    Schreiben Sie 'require:' einmal und darunter die Bedingungen, jede in einer Zeile, die mit '- ' beginnt.
  "'{text}' is given twice.": "'{text}' ist zweimal angegeben."
  "'<<' takes only groups of keys.": "'<<' nimmt nur Gruppen von Schlüsseln an."
  the list: die Liste
  a key must be plain text.: ein Schlüssel muss reiner Text sein.
  They run from (1/{last}) to ({last}/{last}).: Sie reichen von (1/{last}) bis ({last}/{last}).
  no damage that the regulation assumes opens just {text}.:
    keine Beschädigung, die die Regel annimmt, öffnet genau {text}.
  there is no such stage of flooding.: ein solches Flutungsstadium gibt es nicht.
  it floods a part of the hull that is in no listed space.:
    er flutet einen Teil des Schiffskörpers, der in keinem aufgeführten Raum liegt.
  List it, or give unlisted_permeability.: Führen Sie ihn auf, oder geben Sie {@unlisted_permeability} an.
  To open any spaces, use --flood.: Um beliebige Räume zu öffnen, verwenden Sie --flood.
  List it under {list_key}.: Ergänzen Sie den Eintrag unter {list_key}.
  "{option}: the ship file has no {each} '{name}'.": "{option}: {each} '{name}' steht nicht in der Schiffsdatei."
  "It has: {names}.": "Sie enthält: {names}."
  "--draught: the hull runs from z = {low} m to {high} m, so it cannot float at {draught} m.":
    "--draught: der Schiffskörper reicht von z = {low} m bis {high} m und kann daher nicht bei {draught} m schwimmen."
  A bare number is in m.: Eine Zahl ohne Einheit gilt in m.
  "Its editions are: {names}.": "Ihre Fassungen sind: {names}."
  "The clauses that take one are: {listed}.": "Bestätigen lassen sich die Absätze: {listed}."
  None of its clauses takes one.: Keiner ihrer Absätze lässt sich bestätigen.
  "{key}: {number} of {name} takes no attestation, so this one changes nothing.":
    "{key}: {number} von {name} verlangt keine Bestätigung; diese ändert also nichts."
  "{key}: {name} has no clause '{number}'.": "{key}: {name} hat keinen Absatz '{number}'."
  "{key}: {day} is after today, so this attestation does not count.":
    "{key}: {day} liegt nach dem heutigen Tag; diese Bestätigung zählt daher nicht."
  "{key}: {number} of {name} meant another paragraph before {changed}. It is taken as the later one.":
    "{key}: {number} von {name} bezeichnete vor dem {changed} einen anderen Absatz. Es wird der spätere angenommen."
  Give the attestation's date or its edition.: Geben Sie das Datum der Bestätigung oder ihre Fassung an.
  "The regulations are: {names}.": "Die Regeln sind: {names}."
  "{key}: there is no '{typed}'.": "{key}: '{typed}' gibt es nicht."
  "{key}: {name} has no '{edition}'.": "{key}: {name} hat keine Fassung '{edition}'."
  Correct the date.: Berichtigen Sie das Datum.
  a length: eine Länge
  an area: eine Fläche
  a volume: ein Volumen
  a mass: eine Masse
  a density: eine Dichte
  a pressure: ein Druck
  an angle: ein Winkel
  an area under a lever curve: eine Fläche unter einer Hebelarmkurve
  a viscosity: eine Viskosität
  a quantity in {unit}: eine Größe in {unit}
  a plain number: eine reine Zahl
  a time in months or years: eine Zeit in Monaten oder Jahren
  a time in days, hours or the like: eine Zeit in Tagen, Stunden oder dergleichen
  this shape needs the extra 'geometry', which is not installed (no {library}).:
    diese Form braucht den Zusatz 'geometry', der nicht installiert ist ({library} fehlt).
  Give each as a list of pairs, such as [[0, 0], [10, 250]].:
    Geben Sie jede als Liste von Paaren an, etwa [[0, 0], [10, 250]].
  stands in a curve, which can have no gaps.: steht in einer Kurve, die keine Lücken haben darf.
  Remove that point.: Entfernen Sie diesen Punkt.
  is not at least {least} pairs of numbers.: besteht nicht aus mindestens {least} Zahlenpaaren.
  is a quantity, but this key takes none.: ist eine Größe mit Einheit, aber dieser Schlüssel nimmt keine an.
  "{first} and {path} would both be the uploaded {file}.":
    "{first} und {path} wären beide die hochgeladene Datei {file}."
  two uploaded files have this name.: zwei hochgeladene Dateien haben diesen Namen.
  Rename one, or upload them separately.: Benennen Sie eine um, oder laden Sie sie getrennt hoch.
  Upload it together with the ship file.: Laden Sie sie zusammen mit der Schiffsdatei hoch.
  the file {name} was not uploaded.: die Datei {name} wurde nicht hochgeladen.
  Give each file a name of its own.: Geben Sie jeder Datei einen eigenen Namen.
  "{given}, column {heading}, row {row}": "{given}, Spalte {heading}, Zeile {row}"
  "{text} is not a list that ships have.": "{text} ist keine Liste, die Schiffe haben."
  (and {count} more): (und {count} weitere)
  Give each {each} a name of its own.: Vergeben Sie je {each} einen eigenen Namen.
  "{key} {name} is not the name of any of the {list_key}.":
    "{key} {name} ist nicht der Name eines Eintrags unter {list_key}."
  is not a row of {list_key}, which has {count}.: ist keine Zeile der Liste {list_key}, die {count} hat.
  "{key} {name} is also that of row {row}, in the same list.": "{key} {name} steht auch in Zeile {row} derselben Liste."
  a {kind} is given.: es ist ein Wert vom Typ {kind} angegeben.
  Give a mapping of keys to columns.: Geben Sie eine Zuordnung von Schlüsseln zu Spalten an.
  Give each {each}'s row in {list_key}.: Geben Sie je {each} die Zeile in {list_key} an.
  this is a second row for one of the {list_key}.: das ist eine zweite Zeile für denselben Eintrag unter {list_key}.
  Rows count from 0.: Zeilen zählen ab 0.
  "{key} is given twice, as '{first}' and '{typed}'.": "{key} ist zweimal angegeben, als '{first}' und als '{typed}'."
  Keep one.: Behalten Sie nur eine Angabe.
  column '{heading}' is missing.: die Spalte '{heading}' fehlt.
  "{key} is left out, and every {each} needs it.": "{key} ist weggelassen, wird aber je {each} gebraucht."
  column '{typed}' has {count} rows, but '{first}' has {rows}.:
    die Spalte '{typed}' hat {count} Zeilen, '{first}' aber {rows}.
  Keep one {each} of each.: Behalten Sie jeweils nur einen Eintrag ({each}).
  Give its name, and not its row.: Geben Sie den Namen an, nicht die Zeile.
  column '{typed}' has {count} dimensions.: die Spalte '{typed}' hat {count} Dimensionen.
  Flatten it with ravel().: Machen Sie sie mit ravel() eindimensional.
  Start each {each} with '- ', followed by its keys. Write [] if there is none.:
    Beginnen Sie jeden Eintrag ({each}) mit '- ', gefolgt von seinen Schlüsseln. Schreiben Sie [], wenn es keinen gibt.
  "{key} {given} is later than this Keelrule reads, which is {newest}.":
    "{key} {given} ist neuer als das, was dieses Keelrule liest, nämlich {newest}."
  "{key} must be one group of keys, but is given {given}.":
    "{key} muss eine einzige Gruppe von Schlüsseln sein, ist aber {given}."
  If the ship has no {each}, write [] in a ship file, or none in a fleet list.:
    Hat das Schiff keinen solchen Eintrag ({each}), schreiben Sie [] in einer Schiffsdatei oder none in einer Flottenliste.
  Install a newer Keelrule.: Installieren Sie ein neueres Keelrule.
  "{key} is {given}, which is no format of ship file.": "{key} ist {given}; das ist kein Format einer Schiffsdatei."
  Give it {keys}.: Geben Sie dafür {keys} an.
  "{key} {text} is no kind of file that a table can be read from.":
    "{key} {text} ist keine Art von Datei, aus der sich eine Tabelle lesen lässt."
  List it under '{typed}', or correct the name.:
    Führen Sie den Eintrag unter '{typed}' auf, oder berichtigen Sie den Namen.
  "{key} is given twice, as {first} and {typed}.": "{key} ist zweimal angegeben, als {first} und als {typed}."
  Write {form}.: Schreiben Sie {form}.
  Name a CSV, TSV or TXT file, or a workbook.: Nennen Sie eine CSV-, TSV- oder TXT-Datei oder eine Arbeitsmappe.
  "{key} must be a list, but is given {given}.": "{key} muss eine Liste sein, ist aber {given}."
  the list of {list_key}: die Liste {list_key}
  "{file} has no row for this ship.": "{file} hat keine Zeile für dieses Schiff."
  "{key} is empty, and every {each} needs it.": "{key} ist leer, wird aber je {each} gebraucht."
  "{key} is missing, and every {each} needs it.": "{key} fehlt, wird aber je {each} gebraucht."
  "Add '{typed}: ...'.": "Ergänzen Sie '{typed}: ...'."
  "{key} {name} is given to two {list_key}.": "{key} {name} ist unter {list_key} zweimal vergeben."
  "{key} takes one name, but is given {given}.": "{key} nimmt einen einzigen Namen an, ist aber {given}."
  The ship's name must stand above the table's.: Der Name des Schiffes muss über dem der Tabelle stehen.
  "{key} {name} is named by two {list_key}.": "{key} {name} wird unter {list_key} zweimal genannt."
  Write the name after the colon.: Schreiben Sie den Namen hinter den Doppelpunkt.
  "{key} is {given}, which is no decimal mark.": "{key} ist {given}; das ist kein Dezimalzeichen."
  Write {first} or {second}.: Schreiben Sie {first} oder {second}.
  "{each} {number} of {list_key} must be a group of keys, but is {given}.":
    "{each} {number} unter {list_key} muss eine Gruppe von Schlüsseln sein, ist aber {given}."
  "{shown} and {count} more": "{shown} und {count} weitere"
  Open the file in a spreadsheet program, and save it again.:
    Öffnen Sie die Datei in einer Tabellenkalkulation, und speichern Sie sie erneut.
  "{key} is not recognised in {where}, and is taken as unknown: {words}.":
    "{key} wird in {where} nicht erkannt und gilt als unbekannt: {words}."
  "To settle it, write one of: {options}.": "Um es zu klären, schreiben Sie eines dieser Wörter: {options}."
  is a formula whose value was not saved.: ist eine Formel, deren Wert nicht gespeichert wurde.
  Write it as in '0 0; 10 250', with no units.: Schreiben Sie sie wie in '0 0; 10 250', ohne Einheiten.
  1 row: 1 Zeile
  "{count} rows": "{count} Zeilen"
  To settle it, write the ISO 3166 code, such as DK or DNK.:
    Um es zu klären, schreiben Sie den Code nach ISO 3166, etwa DK oder DNK.
  Or map each word, as in --ship-type 'Sand hopper=other'.:
    Oder ordnen Sie jedes Wort zu, wie in --ship-type 'Sandbagger=other'.
  the file holds no ship.: die Datei enthält kein Schiff.
  Give a row for each ship.: Geben Sie für jedes Schiff eine Zeile an.
  Fill it in.: Füllen Sie das Feld aus.
  the headings are those of a table of {list_key}, and not of a list of ships.:
    die Überschriften gehören zu einer Tabelle für {list_key}, nicht zu einer Liste von Schiffen.
  "Give a ship file that names it, with '{typed}: {file}'.":
    "Geben Sie eine Schiffsdatei an, die sie mit '{typed}: {file}' nennt."
  the column {heading} stands among other lettered columns, so it was not taken for {key}.:
    die Spalte {heading} steht zwischen anderen Spalten mit Buchstaben und wurde daher nicht als {key} gelesen.
  If it is, give --column '{heading}={typed}'.: Ist sie es doch, geben Sie --column '{heading}={typed}' an.
  "{key} is given twice, as {first} and {heading}.": "{key} ist zweimal angegeben, als {first} und als {heading}."
  Remove one, or leave it unused with --column '{heading}='.:
    Entfernen Sie eine Spalte, oder lassen Sie sie mit --column '{heading}=' ungenutzt.
  no column gives {key}, and every {each} needs it.:
    keine Spalte gibt {key} an; die Angabe wird aber je {each} gebraucht.
  Add one, or name it with --column 'HEADING={typed}'.:
    Ergänzen Sie eine, oder benennen Sie sie mit --column 'ÜBERSCHRIFT={typed}'.
  To say what the column holds, give --column '{heading}=key (unit)'.:
    Um zu sagen, was die Spalte enthält, geben Sie --column '{heading}=Schlüssel (Einheit)' an.
  none of the first {most} rows has a heading that is a key of {list_key}.:
    keine der ersten {most} Zeilen hat eine Überschrift, die ein Schlüssel für {list_key} ist.
  Head the columns with keys such as 'name', or map them with --column 'HEADING=key'.:
    Überschreiben Sie die Spalten mit Schlüsseln wie 'name', oder ordnen Sie sie mit --column 'ÜBERSCHRIFT=Schlüssel' zu.
  the row has a quote that is never closed, or a cell that is too long.:
    die Zeile hat ein Anführungszeichen, das nie geschlossen wird, oder eine zu lange Zelle.
  Close or remove the quote.: Schließen oder entfernen Sie das Anführungszeichen.
  Put quotes round any cell that holds {separator}, or give the column a heading.:
    Setzen Sie jede Zelle, die {separator} enthält, in Anführungszeichen, oder geben Sie der Spalte eine Überschrift.
  the row {text} was taken for totals, and left out.: die Zeile {text} wurde als Summenzeile angesehen und ausgelassen.
  "the row has more cells than there are headings: {text} is left over.":
    "die Zeile hat mehr Zellen, als es Überschriften gibt: {text} bleibt übrig."
  --ship-type maps {words} to {meant}, which is no type.:
    --ship-type ordnet {words} dem Wort {meant} zu, das kein Schiffstyp ist.
  "Give one of: {options}.": "Geben Sie eines dieser Wörter an: {options}."
  "{key} {typed} is none of the ships being read, but may be {name}.":
    "{key} {typed} ist keines der gelesenen Schiffe, könnte aber {name} sein."
  If it is, write {name}. If it is another ship, read that ship too, or move its rows.:
    Ist es so, schreiben Sie {name}. Ist es ein anderes Schiff, lassen Sie auch dieses lesen, oder verschieben Sie seine Zeilen.
  "{key} is not given.": "{key} ist nicht angegeben."
  Name the {each} in every row, in a column headed {heading}.:
    Nennen Sie in jeder Zeile den zugehörigen Eintrag ({each}), in einer Spalte mit der Überschrift {heading}.
  "{key} {name} is the name of {count} {list_key}.": "{key} {name} ist der Name von {count} Einträgen unter {list_key}."
  Give each a name of its own.: Geben Sie jedem einen eigenen Namen.
  "{list_key} are given both in a file of their own and on this sheet.":
    die Liste {list_key} steht sowohl in einer eigenen Datei als auch auf diesem Blatt.
  "is ambiguous: the day or the month may come first, and the file does not show which.":
    "ist mehrdeutig: Tag oder Monat kann zuerst stehen, und die Datei zeigt nicht, welcher."
  Give --dates day-first or --dates month-first.: Wählen Sie --dates day-first oder --dates month-first.
  is not a date when read day-first.: ist kein Datum, wenn der Tag zuerst gelesen wird.
  is not a date when read month-first.: ist kein Datum, wenn der Monat zuerst gelesen wird.
  Check it, and --dates if given.: Prüfen Sie es, und auch --dates, falls angegeben.
  heading: Überschrift
  type: Typ
  Give each {what} once, as in {option} '{example}'.: Machen Sie je {what} nur eine Angabe, wie in {option} '{example}'.
  Give one such as utf-8, utf-16, windows-1252 or windows-1257.:
    Geben Sie etwa utf-8, utf-16, windows-1252 oder windows-1257 an.
  "{option} {text} cannot be used.": "{option} {text} ist nicht verwendbar."
  "{option} is {text}.": "{option} ist {text}."
  Give {options}.: Geben Sie {options} an.
  the encoding {encoding} is not known.: die Kodierung {encoding} ist unbekannt.
  "these sheets are not used: {names}.": "diese Blätter werden nicht verwendet: {names}."
  "these sheets are hidden, and were read all the same: {names}.":
    "diese Blätter sind ausgeblendet und wurden dennoch gelesen: {names}."
  Unhide each and check that it is up to date, or delete it.:
    Blenden Sie jedes ein und prüfen Sie, ob es aktuell ist, oder löschen Sie es.
  the sheets {names} both hold {list_key}.: die Blätter {names} enthalten beide {list_key}.
  "A sheet is read if it is named after a list, one of: {keys}.":
    "Ein Blatt wird gelesen, wenn es nach einer dieser Listen benannt ist: {keys}."
  Put them on one sheet.: Fassen Sie sie auf einem Blatt zusammen.
  no sheet holds {list_key}.: kein Blatt enthält {list_key}.
  Add one named '{typed}'.: Ergänzen Sie eines mit dem Namen '{typed}'.
  this row stands above the header, and was not read, though it could be {member}.:
    "diese Zeile steht über der Kopfzeile und wurde nicht gelesen, obwohl sie Folgendes sein könnte: {member}."
  the row {text} was left out as totals, but the other rows do not add up to it. It may be {member}, or one may be missing.:
    die Zeile {text} wurde als Summenzeile ausgelassen, aber die anderen Zeilen ergeben diese Summe nicht. Sie kann {member} sein, oder es fehlt einer.
  Check the rows against it, and delete it. Give a {each} another name.:
    Gleichen Sie die Zeilen mit ihr ab, und löschen Sie sie. Ist sie ein Eintrag ({each}), geben Sie ihm einen anderen Namen.
  one of the {list_key}: ein Eintrag unter {list_key}
  Move it below the header, or delete it.: Verschieben Sie sie unter die Kopfzeile, oder löschen Sie sie.
  the sheet {name} is not read, though it could hold {list_key}.:
    das Blatt {name} wird nicht gelesen, obwohl es {list_key} enthalten könnte.
  Put all {list_key} on one sheet named {typed}, or hide or delete this one.:
    Fassen Sie alle {list_key} auf einem Blatt namens {typed} zusammen, oder blenden Sie dieses aus oder löschen Sie es.
  "{key} {typed} is none of the ships being read, so this row may be misnamed.":
    "{key} {typed} ist keines der gelesenen Schiffe; diese Zeile ist also vielleicht falsch benannt."
  Did you mean {name}? If it is another ship's, read that ship too, or move the row.:
    Meinten Sie {name}? Gehört die Zeile zu einem anderen Schiff, lassen Sie auch dieses lesen, oder verschieben Sie sie.
  "these rows are not used, since their ships are not being read: {names}.":
    "diese Zeilen werden nicht verwendet, da ihre Schiffe nicht gelesen werden: {names}."
  Check that none is misnamed.: Prüfen Sie, ob keine falsch benannt ist.
  Give --column '{heading}={typed}' or the key that fits, or else --column '{heading}='.:
    Geben Sie --column '{heading}={typed}' oder den passenden Schlüssel an, sonst --column '{heading}='.
  "these columns are not used: {names}.": "diese Spalten werden nicht verwendet: {names}."
  To use one, give --column 'HEADING=key (unit)'.:
    Um eine zu verwenden, geben Sie --column 'ÜBERSCHRIFT=Schlüssel (Einheit)' an.
  "{text} under {heading} is not used, but may tell of {key}.":
    "{text} unter {heading} wird nicht verwendet, könnte aber etwas über {key} aussagen."
  "{heading} is not taken for the key that it resembles.":
    "{heading} wird nicht als der Schlüssel gelesen, dem es ähnelt."
  They are carried into CSV and XLSX output.: Sie werden in die CSV- und XLSX-Ausgabe übernommen.
  "{key} shows {day}, as a date cell does when {year} is typed into it.":
    "{key} zeigt {day}, wie eine Datumszelle, in die {year} getippt wurde."
  Format such cells as text, and type the year or the whole date again.:
    Formatieren Sie solche Zellen als Text, und tippen Sie das Jahr oder das ganze Datum neu.
  It and its like were read as years.: Diese und gleichartige Zellen wurden als Jahre gelesen.
  "A ship file is YAML or JSON, with one 'key: value' on each line, starting with 'name: ...'.":
    "Eine Schiffsdatei ist YAML oder JSON, mit 'Schlüssel: Wert' in jeder Zeile, und beginnt mit 'name: ...'."
  a group of keys that no ship has: eine Gruppe von Schlüsseln, die kein Schiff hat
  --column names {heading}, but no table that was read has this heading.:
    --column nennt {heading}, aber keine gelesene Tabelle hat diese Überschrift.
  this is not a ship, but {given}.: das ist kein Schiff, sondern {given}.
  Type it as the file has it.: Schreiben Sie sie so, wie sie in der Datei steht.
  The rest of this list of ships was not read.: Der Rest dieser Schiffsliste wurde nicht gelesen.
  "its components in '{file}' differ in permeability: {values}.":
    "seine Komponenten in '{file}' haben verschiedene Flutbarkeit: {values}."
  a box hull needs the ship's size, but has no {key}.:
    "ein Quader als Schiffskörper braucht die Maße des Schiffes, aber es fehlt: {key}."
  Give the tank one 'permeability'.: Geben Sie dem Tank einen einzigen Wert für {@permeability}.
  "{volume} m³ around {spot}": "{volume} m³ um {spot}"
  "{one} overlaps {other}: they share {shared}.": "{one} und {other} überschneiden sich: sie haben {shared} gemeinsam."
  a box hull needs the ship's size, but {cause}:
    ein Quader als Schiffskörper braucht die Maße des Schiffes, aber {cause}
  Add what is missing.: Ergänzen Sie, was fehlt.
  Write box, or the path of a file that ends in {endings}.:
    Schreiben Sie box oder den Pfad einer Datei mit der Endung {endings}.
  Write the path of a file that ends in {endings}.: Schreiben Sie den Pfad einer Datei mit der Endung {endings}.
  "{key} '{file}' is no kind of file that it can be read from.":
    "{key} '{file}' ist keine Art von Datei, aus der sich die Form lesen lässt."
  "Add 'hull: box', or the path of a mesh or a table of offsets.":
    "Ergänzen Sie 'hull: box' oder den Pfad eines Netzes oder einer Aufmaßtabelle."
  "{first_key} and no {second_key}": "{first_key} und {second_key}"
  "{key} names {member}, itself a mirror image.": "{key} nennt {member}, selbst ein Spiegelbild."
  Name the original.: Nennen Sie das Original.
  Spaces may touch, but not overlap.: Räume dürfen sich berühren, aber nicht überschneiden.
  Take one out of the other with 'less'.: Ziehen Sie den einen mit 'less' vom anderen ab.
  "{key} needs the ship's hull.": "{key} braucht die Angabe {@hull}."
  List the points in order round the outline, and at both ends from the same corner and the same way round.:
    Führen Sie die Punkte der Reihe nach um den Umriss auf, an beiden Enden von derselben Ecke aus und im selben Umlaufsinn.
  The hull has {extent}.: Der Schiffskörper hat {extent}.
  "{key} needs a shape for this {each}, and for each that it names.":
    "{key} braucht eine Form für diesen Eintrag ({each}) und für jeden, den es nennt."
  Check its unit and origin. The hull has {extent}.: Prüfen Sie Einheit und Ursprung. Der Schiffskörper hat {extent}.
  the outline of {key} crosses itself, or encloses nothing.:
    der Umriss von {key} kreuzt sich selbst oder umschließt nichts.
  "{key} passes through itself, around {spot}.": "{key} durchdringt sich selbst, um {spot}."
  "{key} {name} is its own name.": "{key} {name} ist der eigene Name."
  Name another.: Nennen Sie einen anderen.
  "{key} leaves nothing within the hull.": "{key} lässt nichts innerhalb des Schiffskörpers übrig."
  Check the names.: Prüfen Sie die Namen.
  "{first_key} and {second_key} are both given.": "{first_key} und {second_key} sind beide angegeben."
  "Give each one of: {keys}.": "Geben Sie jedem einen dieser Schlüssel: {keys}."
  "{key} names {member}, whose shape in turn rests on this one, or on too many others.":
    "{key} nennt {member}; diese Form beruht ihrerseits auf der vorliegenden oder auf zu vielen anderen."
  "{key} does not stand over the hull.": "{key} steht nicht über dem Schiffskörper."
  "{key} lies wholly within the hull.": "{key} liegt ganz innerhalb des Schiffskörpers."
  "{key} lies wholly outside the hull.": "{key} liegt ganz außerhalb des Schiffskörpers."
  "{key} is far larger than the hull: it has {extent}.":
    "{key} ist weit größer als der Schiffskörper: die Form hat {extent}."
  "{key} lies wholly outside the hull: it has {extent}.":
    "{key} liegt ganz außerhalb des Schiffskörpers: die Form hat {extent}."
  Draw one of them outright.: Geben Sie für einen davon die Form unmittelbar an.
  Spaces above the deck, and no others, go under 'superstructures'.:
    Räume über dem Deck, und nur diese, gehören unter {@superstructures}.
  "{given}, row {row}": "{given}, Zeile {row}"
  "cannot be read: {cause}": "lässt sich nicht lesen: {cause}"
  Write the file again from the program that made it.:
    Schreiben Sie die Datei erneut aus dem Programm, das sie erzeugt hat.
  a shift of three numbers: eine Verschiebung aus drei Zahlen
  the kind of part: die Art des Teils
  a specific gravity: eine relative Dichte
  a reference point: ein Bezugspunkt
  "'{file}' is not a GHS geometry file, or is cut short: it does not end in {mark}.":
    "'{file}' ist keine GHS-Geometriedatei oder ist abgeschnitten: sie endet nicht mit {mark}."
  the number of sections: die Anzahl der Schnitte
  a component's side must be -1, 0 or 1.: die Seite einer Komponente muss -1, 0 oder 1 sein.
  a component's effectiveness must lie between -1 and 1.:
    die Wirksamkeit einer Komponente muss zwischen -1 und 1 liegen.
  no shape {name} stands above this line.: über dieser Zeile steht keine Form {name}.
  the number of components: die Anzahl der Komponenten
  this line is not {what}.: "diese Zeile ist nicht das Erwartete: {what}."
  this section is out of order, or has not from 1 to {most} points.:
    dieser Schnitt steht außer der Reihe oder hat nicht 1 bis {most} Punkte.
  three thicknesses: drei Dicken
  no component {name} stands above this line.: über dieser Zeile steht keine Komponente {name}.
  a section's place and its number of points: die Lage eines Schnitts und die Anzahl seiner Punkte
  a side: eine Seite
  a point: ein Punkt
  an effectiveness: eine Wirksamkeit
  two parts are named {name}.: zwei Teile heißen {name}.
  part {name} has a component that is only partly buoyant.:
    das Teil {name} hat eine Komponente, die nur teilweise Auftrieb gibt.
  "'{file}' has no part {name}.": "'{file}' hat kein Teil {name}."
  Move it to a part of its own, or draw it at its true size.:
    Verschieben Sie sie in ein eigenes Teil, oder zeichnen Sie sie in ihrer wahren Größe.
  "{file} has no tank.": "{file} enthält keinen Tank."
  If the ship has none, write [].: Hat das Schiff keinen, schreiben Sie [].
  tanks that the ship file does not take from it: Tanks, die die Schiffsdatei nicht daraus übernimmt
  List each with 'mesh', unless it is listed already.:
    Führen Sie jeden mit 'mesh' auf, sofern er nicht schon aufgeführt ist.
  buoyant parts beside the hull, which are not counted:
    Teile mit Auftrieb neben dem Schiffskörper, die nicht mitgezählt werden
  Draw any that counts under 'superstructures'.: Zeichnen Sie jedes, das zählen soll, unter {@superstructures}.
  this shape passes through itself, around {spot}, forward and to port of its origin.:
    diese Form durchdringt sich selbst, um {spot}, von ihrem Ursprung nach vorn und nach Backbord gemessen.
  "Name one with {file: ..., part: ...}. It has: {names}.":
    "Nennen Sie eines mit {file: ..., part: ...}. Sie enthält: {names}."
  Check the order of its points there.: Prüfen Sie dort die Reihenfolge ihrer Punkte.
  "'{file}' has {what}: {names}.": "'{file}' enthält {what}: {names}."
  none: keine
  runs from x = {low} m to {high} m, but length is {length} m:
    reicht von x = {low} m bis {high} m, aber {@length} ist {length} m
  is {width} m broad, but breadth is {breadth} m: ist {width} m breit, aber {@breadth} ist {breadth} m
  runs from z = {low} m to {high} m, but depth is {depth} m:
    reicht von z = {low} m bis {high} m, aber {@depth} ist {depth} m
  reaches {distance} m from the origin, which no ship does: reicht {distance} m vom Ursprung weg, was kein Schiff tut
  has no section amidships: hat mittschiffs keinen Querschnitt
  "is off the centreline: amidships it runs from y = {low} m to {high} m":
    "liegt neben der Mittellinie: mittschiffs reicht er von y = {low} m bis {high} m"
  is {width} m broad amidships, but breadth is {breadth} m:
    ist mittschiffs {width} m breit, aber {@breadth} ist {breadth} m
  "is off the baseline: amidships its bottom is at z = {height} m":
    "liegt nicht auf der Basislinie: mittschiffs ist sein Boden bei z = {height} m"
  is {height} m deep at the side amidships, but depth is {depth} m:
    ist mittschiffs an der Seite {height} m hoch, aber {@depth} ist {depth} m
  "'{file}' makes at least {count} triangles, and the limit is {most}.":
    "'{file}' ergibt mindestens {count} Dreiecke, und die Grenze ist {most}."
  Export it more coarsely. Some tens of thousands describe a hull well.:
    Exportieren Sie sie gröber. Einige Zehntausend beschreiben einen Schiffskörper gut.
  "{axis} from {low} to {high} m": "{axis} von {low} bis {high} m"
  Export it again.: Exportieren Sie sie erneut.
  this line {cause}.: diese Zeile {cause}.
  Export the file again, as a mesh.: Exportieren Sie die Datei erneut, als Netz.
  "'{file}' has {count} whole vertices for {facets} facets.":
    "'{file}' hat {count} vollständige Ecken für {facets} Facetten."
  "'{file}' has a vertex that is not a number.": "'{file}' hat eine Ecke, die keine Zahl ist."
  "'{file}' is not an STL file, or is cut short.": "'{file}' ist keine STL-Datei oder ist abgeschnitten."
  is not a face of three or more of the file's vertices: ist keine Fläche aus drei oder mehr Ecken der Datei
  is not a vertex of three numbers: ist keine Ecke aus drei Zahlen
  is not a face: ist keine Fläche
  is a curved surface, but only flat faces are read: ist eine gekrümmte Fläche, aber nur ebene werden gelesen
  station: Spant
  waterline: Wasserlinie
  height: Höhe
  the table does not show where {what} {text} lies.: die Tabelle zeigt nicht, wo {what} {text} liegt.
  "Add '{option}: {{heading}: ...}' to the hull's options, with its {place} in m.":
    "Ergänzen Sie '{option}: {{heading}: ...}' bei den Optionen des Schiffskörpers, mit {place} in m."
  "Add '{option}' to the hull's options, with the {place} in m of two or more by their numbers, as in {file: ..., {option}: {example}}. The rest are spaced evenly.":
    "Ergänzen Sie '{option}' bei den Optionen des Schiffskörpers, mit {place} in m für zwei oder mehr nach ihren Nummern, wie in {file: ..., {option}: {example}}. Die übrigen werden gleichmäßig verteilt."
  The ship needs its {key}.: Das Schiff braucht die Angabe {key}.
  "Write x and the heights in the first row, and then a row for each station: its x, and its half-breadths.":
    "Schreiben Sie x und die Höhen in die erste Zeile und dann eine Zeile je Spant: sein x und seine halben Breiten."
  is too large to be true of a ship.: ist zu groß, um auf ein Schiff zuzutreffen.
  "'{file}' needs headings and at least two stations.": "'{file}' braucht Überschriften und mindestens zwei Spanten."
  the first row needs at least two heights.: die erste Zeile braucht mindestens zwei Höhen.
  this row has {count} half-breadths for {headings} headings.:
    diese Zeile hat {count} halbe Breiten für {headings} Überschriften.
  Give one for each heading, with a dash where there is no hull.:
    Geben Sie je Überschrift eine an, mit einem Strich, wo kein Schiffskörper ist.
  this is not a row of a table.: das ist keine Zeile einer Tabelle.
  the table is in {own}, but the ship file gives its unit as {unit}.:
    die Tabelle ist in {own}, aber die Schiffsdatei gibt ihre Einheit als {unit} an.
  half-breadth {text} is negative.: die halbe Breite {text} ist negativ.
  "{what} {text} is out of order, or given twice.": "{what} {text} steht außer der Reihe oder ist zweimal angegeben."
  the half-breadth at a height of {height} m is empty, with hull on either side.:
    die halbe Breite in {height} m Höhe ist leer, obwohl beiderseits Schiffskörper ist.
  the lowest waterline lies {height} m above the baseline, so the table shows no bottom.:
    die unterste Wasserlinie liegt {height} m über der Basislinie; die Tabelle zeigt also keinen Boden.
  "Add 'flat_of_bottom' to the hull's options: the half-breadth of the flat bottom amidships, in m, or 0 for a sharp keel. If the heights are not from the baseline, give 'origin' instead.":
    "Ergänzen Sie 'flat_of_bottom' bei den Optionen des Schiffskörpers: die halbe Breite des flachen Bodens mittschiffs in m, oder 0 bei scharfem Kiel. Zählen die Höhen nicht ab der Basislinie, geben Sie stattdessen 'origin' an."
  flat_of_bottom is {flat} m, but the lowest waterline is narrower, or is the baseline.:
    flat_of_bottom ist {flat} m, aber die unterste Wasserlinie ist schmaler oder ist die Basislinie.
  the first heading is {text}, and not x.: die erste Überschrift ist {text} und nicht x.
  the table needs at least two stations and two heights.: die Tabelle braucht mindestens zwei Spanten und zwei Höhen.
  Correct the one that is wrong.: Berichtigen Sie die falsche Angabe.
  Give the distance from the centreline.: Geben Sie den Abstand von der Mittellinie an.
  List each {what} once, in rising order.: Machen Sie je {what} eine Angabe, in steigender Reihenfolge.
  Give it, or write a dash if there is no hull.:
    Geben Sie sie an, oder schreiben Sie einen Strich, wenn dort kein Schiffskörper ist.
  Give the half-breadth, and only where the table has none.:
    Geben Sie die halbe Breite an, und nur, wo die Tabelle keine hat.
  half-breadth: halbe Breite
  "'{file}' is given as a half, but does not end at the centre plane: y runs from {low} m to {high} m.":
    "'{file}' ist als Hälfte angegeben, endet aber nicht in der Mittelebene: y reicht von {low} m bis {high} m."
  Leave 'half' out if it is whole. Otherwise check its origin and axes.:
    Lassen Sie 'half' weg, wenn die Form ganz ist. Prüfen Sie sonst Ursprung und Achsen.
  "List them as rows of number and x, such as 'frames: [[0, 0], [30, 18], [64, 120]]'.":
    "Führen Sie sie als Zeilen aus Nummer und x auf, etwa 'frames: [[0, 0], [30, 18], [64, 120]]'."
  "[number, place] for each row": "[Nummer, Lage] für jede Zeile"
  "{text} lies beyond the {key}, which run from {first} to {last}.":
    "{text} liegt außerhalb der Angabe {key}, die von {first} bis {last} reicht."
  "{text} in {key} is given twice, or lies out of order.":
    "{text} in {key} ist zweimal angegeben oder liegt außer der Reihe."
  "{key} needs at least two rows.": die Angabe {key} braucht mindestens zwei Zeilen.
  "{text} needs the ship's {key}.": "{text} braucht die Angabe {key} des Schiffes."
  The spacing may change there, so add a row to 'frames'.:
    Der Abstand kann sich dort ändern; ergänzen Sie daher eine Zeile unter {@frames}.
  Check its number and its place.: Prüfen Sie Nummer und Lage.
  "{text} in {key} is not a number.": "{text} in {key} ist keine Zahl."
  a row of {key}: eine Zeile von {key}
  "Write it as {x: [aft, fore], y: [starboard, port], z: [low, high]}, or as a list of those.":
    "Schreiben Sie es als {x: [hinten, vorn], y: [Steuerbord, Backbord], z: [unten, oben]} oder als Liste davon."
  "Write it as {x: [aft, fore], points: [[y, z], ...]}, or as a list of those.":
    "Schreiben Sie es als {x: [hinten, vorn], points: [[y, z], ...]} oder als Liste davon."
  "[aft, fore]": "[hinten, vorn]"
  "[starboard, port]": "[Steuerbord, Backbord]"
  "[low, high]": "[unten, oben]"
  "{key} lists {count} pieces, but a space takes from 1 to {most}.":
    "{key} führt {count} Stücke auf, aber ein Raum nimmt 1 bis {most} an."
  "{part} of {key}": "{part} von {key}"
  "{key} has {count} points, but {partners} fore_points.":
    "{key} hat {count} Punkte in points, aber {partners} in fore_points."
  Give each point its partner, in the same order. Repeat one where two lines meet.:
    Geben Sie jedem Punkt sein Gegenstück, in derselben Reihenfolge. Wiederholen Sie einen, wo zwei Linien zusammenlaufen.
  List the file's axes that point forward, to port and up, such as [x, -z, y].:
    Nennen Sie die Achsen der Datei, die nach vorn, nach Backbord und nach oben zeigen, etwa [x, -z, y].
  "{key} is a shape, but only {keys} are read here.": "{key} ist eine Form, aber hier werden nur {keys} gelesen."
  "{key} must give {keys} and {last}.": "{key} muss {keys} und {last} angeben."
  "{key} has no {part}.": bei {key} fehlt {part}.
  "{axis} of {key} runs from {low} m to {high} m, but must rise.":
    "{axis} von {key} reicht von {low} m bis {high} m, muss aber steigen."
  "{part} of {key} must list from 3 to {most} points.": "{part} von {key} muss 3 bis {most} Punkte aufführen."
  "Write box, or a path, or {file: ..., half: ..., unit: ..., origin: ...}.":
    "Schreiben Sie box, einen Pfad oder {file: ..., half: ..., unit: ..., origin: ...}."
  "Write a path, or {file: ..., half: ..., unit: ..., origin: ...}.":
    "Schreiben Sie einen Pfad oder {file: ..., half: ..., unit: ..., origin: ...}."
  "{key} names no file.": "{key} nennt keine Datei."
  a box hull is no file, and has no options.: ein Quader als Schiffskörper ist keine Datei und hat keine Optionen.
  "Write 'hull: box'.": "Schreiben Sie 'hull: box'."
  "{key} must name x, y and z, each once.": "{key} muss x, y und z je einmal nennen."
  Leave it out if the shape is not known.: Lassen Sie es weg, wenn die Form nicht bekannt ist.
  a point of {key}: ein Punkt von {key}
  y is negative to starboard.: y ist nach Steuerbord negativ.
  close_deck lays a deck straight across its open top, and takes that to be watertight.:
    close_deck legt ein Deck gerade über die offene Oberseite und nimmt es als wasserdicht an.
  a GHS file: eine GHS-Datei
  a mesh: ein Netz
  a table of offsets: eine Aufmaßtabelle
  Check the dimensions, and the file's unit, origin and axes. Its x must run forward, y to port and z up.:
    Prüfen Sie die Maße sowie Einheit, Ursprung und Achsen der Datei. Ihr x muss nach vorn zeigen, y nach Backbord und z nach oben.
  "'{file}' has faces twice over, one of them at {spot}.": "'{file}' hat doppelte Flächen, eine davon bei {spot}."
  Close every gap, the deck and the transom included, and export it again.:
    Schließen Sie jede Lücke, auch Deck und Spiegel, und exportieren Sie die Datei erneut.
  "'{file}' is partly inside out. Faces disagree about their outer side along {count} edges, one of them at {spot}.":
    "'{file}' ist teilweise umgestülpt. An {count} Kanten widersprechen sich die Flächen über ihre Außenseite, an einer davon bei {spot}."
  "'{file}' holds {count} separate bodies, and the limit is {most}.":
    "'{file}' enthält {count} getrennte Körper, und die Grenze ist {most}."
  "'{file}' has a coordinate that is no number, or far too large.":
    "'{file}' hat eine Koordinate, die keine Zahl oder viel zu groß ist."
  Check it.: Prüfen Sie sie.
  "'{file}' holds no surface.": "'{file}' enthält keine Oberfläche."
  Check that it is the right file.: Prüfen Sie, ob es die richtige Datei ist.
  Check that this is how it was drawn.: Prüfen Sie, ob er so gezeichnet wurde.
  "Its size cannot tell bow from stern: if it then lies stern first, change the signs of the first two axes.":
    "Die Maße unterscheiden Bug und Heck nicht: liegt er dann mit dem Heck voran, kehren Sie die Vorzeichen der ersten beiden Achsen um."
  "It would fit with 'hull: {line}'.": "Er würde mit 'hull: {line}' passen."
  the hull in '{file}' {cause}.: der Schiffskörper in '{file}' {cause}.
  Remove the duplicate faces, and export it again.:
    Entfernen Sie die doppelten Flächen, und exportieren Sie die Datei erneut.
  "'{file}' is open away from the centre plane, so it has no volume.":
    "'{file}' ist abseits der Mittelebene offen und hat daher kein Volumen."
  "'{file}' is open, so it has no volume.": "'{file}' ist offen und hat daher kein Volumen."
  "If it is one side only, give it as {file: ..., half: yes}. Otherwise, close every gap, the deck and the transom included, and export it again.":
    "Ist es nur eine Seite, geben Sie sie als {file: ..., half: yes} an. Schließen Sie sonst jede Lücke, auch Deck und Spiegel, und exportieren Sie die Datei erneut."
  Turn all its faces outward, and export it again.:
    Wenden Sie alle Flächen nach außen, und exportieren Sie die Datei erneut.
  Export the outer surface alone.: Exportieren Sie nur die äußere Oberfläche.
  "'{file}' passes through itself, around {spot}, so its volume cannot be trusted.":
    "'{file}' durchdringt sich selbst, um {spot}; auf das Volumen ist daher kein Verlass."
  "'{file}' encloses no volume.": "'{file}' umschließt kein Volumen."
  Check that it is the right file, and its unit.: Prüfen Sie, ob es die richtige Datei ist, und ihre Einheit.
  "'{file}' is inside out: its faces point inward.": "'{file}' ist umgestülpt: die Flächen zeigen nach innen."
  "{option} is an option of {kind}, which '{file}' is not.":
    "{option} ist eine Option für {kind}, und das ist '{file}' nicht."
  Remove it.: Entfernen Sie sie.
  It has {count} open edges, one of them at {spot}.: Es gibt {count} offene Kanten, eine davon bei {spot}.
  Mend the surface there, and export it again.:
    Bessern Sie die Oberfläche dort aus, und exportieren Sie die Datei erneut.
  "'{file}' has a body, around {spot}, that is inside out: its faces point inward.":
    "'{file}' hat um {spot} einen Körper, der umgestülpt ist: seine Flächen zeigen nach innen."
  Turn its faces outward (flip the normals), and export it again.:
    Wenden Sie die Flächen nach außen (Normalen umkehren), und exportieren Sie die Datei erneut.
  close_deck closes only a rim that runs all round at the height of the deck.:
    close_deck schließt nur einen Rand, der in Deckshöhe ganz umläuft.
  "Write {form}. A number with a decimal comma needs quotes: \"2,5\".":
    "Schreiben Sie {form}. Eine Zahl mit Dezimalkomma braucht Anführungszeichen: \"2,5\"."
  "{key} is not a list of {count} numbers.": "{key} ist keine Liste von {count} Zahlen."
  "{key} takes one value.": "{key} nimmt einen einzigen Wert an."
  Write it after the colon.: Schreiben Sie ihn hinter den Doppelpunkt.
  "{typed} is not a key of {key}.": "{typed} ist kein Schlüssel für {key}."
  "{part} is given twice in {key}.": "{part} ist in {key} zweimal angegeben."
  "The keys are: {keys}.": "Die Schlüssel sind: {keys}."
  a mass or volume for several tanks may be that of each, or of all.:
    eine Masse oder ein Volumen für mehrere Tanks kann für jeden oder für alle zusammen gelten.
  Give each tank its own filling.: Geben Sie jedem Tank eine eigene Füllung.
  "{key} {name} is not a ship file that holds one ship.": "{key} {name} ist keine Schiffsdatei mit genau einem Schiff."
  the sister's {list_key} are in a file of their own, so they cannot be changed one by one.:
    die Liste {list_key} des Schwesterschiffs steht in einer eigenen Datei; ihre Einträge lassen sich daher nicht einzeln ändern.
  "{key} takes one path.": "{key} nimmt einen einzigen Pfad an."
  "{key} leads round in a circle, or through too many files.": "{key} führt im Kreis oder durch zu viele Dateien."
  Name a ship file that gives the whole ship.: Nennen Sie eine Schiffsdatei, die das ganze Schiff angibt.
  Give the sister a YAML or JSON file of her own.: Geben Sie dem Schwesterschiff eine eigene YAML- oder JSON-Datei.
  Name a copy of that file, with the changes made.:
    Nennen Sie eine Kopie jener Datei, in der die Änderungen gemacht sind.
  the sister has none of this name among her {list_key}.:
    das Schwesterschiff hat unter {list_key} keinen Eintrag dieses Namens.
  Correct the name.: Berichtigen Sie den Namen.
  "Write each row as [first, second]. A number with a decimal comma needs quotes: [\"2,5\", 100].":
    "Schreiben Sie jede Zeile als [erste, zweite]. Eine Zahl mit Dezimalkomma braucht Anführungszeichen: [\"2,5\", 100]."
  a group of keys: eine Gruppe von Schlüsseln
  a list: eine Liste
  "{key} takes one value, but is given {given}.": "{key} nimmt einen einzigen Wert an, ist aber {given}."
  Write the value after the colon. Put text that starts with '[' or '{' in quotes.:
    Schreiben Sie den Wert hinter den Doppelpunkt. Setzen Sie Text, der mit '[' oder '{' beginnt, in Anführungszeichen.
  "{key} needs a list of at least {least} rows.": "{key} braucht eine Liste von mindestens {least} Zeilen."
  row {row} of {key} is not a pair of numbers.: Zeile {row} von {key} ist kein Zahlenpaar.
  Did you mean {name}?: Meinten Sie {name}?
  is not a country code.: ist kein Ländercode.
  names both {code} and {other}.: nennt sowohl {code} als auch {other}.
  Write the flag's ISO 3166 code.: Schreiben Sie den Code der Flagge nach ISO 3166.
  Write the ISO 3166 code, such as DK or DNK.: Schreiben Sie den Code nach ISO 3166, etwa DK oder DNK.
  is not more than: ist nicht größer als
  The first column must rise from row to row.: Die erste Spalte muss von Zeile zu Zeile steigen.
  is less than: ist kleiner als
  The second column must never fall.: Die zweite Spalte darf nie fallen.
  "{relation} the {above} before it.": "{relation} der Wert davor, {above}."
  Check both dates.: Prüfen Sie beide Daten.
  "{later_key} {later} is before {earlier_key} {earlier}.": "{later_key} {later} liegt vor {earlier_key} {earlier}."
  Write it as year-month-day, such as 2020-03-25, or as 2020-03 or 2020 if no more is known.:
    Schreiben Sie es als Jahr-Monat-Tag, etwa 2020-03-25, oder als 2020-03 oder 2020, wenn nicht mehr bekannt ist.
  "is ambiguous: the day or the month may come first.": "ist mehrdeutig: Tag oder Monat kann zuerst stehen."
  is not in the years {first} to {last}.: liegt nicht in den Jahren {first} bis {last}.
  Check the year.: Prüfen Sie das Jahr.
  has a time of day, so its day is in doubt.: hat eine Uhrzeit; der Tag ist daher zweifelhaft.
  Write the day alone.: Schreiben Sie nur den Tag.
  is not a date.: ist kein Datum.
  is not one day.: ist kein einzelner Tag.
  Write the day too, such as {day}.: Schreiben Sie auch den Tag, etwa {day}.
  "is ambiguous: its year does not have four digits.": "ist mehrdeutig: das Jahr hat nicht vier Ziffern."
  "is not in the calendar: there is no month {month}.": "steht nicht im Kalender: es gibt keinen Monat {month}."
  "is not in the calendar: that month has {length} days.": "steht nicht im Kalender: dieser Monat hat {length} Tage."
  Check the day.: Prüfen Sie den Tag.
  Leave it empty if it is not known.: Lassen Sie das Feld leer, wenn der Wert nicht bekannt ist.
  Write {first} or {second}, whichever is meant.: Schreiben Sie {first} oder {second}, je nachdem, was gemeint ist.
  "{first} or {second}": "{first} oder {second}"
  is not a whole number.: ist keine ganze Zahl.
  "{key} {text} looks like a placeholder, and is taken as unknown.":
    "{key} {text} sieht wie ein Platzhalter aus und gilt als unbekannt."
  "is impossible: it must be at most {most}.": "ist unmöglich: der Wert darf höchstens {most} sein."
  Check the number and its unit.: Prüfen Sie die Zahl und ihre Einheit.
  "is impossible: it must be more than {least}.": "ist unmöglich: der Wert muss größer als {least} sein."
  "is impossible: it must be at least {least}.": "ist unmöglich: der Wert muss mindestens {least} sein."
  is not allowed for this date.: ist für dieses Datum nicht zulässig.
  is not a list of rows.: ist keine Liste von Zeilen.
  Write each row as '- [first, second]'.: Schreiben Sie jede Zeile als '- [erste, zweite]'.
  is not a shape.: ist keine Form.
  Give it in a ship file.: Geben Sie sie in einer Schiffsdatei an.
  Write the true date.: Schreiben Sie das wahre Datum.
  "{key} {text} has a wrong check digit.": "{key} {text} hat eine falsche Prüfziffer."
  "{key} {text} is not seven digits.": "{key} {text} besteht nicht aus sieben Ziffern."
  Compare it with the ship's certificates.: Vergleichen Sie sie mit den Zeugnissen des Schiffes.
  "{typed} is not a key of {list_key}.": "{typed} ist kein Schlüssel für {list_key}."
  "Inside { }, a comma ends the value. Write a decimal point, or put the value in quotes: \"2,5\".":
    "Innerhalb von { } beendet ein Komma den Wert. Schreiben Sie einen Dezimalpunkt, oder setzen Sie den Wert in Anführungszeichen: \"2,5\"."
  Put a space after the colon.: Setzen Sie ein Leerzeichen hinter den Doppelpunkt.
  List several ships at the top of the file, with no key above them, or part them with '---'.:
    Führen Sie mehrere Schiffe auf der obersten Ebene der Datei auf, ohne Schlüssel darüber, oder trennen Sie sie mit '---'.
  Check its spelling, or remove it.: Prüfen Sie die Schreibweise, oder entfernen Sie ihn.
  "It is a key of {list_key}: check where it stands.": "Es ist ein Schlüssel für {list_key}: prüfen Sie, wo er steht."
  "Name the decimal mark: --decimal comma or --decimal point, or 'decimal:' in a ship file.":
    "Nennen Sie das Dezimalzeichen: --decimal comma oder --decimal point, oder 'decimal:' in einer Schiffsdatei."
  "{subject} has two readings: its point may mark decimals or thousands, and nothing shows which.":
    "{subject} hat zwei Lesarten: der Punkt kann Dezimalstellen oder Tausender abtrennen, und nichts zeigt, was gilt."
  "is ambiguous: the {sign} may mark thousands or decimals, and the file does not show which.":
    "ist mehrdeutig: {sign} kann Tausender oder Dezimalstellen abtrennen, und die Datei zeigt nicht, was gilt."
  point: der Punkt
  comma: das Komma
  Write one number, with one decimal mark and any groups in threes.:
    Schreiben Sie eine einzige Zahl, mit einem Dezimalzeichen und etwaigen Gruppen zu drei Ziffern.
  is not a number.: ist keine Zahl.
  Give it in {unit}.: Geben Sie den Wert in {unit} an.
  Give it without a unit.: Geben Sie den Wert ohne Einheit an.
  is {given}, but {wanted} is needed.: ist {given}, gebraucht wird aber {wanted}.
  "{number} or {number} {unit}": "{number} oder {number} {unit}"
  "is ambiguous: the comma may mark thousands or decimals.":
    "ist mehrdeutig: das Komma kann Tausender oder Dezimalstellen abtrennen."
  "is ambiguous: {name} names more than one unit.": "ist mehrdeutig: {name} bezeichnet mehr als eine Einheit."
  has a unit that Keelrule does not know, {name}.: "hat eine Einheit, die Keelrule nicht kennt: {name}."
  Write one such as {example}.: Schreiben Sie etwa {example}.
  is of a type that this key does not take, {kind}.: "hat einen Typ, den dieser Schlüssel nicht annimmt: {kind}."
  is not {wanted}.: "ist nicht das Verlangte: {wanted}."
  "{key} {word} means {other_key} {told}, but another is given and used.":
    "{key} {word} bedeutet {other_key} {told}, aber ein anderer Wert ist angegeben und wird verwendet."
  Correct one of the two.: Berichtigen Sie eine der beiden Angaben.
  is neither yes nor no.: ist weder ja noch nein.
  "Write one of: {options}.": "Schreiben Sie eines dieser Wörter: {options}."
  is not a word that Keelrule knows here.: ist kein Wort, das Keelrule hier kennt.
  Write yes or no.: Schreiben Sie ja oder nein.
  no file was sent.: es wurde keine Datei gesendet.
  Choose a ship file.: Wählen Sie eine Schiffsdatei.
  the audit was stopped at the limit of {seconds} s.: die Prüfung wurde an der Grenze von {seconds} s abgebrochen.
  Ask about fewer ships or regulations, use the command line, or start the server with --time-limit.:
    Fragen Sie nach weniger Schiffen oder Regeln, verwenden Sie die Befehlszeile, oder starten Sie den Server mit --time-limit.
  the server is busy with {count} other audits.: der Server ist mit {count} anderen Prüfungen beschäftigt.
  the server is being stopped.: der Server wird gerade angehalten.
  Try again in a minute.: Versuchen Sie es in einer Minute erneut.
  No verdict stands.: Es gilt kein Ergebnis.
  the upload is cut short, or is not {kind} as it says.:
    das Hochgeladene ist abgeschnitten oder nicht {kind}, wie es angibt.
  the upload is past the limit of {most} MB.: das Hochgeladene überschreitet die Grenze von {most} MB.
  Send it again.: Senden Sie es erneut.
  Split it, or use the command line.: Teilen Sie es auf, oder verwenden Sie die Befehlszeile.
  Give 'length', which is L as the regulations define it, and may differ from this length.:
    Geben Sie {@length} an, also L im Sinne der Regeln, das von dieser Länge abweichen kann.
  Give 'breadth', which is B as the regulations define it. This may be the extreme breadth, which is not B.:
    Geben Sie {@breadth} an, also B im Sinne der Regeln. Dies kann die Breite über alles sein, die nicht B ist.
  Give 'draught', which is the moulded summer load line draught, and may differ from this draught.:
    Geben Sie {@draught} an, also den Tiefgang auf Mallkante bis zur Sommerladelinie, der von diesem abweichen kann.
  Give 'gross_tonnage', which is not the same as gross register tonnage.:
    Geben Sie {@gross_tonnage} an; das ist nicht dasselbe wie Bruttoregistertonnen.
  Give 'gross_tonnage' or 'deadweight'. This is not known to be either.:
    Geben Sie {@gross_tonnage} oder {@deadweight} an. Ob dies eines von beiden ist, ist nicht bekannt.
  Give 'keel' and 'delivery'. The launch is neither.:
    Geben Sie {@keel} und {@delivery} an. Der Stapellauf ist keines von beiden.
  does not say whether the ship is an oil tanker.: sagt nicht, ob das Schiff ein Öltankschiff ist.
  does not say whether it is a self-elevating drilling unit.: sagt nicht, ob es eine Hubbohrplattform ist.
  does not say what the tank holds.: sagt nicht, was der Tank enthält.
  Write t for tonnes of 1000 kg, or 'long tons' or 'short tons'.:
    Schreiben Sie t für Tonnen zu 1.000 kg, oder 'long tons' oder 'short tons'.
  Give the volume in m³ or in litres.: Geben Sie das Volumen in m³ oder in Litern an.
  no such file or directory: Datei oder Ordner nicht gefunden
  permission denied: Zugriff verweigert
  is a directory: das ist ein Ordner
  not a directory: ein Teil des Pfades ist kein Ordner
  file name too long: der Dateiname ist zu lang
  invalid argument: ungültiger Name
  input/output error: Ein- oder Ausgabefehler
