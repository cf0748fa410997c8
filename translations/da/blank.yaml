# The comments of the files that `keelrule new` writes. Model-written and unofficial.
format: 1
messages:
  blank.name: Nyt skib
  blank.unknown: >-
    Udfyld det, du ved, og kør keelrule check på denne fil. Det, du lader stå tomt, er ukendt, aldrig nul. Kontrollen oplyser, hvad den ellers mangler, og hvad den har antaget.
  blank.yaml_lists: >-
    Slet det første # i hver af en listes linjer for at bruge den, og kopiér linjerne for hvert yderligere element. Skriv [] efter listens nøgle, hvis der ingen er.
  blank.date: ÅÅÅÅ-MM-DD, ÅÅÅÅ-MM eller ÅÅÅÅ
  blank.yes_or_no: yes | no
  blank.curve: "rækker: [[{first}, {second}], ...]"
  blank.curve_cell: "talpar: {first} {second}; {first} {second}; ..."
  blank.owner: navnet på det, den hører til, som angivet under {list}
  blank.none: Skriv none, hvis der ingen er. Lad ellers feltet stå tomt, og udfyld arket {list}.
