# Danish wording: model-written and unofficial.
format: 1
title: Svær olie som last

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder fra en dødvægt på {least_heavy_grade_deadweight} for olietankskibe, uanset alder, der fører svær olie som
      last.
  "1.1":
    title: Uanset alder
    summary: Afleveringsdatoen er uden betydning.
  "1.2":
    title: Dobbeltskrog
    summary: >-
      Et tankskib med dobbeltskrog, mellemdæk eller accepteret konstruktion er ikke omfattet. Siderne må være ned til
      {type_2_distance} brede, hvis dobbeltbunden har en fastsat højde i centerlinjen.
  "2":
    title: Svær olie
    summary: En olie er svær olie, hvis den hører til en af tre arter.
  "2.1":
    title: Svære råolier
    summary: Råolie over en fastsat massefylde, uanset viskositet.
  "2.2":
    title: Svære fuelolier
    summary: Fuelolie over en fastsat massefylde eller en fastsat kinematisk viskositet.
  "2.3":
    title: Bitumen og tjære
    summary: Disse er altid svær olie, og det samme er emulsioner af dem.
  "3":
    title: Ved siden af regel 20
    summary: Regel 20 gælder også og har sit eget resultat.
  "4":
    title: Beskyttelse af lasttankene
    summary: Dødvægten afgør, hvilken beskyttelse lasttankene skal have.
  "4.1":
    title: Større tankskibe
    summary: >-
      Fra en dødvægt på {full_double_hull_deadweight} skal skibet opfylde regel 19 senest en fastsat dag, uanset
      datoklasse.
  "4.2":
    title: Mindre tankskibe
    summary: >-
      Under en dødvægt på {full_double_hull_deadweight} skal skibet have både dobbeltbunden i regel 19.6.1 og
      siderummene i 19.6.2, uden olie, fra årsdagen for afleveringen i et fastsat år. Skibsinspektøren attesterer
      brønde, der ikke er anført.
  "5":
    title: Forlængelse for delvist dobbeltskrog
    summary: >-
      Administrationen kan lade et større tankskib fortsætte, hvis en oliefri dobbeltbund eller dobbelte sider dækker
      hele lasttanklængden. Alternativet tæller kun, hvis det er attesteret i skibsfilen.
  "5.1":
    title: I drift
    summary: Skibet var i drift på en fastsat dag.
  "5.2":
    title: Dokumenter kontrolleret
    summary: Administrationen har ud fra officielle dokumenter kontrolleret, at skibet var bygget sådan.
  "5.3":
    title: Uændret
    summary: Skibet er stadig bygget sådan.
  "5.4":
    title: Aldersgrænse
    summary: Tilladelsen ophører ved en fastsat alder regnet fra afleveringen.
  "6":
    title: Forlængelse for et egnet skib
    summary: Administrationen kan lade et skib, som den finder egnet, fortsætte til en fastsat alder.
  "6.1":
    title: Større tankskibe med råolie
    summary: >-
      Kun for råolie under en fastsat massefylde og efter en tilfredsstillende tilstandsvurdering. Alternativet tæller
      kun, hvis det er attesteret i skibsfilen.
  "6.2":
    title: Mindre tankskibe
    summary: >-
      For enhver svær olie, under hensyn til skibets størrelse, alder, fartsområde og konstruktion. Alternativet
      tæller kun, hvis det er attesteret i skibsfilen.
  "7":
    title: Fritagelse for én parts farvande
    summary: >-
      Administrationen kan fritage et tankskib, der alene sejler eller tjener som lager i én parts farvande.
      Alternativet tæller kun, hvis det er attesteret i skibsfilen.
  "7.1":
    title: Egne farvande
    summary: Farvandene er flagstatens. Fritagelsen attesteres under stk. 7.
  "7.2":
    title: En anden parts farvande
    summary: Farvandene tilhører en part, der samtykker. Fritagelsen attesteres under stk. 7.
  "8":
    title: Mellem stater
    summary: Hvad flag- og havnestater må og skal. Det stiller intet krav til skibet.
  "8.1":
    title: Meddelelse til IMO
    summary: Administrationen underretter IMO om sine afgørelser om sådanne tilladelser.
  "8.2":
    title: Nægtelse af adgang
    summary: >-
      En part kan nægte et skib, der støtter sig på stk. 5 eller 6, adgang eller overførsel fra skib til skib,
      medmindre sikkerheden står på spil.
