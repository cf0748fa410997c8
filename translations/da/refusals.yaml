# Danish errors and warnings about ship files, each under its English: model-written and unofficial.
# Keep each {placeholder} and each --option. {@length} gives that key with its label.
format: 1

words:
  error: fejl
  warning: advarsel
  note: bemærkning
  see: se
  ships: skibe
  ship: skib
  tank: tank
  part: delrum
  pipe: rørledning
  well: sugebrønd
  oil: lastolie
  superstructure: overbygning
  opening: åbning
  light: letskib
  condition: lastekondition
  weight: vægt
  filling: tankfyldning
  case: skadetilfælde
  flange: afleveringsflange
  exemption: fritagelse
  attestation: attestering
  "{label} [{key}]": "{label} [{key}]"

sentences:
  in {subject}, the point was taken to mark {how}.: i {subject} er punktummet læst som tegn for {how}.
  "{subject} and {count} more like it": "{subject} og {count} mere af samme slags"
  decimals, as the file's other numbers suggest: decimaler, som filens øvrige tal tyder på
  thousands, since the ship's other figures fit nothing else: tusinder, da intet andet passer til skibets øvrige tal
  "{key} is {value}": "{key} er {value}"
  every ship has {formula}: for ethvert skib gælder {formula}
  "{amount} at {place}": "{amount} ved {place}"
  "{key} is {stated} by the ship file, but {measured} by the geometry.":
    "{key} er {stated} ifølge skibsfilen, men {measured} ifølge geometrien."
  The ship file's value is used. Leave it out to use the geometry's.:
    Skibsfilens værdi bruges. Udelad den for at bruge geometriens.
  no file was named.: der er ikke angivet nogen fil.
  "{count} more not shown (errors: {errors}; warnings: {warnings}).":
    "{count} mere vises ikke (fejl: {errors}; advarsler: {warnings})."
  With check or applies, --verbose shows them all, and --rows ships -o FILE.csv puts each in its ship's row.:
    Med check eller applies viser --verbose dem alle, og --rows ships -o FIL.csv sætter hver i sit skibs række.
  "In Keelrule's folder, run: {command}. From a wheel: {wheel}.":
    "Kør i Keelrules mappe: {command}. Fra en wheel-fil: {wheel}."
  Did you mean '{word}'?: Mente du '{word}'?
  setting {lists} against each other is past the limit of {most} pairs.:
    at holde {lists} op mod hinanden overskrider grænsen på {most} par.
  List fewer members in one ship.: Opfør færre poster i ét skib.
  the table reaches row {rows} and column {columns}, which is past the limit of {limit}.:
    tabellen når til række {rows} og kolonne {columns}, hvilket overskrider grænsen på {limit}.
  "{most} columns": "{most} kolonner"
  "{most} cells": "{most} celler"
  Delete stray cells far out, or split it.: Slet vildfarne celler langt ude, eller del tabellen.
  a line is past the limit of {most} bytes.: en linje overskrider grænsen på {most} byte.
  the file is not UTF-8, so it was read as {region} ({encoding}).:
    filen er ikke UTF-8 og er derfor læst som {region} ({encoding}).
  If a letter comes out wrong, give --encoding {other} or another, or save it as UTF-8.:
    Hvis et bogstav bliver forkert, så angiv --encoding {other} eller et andet tegnsæt, eller gem filen som UTF-8.
  Check that the file is a table.: Kontrollér, at filen er en tabel.
  Give the right one with --encoding, or save it as UTF-8.:
    Angiv det rigtige tegnsæt med --encoding, eller gem filen som UTF-8.
  Baltic: baltisk
  Western: vesteuropæisk
  the file is not text in {encoding}.: filen er ikke tekst i {encoding}.
  the file is not UTF-8, so it was read as Western European (Windows-1252).:
    filen er ikke UTF-8 og er derfor læst som vesteuropæisk (Windows-1252).
  the file is past the limit of {most} MB for its kind.: filen overskrider grænsen på {most} MB for sin type.
  If a letter comes out wrong, save it as UTF-8.: Hvis et bogstav bliver forkert, så gem filen som UTF-8.
  "the file cannot be read: {cause}.": "filen kan ikke læses: {cause}."
  Split it. A large fleet fits in a CSV file.: Del filen. En stor flåde kan være i en CSV-fil.
  Split it.: Del filen.
  the file is damaged, or is not text in any encoding that Keelrule knows.:
    filen er beskadiget eller er ikke tekst i noget tegnsæt, som Keelrule kender.
  Check the path.: Kontrollér stien.
  Save it as UTF-8.: Gem filen som UTF-8.
  the workbook unpacks to more than the limit of {most} MB.:
    projektmappen fylder udpakket mere end grænsen på {most} MB.
  Split it, or save it as CSV.: Del den, eller gem den som CSV.
  the file is damaged, has a password, or is not a workbook.:
    filen er beskadiget, har en adgangskode eller er ikke en projektmappe.
  Save it again as XLSX or CSV.: Gem den igen som XLSX eller CSV.
  a line has no colon after its key.: en linje mangler kolon efter nøglen.
  "Write 'key: value', with a space after the colon.": "Skriv 'nøgle: værdi' med et mellemrum efter kolonet."
  Line it up with the key above, or move that key's value to a line of its own. If it is text, quote it all.:
    Stil den på linje med nøglen ovenover, eller flyt den nøgles værdi til sin egen linje. Er det tekst, så sæt det hele i anførselstegn.
  the file holds a control character, so it is damaged or is not text.:
    filen indeholder et styretegn, så den er beskadiget eller er ikke tekst.
  the file holds both sides of a clash between two edits.:
    filen indeholder begge sider af en konflikt mellem to redigeringer.
  Keep one, and remove the marks.: Behold den ene, og fjern mærkerne.
  this mark belongs to the page that the text was copied from.:
    dette mærke hører til den side, som teksten er kopieret fra.
  Remove it, and its twin below.: Fjern det og det tilsvarende nedenunder.
  this sign is not the dash that starts an item.: dette tegn er ikke den bindestreg, der indleder et punkt.
  "Type a plain hyphen: '- '.": "Skriv en almindelig bindestreg: '- '."
  the dash has no space after it.: der mangler et mellemrum efter bindestregen.
  Start each item with '- '.: Indled hvert punkt med '- '.
  the colon has no space after it.: der mangler et mellemrum efter kolonet.
  a quotation is not closed, or holds a stray backslash.:
    et anførselstegn er ikke lukket, eller teksten har en vildfaren omvendt skråstreg.
  Close it with the same sign.: Luk det med samme tegn.
  a list in [ ] is not closed, or lacks a comma.: en liste i [ ] er ikke lukket eller mangler et komma.
  Add the missing ']' or comma.: Tilføj det manglende ']' eller komma.
  a group in { } is not closed, or lacks a comma.: en gruppe i { } er ikke lukket eller mangler et komma.
  Add the missing '}' or comma.: Tilføj det manglende '}' eller komma.
  a list or group in brackets is not closed.: en liste eller gruppe i parenteser er ikke lukket.
  Add the missing bracket.: Tilføj den manglende parentes.
  this text holds a colon, which would start a new key.: denne tekst indeholder et kolon, som ville indlede en ny nøgle.
  Put the whole text in quotes.: Sæt hele teksten i anførselstegn.
  a line in a list has no dash, or is out of line.: en linje i en liste mangler sin bindestreg eller står forskudt.
  Start each item with '- ', and line it up with the others.:
    Indled hvert punkt med '- ', og stil det på linje med de andre.
  a line is out of line with its neighbours.: en linje står forskudt i forhold til sine naboer.
  Indent it as far as the keys beside it.: Ryk den lige så langt ind som nøglerne omkring den.
  text cannot start with '>' or '|'.: tekst kan ikke begynde med '>' eller '|'.
  Put the text in quotes.: Sæt teksten i anførselstegn.
  text cannot start with this sign.: tekst kan ikke begynde med dette tegn.
  If the lines above are items too, start each with '- '. Otherwise line this one up with its list.:
    Hvis linjerne ovenover også er punkter, så indled hver med '- '. Ellers skal denne stå på linje med sin liste.
  this is not YAML.: dette er ikke YAML.
  Check the indentation and the signs on this line.: Kontrollér indrykningen og tegnene på denne linje.
  this key is indented under a line that has its value already.:
    denne nøgle er rykket ind under en linje, der allerede har sin værdi.
  Remove it, or save the file as plain text.: Fjern det, eller gem filen som ren tekst.
  the line is indented with a tab.: linjen er rykket ind med en tabulator.
  Indent with spaces.: Ryk ind med mellemrum.
  this dash starts an item, but no list is open here.: denne bindestreg indleder et punkt, men her er ingen liste åben.
  the nesting is past the limit of {most} levels.: indlejringen overskrider grænsen på {most} niveauer.
  "{what} is past the limit of {most} members.": "{what} overskrider grænsen på {most} poster."
  Check that it holds those of one ship only.: Kontrollér, at den kun indeholder ét skibs poster.
  Put text that starts with '*' in quotes.: Sæt tekst, der begynder med '*', i anførselstegn.
  the aliases expand past the limit of {most} values.:
    henvisningerne udfolder sig til mere end grænsen på {most} værdier.
  YAML tags are not read.: YAML-mærker læses ikke.
  Remove the word that starts with '!'.: Fjern ordet, der begynder med '!'.
  "'*{anchor}' refers to nothing above it.": "'*{anchor}' henviser ikke til noget ovenover."
  Write the values out.: Skriv værdierne helt ud.
  Keep one of the two. If a new list item starts here, put a dash before it.:
    Behold den ene af de to. Hvis et nyt punkt begynder her, så sæt en bindestreg foran.
  Put text that starts with '[' or '{' in quotes.: Sæt tekst, der begynder med '[' eller '{', i anførselstegn.
  Write 'require:' once, and list the conditions below it, each on a line that starts with '- '.:
    Skriv 'require:' én gang, og opfør betingelserne nedenunder, hver på en linje, der begynder med '- '.
  "'{text}' is given twice.": "'{text}' er angivet to gange."
  "'<<' takes only groups of keys.": "'<<' tager kun grupper af nøgler."
  the list: listen
  a key must be plain text.: en nøgle skal være ren tekst.
  They run from (1/{last}) to ({last}/{last}).: De går fra (1/{last}) til ({last}/{last}).
  no damage that the regulation assumes opens just {text}.: ingen skade, som reglen antager, åbner netop {text}.
  there is no such stage of flooding.: der findes ikke et sådant fyldningsstadium.
  it floods a part of the hull that is in no listed space.:
    det fylder en del af skroget, der ikke ligger i noget opført rum.
  List it, or give unlisted_permeability.: Opfør den, eller angiv {@unlisted_permeability}.
  To open any spaces, use --flood.: Brug --flood for at åbne vilkårlige rum.
  List it under {list_key}.: Tilføj posten under {list_key}.
  "{option}: the ship file has no {each} '{name}'.": "{option}: {each} '{name}' findes ikke i skibsfilen."
  "It has: {names}.": "Den har: {names}."
  "--draught: the hull runs from z = {low} m to {high} m, so it cannot float at {draught} m.":
    "--draught: skroget går fra z = {low} m til {high} m, så det kan ikke flyde ved {draught} m."
  A bare number is in m.: Et tal uden enhed er i m.
  "Its editions are: {names}.": "Dens udgaver er: {names}."
  "The clauses that take one are: {listed}.": "De bestemmelser, der kan attesteres, er: {listed}."
  None of its clauses takes one.: Ingen af dens bestemmelser kan attesteres.
  "{key}: {number} of {name} takes no attestation, so this one changes nothing.":
    "{key}: {number} i {name} kræver ingen attestering, så denne ændrer intet."
  "{key}: {name} has no clause '{number}'.": "{key}: {name} har ingen bestemmelse '{number}'."
  "{key}: {day} is after today, so this attestation does not count.":
    "{key}: {day} ligger efter i dag, så denne attestering tæller ikke."
  "{key}: {number} of {name} meant another paragraph before {changed}. It is taken as the later one.":
    "{key}: {number} i {name} betegnede et andet stykke før {changed}. Det læses som det senere."
  Give the attestation's date or its edition.: Angiv attesteringens dato eller udgave.
  "The regulations are: {names}.": "Reglerne er: {names}."
  "{key}: there is no '{typed}'.": "{key}: '{typed}' findes ikke."
  "{key}: {name} has no '{edition}'.": "{key}: {name} har ingen udgave '{edition}'."
  Correct the date.: Ret datoen.
  a length: en længde
  an area: et areal
  a volume: et rumfang
  a mass: en masse
  a density: en massefylde
  a pressure: et tryk
  an angle: en vinkel
  an area under a lever curve: et areal under en stabilitetskurve
  a viscosity: en viskositet
  a quantity in {unit}: en størrelse i {unit}
  a plain number: et rent tal
  a time in months or years: en tid i måneder eller år
  a time in days, hours or the like: en tid i dage, timer eller lignende
  this shape needs the extra 'geometry', which is not installed (no {library}).:
    denne form kræver tillægget 'geometry', som ikke er installeret ({library} mangler).
  Give each as a list of pairs, such as [[0, 0], [10, 250]].:
    Angiv hver som en liste af par, for eksempel [[0, 0], [10, 250]].
  stands in a curve, which can have no gaps.: står i en kurve, som ikke må have huller.
  Remove that point.: Fjern det punkt.
  is not at least {least} pairs of numbers.: er ikke mindst {least} talpar.
  is a quantity, but this key takes none.: er en størrelse med enhed, men det tager denne nøgle ikke.
  "{first} and {path} would both be the uploaded {file}.":
    "{first} og {path} ville begge være den overførte fil {file}."
  two uploaded files have this name.: to overførte filer har dette navn.
  Rename one, or upload them separately.: Omdøb den ene, eller overfør dem hver for sig.
  Upload it together with the ship file.: Overfør den sammen med skibsfilen.
  the file {name} was not uploaded.: filen {name} er ikke overført.
  Give each file a name of its own.: Giv hver fil sit eget navn.
  "{given}, column {heading}, row {row}": "{given}, kolonne {heading}, række {row}"
  "{text} is not a list that ships have.": "{text} er ikke en liste, som skibe har."
  (and {count} more): (og {count} mere)
  Give each {each} a name of its own.: Brug ét særskilt navn pr. {each}.
  "{key} {name} is not the name of any of the {list_key}.":
    "{key} {name} er ikke navnet på nogen post under {list_key}."
  is not a row of {list_key}, which has {count}.: er ikke en række i {list_key}, som har {count}.
  "{key} {name} is also that of row {row}, in the same list.": "{key} {name} står også i række {row} i samme liste."
  a {kind} is given.: der er angivet en værdi af typen {kind}.
  Give a mapping of keys to columns.: Angiv en afbildning fra nøgler til kolonner.
  Give each {each}'s row in {list_key}.: Angiv pr. {each} rækken i {list_key}.
  this is a second row for one of the {list_key}.: dette er anden række for samme post under {list_key}.
  Rows count from 0.: Rækker tælles fra 0.
  "{key} is given twice, as '{first}' and '{typed}'.": "{key} er angivet to gange, som '{first}' og '{typed}'."
  Keep one.: Behold kun én.
  column '{heading}' is missing.: kolonnen '{heading}' mangler.
  "{key} is left out, and every {each} needs it.": "{key} er udeladt, men kræves pr. {each}."
  column '{typed}' has {count} rows, but '{first}' has {rows}.:
    kolonnen '{typed}' har {count} rækker, men '{first}' har {rows}.
  Keep one {each} of each.: Behold kun én post ({each}) for hver.
  Give its name, and not its row.: Angiv navnet og ikke rækken.
  column '{typed}' has {count} dimensions.: kolonnen '{typed}' har {count} dimensioner.
  Flatten it with ravel().: Gør den flad med ravel().
  Start each {each} with '- ', followed by its keys. Write [] if there is none.:
    Indled hver post ({each}) med '- ' efterfulgt af dens nøgler. Skriv [], hvis der ingen er.
  "{key} {given} is later than this Keelrule reads, which is {newest}.":
    "{key} {given} er nyere end det, denne Keelrule læser, som er {newest}."
  "{key} must be one group of keys, but is given {given}.": "{key} skal være én gruppe af nøgler, men er {given}."
  If the ship has no {each}, write [] in a ship file, or none in a fleet list.:
    Hvis skibet ingen sådan post ({each}) har, så skriv [] i en skibsfil eller none i en flådeliste.
  Install a newer Keelrule.: Installér en nyere Keelrule.
  "{key} is {given}, which is no format of ship file.": "{key} er {given}, hvilket ikke er et format for skibsfiler."
  Give it {keys}.: Angiv {keys}.
  "{key} {text} is no kind of file that a table can be read from.":
    "{key} {text} er ikke en filtype, som en tabel kan læses fra."
  List it under '{typed}', or correct the name.: Opfør posten under '{typed}', eller ret navnet.
  "{key} is given twice, as {first} and {typed}.": "{key} er angivet to gange, som {first} og {typed}."
  Write {form}.: Skriv {form}.
  Name a CSV, TSV or TXT file, or a workbook.: Angiv en CSV-, TSV- eller TXT-fil eller en projektmappe.
  "{key} must be a list, but is given {given}.": "{key} skal være en liste, men er {given}."
  the list of {list_key}: listen {list_key}
  "{file} has no row for this ship.": "{file} har ingen række for dette skib."
  "{key} is empty, and every {each} needs it.": feltet {key} er tomt, men kræves pr. {each}.
  "{key} is missing, and every {each} needs it.": "{key} mangler, men kræves pr. {each}."
  "Add '{typed}: ...'.": "Tilføj '{typed}: ...'."
  "{key} {name} is given to two {list_key}.": "{key} {name} er givet til to poster under {list_key}."
  "{key} takes one name, but is given {given}.": "{key} tager ét navn, men er {given}."
  The ship's name must stand above the table's.: Skibets navn skal stå over tabellens.
  "{key} {name} is named by two {list_key}.": "{key} {name} nævnes af to poster under {list_key}."
  Write the name after the colon.: Skriv navnet efter kolonet.
  "{key} is {given}, which is no decimal mark.": "{key} er {given}, hvilket ikke er et decimaltegn."
  Write {first} or {second}.: Skriv {first} eller {second}.
  "{each} {number} of {list_key} must be a group of keys, but is {given}.":
    "{each} {number} under {list_key} skal være en gruppe af nøgler, men er {given}."
  "{shown} and {count} more": "{shown} og {count} mere"
  Open the file in a spreadsheet program, and save it again.: Åbn filen i et regnearksprogram, og gem den igen.
  "{key} is not recognised in {where}, and is taken as unknown: {words}.":
    "{key} genkendes ikke i {where} og regnes for ukendt: {words}."
  "To settle it, write one of: {options}.": "Afklar det ved at skrive et af disse ord: {options}."
  is a formula whose value was not saved.: er en formel, hvis værdi ikke er gemt.
  Write it as in '0 0; 10 250', with no units.: Skriv den som i '0 0; 10 250', uden enheder.
  1 row: 1 række
  "{count} rows": "{count} rækker"
  To settle it, write the ISO 3166 code, such as DK or DNK.:
    Afklar det ved at skrive ISO 3166-koden, for eksempel DK eller DNK.
  Or map each word, as in --ship-type 'Sand hopper=other'.:
    Eller knyt hvert ord til en type, som i --ship-type 'Sandsuger=other'.
  the file holds no ship.: filen indeholder intet skib.
  Give a row for each ship.: Angiv en række for hvert skib.
  Fill it in.: Udfyld det.
  the headings are those of a table of {list_key}, and not of a list of ships.:
    overskrifterne hører til en tabel over {list_key} og ikke til en liste over skibe.
  "Give a ship file that names it, with '{typed}: {file}'.": "Angiv en skibsfil, der nævner den med '{typed}: {file}'."
  the column {heading} stands among other lettered columns, so it was not taken for {key}.:
    kolonnen {heading} står blandt andre kolonner med bogstaver og er derfor ikke læst som {key}.
  If it is, give --column '{heading}={typed}'.: Hvis den er det, så angiv --column '{heading}={typed}'.
  "{key} is given twice, as {first} and {heading}.": "{key} er angivet to gange, som {first} og {heading}."
  Remove one, or leave it unused with --column '{heading}='.:
    Fjern den ene, eller lad den være ubrugt med --column '{heading}='.
  no column gives {key}, and every {each} needs it.: ingen kolonne angiver {key}, som kræves pr. {each}.
  Add one, or name it with --column 'HEADING={typed}'.: Tilføj en, eller udpeg den med --column 'OVERSKRIFT={typed}'.
  To say what the column holds, give --column '{heading}=key (unit)'.:
    For at sige, hvad kolonnen indeholder, angiv --column '{heading}=nøgle (enhed)'.
  none of the first {most} rows has a heading that is a key of {list_key}.:
    ingen af de første {most} rækker har en overskrift, der er en nøgle for {list_key}.
  Head the columns with keys such as 'name', or map them with --column 'HEADING=key'.:
    Brug nøgler som 'name' til overskrifter, eller knyt dem til nøgler med --column 'OVERSKRIFT=nøgle'.
  the row has a quote that is never closed, or a cell that is too long.:
    rækken har et anførselstegn, der aldrig lukkes, eller en celle, der er for lang.
  Close or remove the quote.: Luk eller fjern anførselstegnet.
  Put quotes round any cell that holds {separator}, or give the column a heading.:
    Sæt anførselstegn om enhver celle, der indeholder {separator}, eller giv kolonnen en overskrift.
  the row {text} was taken for totals, and left out.: rækken {text} er regnet for en sumrække og udeladt.
  "the row has more cells than there are headings: {text} is left over.":
    "rækken har flere celler, end der er overskrifter: {text} er tilovers."
  --ship-type maps {words} to {meant}, which is no type.: --ship-type knytter {words} til {meant}, som ikke er en type.
  "Give one of: {options}.": "Angiv et af disse ord: {options}."
  "{key} {typed} is none of the ships being read, but may be {name}.":
    "{key} {typed} er ikke blandt de skibe, der læses, men kan være {name}."
  If it is, write {name}. If it is another ship, read that ship too, or move its rows.:
    Hvis det er det, så skriv {name}. Er det et andet skib, så læs også det, eller flyt dets rækker.
  "{key} is not given.": "{key} er ikke angivet."
  Name the {each} in every row, in a column headed {heading}.:
    Angiv {each} i hver række, i en kolonne med overskriften {heading}.
  "{key} {name} is the name of {count} {list_key}.": "{key} {name} er navnet på {count} poster under {list_key}."
  Give each a name of its own.: Giv hver sit eget navn.
  "{list_key} are given both in a file of their own and on this sheet.":
    "{list_key} er angivet både i en særskilt fil og på dette ark."
  "is ambiguous: the day or the month may come first, and the file does not show which.":
    "er tvetydig: dagen eller måneden kan stå først, og filen viser ikke hvilken."
  Give --dates day-first or --dates month-first.: Angiv --dates day-first eller --dates month-first.
  is not a date when read day-first.: er ikke en dato, når dagen læses først.
  is not a date when read month-first.: er ikke en dato, når måneden læses først.
  Check it, and --dates if given.: Kontrollér den, og --dates, hvis det er angivet.
  heading: overskrift
  type: type
  Give each {what} once, as in {option} '{example}'.: Angiv hver {what} én gang, som i {option} '{example}'.
  Give one such as utf-8, utf-16, windows-1252 or windows-1257.:
    Angiv for eksempel utf-8, utf-16, windows-1252 eller windows-1257.
  "{option} {text} cannot be used.": "{option} {text} kan ikke bruges."
  "{option} is {text}.": "{option} er {text}."
  Give {options}.: Angiv {options}.
  the encoding {encoding} is not known.: tegnsættet {encoding} kendes ikke.
  "these sheets are not used: {names}.": "disse ark bruges ikke: {names}."
  "these sheets are hidden, and were read all the same: {names}.":
    "disse ark er skjulte, men er læst alligevel: {names}."
  Unhide each and check that it is up to date, or delete it.:
    Vis hvert af dem, og kontrollér, at det er ajour, eller slet det.
  the sheets {names} both hold {list_key}.: arkene {names} indeholder begge {list_key}.
  "A sheet is read if it is named after a list, one of: {keys}.":
    "Et ark læses, hvis det er opkaldt efter en af disse lister: {keys}."
  Put them on one sheet.: Saml dem på ét ark.
  no sheet holds {list_key}.: intet ark indeholder {list_key}.
  Add one named '{typed}'.: Tilføj et med navnet '{typed}'.
  this row stands above the header, and was not read, though it could be {member}.:
    denne række står over overskrifterne og er ikke læst, selv om den kunne være {member}.
  the row {text} was left out as totals, but the other rows do not add up to it. It may be {member}, or one may be missing.:
    rækken {text} er udeladt som sumrække, men de andre rækker giver ikke den sum. Den kan være {member}, eller en kan mangle.
  Check the rows against it, and delete it. Give a {each} another name.:
    Hold rækkerne op mod den, og slet den. Er den en post ({each}), så giv den et andet navn.
  one of the {list_key}: en post under {list_key}
  Move it below the header, or delete it.: Flyt den ned under overskrifterne, eller slet den.
  the sheet {name} is not read, though it could hold {list_key}.:
    arket {name} læses ikke, selv om det kunne indeholde {list_key}.
  Put all {list_key} on one sheet named {typed}, or hide or delete this one.:
    Saml alle {list_key} på ét ark med navnet {typed}, eller skjul eller slet dette.
  "{key} {typed} is none of the ships being read, so this row may be misnamed.":
    "{key} {typed} er ikke blandt de skibe, der læses, så denne række kan have et forkert navn."
  Did you mean {name}? If it is another ship's, read that ship too, or move the row.:
    Mente du {name}? Hører rækken til et andet skib, så læs også det, eller flyt rækken.
  "these rows are not used, since their ships are not being read: {names}.":
    "disse rækker bruges ikke, da deres skibe ikke læses: {names}."
  Check that none is misnamed.: Kontrollér, at ingen har et forkert navn.
  Give --column '{heading}={typed}' or the key that fits, or else --column '{heading}='.:
    Angiv --column '{heading}={typed}' eller den nøgle, der passer, eller ellers --column '{heading}='.
  "these columns are not used: {names}.": "disse kolonner bruges ikke: {names}."
  To use one, give --column 'HEADING=key (unit)'.: For at bruge en af dem, angiv --column 'OVERSKRIFT=nøgle (enhed)'.
  "{text} under {heading} is not used, but may tell of {key}.":
    "{text} under {heading} bruges ikke, men kan sige noget om {key}."
  "{heading} is not taken for the key that it resembles.": "{heading} læses ikke som den nøgle, det ligner."
  They are carried into CSV and XLSX output.: De føres med over i CSV- og XLSX-resultater.
  "{key} shows {day}, as a date cell does when {year} is typed into it.":
    "{key} viser {day}, som en datocelle gør, når {year} tastes i den."
  Format such cells as text, and type the year or the whole date again.:
    Formatér sådanne celler som tekst, og tast årstallet eller hele datoen igen.
  It and its like were read as years.: Den og dens lige er læst som årstal.
  "A ship file is YAML or JSON, with one 'key: value' on each line, starting with 'name: ...'.":
    "En skibsfil er YAML eller JSON med én 'nøgle: værdi' på hver linje og begynder med 'name: ...'."
  a group of keys that no ship has: en gruppe af nøgler, som intet skib har
  --column names {heading}, but no table that was read has this heading.:
    --column nævner {heading}, men ingen af de læste tabeller har denne overskrift.
  this is not a ship, but {given}.: dette er ikke et skib, men {given}.
  Type it as the file has it.: Skriv den, som den står i filen.
  The rest of this list of ships was not read.: Resten af denne liste over skibe er ikke læst.
  "its components in '{file}' differ in permeability: {values}.":
    "dens komponenter i '{file}' har forskellig fyldbarhed: {values}."
  a box hull needs the ship's size, but has no {key}.: et kasseskrog kræver skibets mål, men mangler {key}.
  Give the tank one 'permeability'.: Giv tanken én værdi for {@permeability}.
  "{volume} m³ around {spot}": "{volume} m³ omkring {spot}"
  "{one} overlaps {other}: they share {shared}.": "{one} overlapper {other}: de har {shared} til fælles."
  a box hull needs the ship's size, but {cause}: et kasseskrog kræver skibets mål, men {cause}
  Add what is missing.: Tilføj det, der mangler.
  Write box, or the path of a file that ends in {endings}.: Skriv box eller stien til en fil, der ender på {endings}.
  Write the path of a file that ends in {endings}.: Skriv stien til en fil, der ender på {endings}.
  "{key} '{file}' is no kind of file that it can be read from.":
    "{key} '{file}' er ikke en filtype, som formen kan læses fra."
  "Add 'hull: box', or the path of a mesh or a table of offsets.":
    "Tilføj 'hull: box' eller stien til en netmodel eller en spantetabel."
  "{first_key} and no {second_key}": "{first_key} og {second_key}"
  "{key} names {member}, itself a mirror image.": "{key} nævner {member}, som selv er et spejlbillede."
  Name the original.: Nævn originalen.
  Spaces may touch, but not overlap.: Rum må røre hinanden, men ikke overlappe.
  Take one out of the other with 'less'.: Træk det ene fra det andet med 'less'.
  "{key} needs the ship's hull.": "{key} kræver skibets {@hull}."
  List the points in order round the outline, and at both ends from the same corner and the same way round.:
    Opfør punkterne i rækkefølge rundt om omridset, i begge ender fra samme hjørne og samme vej rundt.
  The hull has {extent}.: Skroget har {extent}.
  "{key} needs a shape for this {each}, and for each that it names.":
    "{key} kræver en form for denne post ({each}) og for hver, som den nævner."
  Check its unit and origin. The hull has {extent}.: Kontrollér enhed og nulpunkt. Skroget har {extent}.
  the outline of {key} crosses itself, or encloses nothing.: omridset af {key} krydser sig selv eller omslutter intet.
  "{key} passes through itself, around {spot}.": "{key} går gennem sig selv omkring {spot}."
  "{key} {name} is its own name.": "{key} {name} er postens eget navn."
  Name another.: Nævn en anden.
  "{key} leaves nothing within the hull.": "{key} efterlader intet inden for skroget."
  Check the names.: Kontrollér navnene.
  "{first_key} and {second_key} are both given.": både {first_key} og {second_key} er angivet.
  "Give each one of: {keys}.": "Giv hver af dem en af disse nøgler: {keys}."
  "{key} names {member}, whose shape in turn rests on this one, or on too many others.":
    "{key} nævner {member}, hvis form igen bygger på denne eller på for mange andre."
  "{key} does not stand over the hull.": "{key} står ikke over skroget."
  "{key} lies wholly within the hull.": "{key} ligger helt inden for skroget."
  "{key} lies wholly outside the hull.": "{key} ligger helt uden for skroget."
  "{key} is far larger than the hull: it has {extent}.": "{key} er langt større end skroget: formen har {extent}."
  "{key} lies wholly outside the hull: it has {extent}.": "{key} ligger helt uden for skroget: formen har {extent}."
  Draw one of them outright.: Tegn en af dem direkte.
  Spaces above the deck, and no others, go under 'superstructures'.:
    Rum over dækket, og ingen andre, hører under {@superstructures}.
  "{given}, row {row}": "{given}, række {row}"
  "cannot be read: {cause}": "kan ikke læses: {cause}"
  Write the file again from the program that made it.: Skriv filen igen fra det program, der lavede den.
  a shift of three numbers: en forskydning på tre tal
  the kind of part: delens art
  a specific gravity: en relativ massefylde
  a reference point: et referencepunkt
  "'{file}' is not a GHS geometry file, or is cut short: it does not end in {mark}.":
    "'{file}' er ikke en GHS-geometrifil eller er afkortet: den slutter ikke med {mark}."
  the number of sections: antallet af snit
  a component's side must be -1, 0 or 1.: en komponents side skal være -1, 0 eller 1.
  a component's effectiveness must lie between -1 and 1.: en komponents effektivitet skal ligge mellem -1 og 1.
  no shape {name} stands above this line.: ingen form {name} står over denne linje.
  the number of components: antallet af komponenter
  this line is not {what}.: "denne linje er ikke det ventede: {what}."
  this section is out of order, or has not from 1 to {most} points.:
    dette snit står i forkert rækkefølge eller har ikke fra 1 til {most} punkter.
  three thicknesses: tre tykkelser
  no component {name} stands above this line.: ingen komponent {name} står over denne linje.
  a section's place and its number of points: et snits placering og dets antal punkter
  a side: en side
  a point: et punkt
  an effectiveness: en effektivitet
  two parts are named {name}.: to dele hedder {name}.
  part {name} has a component that is only partly buoyant.: delen {name} har en komponent, der kun delvis giver opdrift.
  "'{file}' has no part {name}.": "'{file}' har ingen del {name}."
  Move it to a part of its own, or draw it at its true size.:
    Flyt den til en del for sig, eller tegn den i sin sande størrelse.
  "{file} has no tank.": "{file} har ingen tank."
  If the ship has none, write [].: Hvis skibet ingen har, så skriv [].
  tanks that the ship file does not take from it: tanke, som skibsfilen ikke henter derfra
  List each with 'mesh', unless it is listed already.: Opfør hver med 'mesh', medmindre den allerede er opført.
  buoyant parts beside the hull, which are not counted: dele med opdrift ud over skroget, som ikke medregnes
  Draw any that counts under 'superstructures'.: Tegn dem, der skal medregnes, under {@superstructures}.
  this shape passes through itself, around {spot}, forward and to port of its origin.:
    denne form går gennem sig selv omkring {spot}, regnet forefter og mod bagbord fra dens nulpunkt.
  "Name one with {file: ..., part: ...}. It has: {names}.": "Nævn en med {file: ..., part: ...}. Den har: {names}."
  Check the order of its points there.: Kontrollér rækkefølgen af dens punkter dér.
  "'{file}' has {what}: {names}.": "'{file}' har {what}: {names}."
  none: ingen
  runs from x = {low} m to {high} m, but length is {length} m:
    går fra x = {low} m til {high} m, men {@length} er {length} m
  is {width} m broad, but breadth is {breadth} m: er {width} m bredt, men {@breadth} er {breadth} m
  runs from z = {low} m to {high} m, but depth is {depth} m: går fra z = {low} m til {high} m, men {@depth} er {depth} m
  reaches {distance} m from the origin, which no ship does: når {distance} m fra nulpunktet, hvad intet skib gør
  has no section amidships: har intet tværsnit midtskibs
  "is off the centreline: amidships it runs from y = {low} m to {high} m":
    "ligger ved siden af centerlinjen: midtskibs går det fra y = {low} m til {high} m"
  is {width} m broad amidships, but breadth is {breadth} m: er {width} m bredt midtskibs, men {@breadth} er {breadth} m
  "is off the baseline: amidships its bottom is at z = {height} m":
    "ligger ikke på basislinjen: midtskibs er bunden ved z = {height} m"
  is {height} m deep at the side amidships, but depth is {depth} m:
    er {height} m dybt i borde midtskibs, men {@depth} er {depth} m
  "'{file}' makes at least {count} triangles, and the limit is {most}.":
    "'{file}' giver mindst {count} trekanter, og grænsen er {most}."
  Export it more coarsely. Some tens of thousands describe a hull well.:
    Eksportér den grovere. Nogle titusinder beskriver et skrog godt.
  "{axis} from {low} to {high} m": "{axis} fra {low} til {high} m"
  Export it again.: Eksportér den igen.
  this line {cause}.: denne linje {cause}.
  Export the file again, as a mesh.: Eksportér filen igen, som et net.
  "'{file}' has {count} whole vertices for {facets} facets.": "'{file}' har {count} hele hjørner til {facets} flader."
  "'{file}' has a vertex that is not a number.": "'{file}' har et hjørne, der ikke er et tal."
  "'{file}' is not an STL file, or is cut short.": "'{file}' er ikke en STL-fil eller er afkortet."
  is not a face of three or more of the file's vertices: er ikke en flade af tre eller flere af filens hjørner
  is not a vertex of three numbers: er ikke et hjørne med tre tal
  is not a face: er ikke en flade
  is a curved surface, but only flat faces are read: er en krum flade, men kun plane flader læses
  station: spant
  waterline: vandlinje
  height: højde
  the table does not show where {what} {text} lies.: tabellen viser ikke, hvor {what} {text} ligger.
  "Add '{option}: {{heading}: ...}' to the hull's options, with its {place} in m.":
    "Føj '{option}: {{heading}: ...}' til skrogets indstillinger, med {place} i m."
  "Add '{option}' to the hull's options, with the {place} in m of two or more by their numbers, as in {file: ..., {option}: {example}}. The rest are spaced evenly.":
    "Føj '{option}' til skrogets indstillinger, med {place} i m for to eller flere efter deres numre, som i {file: ..., {option}: {example}}. Resten fordeles jævnt."
  The ship needs its {key}.: Skibet skal have {key}.
  "Write x and the heights in the first row, and then a row for each station: its x, and its half-breadths.":
    "Skriv x og højderne i første række og derefter en række for hvert spant: dets x og dets halvbredder."
  is too large to be true of a ship.: er for stort til at gælde for et skib.
  "'{file}' needs headings and at least two stations.": "'{file}' skal have overskrifter og mindst to spanter."
  the first row needs at least two heights.: første række skal have mindst to højder.
  this row has {count} half-breadths for {headings} headings.:
    denne række har {count} halvbredder til {headings} overskrifter.
  Give one for each heading, with a dash where there is no hull.:
    Angiv én for hver overskrift, med en streg, hvor der intet skrog er.
  this is not a row of a table.: dette er ikke en række i en tabel.
  the table is in {own}, but the ship file gives its unit as {unit}.:
    tabellen er i {own}, men skibsfilen angiver dens enhed som {unit}.
  half-breadth {text} is negative.: halvbredden {text} er negativ.
  "{what} {text} is out of order, or given twice.": "{what} {text} står i forkert rækkefølge eller er angivet to gange."
  the half-breadth at a height of {height} m is empty, with hull on either side.:
    halvbredden i en højde af {height} m er tom, med skrog på begge sider.
  the lowest waterline lies {height} m above the baseline, so the table shows no bottom.:
    den nederste vandlinje ligger {height} m over basislinjen, så tabellen viser ingen bund.
  "Add 'flat_of_bottom' to the hull's options: the half-breadth of the flat bottom amidships, in m, or 0 for a sharp keel. If the heights are not from the baseline, give 'origin' instead.":
    "Føj 'flat_of_bottom' til skrogets indstillinger: den flade bunds halvbredde midtskibs i m, eller 0 for en skarp køl. Hvis højderne ikke er målt fra basislinjen, så angiv 'origin' i stedet."
  flat_of_bottom is {flat} m, but the lowest waterline is narrower, or is the baseline.:
    flat_of_bottom er {flat} m, men den nederste vandlinje er smallere eller er basislinjen.
  the first heading is {text}, and not x.: den første overskrift er {text} og ikke x.
  the table needs at least two stations and two heights.: tabellen skal have mindst to spanter og to højder.
  Correct the one that is wrong.: Ret den, der er forkert.
  Give the distance from the centreline.: Angiv afstanden fra centerlinjen.
  List each {what} once, in rising order.: Angiv én værdi pr. {what}, i stigende rækkefølge.
  Give it, or write a dash if there is no hull.: Angiv den, eller skriv en streg, hvis der intet skrog er.
  Give the half-breadth, and only where the table has none.: Angiv halvbredden, og kun hvor tabellen ingen har.
  half-breadth: halvbredde
  "'{file}' is given as a half, but does not end at the centre plane: y runs from {low} m to {high} m.":
    "'{file}' er angivet som en halvdel, men ender ikke i centerplanet: y går fra {low} m til {high} m."
  Leave 'half' out if it is whole. Otherwise check its origin and axes.:
    Udelad 'half', hvis formen er hel. Kontrollér ellers nulpunkt og akser.
  "List them as rows of number and x, such as 'frames: [[0, 0], [30, 18], [64, 120]]'.":
    "Opfør dem som rækker af nummer og x, for eksempel 'frames: [[0, 0], [30, 18], [64, 120]]'."
  "[number, place] for each row": "[nummer, placering] for hver række"
  "{text} lies beyond the {key}, which run from {first} to {last}.":
    "{text} ligger uden for {key}, som går fra {first} til {last}."
  "{text} in {key} is given twice, or lies out of order.":
    "{text} i {key} er angivet to gange eller står i forkert rækkefølge."
  "{key} needs at least two rows.": "{key} skal have mindst to rækker."
  "{text} needs the ship's {key}.": "{text} kræver skibets {key}."
  The spacing may change there, so add a row to 'frames'.: Afstanden kan skifte dér, så føj en række til {@frames}.
  Check its number and its place.: Kontrollér nummer og placering.
  "{text} in {key} is not a number.": "{text} i {key} er ikke et tal."
  a row of {key}: en række i {key}
  "Write it as {x: [aft, fore], y: [starboard, port], z: [low, high]}, or as a list of those.":
    "Skriv det som {x: [agter, for], y: [styrbord, bagbord], z: [nederst, øverst]} eller som en liste af sådanne."
  "Write it as {x: [aft, fore], points: [[y, z], ...]}, or as a list of those.":
    "Skriv det som {x: [agter, for], points: [[y, z], ...]} eller som en liste af sådanne."
  "[aft, fore]": "[agter, for]"
  "[starboard, port]": "[styrbord, bagbord]"
  "[low, high]": "[nederst, øverst]"
  "{key} lists {count} pieces, but a space takes from 1 to {most}.":
    "{key} opfører {count} stykker, men et rum tager fra 1 til {most}."
  "{part} of {key}": "{part} i {key}"
  "{key} has {count} points, but {partners} fore_points.":
    "{key} har {count} punkter i points, men {partners} i fore_points."
  Give each point its partner, in the same order. Repeat one where two lines meet.:
    Giv hvert punkt sin makker, i samme rækkefølge. Gentag et, hvor to linjer mødes.
  List the file's axes that point forward, to port and up, such as [x, -z, y].:
    Opfør de af filens akser, der peger forefter, mod bagbord og opad, for eksempel [x, -z, y].
  "{key} is a shape, but only {keys} are read here.": "{key} er en form, men her læses kun {keys}."
  "{key} must give {keys} and {last}.": "{key} skal angive {keys} og {last}."
  "{key} has no {part}.": "{key} mangler {part}."
  "{axis} of {key} runs from {low} m to {high} m, but must rise.":
    "{axis} i {key} går fra {low} m til {high} m, men skal stige."
  "{part} of {key} must list from 3 to {most} points.": "{part} i {key} skal opføre fra 3 til {most} punkter."
  "Write box, or a path, or {file: ..., half: ..., unit: ..., origin: ...}.":
    "Skriv box, en sti eller {file: ..., half: ..., unit: ..., origin: ...}."
  "Write a path, or {file: ..., half: ..., unit: ..., origin: ...}.":
    "Skriv en sti eller {file: ..., half: ..., unit: ..., origin: ...}."
  "{key} names no file.": "{key} nævner ingen fil."
  a box hull is no file, and has no options.: et kasseskrog er ikke en fil og har ingen indstillinger.
  "Write 'hull: box'.": "Skriv 'hull: box'."
  "{key} must name x, y and z, each once.": "{key} skal nævne x, y og z, hver én gang."
  Leave it out if the shape is not known.: Udelad det, hvis formen ikke kendes.
  a point of {key}: et punkt i {key}
  y is negative to starboard.: y er negativ mod styrbord.
  close_deck lays a deck straight across its open top, and takes that to be watertight.:
    close_deck lægger et dæk lige hen over den åbne top og regner det for vandtæt.
  a GHS file: en GHS-fil
  a mesh: et net
  a table of offsets: en spantetabel
  Check the dimensions, and the file's unit, origin and axes. Its x must run forward, y to port and z up.:
    Kontrollér målene og filens enhed, nulpunkt og akser. Dens x skal pege forefter, y mod bagbord og z opad.
  "'{file}' has faces twice over, one of them at {spot}.": "'{file}' har dobbelte flader, en af dem ved {spot}."
  Close every gap, the deck and the transom included, and export it again.:
    Luk alle huller, også dæk og agterspejl, og eksportér den igen.
  "'{file}' is partly inside out. Faces disagree about their outer side along {count} edges, one of them at {spot}.":
    "'{file}' vender delvis vrangen ud. Fladerne er uenige om ydersiden langs {count} kanter, en af dem ved {spot}."
  "'{file}' holds {count} separate bodies, and the limit is {most}.":
    "'{file}' indeholder {count} adskilte legemer, og grænsen er {most}."
  "'{file}' has a coordinate that is no number, or far too large.":
    "'{file}' har en koordinat, der ikke er et tal eller er alt for stor."
  Check it.: Kontrollér den.
  "'{file}' holds no surface.": "'{file}' indeholder ingen overflade."
  Check that it is the right file.: Kontrollér, at det er den rigtige fil.
  Check that this is how it was drawn.: Kontrollér, at det er tegnet sådan.
  "Its size cannot tell bow from stern: if it then lies stern first, change the signs of the first two axes.":
    "Målene kan ikke skelne for fra agter: ligger det så med agterenden forrest, så skift fortegn på de to første akser."
  "It would fit with 'hull: {line}'.": "Det ville passe med 'hull: {line}'."
  the hull in '{file}' {cause}.: skroget i '{file}' {cause}.
  Remove the duplicate faces, and export it again.: Fjern de dobbelte flader, og eksportér den igen.
  "'{file}' is open away from the centre plane, so it has no volume.":
    "'{file}' er åben andre steder end i centerplanet og har derfor intet rumfang."
  "'{file}' is open, so it has no volume.": "'{file}' er åben og har derfor intet rumfang."
  "If it is one side only, give it as {file: ..., half: yes}. Otherwise, close every gap, the deck and the transom included, and export it again.":
    "Er det kun den ene side, så angiv den som {file: ..., half: yes}. Luk ellers alle huller, også dæk og agterspejl, og eksportér den igen."
  Turn all its faces outward, and export it again.: Vend alle dens flader udad, og eksportér den igen.
  Export the outer surface alone.: Eksportér kun den ydre overflade.
  "'{file}' passes through itself, around {spot}, so its volume cannot be trusted.":
    "'{file}' går gennem sig selv omkring {spot}, så rumfanget er ikke til at stole på."
  "'{file}' encloses no volume.": "'{file}' omslutter intet rumfang."
  Check that it is the right file, and its unit.: Kontrollér, at det er den rigtige fil, og dens enhed.
  "'{file}' is inside out: its faces point inward.": "'{file}' vender vrangen ud: fladerne peger indad."
  "{option} is an option of {kind}, which '{file}' is not.":
    "{option} er en indstilling for {kind}, og det er '{file}' ikke."
  Remove it.: Fjern den.
  It has {count} open edges, one of them at {spot}.: Den har {count} åbne kanter, en af dem ved {spot}.
  Mend the surface there, and export it again.: Reparér overfladen dér, og eksportér den igen.
  "'{file}' has a body, around {spot}, that is inside out: its faces point inward.":
    "'{file}' har et legeme omkring {spot}, der vender vrangen ud: fladerne peger indad."
  Turn its faces outward (flip the normals), and export it again.:
    Vend fladerne udad (vend normalerne), og eksportér den igen.
  close_deck closes only a rim that runs all round at the height of the deck.:
    close_deck lukker kun en rand, der går hele vejen rundt i dækkets højde.
  "Write {form}. A number with a decimal comma needs quotes: \"2,5\".":
    "Skriv {form}. Et tal med decimalkomma skal i anførselstegn: \"2,5\"."
  "{key} is not a list of {count} numbers.": "{key} er ikke en liste med {count} tal."
  "{key} takes one value.": "{key} tager én værdi."
  Write it after the colon.: Skriv den efter kolonet.
  "{typed} is not a key of {key}.": "{typed} er ikke en nøgle for {key}."
  "{part} is given twice in {key}.": "{part} er angivet to gange i {key}."
  "The keys are: {keys}.": "Nøglerne er: {keys}."
  a mass or volume for several tanks may be that of each, or of all.:
    en masse eller et rumfang for flere tanke kan gælde hver af dem eller dem alle.
  Give each tank its own filling.: Giv hver tank sin egen fyldning.
  "{key} {name} is not a ship file that holds one ship.": "{key} {name} er ikke en skibsfil med ét skib."
  the sister's {list_key} are in a file of their own, so they cannot be changed one by one.:
    søsterskibets {list_key} står i en særskilt fil og kan derfor ikke ændres enkeltvis.
  "{key} takes one path.": "{key} tager én sti."
  "{key} leads round in a circle, or through too many files.": "{key} fører i ring eller gennem for mange filer."
  Name a ship file that gives the whole ship.: Nævn en skibsfil, der angiver hele skibet.
  Give the sister a YAML or JSON file of her own.: Giv søsterskibet sin egen YAML- eller JSON-fil.
  Name a copy of that file, with the changes made.: Nævn en kopi af den fil med ændringerne indført.
  the sister has none of this name among her {list_key}.: søsterskibet har ingen med dette navn under {list_key}.
  Correct the name.: Ret navnet.
  "Write each row as [first, second]. A number with a decimal comma needs quotes: [\"2,5\", 100].":
    "Skriv hver række som [første, andet]. Et tal med decimalkomma skal i anførselstegn: [\"2,5\", 100]."
  a group of keys: en gruppe af nøgler
  a list: en liste
  "{key} takes one value, but is given {given}.": "{key} tager én værdi, men er {given}."
  Write the value after the colon. Put text that starts with '[' or '{' in quotes.:
    Skriv værdien efter kolonet. Sæt tekst, der begynder med '[' eller '{', i anførselstegn.
  "{key} needs a list of at least {least} rows.": "{key} kræver en liste med mindst {least} rækker."
  row {row} of {key} is not a pair of numbers.: række {row} i {key} er ikke et talpar.
  Did you mean {name}?: Mente du {name}?
  is not a country code.: er ikke en landekode.
  names both {code} and {other}.: nævner både {code} og {other}.
  Write the flag's ISO 3166 code.: Skriv flagets ISO 3166-kode.
  Write the ISO 3166 code, such as DK or DNK.: Skriv ISO 3166-koden, for eksempel DK eller DNK.
  is not more than: er ikke større end
  The first column must rise from row to row.: Første kolonne skal stige fra række til række.
  is less than: er mindre end
  The second column must never fall.: Anden kolonne må aldrig falde.
  "{relation} the {above} before it.": "{relation} den foregående værdi, {above}."
  Check both dates.: Kontrollér begge datoer.
  "{later_key} {later} is before {earlier_key} {earlier}.": "{later_key} {later} ligger før {earlier_key} {earlier}."
  Write it as year-month-day, such as 2020-03-25, or as 2020-03 or 2020 if no more is known.:
    Skriv den som år-måned-dag, for eksempel 2020-03-25, eller som 2020-03 eller 2020, hvis mere ikke vides.
  "is ambiguous: the day or the month may come first.": "er tvetydig: dagen eller måneden kan stå først."
  is not in the years {first} to {last}.: ligger ikke i årene {first} til {last}.
  Check the year.: Kontrollér årstallet.
  has a time of day, so its day is in doubt.: har et klokkeslæt, så dagen er usikker.
  Write the day alone.: Skriv kun dagen.
  is not a date.: er ikke en dato.
  is not one day.: er ikke én dag.
  Write the day too, such as {day}.: Skriv også dagen, for eksempel {day}.
  "is ambiguous: its year does not have four digits.": "er tvetydig: årstallet har ikke fire cifre."
  "is not in the calendar: there is no month {month}.": "findes ikke i kalenderen: der er ingen måned {month}."
  "is not in the calendar: that month has {length} days.": "findes ikke i kalenderen: den måned har {length} dage."
  Check the day.: Kontrollér dagen.
  Leave it empty if it is not known.: Lad feltet stå tomt, hvis værdien ikke kendes.
  Write {first} or {second}, whichever is meant.: Skriv {first} eller {second}, alt efter hvad der menes.
  "{first} or {second}": "{first} eller {second}"
  is not a whole number.: er ikke et helt tal.
  "{key} {text} looks like a placeholder, and is taken as unknown.":
    "{key} {text} ligner en pladsholder og regnes for ukendt."
  "is impossible: it must be at most {most}.": "er umuligt: værdien må højst være {most}."
  Check the number and its unit.: Kontrollér tallet og dets enhed.
  "is impossible: it must be more than {least}.": "er umuligt: værdien skal være større end {least}."
  "is impossible: it must be at least {least}.": "er umuligt: værdien skal være mindst {least}."
  is not allowed for this date.: er ikke tilladt for denne dato.
  is not a list of rows.: er ikke en liste af rækker.
  Write each row as '- [first, second]'.: Skriv hver række som '- [første, andet]'.
  is not a shape.: er ikke en form.
  Give it in a ship file.: Angiv den i en skibsfil.
  Write the true date.: Skriv den rigtige dato.
  "{key} {text} has a wrong check digit.": "{key} {text} har et forkert kontrolciffer."
  "{key} {text} is not seven digits.": "{key} {text} er ikke syv cifre."
  Compare it with the ship's certificates.: Sammenlign det med skibets certifikater.
  "{typed} is not a key of {list_key}.": "{typed} er ikke en nøgle for {list_key}."
  "Inside { }, a comma ends the value. Write a decimal point, or put the value in quotes: \"2,5\".":
    "Inden i { } afslutter et komma værdien. Skriv decimalpunktum, eller sæt værdien i anførselstegn: \"2,5\"."
  Put a space after the colon.: Sæt et mellemrum efter kolonet.
  List several ships at the top of the file, with no key above them, or part them with '---'.:
    Opfør flere skibe yderst i filen uden nogen nøgle over dem, eller adskil dem med '---'.
  Check its spelling, or remove it.: Kontrollér stavningen, eller fjern den.
  "It is a key of {list_key}: check where it stands.": "Det er en nøgle for {list_key}: kontrollér, hvor den står."
  "Name the decimal mark: --decimal comma or --decimal point, or 'decimal:' in a ship file.":
    "Angiv decimaltegnet: --decimal comma eller --decimal point, eller 'decimal:' i en skibsfil."
  "{subject} has two readings: its point may mark decimals or thousands, and nothing shows which.":
    "{subject} kan læses på to måder: punktummet kan markere decimaler eller tusinder, og intet viser hvilket."
  "is ambiguous: the {sign} may mark thousands or decimals, and the file does not show which.":
    "er tvetydigt: {sign} kan markere tusinder eller decimaler, og filen viser ikke hvilket."
  point: punktummet
  comma: kommaet
  Write one number, with one decimal mark and any groups in threes.:
    Skriv ét tal med ét decimaltegn og eventuelle grupper på tre cifre.
  is not a number.: er ikke et tal.
  Give it in {unit}.: Angiv værdien i {unit}.
  Give it without a unit.: Angiv værdien uden enhed.
  is {given}, but {wanted} is needed.: er {given}, men der kræves {wanted}.
  "{number} or {number} {unit}": "{number} eller {number} {unit}"
  "is ambiguous: the comma may mark thousands or decimals.":
    "er tvetydigt: kommaet kan markere tusinder eller decimaler."
  "is ambiguous: {name} names more than one unit.": "er tvetydigt: {name} betegner mere end én enhed."
  has a unit that Keelrule does not know, {name}.: har en enhed, som Keelrule ikke kender, {name}.
  Write one such as {example}.: Skriv for eksempel {example}.
  is of a type that this key does not take, {kind}.: er af en type, som denne nøgle ikke tager, {kind}.
  is not {wanted}.: er ikke {wanted}.
  "{key} {word} means {other_key} {told}, but another is given and used.":
    "{key} {word} betyder {other_key} {told}, men en anden værdi er angivet og bruges."
  Correct one of the two.: Ret en af de to.
  is neither yes nor no.: er hverken ja eller nej.
  "Write one of: {options}.": "Skriv et af disse ord: {options}."
  is not a word that Keelrule knows here.: er ikke et ord, som Keelrule kender her.
  Write yes or no.: Skriv ja eller nej.
  no file was sent.: der blev ikke sendt nogen fil.
  Choose a ship file.: Vælg en skibsfil.
  the audit was stopped at the limit of {seconds} s.: kontrollen blev standset ved grænsen på {seconds} s.
  Ask about fewer ships or regulations, use the command line, or start the server with --time-limit.:
    Spørg om færre skibe eller regler, brug kommandolinjen, eller start serveren med --time-limit.
  the server is busy with {count} other audits.: serveren er optaget af {count} andre kontroller.
  the server is being stopped.: serveren er ved at blive standset.
  Try again in a minute.: Prøv igen om et minut.
  No verdict stands.: Intet resultat gælder.
  the upload is cut short, or is not {kind} as it says.: overførslen er afkortet eller er ikke {kind}, som den oplyser.
  the upload is past the limit of {most} MB.: overførslen overskrider grænsen på {most} MB.
  Send it again.: Send den igen.
  Split it, or use the command line.: Del den, eller brug kommandolinjen.
  Give 'length', which is L as the regulations define it, and may differ from this length.:
    Angiv {@length}, som er L efter reglernes definition og kan afvige fra denne længde.
  Give 'breadth', which is B as the regulations define it. This may be the extreme breadth, which is not B.:
    Angiv {@breadth}, som er B efter reglernes definition. Dette kan være største bredde, som ikke er B.
  Give 'draught', which is the moulded summer load line draught, and may differ from this draught.:
    Angiv {@draught}, som er dybgangen (moulded) til sommerlastelinjen og kan afvige fra denne dybgang.
  Give 'gross_tonnage', which is not the same as gross register tonnage.:
    Angiv {@gross_tonnage}, som ikke er det samme som bruttoregistertonnage.
  Give 'gross_tonnage' or 'deadweight'. This is not known to be either.:
    Angiv {@gross_tonnage} eller {@deadweight}. Det vides ikke, om dette er nogen af dem.
  Give 'keel' and 'delivery'. The launch is neither.: Angiv {@keel} og {@delivery}. Søsætningen er ingen af delene.
  does not say whether the ship is an oil tanker.: siger ikke, om skibet er et olietankskib.
  does not say whether it is a self-elevating drilling unit.: siger ikke, om det er en selvhævende boreenhed.
  does not say what the tank holds.: siger ikke, hvad tanken indeholder.
  Write t for tonnes of 1000 kg, or 'long tons' or 'short tons'.:
    Skriv t for ton à 1.000 kg, eller 'long tons' eller 'short tons'.
  Give the volume in m³ or in litres.: Angiv rumfanget i m³ eller i liter.
  no such file or directory: filen eller mappen findes ikke
  permission denied: adgang nægtet
  is a directory: det er en mappe
  not a directory: en del af stien er ikke en mappe
  file name too long: filnavnet er for langt
  invalid argument: ugyldigt navn
  input/output error: fejl ved læsning eller skrivning
