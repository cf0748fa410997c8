# Lithuanian errors and warnings about ship files, each under its English: model-written and unofficial.
# Keep each {placeholder} and each --option. {@length} gives that key with its label.
format: 1

words:
  error: klaida
  warning: įspėjimas
  note: pastaba
  see: žr.
  ships: laivai
  ship: laivas
  tank: tankas
  part: poskyris
  pipe: vamzdis
  well: išsiurbimo šachta
  oil: naftos krovinys
  superstructure: antstatas
  opening: anga
  light: tuščias laivas
  condition: pakrovimo būklė
  weight: svoris
  filling: tanko pripildymas
  case: pažeidimo atvejis
  flange: išpylimo flanšas
  exemption: išimtis
  attestation: paliudijimas
  "{label} [{key}]": "„{label}“ [{key}]" # in quotes, since a label is not declined

sentences:
  in {subject}, the point was taken to mark {how}.: "{subject}: laikyta, kad taškas skiria {how}."
  "{subject} and {count} more like it": "{subject} ir kitos panašios reikšmės ({count})"
  decimals, as the file's other numbers suggest: trupmeninę dalį, kaip rodo kiti failo skaičiai
  thousands, since the ship's other figures fit nothing else: tūkstančius, nes tik taip dera su kitais laivo duomenimis
  "{key} is {value}": "{key} yra {value}"
  every ship has {formula}: kiekvienam laivui galioja {formula}
  "{amount} at {place}": "{amount} ties {place}"
  "{key} is {stated} by the ship file, but {measured} by the geometry.":
    "{key} pagal laivo failą yra {stated}, o pagal geometriją – {measured}."
  The ship file's value is used. Leave it out to use the geometry's.:
    Naudojama laivo failo reikšmė. Praleiskite ją, kad būtų naudojama reikšmė pagal geometriją.
  no file was named.: nenurodytas joks failas.
  "{count} more not shown (errors: {errors}; warnings: {warnings}).":
    "dar nerodoma: {count} (klaidų: {errors}; įspėjimų: {warnings})."
  With check or applies, --verbose shows them all, and --rows ships -o FILE.csv puts each in its ship's row.:
    Su check arba applies --verbose parodo visus, o --rows ships -o FAILAS.csv kiekvieną įrašo į jo laivo eilutę.
  "In Keelrule's folder, run: {command}. From a wheel: {wheel}.":
    "Keelrule aplanke įvykdykite: {command}. Iš wheel failo: {wheel}."
  Did you mean '{word}'?: Gal turėjote omenyje '{word}'?
  setting {lists} against each other is past the limit of {most} pairs.:
    gretinant {lists} viršijama porų skaičiaus riba ({most}).
  List fewer members in one ship.: Vienam laivui nurodykite mažiau įrašų.
  the table reaches row {rows} and column {columns}, which is past the limit of {limit}.:
    lentelė siekia {rows} eilutę ir {columns} stulpelį, todėl viršija ribą ({limit}).
  "{most} columns": "stulpelių: {most}"
  "{most} cells": "langelių: {most}"
  Delete stray cells far out, or split it.: Pašalinkite atokius atsitiktinius langelius arba padalykite lentelę.
  a line is past the limit of {most} bytes.: eilutė viršija baitų skaičiaus ribą ({most}).
  the file is not UTF-8, so it was read as {region} ({encoding}).:
    failas nėra UTF-8, todėl perskaitytas {region} koduote ({encoding}).
  If a letter comes out wrong, give --encoding {other} or another, or save it as UTF-8.:
    Jei kuri nors raidė rodoma klaidingai, nurodykite --encoding {other} ar kitą koduotę arba įrašykite failą kaip UTF-8.
  Check that the file is a table.: Patikrinkite, ar failas yra lentelė.
  Give the right one with --encoding, or save it as UTF-8.:
    Nurodykite tinkamą koduotę naudodami --encoding arba įrašykite failą kaip UTF-8.
  Baltic: baltų
  Western: Vakarų Europos
  the file is not text in {encoding}.: failas nėra {encoding} koduotės tekstas.
  the file is not UTF-8, so it was read as Western European (Windows-1252).:
    failas nėra UTF-8, todėl perskaitytas Vakarų Europos koduote (Windows-1252).
  the file is past the limit of {most} MB for its kind.: failas viršija savo rūšiai nustatytą {most} MB ribą.
  If a letter comes out wrong, save it as UTF-8.: Jei kuri nors raidė rodoma klaidingai, įrašykite failą kaip UTF-8.
  "the file cannot be read: {cause}.": "failo nepavyksta perskaityti: {cause}."
  Split it. A large fleet fits in a CSV file.: Padalykite failą. Didelis laivynas telpa į CSV failą.
  Split it.: Padalykite failą.
  the file is damaged, or is not text in any encoding that Keelrule knows.:
    failas sugadintas arba nėra tekstas jokia Keelrule žinoma koduote.
  Check the path.: Patikrinkite kelią.
  Save it as UTF-8.: Įrašykite failą kaip UTF-8.
  the workbook unpacks to more than the limit of {most} MB.: išskleista darbaknygė viršija {most} MB ribą.
  Split it, or save it as CSV.: Padalykite ją arba įrašykite kaip CSV.
  the file is damaged, has a password, or is not a workbook.:
    failas sugadintas, apsaugotas slaptažodžiu arba nėra darbaknygė.
  Save it again as XLSX or CSV.: Įrašykite jį iš naujo kaip XLSX arba CSV.
  a line has no colon after its key.: eilutėje po rakto nėra dvitaškio.
  "Write 'key: value', with a space after the colon.": "Rašykite 'raktas: reikšmė' su tarpu po dvitaškio."
  Line it up with the key above, or move that key's value to a line of its own. If it is text, quote it all.:
    Sulygiuokite jį su aukščiau esančiu raktu arba perkelkite to rakto reikšmę į atskirą eilutę. Jei tai tekstas, visą jį rašykite kabutėse.
  the file holds a control character, so it is damaged or is not text.:
    faile yra valdymo ženklas, taigi jis sugadintas arba nėra tekstas.
  the file holds both sides of a clash between two edits.: faile yra abi dviejų nesuderintų pakeitimų versijos.
  Keep one, and remove the marks.: Palikite vieną ir pašalinkite žymes.
  this mark belongs to the page that the text was copied from.:
    ši žymė priklauso puslapiui, iš kurio nukopijuotas tekstas.
  Remove it, and its twin below.: Pašalinkite ją ir tokią pat žemiau.
  this sign is not the dash that starts an item.: šis ženklas nėra brūkšnelis, kuriuo pradedamas įrašas.
  "Type a plain hyphen: '- '.": "Rašykite paprastą brūkšnelį: '- '."
  the dash has no space after it.: po brūkšnelio nėra tarpo.
  Start each item with '- '.: Kiekvieną įrašą pradėkite '- '.
  the colon has no space after it.: po dvitaškio nėra tarpo.
  a quotation is not closed, or holds a stray backslash.:
    kabutės neuždarytos arba jose yra nereikalingas kairinis brūkšnys.
  Close it with the same sign.: Uždarykite jas tokiu pat ženklu.
  a list in [ ] is not closed, or lacks a comma.: sąrašas tarp [ ] neuždarytas arba jame trūksta kablelio.
  Add the missing ']' or comma.: Pridėkite trūkstamą ']' arba kablelį.
  a group in { } is not closed, or lacks a comma.: grupė tarp { } neuždaryta arba joje trūksta kablelio.
  Add the missing '}' or comma.: Pridėkite trūkstamą '}' arba kablelį.
  a list or group in brackets is not closed.: sąrašas arba grupė skliaustuose neuždaryti.
  Add the missing bracket.: Pridėkite trūkstamą skliaustą.
  this text holds a colon, which would start a new key.: šiame tekste yra dvitaškis, kuris pradėtų naują raktą.
  Put the whole text in quotes.: Visą tekstą rašykite kabutėse.
  a line in a list has no dash, or is out of line.: sąrašo eilutė neturi brūkšnelio arba yra nesulygiuota.
  Start each item with '- ', and line it up with the others.: Kiekvieną įrašą pradėkite '- ' ir sulygiuokite su kitais.
  a line is out of line with its neighbours.: eilutė nesulygiuota su gretimomis.
  Indent it as far as the keys beside it.: Atitraukite ją tiek pat, kiek gretimus raktus.
  text cannot start with '>' or '|'.: tekstas negali prasidėti '>' arba '|'.
  Put the text in quotes.: Rašykite tekstą kabutėse.
  text cannot start with this sign.: tekstas negali prasidėti šiuo ženklu.
  If the lines above are items too, start each with '- '. Otherwise line this one up with its list.:
    Jei aukščiau esančios eilutės taip pat yra įrašai, kiekvieną pradėkite '- '. Jei ne, sulygiuokite šią su jos sąrašu.
  this is not YAML.: tai nėra YAML.
  Check the indentation and the signs on this line.: Patikrinkite šios eilutės įtrauką ir ženklus.
  this key is indented under a line that has its value already.: šis raktas įtrauktas po eilute, kuri jau turi reikšmę.
  Remove it, or save the file as plain text.: Pašalinkite jį arba įrašykite failą kaip grynąjį tekstą.
  the line is indented with a tab.: eilutė įtraukta tabuliavimo ženklu.
  Indent with spaces.: Įtraukas darykite tarpais.
  this dash starts an item, but no list is open here.: šis brūkšnelis pradeda įrašą, bet čia nepradėtas joks sąrašas.
  the nesting is past the limit of {most} levels.: viršyta įdėties lygių riba ({most}).
  "{what} is past the limit of {most} members.": "{what} viršija įrašų skaičiaus ribą ({most})."
  Check that it holds those of one ship only.: Patikrinkite, ar jame yra tik vieno laivo įrašai.
  Put text that starts with '*' in quotes.: Tekstą, prasidedantį '*', rašykite kabutėse.
  the aliases expand past the limit of {most} values.: išskleistos nuorodos viršija reikšmių skaičiaus ribą ({most}).
  YAML tags are not read.: YAML gairės neskaitomos.
  Remove the word that starts with '!'.: Pašalinkite žodį, prasidedantį '!'.
  "'*{anchor}' refers to nothing above it.": "'*{anchor}' nenurodo nieko, kas būtų aukščiau."
  Write the values out.: Išrašykite pačias reikšmes.
  Keep one of the two. If a new list item starts here, put a dash before it.:
    Palikite vieną iš dviejų. Jei čia prasideda naujas sąrašo įrašas, prieš jį padėkite brūkšnelį.
  Put text that starts with '[' or '{' in quotes.: Tekstą, prasidedantį '[' arba '{', rašykite kabutėse.
  Write 'require:' once, and list the conditions below it, each on a line that starts with '- '.:
    Rašykite 'require:' vieną kartą, o žemiau išvardykite sąlygas, kiekvieną eilutėje, prasidedančioje '- '.
  "'{text}' is given twice.": "'{text}' nurodyta du kartus."
  "'<<' takes only groups of keys.": "'<<' priima tik raktų grupes."
  the list: sąrašas
  a key must be plain text.: raktas turi būti paprastas tekstas.
  They run from (1/{last}) to ({last}/{last}).: Jos yra nuo (1/{last}) iki ({last}/{last}).
  no damage that the regulation assumes opens just {text}.:
    joks taisyklėje numatytas pažeidimas neatveria būtent {text}.
  there is no such stage of flooding.: tokios užtvindymo stadijos nėra.
  it floods a part of the hull that is in no listed space.:
    užtvindoma korpuso dalis, nepriklausanti jokiai nurodytai patalpai.
  List it, or give unlisted_permeability.: Įtraukite ją į sąrašą arba užpildykite lauką {@unlisted_permeability}.
  To open any spaces, use --flood.: Bet kurioms patalpoms atverti naudokite --flood.
  List it under {list_key}.: Įtraukite įrašą į sąrašą {list_key}.
  "{option}: the ship file has no {each} '{name}'.": "{option}: {each} '{name}' – tokio įrašo laivo faile nėra."
  "It has: {names}.": "Jame yra: {names}."
  "--draught: the hull runs from z = {low} m to {high} m, so it cannot float at {draught} m.":
    "--draught: korpusas tęsiasi nuo z = {low} m iki {high} m, todėl negali plūduriuoti {draught} m grimzle."
  A bare number is in m.: Skaičius be vieneto reiškia metrus.
  "Its editions are: {names}.": "Jos redakcijos: {names}."
  "The clauses that take one are: {listed}.": "Paliudyti galima šias nuostatas: {listed}."
  None of its clauses takes one.: Nė vienai jos nuostatai paliudijimo nereikia.
  "{key}: {number} of {name} takes no attestation, so this one changes nothing.":
    "{key}: {name} nuostatai {number} paliudijimo nereikia, todėl šis nieko nekeičia."
  "{key}: {name} has no clause '{number}'.": "{key}: {name} neturi nuostatos '{number}'."
  "{key}: {day} is after today, so this attestation does not count.":
    "{key}: {day} yra vėliau nei šiandien, todėl šis paliudijimas neįskaitomas."
  "{key}: {number} of {name} meant another paragraph before {changed}. It is taken as the later one.":
    "{key}: iki {changed} {name} numeris {number} žymėjo kitą punktą. Laikoma, kad tai vėlesnysis."
  Give the attestation's date or its edition.: Nurodykite paliudijimo datą arba redakciją.
  "The regulations are: {names}.": "Taisyklės yra šios: {names}."
  "{key}: there is no '{typed}'.": "{key}: '{typed}' nėra."
  "{key}: {name} has no '{edition}'.": "{key}: {name} neturi redakcijos '{edition}'."
  Correct the date.: Pataisykite datą.
  a length: ilgis
  an area: plotas
  a volume: tūris
  a mass: masė
  a density: tankis
  a pressure: slėgis
  an angle: kampas
  an area under a lever curve: plotas po pečių kreive
  a viscosity: klampa
  a quantity in {unit}: dydis, matuojamas {unit}
  a plain number: skaičius be vieneto
  a time in months or years: laikas mėnesiais arba metais
  a time in days, hours or the like: laikas dienomis, valandomis ar panašiai
  this shape needs the extra 'geometry', which is not installed (no {library}).:
    šiai formai reikia priedo 'geometry', kuris neįdiegtas (nėra {library}).
  Give each as a list of pairs, such as [[0, 0], [10, 250]].:
    Kiekvieną pateikite kaip porų sąrašą, pavyzdžiui, [[0, 0], [10, 250]].
  stands in a curve, which can have no gaps.: yra kreivėje, kurioje negali būti spragų.
  Remove that point.: Pašalinkite tą tašką.
  is not at least {least} pairs of numbers.: nėra bent {least} skaičių poros.
  is a quantity, but this key takes none.: yra dydis su vienetu, bet šis raktas tokio nepriima.
  "{first} and {path} would both be the uploaded {file}.": ir {first}, ir {path} būtų tas pats įkeltas failas {file}.
  two uploaded files have this name.: du įkelti failai turi šį pavadinimą.
  Rename one, or upload them separately.: Pervadinkite vieną arba įkelkite juos atskirai.
  Upload it together with the ship file.: Įkelkite jį kartu su laivo failu.
  the file {name} was not uploaded.: failas {name} neįkeltas.
  Give each file a name of its own.: Kiekvienam failui suteikite atskirą pavadinimą.
  "{given}, column {heading}, row {row}": "{given}, stulpelis {heading}, eilutė {row}"
  "{text} is not a list that ships have.": "{text} nėra laivo sąrašas."
  (and {count} more): (ir dar {count})
  Give each {each} a name of its own.: Kiekvienam įrašui ({each}) suteikite atskirą pavadinimą.
  "{key} {name} is not the name of any of the {list_key}.":
    "{key} {name} nėra jokio sąrašo {list_key} įrašo pavadinimas."
  is not a row of {list_key}, which has {count}.: nėra sąrašo {list_key} eilutė; jų yra {count}.
  "{key} {name} is also that of row {row}, in the same list.": "{key} {name} yra ir to paties sąrašo {row} eilutėje."
  a {kind} is given.: pateikta {kind} tipo reikšmė.
  Give a mapping of keys to columns.: Pateikite raktų ir stulpelių žodyną.
  Give each {each}'s row in {list_key}.: Kiekvienam įrašui ({each}) nurodykite eilutę sąraše {list_key}.
  this is a second row for one of the {list_key}.: tai antra eilutė tam pačiam sąrašo {list_key} įrašui.
  Rows count from 0.: Eilutės skaičiuojamos nuo 0.
  "{key} is given twice, as '{first}' and '{typed}'.": "{key} nurodyta du kartus: kaip '{first}' ir kaip '{typed}'."
  Keep one.: Palikite vieną.
  column '{heading}' is missing.: trūksta stulpelio '{heading}'.
  "{key} is left out, and every {each} needs it.": "{key} praleista, nors būtina kiekvienam įrašui ({each})."
  column '{typed}' has {count} rows, but '{first}' has {rows}.:
    stulpelio '{typed}' eilučių skaičius yra {count}, o '{first}' – {rows}.
  Keep one {each} of each.: Kiekvienam palikite po vieną įrašą ({each}).
  Give its name, and not its row.: Nurodykite pavadinimą, o ne eilutę.
  column '{typed}' has {count} dimensions.: stulpelio '{typed}' matmenų skaičius yra {count}.
  Flatten it with ravel().: Paverskite jį vienmačiu naudodami ravel().
  Start each {each} with '- ', followed by its keys. Write [] if there is none.:
    Kiekvieną įrašą ({each}) pradėkite '- ', toliau rašykite jo raktus. Jei jų nėra, rašykite [].
  "{key} {given} is later than this Keelrule reads, which is {newest}.":
    "{key} {given} yra naujesnis nei tas, kurį skaito ši Keelrule versija ({newest})."
  "{key} must be one group of keys, but is given {given}.": "{key} turi būti viena raktų grupė, bet yra {given}."
  If the ship has no {each}, write [] in a ship file, or none in a fleet list.:
    Jei laivas tokių įrašų ({each}) neturi, laivo faile rašykite [], o laivyno sąraše – none.
  Install a newer Keelrule.: Įdiekite naujesnę Keelrule versiją.
  "{key} is {given}, which is no format of ship file.": "{key} yra {given}, o tokio laivo failo formato nėra."
  Give it {keys}.: Nurodykite {keys}.
  "{key} {text} is no kind of file that a table can be read from.":
    "{key} {text} nėra tokios rūšies failas, iš kurio galima skaityti lentelę."
  List it under '{typed}', or correct the name.: Įtraukite įrašą į '{typed}' arba pataisykite pavadinimą.
  "{key} is given twice, as {first} and {typed}.": "{key} nurodyta du kartus: kaip {first} ir kaip {typed}."
  Write {form}.: Rašykite {form}.
  Name a CSV, TSV or TXT file, or a workbook.: Nurodykite CSV, TSV ar TXT failą arba darbaknygę.
  "{key} must be a list, but is given {given}.": "{key} turi būti sąrašas, bet yra {given}."
  the list of {list_key}: sąrašas {list_key}
  "{file} has no row for this ship.": "{file} neturi nė vienos šio laivo eilutės."
  "{key} is empty, and every {each} needs it.": laukas {key} tuščias, nors būtinas kiekvienam įrašui ({each}).
  "{key} is missing, and every {each} needs it.": trūksta lauko {key}, kuris būtinas kiekvienam įrašui ({each}).
  "Add '{typed}: ...'.": "Pridėkite '{typed}: ...'."
  "{key} {name} is given to two {list_key}.": "{key} {name} sąraše {list_key} suteiktas dviem įrašams."
  "{key} takes one name, but is given {given}.": "{key} priima vieną pavadinimą, bet yra {given}."
  The ship's name must stand above the table's.: Laivo pavadinimas turi būti aukščiau už lentelės pavadinimą.
  "{key} {name} is named by two {list_key}.": "{key} {name} sąraše {list_key} minima du kartus."
  Write the name after the colon.: Pavadinimą rašykite po dvitaškio.
  "{key} is {given}, which is no decimal mark.": "{key} yra {given}, o tai nėra dešimtainis skirtukas."
  Write {first} or {second}.: Rašykite {first} arba {second}.
  "{each} {number} of {list_key} must be a group of keys, but is {given}.":
    "{each} {number} sąraše {list_key} turi būti raktų grupė, bet yra {given}."
  "{shown} and {count} more": "{shown} ir dar {count}"
  Open the file in a spreadsheet program, and save it again.:
    Atverkite failą skaičiuoklės programa ir įrašykite iš naujo.
  "{key} is not recognised in {where}, and is taken as unknown: {words}.":
    "lauko {key} reikšmė neatpažinta ({where}) ir laikoma nežinoma: {words}."
  "To settle it, write one of: {options}.": "Kad būtų aišku, rašykite vieną iš šių žodžių: {options}."
  is a formula whose value was not saved.: yra formulė, kurios reikšmė neįrašyta.
  Write it as in '0 0; 10 250', with no units.: "Rašykite taip: '0 0; 10 250', be vienetų."
  1 row: 1 eilutėje
  "{count} rows": "eilučių: {count}"
  To settle it, write the ISO 3166 code, such as DK or DNK.:
    Kad būtų aišku, rašykite ISO 3166 kodą, pavyzdžiui, DK arba DNK.
  Or map each word, as in --ship-type 'Sand hopper=other'.:
    Arba kiekvieną žodį priskirkite tipui, pavyzdžiui, --ship-type 'Žemsiurbė=other'.
  the file holds no ship.: faile nėra nė vieno laivo.
  Give a row for each ship.: Kiekvienam laivui skirkite eilutę.
  Fill it in.: Užpildykite jį.
  the headings are those of a table of {list_key}, and not of a list of ships.:
    antraštės yra lentelės {list_key}, o ne laivų sąrašo.
  "Give a ship file that names it, with '{typed}: {file}'.":
    "Pateikite laivo failą, kuriame ji nurodyta taip: '{typed}: {file}'."
  the column {heading} stands among other lettered columns, so it was not taken for {key}.:
    stulpelis {heading} yra tarp kitų raidėmis pažymėtų stulpelių, todėl nelaikomas lauku {key}.
  If it is, give --column '{heading}={typed}'.: Jei tai jis, nurodykite --column '{heading}={typed}'.
  "{key} is given twice, as {first} and {heading}.": "{key} nurodyta du kartus: kaip {first} ir kaip {heading}."
  Remove one, or leave it unused with --column '{heading}='.:
    Pašalinkite vieną arba palikite nenaudojamą nurodydami --column '{heading}='.
  no column gives {key}, and every {each} needs it.:
    joks stulpelis nepateikia lauko {key}, kuris būtinas kiekvienam įrašui ({each}).
  Add one, or name it with --column 'HEADING={typed}'.: Pridėkite jį arba nurodykite --column 'ANTRAŠTĖ={typed}'.
  To say what the column holds, give --column '{heading}=key (unit)'.:
    Norėdami pasakyti, kas yra stulpelyje, nurodykite --column '{heading}=raktas (vienetas)'.
  none of the first {most} rows has a heading that is a key of {list_key}.:
    nė vienoje iš pirmųjų {most} eilučių nėra antraštės, kuri būtų sąrašo {list_key} raktas.
  Head the columns with keys such as 'name', or map them with --column 'HEADING=key'.:
    Stulpelius pavadinkite raktais, pavyzdžiui, 'name', arba priskirkite juos nurodydami --column 'ANTRAŠTĖ=raktas'.
  the row has a quote that is never closed, or a cell that is too long.:
    eilutėje yra neuždarytos kabutės arba per ilgas langelis.
  Close or remove the quote.: Uždarykite arba pašalinkite kabutes.
  Put quotes round any cell that holds {separator}, or give the column a heading.:
    Kiekvieną langelį, kuriame yra {separator}, rašykite kabutėse arba suteikite stulpeliui antraštę.
  the row {text} was taken for totals, and left out.: eilutė {text} palaikyta sumų eilute ir praleista.
  "the row has more cells than there are headings: {text} is left over.":
    "eilutėje daugiau langelių nei antraščių: lieka {text}."
  --ship-type maps {words} to {meant}, which is no type.:
    --ship-type priskiria {words} žodžiui {meant}, kuris nėra tipas.
  "Give one of: {options}.": "Nurodykite vieną iš šių žodžių: {options}."
  "{key} {typed} is none of the ships being read, but may be {name}.":
    "{key} {typed} nėra nė vienas iš skaitomų laivų, bet gali būti {name}."
  If it is, write {name}. If it is another ship, read that ship too, or move its rows.:
    Jei taip, rašykite {name}. Jei tai kitas laivas, pateikite ir jį arba perkelkite jo eilutes.
  "{key} is not given.": laukas {key} neužpildytas.
  Name the {each} in every row, in a column headed {heading}.:
    Kiekvienoje eilutėje nurodykite, kam ji priklauso ({each}), stulpelyje su antrašte {heading}.
  "{key} {name} is the name of {count} {list_key}.":
    "{key} {name} yra kelių ({count}) sąrašo {list_key} įrašų pavadinimas."
  Give each a name of its own.: Kiekvienam suteikite atskirą pavadinimą.
  "{list_key} are given both in a file of their own and on this sheet.":
    sąrašas {list_key} pateiktas ir atskirame faile, ir šiame lape.
  "is ambiguous: the day or the month may come first, and the file does not show which.":
    "yra dviprasmiška: pirma gali būti diena arba mėnuo, o iš failo to nematyti."
  Give --dates day-first or --dates month-first.: Nurodykite --dates day-first arba --dates month-first.
  is not a date when read day-first.: nėra data, jei pirma skaitoma diena.
  is not a date when read month-first.: nėra data, jei pirma skaitomas mėnuo.
  Check it, and --dates if given.: Patikrinkite ją, taip pat --dates, jei nurodyta.
  heading: antraštė
  type: tipas
  Give each {what} once, as in {option} '{example}'.:
    Kiekvieną reikšmę ({what}) nurodykite vieną kartą, pavyzdžiui, {option} '{example}'.
  Give one such as utf-8, utf-16, windows-1252 or windows-1257.:
    Nurodykite, pavyzdžiui, utf-8, utf-16, windows-1252 arba windows-1257.
  "{option} {text} cannot be used.": "{option} {text} naudoti negalima."
  "{option} is {text}.": "{option} yra {text}."
  Give {options}.: Nurodykite {options}.
  the encoding {encoding} is not known.: koduotė {encoding} nežinoma.
  "these sheets are not used: {names}.": "šie lapai nenaudojami: {names}."
  "these sheets are hidden, and were read all the same: {names}.":
    "šie lapai paslėpti, bet vis tiek perskaityti: {names}."
  Unhide each and check that it is up to date, or delete it.:
    Parodykite kiekvieną ir patikrinkite, ar jis nepasenęs, arba jį pašalinkite.
  the sheets {names} both hold {list_key}.: abiejuose lapuose {names} yra {list_key}.
  "A sheet is read if it is named after a list, one of: {keys}.":
    "Lapas skaitomas, jei pavadintas vieno iš šių sąrašų vardu: {keys}."
  Put them on one sheet.: Sudėkite juos į vieną lapą.
  no sheet holds {list_key}.: nė viename lape nėra sąrašo {list_key}.
  Add one named '{typed}'.: Pridėkite lapą pavadinimu '{typed}'.
  this row stands above the header, and was not read, though it could be {member}.:
    ši eilutė yra virš antraščių ir neperskaityta, nors gali būti {member}.
  the row {text} was left out as totals, but the other rows do not add up to it. It may be {member}, or one may be missing.:
    eilutė {text} praleista kaip sumų eilutė, bet kitų eilučių suma su ja nesutampa. Tai gali būti {member} arba kurio nors trūksta.
  Check the rows against it, and delete it. Give a {each} another name.:
    Palyginkite eilutes su ja ir ją pašalinkite. Jei tai įrašas ({each}), pavadinkite jį kitaip.
  one of the {list_key}: sąrašo {list_key} įrašas
  Move it below the header, or delete it.: Perkelkite ją po antraštėmis arba pašalinkite.
  the sheet {name} is not read, though it could hold {list_key}.:
    lapas {name} neskaitomas, nors jame gali būti {list_key}.
  Put all {list_key} on one sheet named {typed}, or hide or delete this one.:
    Visą sąrašą {list_key} sudėkite į vieną lapą pavadinimu {typed} arba šį lapą paslėpkite ar pašalinkite.
  "{key} {typed} is none of the ships being read, so this row may be misnamed.":
    "{key} {typed} nėra nė vienas iš skaitomų laivų, todėl šios eilutės pavadinimas gali būti klaidingas."
  Did you mean {name}? If it is another ship's, read that ship too, or move the row.:
    Gal turėjote omenyje {name}? Jei eilutė kito laivo, pateikite ir jį arba perkelkite eilutę.
  "these rows are not used, since their ships are not being read: {names}.":
    "šios eilutės nenaudojamos, nes jų laivai neskaitomi: {names}."
  Check that none is misnamed.: Patikrinkite, ar nėra klaidingų pavadinimų.
  Give --column '{heading}={typed}' or the key that fits, or else --column '{heading}='.:
    Nurodykite --column '{heading}={typed}' ar kitą tinkamą raktą, o jei tokio nėra – --column '{heading}='.
  "these columns are not used: {names}.": "šie stulpeliai nenaudojami: {names}."
  To use one, give --column 'HEADING=key (unit)'.:
    Norėdami kurį nors naudoti, nurodykite --column 'ANTRAŠTĖ=raktas (vienetas)'.
  "{text} under {heading} is not used, but may tell of {key}.":
    "{text} stulpelyje {heading} nenaudojama, bet gali būti susiję su lauku {key}."
  "{heading} is not taken for the key that it resembles.": "{heading} nelaikoma raktu, į kurį panašu."
  They are carried into CSV and XLSX output.: Jie perkeliami į CSV ir XLSX rezultatus.
  "{key} shows {day}, as a date cell does when {year} is typed into it.":
    "{key} rodo {day}, kaip datos langelis, į kurį įvesta {year}."
  Format such cells as text, and type the year or the whole date again.:
    Tokiems langeliams nustatykite teksto formatą ir iš naujo įveskite metus arba visą datą.
  It and its like were read as years.: Ši ir panašios reikšmės perskaitytos kaip metai.
  "A ship file is YAML or JSON, with one 'key: value' on each line, starting with 'name: ...'.":
    "Laivo failas yra YAML arba JSON, kurio kiekvienoje eilutėje yra 'raktas: reikšmė', o pradžioje – 'name: ...'."
  a group of keys that no ship has: grupė raktų, kurių neturi joks laivas
  --column names {heading}, but no table that was read has this heading.:
    --column nurodo {heading}, bet tokios antraštės nėra nė vienoje perskaitytoje lentelėje.
  this is not a ship, but {given}.: tai ne laivas, o {given}.
  Type it as the file has it.: Rašykite ją taip, kaip faile.
  The rest of this list of ships was not read.: Likusi šio laivų sąrašo dalis neperskaityta.
  "its components in '{file}' differ in permeability: {values}.":
    "jo komponentų faile '{file}' pralaidumas skiriasi: {values}."
  a box hull needs the ship's size, but has no {key}.:
    "gretasienio formos korpusui reikia laivo matmenų, bet nenurodyta: {key}."
  Give the tank one 'permeability'.: Tankui nurodykite vieną lauko {@permeability} reikšmę.
  "{volume} m³ around {spot}": "{volume} m³ ties {spot}"
  "{one} overlaps {other}: they share {shared}.": "{one} ir {other} persidengia: bendra dalis yra {shared}."
  a box hull needs the ship's size, but {cause}: gretasienio formos korpusui reikia laivo matmenų, bet {cause}
  Add what is missing.: Pridėkite, ko trūksta.
  Write box, or the path of a file that ends in {endings}.: Rašykite box arba kelią iki failo, kurio plėtinys {endings}.
  Write the path of a file that ends in {endings}.: Rašykite kelią iki failo, kurio plėtinys {endings}.
  "{key} '{file}' is no kind of file that it can be read from.":
    "{key} '{file}' nėra tokios rūšies failas, iš kurio galima skaityti formą."
  "Add 'hull: box', or the path of a mesh or a table of offsets.":
    "Pridėkite 'hull: box' arba kelią iki tinklelio ar ordinačių lentelės."
  "{first_key} and no {second_key}": "{first_key} ir {second_key}"
  "{key} names {member}, itself a mirror image.": "{key} nurodo įrašą ({member}), kuris pats yra veidrodinis atspindys."
  Name the original.: Nurodykite originalą.
  Spaces may touch, but not overlap.: Patalpos gali liestis, bet ne persidengti.
  Take one out of the other with 'less'.: Atimkite vieną iš kitos naudodami 'less'.
  "{key} needs the ship's hull.": laukui {key} reikia lauko {@hull}.
  List the points in order round the outline, and at both ends from the same corner and the same way round.:
    Taškus vardykite iš eilės aplink kontūrą, abiejuose galuose nuo to paties kampo ir ta pačia kryptimi.
  The hull has {extent}.: "Korpuso ribos: {extent}."
  "{key} needs a shape for this {each}, and for each that it names.":
    laukui {key} reikia šio įrašo ({each}) ir kiekvieno jame nurodyto įrašo formos.
  Check its unit and origin. The hull has {extent}.:
    "Patikrinkite vienetą ir koordinačių pradžią. Korpuso ribos: {extent}."
  the outline of {key} crosses itself, or encloses nothing.: lauko {key} kontūras kerta pats save arba nieko neapgaubia.
  "{key} passes through itself, around {spot}.": "{key} kerta save ties {spot}."
  "{key} {name} is its own name.": "{key} {name} yra paties įrašo pavadinimas."
  Name another.: Nurodykite kitą.
  "{key} leaves nothing within the hull.": "{key} nieko nepalieka korpuso viduje."
  Check the names.: Patikrinkite pavadinimus.
  "{first_key} and {second_key} are both given.": nurodyta ir {first_key}, ir {second_key}.
  "Give each one of: {keys}.": "Kiekvienam nurodykite vieną iš šių raktų: {keys}."
  "{key} names {member}, whose shape in turn rests on this one, or on too many others.":
    "{key} nurodo įrašą ({member}), kurio forma savo ruožtu remiasi šia arba per daug kitų."
  "{key} does not stand over the hull.": "{key} nėra virš korpuso."
  "{key} lies wholly within the hull.": "{key} yra vien korpuso viduje."
  "{key} lies wholly outside the hull.": "{key} yra vien už korpuso."
  "{key} is far larger than the hull: it has {extent}.": "{key} gerokai viršija korpusą: formos ribos yra {extent}."
  "{key} lies wholly outside the hull: it has {extent}.": "{key} yra vien už korpuso: formos ribos yra {extent}."
  Draw one of them outright.: Vieno iš jų formą nurodykite tiesiogiai.
  Spaces above the deck, and no others, go under 'superstructures'.:
    Patalpos virš denio, ir tik jos, rašomos į sąrašą {@superstructures}.
  "{given}, row {row}": "{given}, eilutė {row}"
  "cannot be read: {cause}": "nepavyksta perskaityti: {cause}"
  Write the file again from the program that made it.: Iš naujo įrašykite failą ta programa, kuria jis sukurtas.
  a shift of three numbers: poslinkis iš trijų skaičių
  the kind of part: dalies rūšis
  a specific gravity: santykinis tankis
  a reference point: atskaitos taškas
  "'{file}' is not a GHS geometry file, or is cut short: it does not end in {mark}.":
    "'{file}' nėra GHS geometrijos failas arba yra nutrūkęs: jis nesibaigia {mark}."
  the number of sections: pjūvių skaičius
  a component's side must be -1, 0 or 1.: komponento pusė turi būti -1, 0 arba 1.
  a component's effectiveness must lie between -1 and 1.: komponento veiksmingumas turi būti nuo -1 iki 1.
  no shape {name} stands above this line.: virš šios eilutės nėra formos {name}.
  the number of components: komponentų skaičius
  this line is not {what}.: šioje eilutėje turėtų būti {what}.
  this section is out of order, or has not from 1 to {most} points.:
    šis pjūvis yra ne savo vietoje arba jo taškų skaičius nėra nuo 1 iki {most}.
  three thicknesses: trys storiai
  no component {name} stands above this line.: virš šios eilutės nėra komponento {name}.
  a section's place and its number of points: pjūvio vieta ir jo taškų skaičius
  a side: pusė
  a point: taškas
  an effectiveness: veiksmingumas
  two parts are named {name}.: dvi dalys pavadintos {name}.
  part {name} has a component that is only partly buoyant.: dalyje {name} yra komponentas, kuris plūdrus tik iš dalies.
  "'{file}' has no part {name}.": faile '{file}' nėra dalies {name}.
  Move it to a part of its own, or draw it at its true size.:
    Perkelkite jį į atskirą dalį arba nubraižykite tikrojo dydžio.
  "{file} has no tank.": faile {file} nėra nė vieno tanko.
  If the ship has none, write [].: Jei laivas jų neturi, rašykite [].
  tanks that the ship file does not take from it: tankų, kurių laivo failas iš jo neima
  List each with 'mesh', unless it is listed already.: Kiekvieną įtraukite su 'mesh', jei jis dar neįtrauktas.
  buoyant parts beside the hull, which are not counted: be korpuso, ir kitų plūdrių dalių, kurios neįskaitomos
  Draw any that counts under 'superstructures'.: Tas, kurias reikia įskaityti, aprašykite sąraše {@superstructures}.
  this shape passes through itself, around {spot}, forward and to port of its origin.:
    ši forma kerta pati save ties {spot}, matuojant nuo jos pradžios į priekį ir į kairįjį bortą.
  "Name one with {file: ..., part: ...}. It has: {names}.":
    "Nurodykite vieną taip: {file: ..., part: ...}. Jame yra: {names}."
  Check the order of its points there.: Patikrinkite jos taškų eilę toje vietoje.
  "'{file}' has {what}: {names}.": "faile '{file}' yra {what}: {names}."
  none: nė vienos
  runs from x = {low} m to {high} m, but length is {length} m:
    tęsiasi nuo x = {low} m iki {high} m, bet {@length} yra {length} m
  is {width} m broad, but breadth is {breadth} m: yra {width} m pločio, bet {@breadth} yra {breadth} m
  runs from z = {low} m to {high} m, but depth is {depth} m:
    tęsiasi nuo z = {low} m iki {high} m, bet {@depth} yra {depth} m
  reaches {distance} m from the origin, which no ship does:
    siekia {distance} m nuo koordinačių pradžios, o tokių laivų nebūna
  has no section amidships: neturi pjūvio ties mideliu
  "is off the centreline: amidships it runs from y = {low} m to {high} m":
    "yra ne ties vidurio linija: ties mideliu jis tęsiasi nuo y = {low} m iki {high} m"
  is {width} m broad amidships, but breadth is {breadth} m:
    ties mideliu yra {width} m pločio, bet {@breadth} yra {breadth} m
  "is off the baseline: amidships its bottom is at z = {height} m":
    "yra ne ties pagrindine linija: ties mideliu jo dugnas yra z = {height} m"
  is {height} m deep at the side amidships, but depth is {depth} m:
    ties mideliu prie borto yra {height} m aukščio, bet {@depth} yra {depth} m
  "'{file}' makes at least {count} triangles, and the limit is {most}.":
    failo '{file}' trikampių skaičius yra bent {count}, o riba – {most}.
  Export it more coarsely. Some tens of thousands describe a hull well.:
    Eksportuokite stambesniu tinkleliu. Korpusui gerai aprašyti pakanka kelių dešimčių tūkstančių.
  "{axis} from {low} to {high} m": "{axis} nuo {low} iki {high} m"
  Export it again.: Eksportuokite jį iš naujo.
  this line {cause}.: ši eilutė {cause}.
  Export the file again, as a mesh.: Eksportuokite failą iš naujo kaip tinklelį.
  "'{file}' has {count} whole vertices for {facets} facets.":
    faile '{file}' pilnų viršūnių yra {count}, o sienų – {facets}.
  "'{file}' has a vertex that is not a number.": faile '{file}' yra viršūnė, kuri nėra skaičius.
  "'{file}' is not an STL file, or is cut short.": "'{file}' nėra STL failas arba yra nutrūkęs."
  is not a face of three or more of the file's vertices: nėra siena iš trijų ar daugiau failo viršūnių
  is not a vertex of three numbers: nėra viršūnė iš trijų skaičių
  is not a face: nėra siena
  is a curved surface, but only flat faces are read: yra kreivas paviršius, o skaitomos tik plokščios sienos
  station: teorinis špantas
  waterline: vaterlinija
  height: aukštis
  the table does not show where {what} {text} lies.: iš lentelės nematyti, kur yra {what} {text}.
  "Add '{option}: {{heading}: ...}' to the hull's options, with its {place} in m.":
    "Prie korpuso parinkčių pridėkite '{option}: {{heading}: ...}' su padėtimi ({place}) metrais."
  "Add '{option}' to the hull's options, with the {place} in m of two or more by their numbers, as in {file: ..., {option}: {example}}. The rest are spaced evenly.":
    "Prie korpuso parinkčių pridėkite '{option}' su dviejų ar daugiau numerių padėtimi ({place}) metrais, pavyzdžiui, {file: ..., {option}: {example}}. Kiti išdėstomi tolygiai."
  The ship needs its {key}.: Laivui reikia lauko {key}.
  "Write x and the heights in the first row, and then a row for each station: its x, and its half-breadths.":
    "Pirmoje eilutėje rašykite x ir aukščius, o toliau po eilutę kiekvienam teoriniam špantui: jo x ir puspločius."
  is too large to be true of a ship.: yra per daug, kad tiktų laivui.
  "'{file}' needs headings and at least two stations.": faile '{file}' turi būti antraštės ir bent du teoriniai špantai.
  the first row needs at least two heights.: pirmoje eilutėje turi būti bent du aukščiai.
  this row has {count} half-breadths for {headings} headings.:
    šioje eilutėje puspločių yra {count}, o antraščių – {headings}.
  Give one for each heading, with a dash where there is no hull.:
    Kiekvienai antraštei nurodykite po vieną, o kur korpuso nėra, rašykite brūkšnį.
  this is not a row of a table.: tai nėra lentelės eilutė.
  the table is in {own}, but the ship file gives its unit as {unit}.:
    lentelės vienetas yra {own}, bet laivo faile nurodyta {unit}.
  half-breadth {text} is negative.: pusplotis {text} yra neigiamas.
  "{what} {text} is out of order, or given twice.": "{what} {text} yra ne savo vietoje arba kartojasi."
  the half-breadth at a height of {height} m is empty, with hull on either side.:
    pusplotis {height} m aukštyje nenurodytas, nors abipus yra korpusas.
  the lowest waterline lies {height} m above the baseline, so the table shows no bottom.:
    žemiausia vaterlinija yra {height} m virš pagrindinės linijos, todėl lentelėje nėra dugno.
  "Add 'flat_of_bottom' to the hull's options: the half-breadth of the flat bottom amidships, in m, or 0 for a sharp keel. If the heights are not from the baseline, give 'origin' instead.":
    "Prie korpuso parinkčių pridėkite 'flat_of_bottom': plokščio dugno pusplotį ties mideliu metrais arba 0, jei kilis smailus. Jei aukščiai matuojami ne nuo pagrindinės linijos, vietoj to nurodykite 'origin'."
  flat_of_bottom is {flat} m, but the lowest waterline is narrower, or is the baseline.:
    flat_of_bottom yra {flat} m, bet žemiausia vaterlinija siauresnė arba sutampa su pagrindine linija.
  the first heading is {text}, and not x.: pirmoji antraštė yra {text}, o ne x.
  the table needs at least two stations and two heights.: lentelėje turi būti bent du teoriniai špantai ir du aukščiai.
  Correct the one that is wrong.: Pataisykite tą, kuris klaidingas.
  Give the distance from the centreline.: Nurodykite atstumą nuo vidurio linijos.
  List each {what} once, in rising order.: Kiekvieną reikšmę ({what}) nurodykite vieną kartą, didėjimo tvarka.
  Give it, or write a dash if there is no hull.: Nurodykite jį arba rašykite brūkšnį, jei korpuso ten nėra.
  Give the half-breadth, and only where the table has none.: Nurodykite pusplotį, ir tik tada, kai lentelėje jo nėra.
  half-breadth: pusplotis
  "'{file}' is given as a half, but does not end at the centre plane: y runs from {low} m to {high} m.":
    "'{file}' nurodytas kaip pusė, bet nesibaigia ties vidurio plokštuma: y yra nuo {low} m iki {high} m."
  Leave 'half' out if it is whole. Otherwise check its origin and axes.:
    Jei forma visa, praleiskite 'half'. Jei ne, patikrinkite koordinačių pradžią ir ašis.
  "List them as rows of number and x, such as 'frames: [[0, 0], [30, 18], [64, 120]]'.":
    "Išvardykite juos numerio ir x eilutėmis, pavyzdžiui, 'frames: [[0, 0], [30, 18], [64, 120]]'."
  "[number, place] for each row": "[numeris, vieta] kiekvienai eilutei"
  "{text} lies beyond the {key}, which run from {first} to {last}.":
    "{text} yra už lauko {key} ribų, kurios yra nuo {first} iki {last}."
  "{text} in {key} is given twice, or lies out of order.": "{text} lauke {key} kartojasi arba yra ne savo vietoje."
  "{key} needs at least two rows.": lauke {key} turi būti bent dvi eilutės.
  "{text} needs the ship's {key}.": reikšmei {text} reikia laivo lauko {key}.
  The spacing may change there, so add a row to 'frames'.:
    Tarpai ten gali keistis, todėl pridėkite eilutę lauke {@frames}.
  Check its number and its place.: Patikrinkite numerį ir vietą.
  "{text} in {key} is not a number.": "{text} lauke {key} nėra skaičius."
  a row of {key}: lauko {key} eilutė
  "Write it as {x: [aft, fore], y: [starboard, port], z: [low, high]}, or as a list of those.":
    "Rašykite {x: [galas, priekis], y: [dešinė, kairė], z: [apačia, viršus]} arba tokių įrašų sąrašą."
  "Write it as {x: [aft, fore], points: [[y, z], ...]}, or as a list of those.":
    "Rašykite {x: [galas, priekis], points: [[y, z], ...]} arba tokių įrašų sąrašą."
  "[aft, fore]": "[galas, priekis]"
  "[starboard, port]": "[dešinė, kairė]"
  "[low, high]": "[apačia, viršus]"
  "{key} lists {count} pieces, but a space takes from 1 to {most}.":
    lauke {key} dalių yra {count}, o patalpai jų gali būti nuo 1 iki {most}.
  "{part} of {key}": lauko {key} {part}
  "{key} has {count} points, but {partners} fore_points.":
    lauke {key} points taškų yra {count}, o fore_points – {partners}.
  Give each point its partner, in the same order. Repeat one where two lines meet.:
    Kiekvienam taškui nurodykite porą ta pačia tvarka. Kur susieina dvi linijos, tašką pakartokite.
  List the file's axes that point forward, to port and up, such as [x, -z, y].:
    Išvardykite failo ašis, nukreiptas į priekį, į kairįjį bortą ir aukštyn, pavyzdžiui, [x, -z, y].
  "{key} is a shape, but only {keys} are read here.": "{key} yra forma, bet čia skaitoma tik {keys}."
  "{key} must give {keys} and {last}.": lauke {key} turi būti {keys} ir {last}.
  "{key} has no {part}.": lauke {key} nėra {part}.
  "{axis} of {key} runs from {low} m to {high} m, but must rise.":
    lauko {key} {axis} yra nuo {low} m iki {high} m, bet turi didėti.
  "{part} of {key} must list from 3 to {most} points.": lauko {key} {part} taškų turi būti nuo 3 iki {most}.
  "Write box, or a path, or {file: ..., half: ..., unit: ..., origin: ...}.":
    "Rašykite box, kelią arba {file: ..., half: ..., unit: ..., origin: ...}."
  "Write a path, or {file: ..., half: ..., unit: ..., origin: ...}.":
    "Rašykite kelią arba {file: ..., half: ..., unit: ..., origin: ...}."
  "{key} names no file.": "{key} nenurodo jokio failo."
  a box hull is no file, and has no options.: gretasienio formos korpusas nėra failas ir neturi parinkčių.
  "Write 'hull: box'.": "Rašykite 'hull: box'."
  "{key} must name x, y and z, each once.": "{key} turi nurodyti x, y ir z po vieną kartą."
  Leave it out if the shape is not known.: Praleiskite, jei forma nežinoma.
  a point of {key}: lauko {key} taškas
  y is negative to starboard.: y dešiniojo borto pusėje yra neigiamas.
  close_deck lays a deck straight across its open top, and takes that to be watertight.:
    close_deck uždengia atvirą viršų tiesiu deniu ir laiko jį nelaidžiu vandeniui.
  a GHS file: GHS failas
  a mesh: tinklelis
  a table of offsets: ordinačių lentelė
  Check the dimensions, and the file's unit, origin and axes. Its x must run forward, y to port and z up.:
    Patikrinkite matmenis, failo vienetą, koordinačių pradžią ir ašis. Jo x turi eiti į priekį, y – į kairįjį bortą, z – aukštyn.
  "'{file}' has faces twice over, one of them at {spot}.":
    faile '{file}' yra pasikartojančių sienų, viena iš jų ties {spot}.
  Close every gap, the deck and the transom included, and export it again.:
    Uždarykite visas spragas, įskaitant denį ir trancą, ir eksportuokite iš naujo.
  "'{file}' is partly inside out. Faces disagree about their outer side along {count} edges, one of them at {spot}.":
    "'{file}' iš dalies išverstas. Briaunų, ties kuriomis sienų išorinės pusės nesutampa, yra {count}, viena iš jų ties {spot}."
  "'{file}' holds {count} separate bodies, and the limit is {most}.":
    faile '{file}' atskirų kūnų yra {count}, o riba – {most}.
  "'{file}' has a coordinate that is no number, or far too large.":
    faile '{file}' yra koordinatė, kuri nėra skaičius arba yra gerokai per didelė.
  Check it.: Patikrinkite ją.
  "'{file}' holds no surface.": faile '{file}' nėra jokio paviršiaus.
  Check that it is the right file.: Patikrinkite, ar tai tas failas.
  Check that this is how it was drawn.: Patikrinkite, ar jis taip ir nubraižytas.
  "Its size cannot tell bow from stern: if it then lies stern first, change the signs of the first two axes.":
    "Pagal matmenis laivapriekio nuo laivagalio atskirti negalima: jei jis atsidurs laivagaliu į priekį, pakeiskite pirmųjų dviejų ašių ženklus."
  "It would fit with 'hull: {line}'.": "Jis tiktų su 'hull: {line}'."
  the hull in '{file}' {cause}.: korpusas faile '{file}' {cause}.
  Remove the duplicate faces, and export it again.: Pašalinkite pasikartojančias sienas ir eksportuokite iš naujo.
  "'{file}' is open away from the centre plane, so it has no volume.":
    "'{file}' yra atviras ne ties vidurio plokštuma, todėl neturi tūrio."
  "'{file}' is open, so it has no volume.": "'{file}' yra atviras, todėl neturi tūrio."
  "If it is one side only, give it as {file: ..., half: yes}. Otherwise, close every gap, the deck and the transom included, and export it again.":
    "Jei tai tik viena pusė, nurodykite {file: ..., half: yes}. Jei ne, uždarykite visas spragas, įskaitant denį ir trancą, ir eksportuokite iš naujo."
  Turn all its faces outward, and export it again.: Visas sienas nukreipkite į išorę ir eksportuokite iš naujo.
  Export the outer surface alone.: Eksportuokite tik išorinį paviršių.
  "'{file}' passes through itself, around {spot}, so its volume cannot be trusted.":
    "'{file}' kerta pats save ties {spot}, todėl jo tūriu negalima pasitikėti."
  "'{file}' encloses no volume.": "'{file}' neapgaubia jokio tūrio."
  Check that it is the right file, and its unit.: Patikrinkite, ar tai tas failas, ir jo vienetą.
  "'{file}' is inside out: its faces point inward.": "'{file}' yra išverstas: jo sienos nukreiptos į vidų."
  "{option} is an option of {kind}, which '{file}' is not.":
    parinktis {option} tinka, kai failas yra {kind}, o '{file}' toks nėra.
  Remove it.: Pašalinkite ją.
  It has {count} open edges, one of them at {spot}.: Atvirų briaunų yra {count}, viena iš jų ties {spot}.
  Mend the surface there, and export it again.: Pataisykite paviršių toje vietoje ir eksportuokite iš naujo.
  "'{file}' has a body, around {spot}, that is inside out: its faces point inward.":
    "faile '{file}' ties {spot} yra išverstas kūnas: jo sienos nukreiptos į vidų."
  Turn its faces outward (flip the normals), and export it again.:
    Nukreipkite sienas į išorę (apverskite normales) ir eksportuokite iš naujo.
  close_deck closes only a rim that runs all round at the height of the deck.:
    close_deck uždaro tik kraštą, einantį aplink visą korpusą denio aukštyje.
  "Write {form}. A number with a decimal comma needs quotes: \"2,5\".":
    "Rašykite {form}. Skaičių su dešimtainiu kableliu reikia rašyti kabutėse: \"2,5\"."
  "{key} is not a list of {count} numbers.": "{key} nėra {count} skaičių sąrašas."
  "{key} takes one value.": "{key} priima vieną reikšmę."
  Write it after the colon.: Rašykite ją po dvitaškio.
  "{typed} is not a key of {key}.": "{typed} nėra lauko {key} raktas."
  "{part} is given twice in {key}.": "{part} lauke {key} nurodyta du kartus."
  "The keys are: {keys}.": "Raktai yra šie: {keys}."
  a mass or volume for several tanks may be that of each, or of all.:
    kelių tankų masė ar tūris gali reikšti kiekvieno arba visų kartu.
  Give each tank its own filling.: Kiekvienam tankui nurodykite atskirą pripildymą.
  "{key} {name} is not a ship file that holds one ship.": "{key} {name} nėra laivo failas su vienu laivu."
  the sister's {list_key} are in a file of their own, so they cannot be changed one by one.:
    to paties projekto laivo sąrašas {list_key} yra atskirame faile, todėl jo įrašų negalima keisti po vieną.
  "{key} takes one path.": "{key} priima vieną kelią."
  "{key} leads round in a circle, or through too many files.": "{key} veda ratu arba per pernelyg daug failų."
  Name a ship file that gives the whole ship.: Nurodykite laivo failą, kuriame aprašytas visas laivas.
  Give the sister a YAML or JSON file of her own.: To paties projekto laivui skirkite atskirą YAML arba JSON failą.
  Name a copy of that file, with the changes made.: Nurodykite to failo kopiją su padarytais pakeitimais.
  the sister has none of this name among her {list_key}.:
    to paties projekto laivo sąraše {list_key} nėra įrašo tokiu pavadinimu.
  Correct the name.: Pataisykite pavadinimą.
  "Write each row as [first, second]. A number with a decimal comma needs quotes: [\"2,5\", 100].":
    "Kiekvieną eilutę rašykite [pirmas, antras]. Skaičių su dešimtainiu kableliu reikia rašyti kabutėse: [\"2,5\", 100]."
  a group of keys: raktų grupė
  a list: sąrašas
  "{key} takes one value, but is given {given}.": "{key} priima vieną reikšmę, bet yra {given}."
  Write the value after the colon. Put text that starts with '[' or '{' in quotes.:
    Reikšmę rašykite po dvitaškio. Tekstą, prasidedantį '[' arba '{', rašykite kabutėse.
  "{key} needs a list of at least {least} rows.": laukui {key} reikia bent {least} eilučių sąrašo.
  row {row} of {key} is not a pair of numbers.: lauko {key} {row} eilutė nėra skaičių pora.
  Did you mean {name}?: Gal turėjote omenyje {name}?
  is not a country code.: nėra šalies kodas.
  names both {code} and {other}.: nurodo ir {code}, ir {other}.
  Write the flag's ISO 3166 code.: Rašykite vėliavos ISO 3166 kodą.
  Write the ISO 3166 code, such as DK or DNK.: Rašykite ISO 3166 kodą, pavyzdžiui, DK arba DNK.
  is not more than: nėra daugiau už
  The first column must rise from row to row.: Pirmas stulpelis turi didėti su kiekviena eilute.
  is less than: yra mažiau už
  The second column must never fall.: Antras stulpelis niekur negali mažėti.
  "{relation} the {above} before it.": "{relation} ankstesnę reikšmę {above}."
  Check both dates.: Patikrinkite abi datas.
  "{later_key} {later} is before {earlier_key} {earlier}.":
    "{later_key} {later} yra anksčiau nei {earlier_key} {earlier}."
  Write it as year-month-day, such as 2020-03-25, or as 2020-03 or 2020 if no more is known.:
    Rašykite metai-mėnuo-diena, pavyzdžiui, 2020-03-25, arba 2020-03 ar 2020, jei daugiau nežinoma.
  "is ambiguous: the day or the month may come first.": "yra dviprasmiška: pirma gali būti diena arba mėnuo."
  is not in the years {first} to {last}.: nepatenka į {first}–{last} metus.
  Check the year.: Patikrinkite metus.
  has a time of day, so its day is in doubt.: turi paros laiką, todėl diena abejotina.
  Write the day alone.: Rašykite tik dieną.
  is not a date.: nėra data.
  is not one day.: nėra viena diena.
  Write the day too, such as {day}.: Rašykite ir dieną, pavyzdžiui, {day}.
  "is ambiguous: its year does not have four digits.": "yra dviprasmiška: metai nurodyti ne keturiais skaitmenimis."
  "is not in the calendar: there is no month {month}.": "kalendoriuje nėra: {month} mėnesio nebūna."
  "is not in the calendar: that month has {length} days.": "kalendoriuje nėra: to mėnesio dienų skaičius yra {length}."
  Check the day.: Patikrinkite dieną.
  Leave it empty if it is not known.: Jei reikšmė nežinoma, palikite lauką tuščią.
  Write {first} or {second}, whichever is meant.: Rašykite {first} arba {second}, pagal tai, kas turima omenyje.
  "{first} or {second}": "{first} arba {second}"
  is not a whole number.: nėra sveikasis skaičius.
  "{key} {text} looks like a placeholder, and is taken as unknown.":
    "{key} {text} panašu į laikiną užpildą, todėl reikšmė laikoma nežinoma."
  "is impossible: it must be at most {most}.": "yra neįmanoma: reikšmė turi būti ne didesnė kaip {most}."
  Check the number and its unit.: Patikrinkite skaičių ir jo vienetą.
  "is impossible: it must be more than {least}.": "yra neįmanoma: reikšmė turi būti didesnė kaip {least}."
  "is impossible: it must be at least {least}.": "yra neįmanoma: reikšmė turi būti ne mažesnė kaip {least}."
  is not allowed for this date.: šiai datai neleidžiama.
  is not a list of rows.: nėra eilučių sąrašas.
  Write each row as '- [first, second]'.: Kiekvieną eilutę rašykite '- [pirmas, antras]'.
  is not a shape.: nėra forma.
  Give it in a ship file.: Nurodykite ją laivo faile.
  Write the true date.: Rašykite tikrąją datą.
  "{key} {text} has a wrong check digit.": "{key} {text} turi klaidingą kontrolinį skaitmenį."
  "{key} {text} is not seven digits.": "{key} {text} nėra septyni skaitmenys."
  Compare it with the ship's certificates.: Palyginkite jį su laivo liudijimais.
  "{typed} is not a key of {list_key}.": "{typed} nėra sąrašo {list_key} raktas."
  "Inside { }, a comma ends the value. Write a decimal point, or put the value in quotes: \"2,5\".":
    "Tarp { } kablelis užbaigia reikšmę. Rašykite dešimtainį tašką arba reikšmę kabutėse: \"2,5\"."
  Put a space after the colon.: Po dvitaškio padėkite tarpą.
  List several ships at the top of the file, with no key above them, or part them with '---'.:
    Kelis laivus vardykite aukščiausiame failo lygyje be rakto virš jų arba atskirkite juos '---'.
  Check its spelling, or remove it.: Patikrinkite rašybą arba jį pašalinkite.
  "It is a key of {list_key}: check where it stands.": "Tai sąrašo {list_key} raktas: patikrinkite, kur jis parašytas."
  "Name the decimal mark: --decimal comma or --decimal point, or 'decimal:' in a ship file.":
    "Nurodykite dešimtainį skirtuką: --decimal comma arba --decimal point, arba 'decimal:' laivo faile."
  "{subject} has two readings: its point may mark decimals or thousands, and nothing shows which.":
    "{subject} galima skaityti dvejopai: taškas gali skirti trupmeninę dalį arba tūkstančius, ir niekas nerodo, ką būtent."
  "is ambiguous: the {sign} may mark thousands or decimals, and the file does not show which.":
    "yra dviprasmiška: {sign} gali skirti tūkstančius arba trupmeninę dalį, o iš failo to nematyti."
  point: taškas
  comma: kablelis
  Write one number, with one decimal mark and any groups in threes.:
    Rašykite vieną skaičių su vienu dešimtainiu skirtuku, o skaitmenis grupuokite tik po tris.
  is not a number.: nėra skaičius.
  Give it in {unit}.: Nurodykite reikšmę vienetais {unit}.
  Give it without a unit.: Nurodykite reikšmę be vieneto.
  is {given}, but {wanted} is needed.: yra {given}, bet turi būti {wanted}.
  "{number} or {number} {unit}": "{number} arba {number} {unit}"
  "is ambiguous: the comma may mark thousands or decimals.":
    "yra dviprasmiška: kablelis gali skirti tūkstančius arba trupmeninę dalį."
  "is ambiguous: {name} names more than one unit.": "yra dviprasmiška: {name} reiškia daugiau nei vieną vienetą."
  has a unit that Keelrule does not know, {name}.: "turi vienetą, kurio Keelrule nežino: {name}."
  Write one such as {example}.: Rašykite, pavyzdžiui, {example}.
  is of a type that this key does not take, {kind}.: "yra tipo, kurio šis raktas nepriima: {kind}."
  is not {wanted}.: nėra {wanted}.
  "{key} {word} means {other_key} {told}, but another is given and used.":
    "{key} {word} reiškia, kad {other_key} yra {told}, bet nurodyta ir naudojama kita reikšmė."
  Correct one of the two.: Pataisykite vieną iš dviejų.
  is neither yes nor no.: nėra nei taip, nei ne.
  "Write one of: {options}.": "Rašykite vieną iš šių žodžių: {options}."
  is not a word that Keelrule knows here.: nėra žodis, kurį Keelrule čia atpažįsta.
  Write yes or no.: Rašykite taip arba ne.
  no file was sent.: neatsiųstas joks failas.
  Choose a ship file.: Pasirinkite laivo failą.
  the audit was stopped at the limit of {seconds} s.: patikra sustabdyta pasiekus {seconds} s ribą.
  Ask about fewer ships or regulations, use the command line, or start the server with --time-limit.:
    Klauskite apie mažiau laivų ar taisyklių, naudokite komandų eilutę arba paleiskite serverį su --time-limit.
  the server is busy with {count} other audits.: serveris užimtas kitomis patikromis ({count}).
  the server is being stopped.: serveris stabdomas.
  Try again in a minute.: Bandykite dar kartą po minutės.
  No verdict stands.: Jokia išvada negalioja.
  the upload is cut short, or is not {kind} as it says.: įkeliami duomenys nutrūkę arba nėra {kind}, kaip nurodyta.
  the upload is past the limit of {most} MB.: įkeliami duomenys viršija {most} MB ribą.
  Send it again.: Siųskite juos dar kartą.
  Split it, or use the command line.: Padalykite juos arba naudokite komandų eilutę.
  Give 'length', which is L as the regulations define it, and may differ from this length.:
    "Užpildykite lauką {@length}: tai L pagal taisyklių apibrėžtį, ir jis gali skirtis nuo šio ilgio."
  Give 'breadth', which is B as the regulations define it. This may be the extreme breadth, which is not B.:
    "Užpildykite lauką {@breadth}: tai B pagal taisyklių apibrėžtį. Čia gali būti gabaritinis plotis, kuris nėra B."
  Give 'draught', which is the moulded summer load line draught, and may differ from this draught.:
    "Užpildykite lauką {@draught}: tai teorinė grimzlė iki vasaros krovininės vaterlinijos, ir ji gali skirtis nuo šios."
  Give 'gross_tonnage', which is not the same as gross register tonnage.:
    "Užpildykite lauką {@gross_tonnage}: tai ne tas pats, kas bendroji registrinė talpa."
  Give 'gross_tonnage' or 'deadweight'. This is not known to be either.:
    Užpildykite lauką {@gross_tonnage} arba {@deadweight}. Nežinoma, ar tai kuris nors iš jų.
  Give 'keel' and 'delivery'. The launch is neither.:
    Užpildykite laukus {@keel} ir {@delivery}. Nuleidimas į vandenį nėra nė vienas iš jų.
  does not say whether the ship is an oil tanker.: nepasako, ar laivas yra naftos tanklaivis.
  does not say whether it is a self-elevating drilling unit.: nepasako, ar tai savaime pasikeliantis gręžimo įrenginys.
  does not say what the tank holds.: nepasako, kas laikoma tanke.
  Write t for tonnes of 1000 kg, or 'long tons' or 'short tons'.:
    Rašykite t, jei tai 1 000 kg tonos, arba 'long tons' ar 'short tons'.
  Give the volume in m³ or in litres.: Nurodykite tūrį m³ arba litrais.
  no such file or directory: tokio failo ar aplanko nėra
  permission denied: prieiga uždrausta
  is a directory: tai aplankas
  not a directory: kelio dalis nėra aplankas
  file name too long: failo pavadinimas per ilgas
  invalid argument: netinkamas pavadinimas
  input/output error: įvesties ar išvesties klaida
