# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "6":
    title: Patvirtintas stovumo kontrolės prietaisas
    summary: >-
      Inspektorius paliudija, kad laive yra patvirtintas prietaisas nepažeisto laivo ir avariniam stovumui tikrinti.
      Laivui, kurio kilis padėtas anksčiau nei nustatytą dieną, jis privalomas nuo pirmosios atnaujinamosios apžiūros
      po tos datos, bet ne vėliau kaip nuo galutinio termino. Administracija gali nuo šio reikalavimo atleisti. Tai
      taikoma kiekvienam naftos tanklaiviui, nepaisant jo amžiaus ir dydžio.
