# The comments of the files that `keelrule new` writes. Model-written and unofficial.
format: 1
messages:
  blank.name: New ship
  blank.unknown: >-
    Fill in what you know, and run keelrule check on this file. What you leave empty is unknown, never zero. The audit says what else it needs, and what it assumed.
  blank.yaml_lists: >-
    To use a list, delete the first # of each of its lines, and copy the lines for each further member. Write [] after a list's key if there is none.
  blank.date: YYYY-MM-DD, YYYY-MM or YYYY
  blank.yes_or_no: yes | no
  blank.curve: "rows: [[{first}, {second}], ...]"
  blank.curve_cell: "pairs of numbers: {first} {second}; {first} {second}; ..."
  blank.owner: its owner's name, as given under {list}
  blank.none: Write none if there is none. Otherwise leave this empty, and fill in the sheet {list}.
