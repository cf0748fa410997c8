# Danish wording: model-written and unofficial.
format: 1
title: Udstrømning af olie ved uheld

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for olietankskibe i datoklassen i regel 1.28.8.
  "2":
    title: Definitioner
    summary: >-
      Dybgangen d_S, vandlinjen d_B, bredderne B_S og B_B og dybden D_S betyder det samme som i regel 12A.
  "2.1":
    title: Lastelinjedybgang d_S
    summary: >-
      Dybgangen (moulded) midt på længden, når skibet flyder på sit sommerfribord.
  "2.2":
    title: Vandlinje d_B
    summary: >-
      En vandlinje, der midt på længden ligger en fast del af dybden D_S over basislinjen (moulded).
  "2.3":
    title: Bredde B_S
    summary: >-
      Bredden på spant, hvor skroget er bredest, op til dybgangen d_S.
  "2.4":
    title: Bredde B_B
    summary: >-
      Bredden på spant, hvor skroget er bredest, op til vandlinjen d_B.
  "2.5":
    title: Dybde D_S
    summary: >-
      Dybden moulded midt på længden, til øverste dæk i borde.
  "2.6":
    title: Længde L og dødvægt DW
    summary: >-
      De er som i regel 1.
  "3":
    title: Beskyttelse ved kollision eller grundstødning
    summary: >-
      Dødvægten afgør kravet: middeludstrømning af olie fra {outflow_test_deadweight} og tanklængde derunder.
  "3.1":
    title: Grænse for middeludstrømning af olie
    summary: >-
      Fra en dødvægt på {outflow_test_deadweight} må O_M ikke overstige en grænse, der afhænger af C. Et
      kombinationsskib op til en fastsat kapacitet har en højere grænse, hvis Administrationen accepterer dets
      styrkeberegninger.
  "3.2":
    title: Tanklængde i mindre tankskibe
    summary: >-
      Under en dødvægt på {outflow_test_deadweight} er hver lasttanks længde begrænset alt efter langskibsskotterne og
      tankens afstand fra siden. En længde på {length_always_allowed} er altid tilladt.
  "3.2.1":
    title: Intet langskibsskot
    summary: >-
      Den tilladte længde er en del af L, som vokser med afstanden b_i fra siden, op til en øvre grænse.
  "3.2.2":
    title: Centerskot alene
    summary: >-
      Den tilladte længde er en del af L, som vokser med afstanden b_i fra siden.
  "3.2.3":
    title: Mere end ét langskibsskot
    summary: >-
      En sidetank, eller en centertank langt nok fra siden, må have en længde på en fast del af L. En centertank
      nærmere siden skal være kortere, afhængigt af b_i og af, om der er et centerskot.
  "3.2.3.1":
    title: Sidetanke
    summary: >-
      En sidetank må have en fast del af L.
  "3.2.3.2":
    title: Centertanke
    summary: >-
      Den tilladte længde afhænger af afstanden b_i fra siden.
  "3.2.3.2.1":
    title: Langt fra siden
    summary: >-
      Fra en fastsat del af B inde må en centertank være lige så lang som en sidetank.
  "3.2.3.2.2":
    title: Nær siden
    summary: >-
      En centertank nærmere siden skal være kortere, alt efter b_i og om der er et centerskot.
  "3.2.4":
    title: Afstanden b_i
    summary: >-
      Hvor tæt tankens ydre langskibsskot kommer på skibssiden. Afstanden måles vinkelret på centerlinjen ved
      sommerlastelinjen.
  "4":
    title: Almindelige antagelser
    summary: >-
      Den tilstand af skib og tanke, som O_M beregnes for.
  "4.1":
    title: Lastområde
    summary: >-
      Lastområdet går fra agterenden af den agterste last- eller sloptank til forenden af den forreste.
  "4.2":
    title: Tanke, der medregnes
    summary: >-
      Lasttanke, sloptanke og eventuelle brændselsolietanke i lastområdet regnes alle som lasttanke. Summen af deres
      kapaciteter er C. Om en brændselsolietank, der kun delvis ligger i området, attesterer Administrationen, at den
      må medregnes helt.
  "4.3":
    title: Dybgang
    summary: >-
      Skibet flyder på lastelinjedybgangen d_S uden trim eller krængning.
  "4.4":
    title: Fyldning og nominel massefylde
    summary: >-
      Alle tanke har standardfyldningen, som er lige under fuld. Lastens nominelle massefylde er dødvægten divideret
      med C.
  "4.5":
    title: Fyldbarhed
    summary: >-
      Tankenes rumfang regnes med en standardfyldbarhed. Hvor en tegnet tank har fået en lavere fyldbarhed end
      standarden, attesterer Administrationen, at den er godtgjort.
  "4.6":
    title: Sugebrønde
    summary: >-
      Der ses bort fra en sugebrønd ved tankens placering, hvis den er så lille som praktisk muligt og holder en
      fastsat del af den krævede dobbeltbundshøjde h fri af bundklædningen.
  "5":
    title: Sammenvejning af udstrømningerne
    summary: >-
      Hvordan de enkelte middeludstrømninger bliver til én parameter.
  "5.1":
    title: Parameter for middeludstrømning af olie
    summary: >-
      Middeludstrømningerne ved side- og bundskade findes hver for sig, vægtes, lægges sammen og divideres med C.
  "5.2":
    title: Sammenvejning af tidevandstilstandene
    summary: >-
      Middeludstrømningen ved bundskade er et vægtet gennemsnit af to tilfælde: uændret og faldet tidevand.
  "6":
    title: Middeludstrømning ved sideskade
    summary: >-
      Hver tanks kapacitet ganges med sandsynligheden for, at en sideskade gennembryder den, og produkterne lægges
      sammen. Faktoren C3 nedsætter summen for et skib med netop to langskibsskotter gennem hele lastområdet, hvis P_S
      er fundet efter stk. 8. Hvis én tank alligevel fylder hele lastområdets bredde, attesterer skibsinspektøren, at begge
      skotter står inde i lasttankene og ikke er inderskroget.
  "7":
    title: Middeludstrømning ved bundskade
    summary: >-
      Middeludstrømningen efter en grundstødning findes én gang for hver tidevandstilstand.
  "7.1":
    title: Udstrømning uden tidevandsændring
    summary: >-
      Hver tanks udstrømning ganges med dens sandsynlighed for gennembrud og dens opfangningsfaktor, og produkterne
      lægges sammen.
  "7.2":
    title: Udstrømning efter tidevandets fald
    summary: >-
      Samme sum, med hver tanks udstrømning, efter at tidevandet er faldet.
  "7.3":
    title: Udstrømning fra én tank
    summary: >-
      Olien løber ud af en gennembrudt tank, indtil dens tryk er i ligevægt med havets.
  "7.3.1":
    title: Tilstanden på grund
    summary: >-
      Skibet står på grund uden trim eller krængning, med dybgangen d_S, før tidevandet ændrer sig.
  "7.3.2":
    title: Lastens niveau efter skaden
    summary: >-
      Ved niveauet h_c er lasten og en eventuel inertgas over den i ligevægt med havets tryk ved tankens laveste
      punkt. Hvor der er inertgas, sættes dens overtryk ikke lavere end en fastsat mindsteværdi.
  "7.3.3":
    title: Mindste udstrømning ved bundklædningen
    summary: >-
      En tank mod bundklædningen mister mindst en fastsat del af sit indhold, selv når trykkene er i ligevægt.
  "7.4":
    title: Olie, der opfanges under tanken
    summary: >-
      Et oliefrit rum under en tank opfanger en del af udstrømningen. Faktoren C_DB giver denne begunstigelse, som en
      tank mod bundklædningen ikke får.
  "8":
    title: Sandsynlighed for gennembrud ved sideskade
    summary: >-
      Hvordan P_S findes for hver tank.
  "8.1":
    title: Faktorerne i P_S
    summary: >-
      P_S er produktet af sandsynlighederne for, at skaden når tanken i længden, i højden og i indtrængning fra siden.
  "8.2":
    title: Tankgrænser ved sideskade
    summary: >-
      En tank beskrives ved sine yderste ender X_a og X_f, sit laveste og højeste punkt Z_l og Z_u og sin mindste
      vandrette afstand y fra sideklædningen.
  "8.3":
    title: Sandsynligheder ved sideskade
    summary: >-
      En tabel, der interpoleres lineært, giver sandsynlighederne for, at skaden ligger helt agten for, foran, under
      eller over en tank. En formel giver sandsynligheden for, at den ikke når ind til tanken.
  "9":
    title: Sandsynlighed for gennembrud ved bundskade
    summary: >-
      Hvordan P_B findes for hver tank.
  "9.1":
    title: Faktorerne i P_B
    summary: >-
      P_B er produktet af sandsynlighederne for, at skaden når tanken i længden, i bredden og i indtrængning fra
      bunden.
  "9.2":
    title: Tankgrænser ved bundskade
    summary: >-
      En tank beskrives ved sine ender X_a og X_f, sin bagbords og styrbords kant Y_p og Y_s op til vandlinjen d_B og
      sin mindste højde z over bundklædningen. Begge kanter måles fra styrbord side.
  "9.3":
    title: Sandsynligheder ved bundskade
    summary: >-
      En tabel, der interpoleres lineært, giver sandsynlighederne for, at skaden ligger helt agten for, foran, til
      bagbord for eller til styrbord for en tank. En formel giver sandsynligheden for, at den ikke når op til tanken.
  "10":
    title: Mere nøjagtige metoder
    summary: >-
      Hvor tankene har forskydninger eller er skrå eller krumme, kan en af tre mere nøjagtige metoder træde i stedet
      for den forenklede.
  "10.1":
    title: Hypotetiske delrum
    summary: >-
      Sandsynlighederne for gennembrud kan findes ved at opdele hver tank i hypotetiske delrum.
  "10.2":
    title: Direkte brug af tæthedsfunktionerne
    summary: >-
      Sandsynlighederne for gennembrud kan findes direkte af tæthedsfunktionerne i resolution MEPC.110(49).
  "10.3":
    title: Den fulde metode med skadescenarier
    summary: >-
      Udstrømningen kan vurderes efter hele metoden i resolution MEPC.110(49).
      Foruden O_M giver den P_0, O_E og indekset E, som oplyses og intet afgør.
  "11":
    title: Rørledninger og afbødende systemer
    summary: >-
      Bestemmelser om rørledninger gennem lasttanke og om systemer, der skal mindske udstrømningen.
  "11.1":
    title: Ventiler på rørledninger nær klædningen
    summary: >-
      En rørledning, der løber gennem lasttanke inden for en fastsat afstand af siden eller bunden, skal have en
      ventil, hvor den munder ud i en lasttank. Ventilen holdes lukket til søs.
  "11.2":
    title: Begunstigelse for afbødende systemer
    summary: >-
      Et system, der skal mindske udstrømningen efter et uheld, giver ingen begunstigelse, før IMO har godkendt det.

symbols:
  cargo_tanks: last- og sloptanke samt brændselsolietankene i lastområdet
  C: lastoliens samlede rumfang
  h: den dobbeltbundshøjde, som regel 19.3.2 kræver
  rho_n: lastoliens nominelle massefylde
  by_geometry: om tanken tages fra sin geometri
  y_other_side: afstand, der gælder for skade fra bagbord
  z_well: højden af tankens laveste medregnede brønd, ellers dybden
  side_view: tankens afstand fra hvert punkt på siderne
  bottom_view: tankens højde over hvert punkt på bunden
  P_S_by_parts: sandsynlighed for gennembrud ved sideskade, ud fra delrum
  P_B_by_parts: sandsynlighed for gennembrud ved bundskade, ud fra delrum
  may_catch_oil: om rummet er en ballasttank eller et tomrum lavt i lastområdet
  bottom_spaces: lasttanke samt de rum, der kan opfange deres olie
  side_scenarios: grupper af tanke, som en sideskade gennembryder, med deres sandsynligheder
  bottom_scenarios: grupper af rum, som en bundskade gennembryder, med deres sandsynligheder
  may_be_caught: om olie fra tanken kan opfanges under den
  share_escaping: andel af tankens udstrømning, der medregnes, før anførte rum opfanger noget
  flooded_volume: rummets rumfang under havoverfladen
  oil_moved: olie, som en gennembrudt lasttank mister, eller som et gennembrudt rum kan opfange
  side_outflows: udstrømning i hvert scenarie med sideskade
  bottom_outflows: udstrømning i hvert scenarie med bundskade
  P_0: sandsynlighed for ingen udstrømning
  worst_share: andel af alle skader, der regnes som ekstrem
  O_ES: ekstrem udstrømning ved sideskade
  O_EB: ekstrem udstrømning ved bundskade
  O_E: parameter for ekstrem olieudstrømning
  E: indeks for forebyggelse af forurening
  P_0R: referenceskibets P_0
  O_MR: referenceskibets O_M
  O_ER: referenceskibets O_E
  spans_centreline: om tanken ligger hen over centerlinjen
  spans_cargo_breadth: om tanken er lige så bred som alle lasttankene tilsammen
  lies_partly_within: om brændselsolietanken rager ud over en ende af lastområdet
