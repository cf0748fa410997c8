# Danish wording: model-written and unofficial.
format: 1
title: Forklarende noter til regel 23

clauses:
  "A 1.9":
    title: Hvor den forenklede metode passer
    summary: >-
      Den forenklede metode bygger på hver tanks mindste afstande til klædningen. Forskydninger, recesser, skrå
      skotter eller et stærkt krummet skrog kan kræve en nøjere beregning.
  "A 1.10":
    title: Kombinationsskibe
    summary: >-
      Disse skibe har som regel intet centerskot og overholder måske ikke grænsen for tankskibe. De kan bruge en
      særskilt grænse, hvis beregninger godtgør over for Administrationen, at deres stærkere skrog beskytter bedre.
  "A 2.2":
    title: De tre udstrømningsparametre
    summary: >-
      Retningslinjerne i MEPC.110(49) bruger sandsynligheden for ingen udstrømning P_0, parameteren for
      middeludstrømning O_M og parameteren for ekstrem udstrømning O_E. Den sidste er det vægtede gennemsnit af de
      værste skadetilfælde.
  "A 2.3":
    title: Indeks for forebyggelse af forurening
    summary: >-
      Indekset E vejer en konstruktions tre parametre mod dem for et referenceskib af samme størrelse. Det viser, om
      konstruktionen er ligeværdig med dette skib.
  "A 3":
    title: Tæthedsfunktioner
    summary: >-
      Funktioner, der er udledt af tankskibes kollisioner og grundstødninger, beskriver skadens placering, udstrækning
      og indtrængning. De skaleres med skibets dimensioner og behandles som uafhængige.
  "A 4.2":
    title: Fra tæthedsfunktioner til tabeller
    summary: >-
      Integration over placering og udstrækning giver sandsynligheden for, at en skade ligger helt på den ene side af
      en grænse. Tabellerne angiver disse sandsynligheder.
  "A 4.4":
    title: Sandsynlighed for skade på en zone
    summary: >-
      I hver retning rammes en zone, medmindre skaden ligger helt på den ene side af den. De tre retningers
      sandsynligheder ganges sammen, idet zonen regnes for en retvinklet blok.
  "A 5.1":
    title: Gennembrud ved sideskade
    summary: >-
      P_S er produktet af sandsynlighederne for, at skaden når tankens længde, dens højde og dens ydre skot.
  "A 5.2":
    title: Gennembrud ved bundskade
    summary: >-
      P_B er produktet af sandsynlighederne for, at skaden når tankens længde, dens bredde og dens bund.
  "A 5.3":
    title: Yderste grænser
    summary: >-
      En tanks yderste grænser bestemmer dens blok. Det viste sig mere konsistent end at tage gennemsnittet af skrå
      grænser og er som regel lidt på den sikre side.
  "A 6.1":
    title: Totalt tab efter sideskade
    summary: >-
      I mangel af data om, hvad der bliver tilbage, antages en tank, der gennembrydes fra siden, at miste al sin olie.
  "A 6.4":
    title: Hvorfor der er en faktor C3
    summary: >-
      Den forenklede metode overvurderer udstrømningen ved sideskade mest for tankskibe med to gennemgående
      langskibsskotter. Faktoren C3 korrigerer for det.
  "A 7.5":
    title: Tidevandets virkning
    summary: >-
      Faldende tidevand lader mere olie løbe ud af et grundstødt skib. To vægtede tilfælde, med og uden fald,
      repræsenterer alle tidevandsforhold.
  "A 7.6":
    title: Tanke mod bundklædningen
    summary: >-
      En sådan tank mister noget olie selv i hydrostatisk ligevægt, dels ved den første udveksling med havet, dels ved
      strøm og bølger. Den mindste udstrømning bygger på modelforsøg.
  "A 7.7":
    title: Olie, der tilbageholdes i dobbeltbunden
    summary: >-
      Gennembrudte oliefri rum under en lasttank opfanger en del af udstrømningen. Den forenklede metode tager højde
      for det med faktoren C_DB, som er valgt ud fra beregninger på virkelige skibe og en serie konstruktioner.
  "A 8.1":
    title: Vægtning af kollision og grundstødning
    summary: >-
      Udstrømningerne ved side- og bundskade vejes sammen i det antagne forhold mellem kollisioner og grundstødninger.
      Division med C giver O_M.
  "A 9.2":
    title: Serien af konstruktioner
    summary: >-
      En tabel ordner konstruktioner af flere størrelser efter O_M og viser grænsen ved siden af. Hver er betegnet ved
      tankarrangement, sidetankbredde og dobbeltbundshøjde.
  "A 9.3":
    title: Grænserne for O_M
    summary: >-
      En figur viser grænserne for olietankskibe og kombinationsskibe. Den sidste gælder kun, hvor beregninger viser,
      at den øgede styrke giver samme beskyttelse.
  "B 2.1":
    title: Særskilt grænse for kombinationsskibe
    summary: >-
      Den særskilte grænse kræver beregninger, som flagstatens Administration finder tilfredsstillende. De skal vise
      mindst samme beskyttelse som i et almindeligt dobbeltskroget tankskib af samme størrelse.
  "B 2.2":
    title: Tankskibet, der sammenlignes med
    summary: >-
      Det opfylder MARPOL, også hvad angår sidetankbredde og dobbeltbundshøjde. Det har kombinationsskibets størrelse
      og lastekonditioner, bortset fra tørlast i bulk.
  "B 2.3":
    title: Styrkeberegningerne
    summary: >-
      En række kollisioner, grundstødninger eller begge dele beregnes med elementmetoden eller en anden egnet metode.
      Det skal fremgå, at den stærkere konstruktion mindsker skaden nok til, at udstrømningen svarer til tankskibets.
  "B 3.1":
    title: Mindre tankskibe
    summary: >-
      Tankskibe under dødvægtsgrænsen har ingen grænse for udstrømning. Deres tankes kapacitet begrænses af regel
      19.6.2 og længden af regel 23.3.2.
  "B 4.1":
    title: En hypotetisk lastekondition
    summary: >-
      Lastens massefylde er sommerdødvægten divideret med hele lastrumfanget. Der ses bort fra trim og krængning, så
      alle skibe behandles ens.
  "B 5.1":
    title: Lasttankes fyldbarhed
    summary: >-
      Udstrømning regnes med en højere fyldbarhed end lækstabilitet, fordi der kun er lidt struktur i et
      dobbeltskroget tankskibs lasttanke.
  "B 6.1":
    title: Symmetriske og asymmetriske skibe
    summary: >-
      Med et symmetrisk tankarrangement er det nok at regne med skade i den ene side. Ellers beregnes begge sider, og
      gennemsnittet af resultaterne bruges.
  "B 6.2":
    title: Sideskade fra begge sider
    summary: >-
      Kun y er forskellig for de to sider, da den måles fra den beskadigede side. O_MS er gennemsnittet af
      resultaterne for bagbord og styrbord.
  "B 6.3":
    title: Bundskade fra begge sider
    summary: >-
      For et asymmetrisk skib krævede denne note endnu en bundberegning, målt fra bagbord, og gennemsnittet af de to.
      Den udgik ved resolution MEPC.146(54).
  "B 7.1":
    title: Last, der er tungere end havvand
    summary: >-
      Niveauet efter skaden følger af trykligevægten, også når den nominelle massefylde er større end havvands.
  "B 8.1":
    title: Måling ved sideskade
    summary: >-
      Figurer viser, hvordan X_a, X_f, Z_l, Z_u og y måles for side- og centertanke. I et tankskib med mellemdæk måles
      y kun over en fastsat højde.
  "B 9.1":
    title: Måling ved bundskade
    summary: >-
      Figurer viser, hvordan Y_p, Y_s og z måles for styrbords tanke, centertanke og bagbords tanke. Kun den del af
      tanken, der ligger op til vandlinjen d_B, bestemmer Y_p og Y_s.
  "B 10.1":
    title: Hvorfor mere nøjagtige metoder er tilladt
    summary: >-
      Den forenklede metode stemmer med skadescenariemetoden for kasseformede skrog og tanke. Med krumme skrog og skrå
      tanke overvurderer den udstrømningen.
  "B 10.2":
    title: Metoden med delrum
    summary: >-
      Delrummenes grænser opdeler skadesandsynlighederne i celler. Hver celle får den mindste afstand til klædningen
      blandt de delrum, der dækker den, og cellerne lægges sammen.
  "B 10.3":
    title: Eksempel med delrum
    summary: >-
      P_S beregnes for én tank, hel og opdelt. Med flere delrum nærmer den sig resultatet af skadescenariemetoden.
  "C 1.2":
    title: Prameksempel, nominel massefylde
    summary: >-
      Prammens dødvægt og lastrumfang giver lastens nominelle massefylde.
  "C 1.3.3":
    title: Prameksempel, sideskade
    summary: >-
      De tre faktorer i P_S ganges sammen for hver lasttank.
  "C 1.5.3":
    title: Prameksempel, bundskade
    summary: >-
      De tre faktorer i P_B ganges sammen for hver lasttank.
  "C 1.6.2":
    title: Prameksempel, lastens niveau
    summary: >-
      Niveauet h_c beregnes for begge tidevandstilstande, med inertgas over lasten.
  "C 1.7.1":
    title: Prameksempel, parameter for middeludstrømning
    summary: >-
      Prammens udstrømninger ved side- og bundskade vejes sammen til O_M.
  "C 2.3.3":
    title: VLCC-eksempel, bundskade
    summary: >-
      Tabeller giver hver tanks forholdstal, interpolerede sandsynligheder og P_B.
  "C 2.4.2":
    title: VLCC-eksempel, grænsen
    summary: >-
      Grænsen beregnes ud fra tankskibets C. Dets O_M er lavere, så kravet er opfyldt.
