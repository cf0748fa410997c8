# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "6":
    title: Naujesniems tanklaiviams netaikoma
    summary: >-
      Netaikoma 1.28.8 taisyklės datų klasės naftos tanklaiviams. Jų nuotėkį riboja 23 taisyklė.
