# Danish wording: model-written and unofficial.
format: 1
title: Svær olie som last

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder fra en dødvægt på {least_heavy_grade_deadweight} for olietankskibe, uanset alder, der fører svær olie som
      last.
  "2":
    title: Svær olie
    summary: >-
      En olie er svær olie, hvis den hører til en af tre arter.
  "2.1":
    title: Svære råolier
    summary: >-
      Råolie over en fastsat massefylde, uanset viskositet.
  "2.2":
    title: Svære fuelolier
    summary: >-
      Fuelolie over en fastsat massefylde eller en fastsat kinematisk viskositet.
  "2.3":
    title: Bitumen og tjære
    summary: >-
      Disse er altid svær olie, og det samme er emulsioner af dem.
  "4":
    title: Beskyttelse af lasttankene
    summary: >-
      Dødvægten afgør, hvilken beskyttelse lasttankene skal have.
  "4.1":
    title: Større tankskibe
    summary: >-
      Fra en dødvægt på {full_double_hull_deadweight} skal skibet opfylde regel 19, uanset datoklasse.
  "4.2":
    title: Mindre tankskibe
    summary: >-
      Under en dødvægt på {full_double_hull_deadweight} skal skibet have både dobbeltbunden i regel 19.6.1 og
      siderummene i 19.6.2, uanset hvor små tankene er. Det gælder fra årsdagen for afleveringen i et fastsat år.
