# Danish wording: model-written and unofficial.
format: 1
title: Dobbeltskrog og dobbeltbund i olietankskibe

clauses:
  "1":
    title: Omfattede skibe
    summary: Gælder for olietankskibe i datoklassen i regel 1.28.6 med en dødvægt på {least_deadweight} eller derover.
  "2":
    title: Større tankskibe
    summary: Fra en dødvægt på {full_double_hull_deadweight} skal et tankskib opfylde begge dele af dette stykke.
  "2.1":
    title: Hvad der beskyttes
    summary: >-
      Stk. 3, 4 eller 5 træder i stedet for beskyttende placering. Det beskytter lasttankene og enhver brændselsolie-
      eller slamtank inden for deres længde.
  "2.2":
    title: Oprivning af bunden
    summary: Henviser til oprivningsskaden i regel 28, som har sit eget resultat.
  "3":
    title: Dobbeltskrog
    summary: >-
      Fra en dødvægt på {full_double_hull_deadweight} skal side- og dobbeltbundsrum uden olie beskytte hele
      lasttanklængden. Et mindre tankskib kan i stedet opfylde stk. 6.
  "3.1":
    title: Afstand fra siden
    summary: >-
      Hver olietank i lasttanklængden skal ligge mindst w inden for sideklædningens inderside. Afstanden vokser med
      dødvægten, mellem en nedre og en øvre grænse.
  "3.2":
    title: Afstand fra bunden
    summary: >-
      Hver olietank i lasttanklængden skal ligge mindst h over bundklædningens inderside, over rum uden olie.
      Afstanden vokser med bredden, mellem en nedre og en øvre grænse.
  "3.3":
    title: Kimingen
    summary: >-
      Hvor h og w er forskellige, gælder h ved kimingen op til et fastsat multiplum af h og w derover.
      Skibsinspektøren attesterer dette for en lavtliggende tank, der er nærmere siden end h.
  "3.4":
    title: Ballast i dobbeltskroget
    summary: >-
      På et større tankskib skal side-, dobbeltbunds- og peaktankene alene rumme den ballast, regel 18 kræver.
      Skibsinspektøren attesterer dette, og at den er fordelt så jævnt som praktisk muligt.
  "3.5":
    title: Sugebrønde
    summary: >-
      En sugebrønd, der er så lille som praktisk muligt, må stikke ned under højden h, hvis dens bund ligger mindst en
      fastsat del af h over bundklædningen. Anfører skibsfilen ingen brønde, attesterer skibsinspektøren dette for
      alle brønde i lasttankene.
  "3.6":
    title: Ballast- og lastrør
    summary: >-
      Intet rør til en ballasttank, heller ikke pejle- og luftrør, må gå gennem en lasttank, og intet lastrør gennem
      en ballasttank. Et kort, helsvejst stykke kan fritages. Skibsinspektøren attesterer dette.
  "4":
    title: Mellemdæk som alternativ
    summary: >-
      Et tankskib behøver ikke dobbeltbund, hvis havet trykker mindst lige så hårdt på bunden som lasten.
      Administrationen attesterer, at den anførte dybgang, massefylde og tryk er skibets grænser. Alternativet tæller
      kun, hvis skibsfilen påberåber sig det.
  "4.1":
    title: Tryk på bunden
    summary: >-
      Lastens vægt med en sikkerhedsfaktor og damptrykket må tilsammen ikke overstige havets tryk ved mindste dybgang.
  "4.2":
    title: Adskillelsens højde
    summary: En vandret adskillelse skal ligge mellem en højde, der følger bredden, og en fastsat del af dybden.
  "4.3":
    title: Siderum i et mellemdækstankskib
    summary: Afstanden w gælder stadig, men forneden må tankens væg gå lodret ned til bunden.
  "5":
    title: Anden konstruktion som alternativ
    summary: >-
      Administrationen attesterer, at den har accepteret en konstruktion, der beskytter mindst lige så godt som et
      dobbeltskrog, og som IMO's komité har godkendt i princippet. Alternativet tæller kun, hvis det er attesteret i
      skibsfilen.
  "6":
    title: Alternativ for mindre tankskibe
    summary: >-
      Under en dødvægt på {full_double_hull_deadweight} kan et tankskib opfylde begge dele af dette stykke i stedet
      for stk. 3.
  "6.1":
    title: Dobbeltbund i mindre tankskibe
    summary: >-
      Hver olietank i lasttanklængden skal ligge mindst h over bundklædningen, over rum uden olie. Afstanden vokser
      med bredden og har ingen øvre grænse. En lille brønd må optage halvdelen; er ingen anført, attesterer
      skibsinspektøren dette.
  "6.2":
    title: Små tanke eller siderum
    summary: >-
      Ingen lasttank må rumme mere end {largest_unprotected_tank}, medmindre alle olietanke i lasttanklængden ligger
      mindst w inden for sideklædningen. Afstanden vokser med dødvægten og har en nedre grænse.
  "7":
    title: Ingen olie i forskibet
    summary: >-
      Intet rum, der strækker sig foran for kollisionsskottet eller det sted, hvor det ville stå, må rumme olie.
      Skibsinspektøren attesterer dette, medmindre skibsfilen placerer skottet og alle tanke, der kan rumme olie.
  "8":
    title: Vedligeholdelse og inspektion
    summary: >-
      Administrationen attesterer, at den har taget hensyn til den almindelige sikkerhed og til adgangen til
      dobbeltskroget for vedligeholdelse og inspektion.

symbols:
  h: krævet afstand fra bundklædningen
  w: krævet afstand fra sideklædningen
  cargo_length_aft:
    label: lasttanklængdens agterende
    meaning: last- og sloptankenes agterste punkt
  cargo_length_fore:
    label: lasttanklængdens forende
    meaning: last- og sloptankenes forreste punkt
  is_placed:
    label: kendt placering
    meaning: om tankens og lasttanklængdens ender er kendt
  in_cargo_length:
    label: i lasttanklængden
    meaning: om tanken vides at nå ind i lasttanklængden
  stands_on_deck:
    label: på dækket
    meaning: om tanken vides at ligge helt over dækket
  holds_own_oil:
    label: brændsels-, overløbs- eller slamtank
    meaning: om tanken er til brændselsolie, overløb af den eller olieslam
  contents_are_unstated:
    label: indhold ikke anført
    meaning: om tanken har en anden anvendelse, som kan være en olie såsom smøreolie
  shielded_tanks:
    label: olietanke i lasttanklængden
    meaning: last- og sloptanke samt brændselsolie- og slamtanke under dæk inden for deres længde
  has_deep_well:
    label: for dyb eller stor brønd
    meaning: om en brønd i lasttanken optager over halvdelen af denne højde eller når ned i den uden at være lille
  wells_are_listed:
    label: anførte brønde
    meaning: om skibsfilen anfører lasttankenes brønde eller siger, at der ingen er
    if yes: lasttankenes brønde er anført
    if no: lasttankenes brønde er ikke anført
  no_oil_below:
    label: ingen olie under
    meaning: om dobbeltbunden under tanken er uden olie
    if yes: dobbeltbunden under tanken er uden olie
    if no: dobbeltbunden under tanken rummer olie
  bilge_level:
    label: kimingens niveau
    meaning: den højde over basislinjen, hvorfra w har forrang
  is_measured:
    label: målt på formen
    meaning: om tanken er tegnet og ikke selv angiver en sideafstand
  measured_from:
    label: målt fra
    meaning: agterenden af det stykke, hvor tanken måles
  measured_to:
    label: målt til
    meaning: forenden af det stykke, hvor tanken måles
  width_above:
    label: afstand over et niveau
    meaning: afstanden fra sideklædningen for den del af tanken, der ligger over et niveau
  least_width:
    label: mindste afstand fra siden
    meaning: mindste afstand fra sideklædning og kiming i enhver højde
  upper_width:
    label: afstand over kimingen
    meaning: mindste afstand fra sideklædningen over kimingens niveau
  wing_width:
    label: afstand fra siden
    meaning: mindste afstand fra sideklædningen, hvor w gælder
  bilge_gap:
    label: afstand fra kimingen
    meaning: >-
      mindste afstand fra kimingen under dens niveau, eller bredden hvis tanken eller skroget ikke har en sådan del
  crude_ballast_deadweight:
    label: dødvægt for råolietankskibe
    meaning: den dødvægt, hvorfra et råolietankskib skal have separat ballast
  is_large_for_its_trade:
    label: stort for sin fart
    meaning: om tankskibet har den dødvægt, hvor dets fart kræver separat ballast
    if yes: tankskibet er stort nok til at skulle have separat ballast
    if no: tankskibet er for lille til at skulle have separat ballast
  double_hull_spaces:
    label: dobbeltskrogets rum
    meaning: ballasttanke ved klædningen samt tomrum ved klædningen i lasttanklængden
  has_inboard_ballast:
    label: indre ballast
    meaning: om en ballasttank hverken rører siden eller bunden
    if yes: en ballasttank ligger væk fra klædningen
    if no: alle ballasttanke ligger ved klædningen
  double_hull_waterline:
    label: vandlinje ved dobbeltskroget
    meaning: dybgangen langs det tomme skib med ballast alene i dobbeltskroget
  has_ballast_capacity:
    label: nok ballast
    meaning: om ballasten giver den mindste dybgang, så vidt skibsfilen viser
    if yes: intet viser, at ballasten er for lille
    if no: ballasten giver ikke den mindste dybgang
  crossing_pipes:
    label: krydsende rør
    meaning: ballastrør gennem en lasttank og lastrør gennem en ballasttank
  carried_oils:
    label: lastolier
    meaning: de lastolier, skibsfilen anfører
  rho_c:
    label: ρ_c
    meaning: lastoliernes største massefylde
  gravity:
    label: g
    meaning: tyngdeacceleration
  d_n:
    label: d_n
    meaning: mindste driftsdybgang
  single_bottom_tanks:
    label: tanke uden dobbeltbund
    meaning: olietanke i lasttanklængden, der mangler dobbeltbunden efter stk. 3
  cargo_height:
    label: lastens højde
    meaning: højden af den last, der hviler på bundklædningen, h_c
  inner_pressure:
    label: tryk indefra
    meaning: lastens og dampens tryk på bundklædningen, med sikkerhedsfaktor
  sea_pressure:
    label: havets tryk
    meaning: havets tryk på bundklædningen ved mindste dybgang
  mid_deck_accepted:
    label: accepteret mellemdæk
    meaning: om regel 19.4 er opfyldt og attesteret
    if yes: skibet opfylder regel 19.4 som attesteret
    if no: regel 19.4 er ikke både opfyldt og attesteret
  lowest_partition:
    label: laveste adskillelse
    meaning: mindste højde af en vandret adskillelse
  highest_partition:
    label: højeste adskillelse
    meaning: største højde af en vandret adskillelse
  lies_under_cargo:
    label: under en lasttank
    meaning: om tanken er tegnet under en anden lasttank
  divided_tanks:
    label: tanke under en adskillelse
    meaning: tanke uden dobbeltbund, der ligger under en vandret adskillelse
  partition_height:
    label: adskillelsens højde
    meaning: højden over basislinjen af adskillelsen over tanken
  foot_width:
    label: afstand forneden
    meaning: hvor langt tankens nederste del ligger inden for siden i kimingens niveau
  other_design_accepted:
    label: accepteret anden konstruktion
    meaning: om en anden konstruktion er attesteret efter regel 19.5
    if yes: en anden konstruktion er accepteret efter regel 19.5
    if no: ingen anden konstruktion er accepteret efter regel 19.5
  placed_oil_tanks:
    label: olietanke med kendt forende
    meaning: tanke til enhver slags olie, hvis forende er kendt
  bow_is_described:
    label: forskibet beskrevet
    meaning: om skibsfilen placerer kollisionsskottet og alle olietanke
    if yes: kollisionsskottet og alle olietanke er placeret
    if no: skibsfilen udelukker ikke olie foran for kollisionsskottet
