# The comments of the files that `keelrule new` writes. Model-written and unofficial.
format: 1
messages:
  blank.name: Neues Schiff
  blank.unknown: >-
    Tragen Sie ein, was Sie wissen, und führen Sie keelrule check mit dieser Datei aus. Was leer bleibt, ist unbekannt, niemals null. Die Prüfung nennt, was ihr noch fehlt und was sie angenommen hat.
  blank.yaml_lists: >-
    Um eine Liste zu verwenden, löschen Sie in jeder ihrer Zeilen das erste # und kopieren Sie die Zeilen für jeden weiteren Eintrag. Schreiben Sie [] hinter den Schlüssel der Liste, wenn es keinen Eintrag gibt.
  blank.date: JJJJ-MM-TT, JJJJ-MM oder JJJJ
  blank.yes_or_no: yes | no
  blank.curve: "Zeilen: [[{first}, {second}], ...]"
  blank.curve_cell: "Zahlenpaare: {first} {second}; {first} {second}; ..."
  blank.owner: Name des zugehörigen Eintrags, wie unter {list} angegeben
  blank.none: Schreiben Sie none, wenn es keine gibt. Sonst lassen Sie das Feld leer und füllen das Blatt {list} aus.
