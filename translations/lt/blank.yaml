# The comments of the files that `keelrule new` writes. Model-written and unofficial.
format: 1
messages:
  blank.name: Naujas laivas
  blank.unknown: >-
    Įrašykite, ką žinote, ir šiam failui paleiskite keelrule check. Kas palikta tuščia, yra nežinoma, o ne nulis. Patikra nurodys, ko dar trūksta ir kokias prielaidas padarė.
  blank.yaml_lists: >-
    Norėdami naudoti sąrašą, kiekvienoje jo eilutėje ištrinkite pirmąjį # ir nukopijuokite eilutes kiekvienam kitam įrašui. Jei įrašų nėra, po sąrašo rakto parašykite [].
  blank.date: metai-mėnuo-diena, metai-mėnuo arba metai
  blank.yes_or_no: yes | no
  blank.curve: "eilutės: [[{first}, {second}], ...]"
  blank.curve_cell: "skaičių poros: {first} {second}; {first} {second}; ..."
  blank.owner: įrašo, kuriam priklauso, pavadinimas, nurodytas sąraše {list}
  blank.none: Jei nėra, įrašykite none. Kitu atveju palikite tuščią ir užpildykite lapą {list}.
