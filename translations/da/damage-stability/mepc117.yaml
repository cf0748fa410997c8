# Danish wording: model-written and unofficial.
format: 1
title: Vandtæt inddeling og lækstabilitet

clauses:
  "1":
    title: Omfattede skibe og konditioner
    summary: >-
      Gælder for olietankskibe fra en fastsat bruttotonnage i datoklassen i regel 1.28.2. De skal kunne overleve den
      tænkte skade ved enhver dybgang med hel eller delvis last. Ballastkonditioner, hvor der kun er olierester i
      lasttankene, er undtaget.
  "1.1":
    title: Alle skadetilfælde dækket, lange skibe
    summary: >-
      For L over {long_ship}. Administrationen attesterer, at de anførte tilfælde dækker enhver dybgang med last, med
      den tænkte side- og bundskade og enhver mindre skade, der er værre, hvor som helst i skibets længde. Hvor
      tilfældene beregnes, skal kun valget af konditioner attesteres.
  "1.2":
    title: Alle skadetilfælde dækket, mellemlange skibe
    summary: >-
      For L over {short_ship} til og med {long_ship}. Administrationen attesterer, at de anførte tilfælde dækker
      enhver dybgang med last, med den tænkte side- og bundskade og enhver mindre skade, der er værre, overalt
      undtagen hen over et skot til et maskinrum agter. Dette rum fyldes som ét rum. Hvor tilfældene beregnes, skal
      kun valget af konditioner attesteres.
  "1.3":
    title: Alle skadetilfælde dækket, korte skibe
    summary: >-
      For L til og med {short_ship}. Administrationen attesterer, at de anførte tilfælde dækker enhver dybgang med
      last, med den tænkte side- og bundskade og enhver mindre skade, der er værre, overalt mellem to nærmeste
      tværskibsskotter, dog ikke i maskinrummet. Den kan lempe kriterierne for de korteste skibe. Hvor tilfældene
      beregnes, skal kun valget af konditioner attesteres.
  "1.3.relaxed":
    title: Lempelse for de korteste skibe
    summary: >-
      Tæller kun, hvis den påberåbes. Administrationen attesterer, at den har lempet kriterierne for et skib op til en
      fastsat længde, som ikke kunne opfylde dem uden væsentlig skade for sin drift, og at skibet opfylder de lempede
      kriterier.
  "1.port":
    title: Konditioner i havn
    summary: >-
      Hvor en kondition i havn hverken angiver lastning eller skadetilfælde og ikke oplyser, om den har last,
      attesterer Administrationen, at den ingen har, eller at de øvrige konditioners tilfælde dækker den.
  "2":
    title: Den tænkte skade
    summary: >-
      Skadens størrelse, og hvilke skotter og rør den bryder.
      For de større tankskibe kommer en oprivningsskade til.
  "2.1":
    title: Sideskade
    summary: >-
      Sideskaden har samme størrelse i hele skibets længde.
  "2.1.1":
    title: Sideskadens langskibs udstrækning
    summary: >-
      Længden vokser med L op til en øvre grænse.
  "2.1.2":
    title: Sideskadens tværskibs udstrækning
    summary: >-
      Skaden trænger en fastsat del af B ind, op til en øvre grænse. Den måles vinkelret på centerlinjen ved
      sommerlastelinjen.
  "2.1.3":
    title: Sideskadens lodrette udstrækning
    summary: >-
      Skaden omfatter hele skibets højde over basislinjen.
  "2.2":
    title: Bundskade
    summary: >-
      Udstrækningerne fastsættes særskilt for skibets forreste del, som er en fastsat del af L, og for resten.
  "2.2.1":
    title: Bundskadens langskibs udstrækning
    summary: >-
      Længden vokser med L op til en øvre grænse, der er højere i den forreste del.
  "2.2.2":
    title: Bundskadens tværskibs udstrækning
    summary: >-
      Bredden er en fastsat del af B, op til en øvre grænse, der er højere i den forreste del.
  "2.2.3":
    title: Bundskadens lodrette udstrækning
    summary: >-
      Skaden når en fastsat del af B op over basislinjen, op til en øvre grænse.
  "2.3":
    title: Mindre skader
    summary: >-
      En mindre skade skal også beregnes, hvis den stiller skibet ringere.
  "2.4":
    title: Tætstående skotter
    summary: >-
      Hvor skaden kan gå hen over tværskibsskotter, regnes skotter, der står tættere end sideskadens længde, ikke alle
      for vandtætte.
  "2.5":
    title: Skade mellem skotter
    summary: >-
      Hvor skaden lægges mellem tværskibsskotter, forbliver de ubeskadigede, og det samme gør side- og
      dobbeltbundtankenes skotter. Der er to undtagelser.
  "2.5.1":
    title: Korte rum
    summary: >-
      Et skot gennembrydes, hvis afstanden til det næste er mindre end sideskadens længde.
  "2.5.2":
    title: Forskydninger og recesser
    summary: >-
      Et skot gennembrydes, hvis skaden når ind til en forskydning eller reces i det, der er længere end
      {longest_step}. Forskydningen ved agterpeaktanken tæller ikke.
  "2.6":
    title: Ingen gradvis fyldning gennem rør
    summary: >-
      Skibsinspektøren attesterer, at ingen rør, kanaler eller tunneler, som den tænkte skade kan nå, kan lede vand
      ind i et rum, der i skadetilfældet regnes for tørt.
  "3":
    title: Lækstabilitetskriterier
    summary: >-
      Hvad skibet skal opfylde i hvert skadetilfælde.
  "3.1":
    title: Åbninger over den endelige vandlinje
    summary: >-
      Enhver åbning, der kan sprede fyldningen, skal forblive over den endelige vandlinje, herunder luftrør og
      vejrtætte døre og luger. Kun vandtætte mandehuller, dæksler i plan med dækket og små lasttankluger, fjernstyrede
      vandtætte skydedøre og faste koøjer er undtaget.
  "3.2":
    title: Endelig krængningsvinkel
    summary: >-
      Krængningen efter fyldning er begrænset. Grænsen er højere, hvis dækkets kant forbliver over vand.
  "3.3":
    title: Reststabilitet
    summary: >-
      GZ-kurven skal forblive positiv i {least_range} ud over ligevægtspunktet og inden for dette område nå en fastsat
      arm og et fastsat areal. Ingen ubeskyttet åbning til et tørt rum må komme under vand inden for området.
  "3.4":
    title: Stabilitet under fyldningen
    summary: >-
      Administrationen attesterer, at skibet i hvert skadetilfælde også har tilstrækkelig stabilitet i de
      mellemliggende stadier og ikke kun i det endelige. Beregnede eller anførte stadier skal opfylde kriterierne for
      det endelige. Beregnede stadier kræver ingen attestation.
  "3.5":
    title: Mekanisk udligning medregnes ikke
    summary: >-
      Administrationen attesterer, at resultaterne ikke beror på udligning med ventiler, udligningsledninger eller
      andre mekaniske hjælpemidler, og at skibet bevarer tilstrækkelig reststabilitet under en eventuel udligning.
      Rum, der er forbundet med store kanaler, kan regnes som ét.
  "4":
    title: Beregningsgrundlag
    summary: >-
      Administrationen attesterer, at lækberegningerne gengiver dette skib med dets rum og væsker og følger
      nedenstående regler om lastning, fyldbarhed, overbygninger og frie overflader. Hvor tilfældene beregnes,
      attesterer den kun, at anførte overbygninger er vandtætte.
  "4.1":
    title: Lastning og tabte væsker
    summary: >-
      Beregningerne tager højde for tomme og slække tanke, for lastens massefylde og for den væske, der løber ud.
  "4.2":
    title: Fyldbarheder
    summary: >-
      Hver art rum fyldes med en fastsat fyldbarhed. En gennembrudt tank mister al sin væske og fyldes med havvand op
      til den endelige vandlinje. Bruger en beregning et lavere tal for en tank til væsker eller for rumfang uden for
      de anførte rum, attesterer Administrationen det.
  "4.3":
    title: Overbygningers opdrift
    summary: >-
      En overbygning giver ingen opdrift lige over sideskaden. Resten af den kan medregnes, hvis den er vandtæt
      adskilt, eventuelt med hængslede døre, og dens åbninger forbliver over den endelige vandlinje.
  "4.4":
    title: Korrektion for frie overflader
    summary: >-
      Hvert rums korrektion beregnes ved en krængning på {free_surface_heel}. For slække tanke kan Administrationen
      fastsætte en større vinkel.
  "4.5":
    title: Forbrugsvæskers frie overflader
    summary: >-
      For hver forbrugsvæske regnes mindst den centertank eller det tværskibs tankpar, der har størst virkning, for at
      være slæk.
  "5":
    title: Oplysninger om bord
    summary: >-
      Hvad skibsføreren, eller den ansvarlige for et tankskib uden egen fremdrivning, skal have i godkendt form.
  "5.1":
    title: Godkendte lasteoplysninger
    summary: >-
      Skibsinspektøren attesterer, at skibsføreren har godkendte oplysninger om, hvordan lasten skal indtages og
      fordeles, for at skibet overholder denne regel.
  "5.2":
    title: Godkendte lækstabilitetsdata
    summary: >-
      Skibsinspektøren attesterer, at skibsføreren har godkendte data, der viser, hvordan skibet opfylder
      lækstabilitetskriterierne, og hvad eventuelle lempelser betyder.
  "6":
    title: Oprivningsskade i bunden dækket
    summary: >-
      For tankskibe fra en fastsat dødvægt i datoklassen i regel 1.28.6. Administrationen attesterer, at de anførte
      tilfælde omfatter en oprivningsskade, der kun åbner yderbunden. Den går agterud fra den forreste perpendikulær
      over en del af L, som afhænger af dødvægten, og dens bredde er en fastsat del af B. Beregnede tilfælde omfatter
      den og kræver ingen attestation.
  "6.1":
    title: Oprivningens længde
    summary: >-
      Den går agterud fra den forreste perpendikulær.
  "6.1.1":
    title: Større skibe
    summary: >-
      Fra en fastsat dødvægt udgør den den største del af L.
  "6.1.2":
    title: Mindre skibe
    summary: >-
      Under denne dødvægt udgør den den mindste del af L.
  "6.2":
    title: Oprivningens bredde
    summary: >-
      Den er en fastsat del af B og kan ligge hvor som helst i bunden.
  "6.3":
    title: Oprivningens højde
    summary: >-
      Den åbner kun yderskroget.

symbols:
  is_watertight: om åbningens lukning tillader, at den ligger under vand
  final_waterlines: skadetilfælde ved deres endelige vandlinje
