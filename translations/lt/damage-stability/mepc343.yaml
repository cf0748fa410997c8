# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

clauses:
  "3.1":
    title: Angos virš galutinės vaterlinijos
    summary: >-
      Kiekviena anga, pro kurią gali plisti užliejimas, turi likti virš galutinės vaterlinijos, įskaitant oro
      vamzdžius ir nuo oro poveikio sandarias duris bei liukus. Išimtis taikoma tik vandeniui nelaidžioms landoms, su
      deniu sulygintiems dangčiams ir mažiems krovinio liukams, nuotoliniu būdu valdomoms stumdomosioms durims ir
      aklinams iliuminatoriams. Ji taikoma ir varstomosioms vandeniui nelaidžioms durims, jei inspektorius paliudija,
      kad jūroje jos visada uždarytos arba yra greitai uždaromos, jūroje paprastai uždarytos ir jų padėtis rodoma
      tiltelyje.
