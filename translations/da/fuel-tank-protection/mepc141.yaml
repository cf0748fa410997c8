# Danish wording: model-written and unofficial.
format: 1
title: Beskyttelse af brændselsolietanke

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for ethvert skib i datoklassen i regel 1.28.9 med en samlet brændselsoliekapacitet på
      {least_fuel_capacity} eller derover.
  "2":
    title: Forholdet til regel 19
    summary: >-
      Hvor denne regel og regel 19 er i modstrid om, hvor en brændselsolietank må ligge, går regel 19 forud.
  "3":
    title: Definitioner
    summary: >-
      De udtryk og dimensioner, som denne regel bruger.
  "3.1":
    title: Brændselsolie
    summary: >-
      Olie, som skibet medfører som brændstof til sit eget fremdrivnings- og hjælpemaskineri.
  "3.2":
    title: Lastelinjedybgang d_S
    summary: >-
      Dybgangen (moulded) midt på længden, når skibet flyder på sit sommerfribord.
  "3.3":
    title: Letskibsdybgang
    summary: >-
      Skibets dybgang (moulded) midtskibs ved dets egenvægt.
  "3.4":
    title: Dybgang ved dellast d_P
    summary: >-
      En dybgang, der ligger en fast del af vejen fra letskibsdybgangen op til d_S.
  "3.5":
    title: Vandlinje d_B
    summary: >-
      En vandlinje, der midt på længden ligger en fast del af dybden D_S over basislinjen (moulded).
  "3.6":
    title: Bredde B_S
    summary: >-
      Bredden på spant, hvor skroget er bredest, op til dybgangen d_S.
  "3.7":
    title: Bredde B_B
    summary: >-
      Bredden på spant, hvor skroget er bredest, op til vandlinjen d_B.
  "3.8":
    title: Dybde D_S
    summary: >-
      Dybden (moulded) i borde midt på længden. Den måles til det højeste dæk, som de vandtætte tværskibsskotter når
      op til, bortset fra agterpeakskotter.
  "3.9":
    title: Længde L
    summary: >-
      Den største af to længder på en fastsat vandlinje: en fast del af hele vandlinjens længde eller afstanden fra
      stævnens forkant til rorstammens akse. Har kølen fald, er vandlinjen parallel med konstruktionsvandlinjen.
  "3.10":
    title: Bredde B
    summary: >-
      Den største bredde midtskibs: på spant, hvis klædningen er af metal, ellers til skrogets yderside.
  "3.11":
    title: Brændselsolietank
    summary: >-
      En tank, der under normal drift rummer brændselsolie. En overløbstank regnes ikke med.
  "3.12":
    title: Lille brændselsolietank
    summary: >-
      En brændselsolietank med en kapacitet på {small_tank_capacity} eller derunder.
  "3.13":
    title: Samlet rumfang af brændselsolie C
    summary: >-
      Summen af alle brændselsolietankes kapaciteter, de små tanke medregnet.
  "3.14":
    title: Brændselsoliekapacitet
    summary: >-
      Hvad en tank rummer ved standardfyldningen, som er lige under fuld. Hvor en tegnet tank har fået en lavere
      fyldbarhed end standarden, attesterer Administrationen, at den er godtgjort.
  "4":
    title: Små tanke undtaget
    summary: >-
      Små brændselsolietanke er undtaget, så længe de undtagne tilsammen højst rummer {most_left_out}. Alle andre
      brændselsolietanke er omfattet.
  "5":
    title: Største tank
    summary: >-
      Ingen brændselsolietank må have en kapacitet over {largest_tank}.
  "6":
    title: Afstand fra bunden
    summary: >-
      Hver tank skal ligge mindst h over bundklædningens inderside, hvor h afhænger af bredden og aldrig er under
      {h_minimum}. Selvhævende boreenheder er undtaget.
  "7":
    title: Afstand fra siden, mindre kapacitet
    summary: >-
      Hvor C er under {large_fuel_capacity}, skal hver tank ligge mindst w inden for sideklædningens inderside.
      Afstanden vokser med C, og dens mindsteværdi er lavere for mindre tanke.
  "8":
    title: Afstand fra siden, større kapacitet
    summary: >-
      Hvor C er {large_fuel_capacity} eller derover, skal hver tank ligge mindst w inden for sideklædningens
      inderside. Afstanden vokser med C op til en øvre grænse og er aldrig under {w_8_minimum}.
  "9":
    title: Ventiler på brændselsolierør nær klædningen
    summary: >-
      Et brændselsolierør, der ligger nærmere bunden end h eller nærmere siden end w, skal have en ventil i eller lige
      ved sin tank. Den betjenes fra et lukket rum, der let kan nås fra broen eller maskinens kontrolsted uden at
      passere udsatte dæk. Ventilen skal lukke, hvis fjernbetjeningen svigter, og holdes lukket til søs, mens der er
      brændselsolie i tanken, undtagen når olien flyttes.
  "10":
    title: Sugebrønde
    summary: >-
      En sugebrønd må stikke ned under højden h, hvis den er så lille som praktisk muligt, og dens bund ligger mindst
      en fastsat del af h over bundklædningen.
  "11":
    title: Udstrømningsstandarden som alternativ
    summary: >-
      Et skib kan opfylde denne standard for udstrømning af brændselsolie ved uheld i stedet for stk. 6 og stk. 7
      eller 8.
  "11.1":
    title: Grænse for middeludstrømning af olie
    summary: >-
      Parameteren for middeludstrømning af olie, O_M, skal være under en grænse. Grænsen falder, når C vokser, og er
      konstant fra {large_fuel_capacity}.
  "11.2":
    title: Almindelige antagelser
    summary: >-
      Den tilstand af skib og tanke, som O_M beregnes for.
  "11.2.1":
    title: Dybgang
    summary: >-
      Skibet flyder på dybgangen ved dellast d_P uden trim eller krængning.
  "11.2.2":
    title: Fyldning
    summary: >-
      Alle brændselsolietanke har standardfyldningen i stk. 3.14.
  "11.2.3":
    title: Brændselsoliens nominelle massefylde
    summary: >-
      Brændselsolien har en standardmassefylde. En lavere må kun bruges, hvis skibets brændselsolie udtrykkeligt er
      begrænset til den.
  "11.2.4":
    title: Fyldbarhed
    summary: >-
      Tankenes rumfang regnes med en standardfyldbarhed, medmindre en anden er godtgjort.
  "11.3":
    title: Sammenvejning af udstrømningerne
    summary: >-
      Hvordan de enkelte middeludstrømninger bliver til én parameter.
  "11.3.1":
    title: Parameter for middeludstrømning af olie
    summary: >-
      Middeludstrømningerne ved side- og bundskade findes hver for sig, vægtes, lægges sammen og divideres med C.
  "11.3.2":
    title: Sammenvejning af tidevandstilstandene
    summary: >-
      Middeludstrømningen ved bundskade er et vægtet gennemsnit af to tilfælde: uændret og faldet tidevand.
  "11.4":
    title: Middeludstrømning ved sideskade
    summary: >-
      Hver tanks kapacitet ganges med sandsynligheden for, at en sideskade gennembryder den, og produkterne lægges
      sammen. En gennembrudt tank mister al sin brændselsolie.
  "11.5":
    title: Middeludstrømning ved bundskade
    summary: >-
      Middeludstrømningen efter en grundstødning findes én gang for hver tidevandstilstand.
  "11.5.1":
    title: Udstrømning uden tidevandsændring
    summary: >-
      Hver tanks udstrømning ganges med dens sandsynlighed for gennembrud og dens opfangningsfaktor, og produkterne
      lægges sammen.
  "11.5.2":
    title: Udstrømning efter tidevandets fald
    summary: >-
      Samme sum, med hver tanks udstrømning, efter at tidevandet er faldet.
  "11.5.3":
    title: Udstrømning fra én tank
    summary: >-
      Brændselsolien løber ud af en gennembrudt tank, indtil dens tryk er i ligevægt med havets.
  "11.5.3.1":
    title: Tilstanden på grund
    summary: >-
      Skibet står på grund uden trim eller krængning, med dybgangen d_P, før tidevandet ændrer sig.
  "11.5.3.2":
    title: Brændselsoliens niveau efter skaden
    summary: >-
      Niveauet h_F er havvandets højde over tankens laveste punkt, ganget med forholdet mellem havvandets og
      brændselsoliens massefylde.
  "11.5.3.3":
    title: Mindste udstrømning ved bundklædningen
    summary: >-
      En tank mod bundklædningen mister mindst et lag af højden H_W over sit areal A, dog højst sin kapacitet. Laget
      er tykkest for en tank ude ved siden og bliver tyndere, når Y_B vokser.
  "11.5.4":
    title: Olie, der opfanges under tanken
    summary: >-
      Et oliefrit rum under en tank opfanger en del af udstrømningen. Faktoren C_DB giver denne begunstigelse, som
      ingen anden tank får.
  "11.6":
    title: Sandsynlighed for gennembrud ved sideskade
    summary: >-
      Hvordan P_S findes for hver tank.
  "11.6.1":
    title: Faktorerne i P_S
    summary: >-
      P_S er produktet af sandsynlighederne for, at skaden når tanken i længden, i højden og i indtrængning fra siden.
  "11.6.2":
    title: Tankgrænser ved sideskade
    summary: >-
      En tank beskrives ved sine yderste ender X_a og X_f, sit laveste og højeste punkt Z_l og Z_u og sin mindste
      vandrette afstand y fra sideklædningen. I kimingen kan der ses bort fra y under en fastsat højde.
  "11.6.3":
    title: Sandsynligheder ved sideskade
    summary: >-
      En tabel, der interpoleres lineært, giver sandsynlighederne for, at skaden ligger helt agten for, foran, under
      eller over en tank. En formel giver sandsynligheden for, at den ikke når ind til tanken.
  "11.7":
    title: Sandsynlighed for gennembrud ved bundskade
    summary: >-
      Hvordan P_B findes for hver tank.
  "11.7.1":
    title: Faktorerne i P_B
    summary: >-
      P_B er produktet af sandsynlighederne for, at skaden når tanken i længden, i bredden og i indtrængning fra
      bunden.
  "11.7.2":
    title: Tankgrænser ved bundskade
    summary: >-
      En tank beskrives ved sine ender X_a og X_f, sin bagbords og styrbords kant Y_p og Y_s op til vandlinjen d_B og
      sin mindste højde z over bundklædningen. Begge kanter måles fra styrbord side.
  "11.7.3":
    title: Sandsynligheder ved bundskade
    summary: >-
      En tabel, der interpoleres lineært, giver sandsynlighederne for, at skaden ligger helt agten for, foran, til
      bagbord for eller til styrbord for en tank. En formel giver sandsynligheden for, at den ikke når op til tanken.
  "11.8":
    title: Plads til vedligeholdelse og inspektion
    summary: >-
      En tank, der ikke støder op til yderklædningen, skal ligge mindst {h_minimum} fra bundklædningen og mindst
      mindsteværdien af w i stk. 7 eller 8 fra sideklædningen.
  "12":
    title: Almindelig sikkerhed
    summary: >-
      Når Administrationen godkender konstruktion og bygning, skal den tage hensyn til den almindelige sikkerhed,
      herunder hvordan side- og dobbeltbundsrum kan vedligeholdes og inspiceres.

symbols:
  standard_permeability:
    meaning: fyldbarhed, der regnes med, medmindre en anden er godtgjort
    label: standardfyldbarhed
  rests_on_low_permeability:
    meaning: om en tegnet brændselsolietanks kapacitet bygger på en lavere fyldbarhed end standarden
    label: lav fyldbarhed
  C: samlet rumfang af brændselsolie
  h: krævet afstand fra bundklædningen
  w: krævet afstand fra sideklædningen
  rho_n: brændselsoliens nominelle massefylde
