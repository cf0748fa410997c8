# Danish wording: model-written and unofficial.
format: 1

readings:
  accidental-outflow/mepc117:
    within-the-block:
      applied: >-
        En brændselsolietank ligger i lastområdet, hvis den overhovedet overlapper området i længden. Den regnes da
        som lasttank i alle stykker. Ligger den kun delvis i området, skal Administrationen godtage det.
      why: Teksten siger ikke, hvor stor en del af tanken der skal ligge der, og en beskyttet tank udvander O_M.
    deep-wells:
      applied: >-
        h er værdien i regel 19.3.2. En anført brønd, der kommer nærmere bunden eller angives at være større end
        nødvendigt, bestemmer tankens z.
      why: Der kan ikke ses bort fra en sådan brønd, så den er tankens laveste punkt.
    shape-of-a-tank:
      applied: >-
        Delrummene er tankens parts eller skæres ellers ud af dens geometri. Scenarierne bruger først geometrien og
        ellers parts. En tank uden nogen af delene er én blok inden for sine grænser. En tank, der selv angiver en
        grænse eller afstand, tages ikke fra sin geometri. Afstandene er dem i stk. 8.2 og 9.2, punkt for punkt, og en
        brønd, der ikke kan ses bort fra, sænker hele tanken.
      why: Et tal i skibsfilen går forud for et afledt, og filen siger ikke, hvor en brønd ligger.
    cutting-until-settled:
      applied: >-
        Geometrien skæres ved sine trin og i lige store skiver, som halveres i hver retning, indtil sandsynligheden
        ændres med højst 0,2 %, eller der er 512. Et delrum får den mindste afstand blandt sine hjørner og tæller kun,
        hvor det dækker begge sandsynlighedsintervaller.
      why: >-
        Teksten fastsætter ikke antallet af delrum. Resultatet falder, når der kommer flere, så det ligger i
        overkanten.
    integrating:
      applied: >-
        Hver tæthed skaleres til summen 1, og sandsynligheden for hver gruppe af gennembrudte rum integreres ud fra
        deres grænser. Hvor geometrien får en afstand til at variere, måles den i et net, som halveres i hver retning,
        indtil ingen lasttanks sandsynlighed ændres med mere end 0,2 %, eller trinene er 1/512 af længden og 1/128 af
        dybden eller bredden.
      why: Tæthedernes koefficienter er afrundede, og en krum tank har ingen grænser, der giver dens sandsynlighed.
    index-only-reported:
      applied: P_0, O_E og E oplyses og afgør ingen bedømmelse. Grænsen er fortsat den for O_M i stk. 3.1.
      why: >-
        Forklarende note B 10.1.1 nævner scenarierne som en måde at finde O_M på. Et indeks på mindst 1 er prøven for
        en alternativ konstruktion efter regel 19.5, som IMO selv godkender.
    combining-scenarios:
      applied: >-
        P_0 er sandsynligheden for, at ingen lasttank gennembrydes. P_0 og O_E findes for sideskade og for hvert
        tidevand og vægtes derefter som i stk. 5. Referenceskibene interpoleres efter dødvægt, og uden for deres
        område bruges det nærmeste.
      why: De forklarende noter gengiver kun hovedtrækkene i resolution MEPC.110(49), hvis fulde tekst ikke foreligger.
    oil-caught-below:
      applied: >-
        En gennembrudt ballasttank eller et gennembrudt tomrum, der ligger helt eller delvis under en gennembrudt
        lasttank, fyldes til havoverfladen, halvt med olie. Sådanne rum opfanger højst det, der løber ud over dem, og
        intet fra en tank, som stk. 7.4 ikke giver fradrag. En tank uden et sådant rum anført under sig får C_DB.
        Skibet bliver stående på grund ved d_S, uden krængning og trim.
      why: >-
        Forklarende note A 7.7.2 angiver halvdelen, men ikke niveauet. Olie, der er lettere end havvand, ville stå
        højere, så der regnes med mindre opfanget olie.
    measuring-y:
      applied: >-
        For y gælder ingen lempelse i kimingen, i modsætning til regel 12A. For et tankskib med mellemdæk måles
        y over 1,5 h.
      why: Forklarende note B 8.1 viser det sådan.
    last-branch:
      prints: Den sidste formel for P_Sy gælder for y/B_S ≤ 0,1.
      applied: Den gælder fra 0,1 og opefter.
      why: Sådan står det i regel 12A, og de to andre formler dækker de mindre forhold.
    densities-of-the-guidelines:
      applied: Tæthederne er dem i resolution MEPC.110(49).
      why: Bilaget henviser kun til disse retningslinjer, og deres fulde tekst foreligger ikke.
    method-of-the-guidelines:
      applied: Vægtene, indekset og referenceskibene er dem i resolution MEPC.110(49).
      why: Bilaget henviser kun til disse retningslinjer, og deres engelske tekst er ikke set.
    fall-of-tide:
      applied: Summen tages for tidevandsfaldet i stk. 5.2.
      why: Formlen er faldet ud af det engelske eksemplar, der er læst.

  cargo-tank-size/dk1991:
    new-ship:
      applied: Et nyt olietankskib er et skib i klassen i regel 1.28.2. Der er ingen nedre tonnagegrænse.
      why: Den danske definition af et nyt skib er ikke blandt de afsnit, der foreligger.
    two-years-passed:
      applied: Eksisterende tankskibe er omfattet straks.
      why: De to år, de fik fra konventionens ikrafttræden, var udløbet før denne tekst.
    delivered-on-the-day:
      applied: >-
        Et skib, der er afleveret den 1. januar 1977, hører ikke under nogen af kategorierne, selv om IMO-teksten
        omfatter det.
      why: Den danske tekst siger »før«, og vi anvender den som trykt.
    cube-root:
      prints: Trykket fra 1991 viser en kvadratrod, og i trykket fra 2001 er rodtegnet faldet ud.
      applied: Det er kubikroden af dødvægten.
      why: Sådan står det i det reviderede bilag.
    garbled-fractions:
      prints: Begge betingelser lyder L/B ≤ 1/5.
      applied: b_i/B sammenholdes med 1/5.
      why: Ordene ved brøkerne nævner b_i, og sådan står det i det reviderede bilag.

  cargo-tank-size/dk2001:
    b-at-the-load-line:
      applied: b_i sættes lig med y, den mindste afstand fra klædningen i nogen højde.
      why: Den er aldrig større end afstanden ved lastelinjen og tillader derfor ikke en længere tank.
    lost-fractions:
      prints: Brøkerne b_i/B og 1/5 er faldet ud af trykket.
      applied: De anvendes som i trykket fra 1991 og det reviderede bilag.
      why: Disse stemmer overens i alt, hvad der er læseligt.

  cargo-tank-size/mepc117:
    other-ships-with-bulk-oil:
      applied: >-
        Et skib, der ikke er et tankskib, men har tilstrækkeligt rum til olie i bulk, er alene omfattet af stk. 4,
        uanset dets datoer.
      why: Regel 2.2 udvider dette stykke til sådanne skibe, og datoerne her angår kun tankskibe.
    wing-tank-for-volume:
      applied: >-
        En sidetank støder op til sideklædningen, og enhver anden tank er en centertank. Rumfang regnes for fulde
        tanke. Tanke, hvis ender ligger inden for 0,05 m, mødes, og en tilstødende ballasttank skal være lige så høj
        som sidetanken.
      why: Teksten siger ikke, hvor fuld tanken er.
    b-at-the-load-line:
      applied: b_i sættes lig med y, den mindste afstand fra klædningen i nogen højde.
      why: Den er aldrig større end afstanden ved lastelinjen og tillader derfor ikke en længere tank.
    every-pipe:
      prints: Rørledninger nærmere siden end t_c eller nærmere bunden end v_c skal have ventiler.
      applied: Enhver rørledning gennem en lasttank skal have dem.
      why: v_c er ubegrænset. Der menes måske v_s, men alle tekster har v_c.

  damage-assumptions/dk2001:
    lost-formulas:
      prints: Formlerne er faldet ud af trykket.
      applied: De anvendes som i trykket fra 1991.
      why: De to tryk stemmer overens i alt, hvad der er læseligt.

  damage-assumptions/mepc117:
    scope-of-tank-size:
      applied: Reglen gælder for de olietankskibe, som reglen om lasttankes størrelse omfatter.
      why: Den tjener kun den regels grænse for udstrømning, som ikke gælder for andre skibe.

  damage-stability/dk1991:
    new-ship:
      applied: Et nyt olietankskib er et skib i klassen i regel 1.28.2. Der er ingen nedre tonnagegrænse.
      why: Den danske definition af et nyt skib er ikke blandt de afsnit, der foreligger.
    run-together:
      prints: Brøkerne er løbet sammen til 12 og 33.
      applied: Længden er en tredjedel af L opløftet til to tredjedele.
      why: I havariantagelserne er samme formel trykt læseligt.
    same-length-aft:
      applied: Skaden er lige så lang i resten af skibet som forrest.
      why: Det står i begge danske tryk, selv om IMO-teksten har en kortere skade. Vi anvender dem som trykt.
    unflooded-parts:
      prints: De udfyldte dele af en overbygning kan medregnes.
      applied: Der menes de ufyldte dele.
      why: Kun disse giver opdrift, og der er kun ét bogstav til forskel på ordene.

  damage-stability/dk2001:
    lost-formulas:
      prints: Formlerne er faldet ud af trykket.
      applied: De anvendes som i trykket fra 1991.
      why: De to tryk stemmer overens i alt, hvad der er læseligt.

  damage-stability/mepc117:
    machinery-space:
      applied: >-
        Maskinrummet er det største rum med den anvendelse sammen med eventuelle andre ved siden af, over eller under
        det. Det ligger agter, hvis dets midte er agten for midtskibs. Dets skotter skånes ikke, hvis det er kortere
        end sideskaden.
      why: Teksten siger ikke, om et pumperum eller et thrusterrum tæller med, og det er sikrest at skåne færre.
    forward-damage:
      applied: Den største bundskade ligger helt inden for den forreste del.
      why: Det følger af en ensartet fortolkning.
    across-the-boundary:
      applied: Den mindste bundskade kan nå ind i den forreste del.
      why: Ellers ville placeringerne hen over grænsen blive udeladt.
    lesser-damages:
      applied: >-
        Enhver skade, der er kortere, smallere, mindre dyb eller lavere, beregnes, og det samme gør en sideskade, der
        begynder over basislinjen. En skade, der kun berører et rum, åbner det ikke.
      why: Det kan ikke siges på forhånd, hvilken af dem der er værst.
    spared-bulkheads:
      applied: >-
        Et skot skånes, hvis en del af det inden for skadens dybde afgrænser et rum ved yderklædningen. Af to, der
        står for tæt, skånes ingen. Skotter, der er forskudt mindre end skadens længde, er ét skot med en forskydning.
        Agterpeaken er det laveste rum ved agterenden af L.
      why: En skibsfil angiver rum og siger ikke, hvilke skotter der er hovedskotter.
    supplied-curves:
      applied: >-
        Kurvens punkter forbindes med rette linjer, og kurven tegnes til den side, hvor skibet har slagside. Det, der
        kræver en del af kurven, som ikke er angivet, er uafklaret.
      why: Teksten siger ikke, hvor tæt eller hvor langt en kurve skal tegnes.
    calculated-curves:
      applied: >-
        En beregnet kurve tegnes mod slagsiden og til begge sider, hvis skibet ligger ret eller næsten ret. Et skib,
        der synker eller kæntrer, har ingen arm og ingen åbning over vandet og opfylder derfor ikke kravene. En åbning
        til et fyldt rum tæller ikke.
      why: Teksten nævner ingen side og går ud fra, at skibet finder en ligevægt.
    equal-stages:
      applied: >-
        Fem stadier skal opfylde kriterierne for det endelige. Ved hvert er endnu en lige stor del af væsken løbet ud
        og af det endelige havvand kommet ind, og blandingen kan bevæge sig frit.
      why: IMO's vejledning kræver sådanne stadier. Dens tekst foreligger ikke.
    unlisted-volume:
      applied: >-
        En skade, der når en del af skroget uden for de anførte rum, er uafklaret. Angiver skibsfilen en fyldbarhed
        for sådanne dele, fyldes hver sammenhængende del som ét rum. Dets fyldbarhed er mindst den for stores.
      why: Intet siger, hvordan den er inddelt, og den kan ikke antages at forblive tør.
    breached-tanks:
      applied: >-
        En gennembrudt tank mister al sin væske og fyldes med den største fyldbarhed, tabellen giver den. En lavere i
        skibsfilen tæller kun for en tank til væsker og afventer Administrationen.
      why: Tabellen fastsætter tallet for ethvert andet rum og giver disse et interval.
    other-spaces:
      applied: Et rum med enhver anden anvendelse fyldes som et tomt rum.
      why: Tabellen nævner det ikke, og dette er dens største fyldbarhed.
    lost-superstructure:
      applied: En anført overbygning giver slet ingen opdrift, hvis en sideskade overlapper den i længden.
      why: En vandtæt adskilt del kan anføres som en overbygning for sig.
    consumable-liquids:
      applied: >-
        Brændstof og væsker i rum uden nærmere anvendelse er forbrugsvæsker, én type for hver anvendelse og
        massefylde. Af de ubeskadigede tanke med en type får den tank eller det tværskibs par, der har det største
        moment ved nogen fyldning, dette moment. Masserne er som anført.
      why: En skibsfil navngiver ikke sine væsker, og teksten nævner ingen fyldningsgrad.
    outer-bottom:
      applied: >-
        Oprivningen åbner rummene ved bundklædningen, ikke højere end bundskaden når, og skåner intet skot. En mindre
        oprivning er kortere eller smallere og begynder også ved den forreste perpendikulær.
      why: Teksten siger ikke, hvor bunden ender, og måler længden fra perpendikulæren.
    sixth-of-the-breadth:
      prints: I det engelske eksemplar, der er læst, er andelen af B faldet ud af begge bredder.
      applied: Den er B/6.
      why: Sådan står det i regel 24 og i de danske tryk.
    cargo-in-port:
      applied: >-
        En kondition i havn tæller som en til søs. Hvis den hverken angiver lastning eller skadetilfælde og ikke
        oplyser, om den har last, skal Administrationen attestere, at den ingen har, eller at de øvrige tilfælde
        dækker den.
      why: >-
        Teksten undtager kun konditioner i ballast, og en sådan kondition giver intet at regne med.
    weathertight-may-dip:
      prints: >-
        Ud over åbningerne i 3.1 må de, der kan lukkes vandtæt, komme under vand inden for området.
      applied: >-
        Enhver åbning med vejrtæt lukning må komme under vand dér, men ikke en uden lukning.
      why: >-
        Stk. 3.1 nævner vejrtætte døre og luger, og begge danske tryk siger vejrtæt.

  damage-stability/mepc248:
    every-tanker:
      applied: >-
        Ethvert olietankskib skal have instrumentet inden disse datoer, også et ældre eller mindre end dem, stk. 1
        omfatter.
      why: Det fremgår af meddelelser om resolutionen. Dens tekst er ikke set.

  damage-stability/mepc343:
    hinged-doors:
      applied: >-
        En hængslet vandtæt dør må ligge under vand, hvis den altid er lukket til søs, eller hvis den er
        hurtiglukkende, normalt lukket til søs og indikeret på broen.
      why: Det fremgår af en meddelelse om resolutionen. Dens tekst er ikke set.

  definitions/damage-densities:
    first-three-seen:
      applied: Tæthederne for en sideskades placering, længde og indtrængning anvendes, som de er set.
      why: Den autentiske engelske tekst foreligger ikke.
    others-unconfirmed:
      applied: De øvrige syv tætheder anvendes, som de er skrevet her.
      why: >-
        De er ikke set i nogen officiel tekst. Alle ti giver tilsammen de 168 værdier i tabellerne i regel 12A og 23
        inden for 0,0011.
    limits-of-the-integrals:
      prints: I A 4.2 har integralet for en skade helt under d grænserne c - d - y/2 og c.
      applied: Udstrækningen y gennemløber alle sine værdier, og midtpunktet går fra den nedre ende til d - y/2.
      why: Det er spejlbilledet af det trykte integral for en skade helt over d og giver tabellerne.
    at-a-joint:
      applied: Hvor to intervaller af en tæthed mødes, giver det nedre værdien.
      why: Værdien i ét punkt ændrer ingen sandsynlighed.

  definitions/damage-probabilities:
    both-sides:
      applied: >-
        Er en tanks afstand angivet fra begge sider, er P_S gennemsnittet af de to. Er kun y angivet, medregnes kun
        skade i styrbord side, og en tank til bagbord skal have sin spejlvendte tank anført.
      why: De forklarende noter B 6.1 og B 6.2 tager gennemsnittet af et asymmetrisk skibs udstrømning ved sideskade.
    side-table-ends:
      applied: Et forholdstal under 0 eller over 1 får værdien i den pågældende ende af tabellen.
      why: Tabellen ender der. Teksten siger det om højder over dækket og tier om længder.
    above-the-waterline:
      applied: >-
        En tegnet tank, der ligger helt over d_B, får Y_p og Y_s af hele sin bredde.
      why: Teksten giver den ingen, og hvor bunden stiger, kan en skade stadig nå den.
    bottom-table-ends:
      applied: Et forholdstal under 0 eller over 1 får værdien i den pågældende ende af tabellen.
      why: Tabellen ender der, og en tank kan nå ud over endepunkterne af L.
    no-capture-on-the-shell:
      applied: En tank, der noget sted støder op til bundklædningen eller ligger over olie, får ingen begunstigelse.
      why: Kun et oliefrit rum nedenunder kan opfange olien.

  definitions/danish-list-of-oils:
    absence-proves-nothing:
      applied: En last, der står på listen, er en olie. Om en last, der ikke står der, siger listen intet.
      why: Ifølge en note til listen er den ikke nødvendigvis udtømmende.

  definitions/ship-classes:
    both-trades:
      applied: >-
        Et tankskib i begge farter opfylder reglerne for begge. Et, der anfører en råolie blandt sine laster, er et
        råolietankskib, uanset hvilken fart det angiver.
      why: Teksten definerer hver art ved, hvad den fører, og ingen udelukker den anden.
    unforeseen-delay:
      applied: >-
        Et skib henføres kun til en klasse efter sin planlagte aflevering, hvis Administrationen har accepteret
        forsinkelsen.
      why: En ensartet fortolkning tillader det efter en uforudset forsinkelse.
    lt-built-for-delivered:
      prints: Klassen er benævnt efter skibe, der er bygget pr. datoen, og dens tredje led efter byggeriets afslutning.
      applied: Afleveringsdatoen er afgørende.
      why: Den engelske tekst har forrang.
    conversion-contract:
      prints: En ombygning tæller ved en kontrakt efter den 1. juni 1982.
      applied: Den tæller ved en kontrakt efter den 1. juni 1979.
      why: 1.28.3, som er modstykket, og den nederlandske traktattekst har 1979.

  definitions/loadings:
    in-seawater:
      applied: Skibet flyder i stille havvand på 1025 kg/m³, også i havn, og kan trimme frit.
      why: Teksten nævner ingen massefylde, og det er denne, reglerne om udstrømning bruger.

  definitions/stability:
    listed-conditions:
      applied: >-
        Kriterierne beregnes for de anførte konditioner. Administrationen skal attestere, at de omfatter de værste, i
        havn og til søs og med slække ballasttanke.
      why: Teksten kræver enhver driftsdybgang og ethvert trin af en væskeflytning, og det kan ingen liste vise.
    listed-cases:
      applied: >-
        Kriterierne anvendes på hver anført kondition med last: på de skadetilfælde, den angiver, og ellers på dem,
        der beregnes ud fra dens lastning. Administrationen skal attestere, at konditionerne dækker enhver dybgang, og
        at anførte tilfælde dækker enhver skade.
      why: >-
        Ingen liste kan vise, at den er fuldstændig.

  definitions/tank-lengths:
    centre-tank-for-length:
      applied: >-
        b_i er den mindste af afstandene til siderne. En centertank ligger mellem to langskibsskotter, også hvor der
        er ballast ved siden af den: den har lasttanke på begge sider et sted i skibet, eller ligger fri af klædningen
        og spænder over centerlinjen, eller ligger fri af klædningen i et skib med flere skotter, end lasttankene har
        fælles. Kanter inden for 0,05 m mødes. Et enkelt skot uden for centerlinjen tæller som intet.
      why: Skibsfilen angiver tankenes kanter og antallet af skotter, men ikke hvor hvert skot står.
    lost-in-the-english:
      applied: Formlen er den, der står i den nederlandske traktattekst og den franske Division 213.
      why: Den er faldet ud af det engelske eksemplar, der er læst.
    undivided-tank:
      applied: >-
        En tank over hele lastbredden vinder intet ved skotter i andre tanke, uanset hvor langt den er fra klædningen.
        En tank hen over centerlinjen vinder heller intet ved et enkelt skot dér.
      why: Teksten kræver et skot inde i lasttankene, og intet deler denne.

  double-hull/mepc117:
    fuel-in-cargo-length:
      applied: >-
        En brændsels-, overløbs- eller slamtank under dæk, der når ind i lasttanklængden, skal holde samme afstande fra
        klædningen som en lasttank.
      why: Kun rum uden olie beskytter, og de skal gøre det i hele den længde.
    raking-has-its-own-verdict:
      applied: Oprivning af bunden bedømmes under regel 28 og ikke igen her.
      why: Stykket henviser blot til den regel.
    lost-formula:
      applied: Formlen for w er den i den franske Division 213.
      why: Vores kopi af den engelske tekst har mistet den og bevarer kun de to grænser.
    h-at-the-bilge:
      applied: >-
        Under niveauet holder en tank h fra kimingen og den mindste af h og w fra en lodret side. En skibsinspektør
        bedømmer en tank, der dér er nærmere siden end h.
      why: Teksten giver kun w forrang over niveauet. Dens figur mangler i vores kopi.
    capacity-by-draught:
      applied: >-
        Kapaciteten er for lille, hvis de anførte dybgange ikke når dybgangen i regel 18.2.1. Er ingen anført, eller
        ligger der ballast væk fra klædningen, skal den nås med de tegnede ballasttanke ved klædningen og
        dobbeltskrogets tomrum. Resten attesteres.
      why: >-
        En fælles fortolkning medregner de tomrum og udelader indre tanke og tanke i maskinrummet. En skibsfil
        markerer ikke de sidste.
    mid-deck:
      applied: >-
        Alternativet står åbent for et skib, der anfører et mellemdæk eller attesterer dette stykke. Administrationen
        attesterer, at den anførte dybgang, massefylde og tryk er skibets grænser.
      why: Et skib, der ikke påberåber sig alternativet, bør ikke afvente det, og formlen er kun så god som sine tal.
    full-tanks:
      applied: >-
        Hver tank uden dobbeltbund er fyldt til toppen med den tungeste af de anførte olier. Er dens højder ikke
        anført, når den mellemdækket.
      why: Teksten kræver dette af konstruktionen og ikke af en enkelt lastning.
    three-or-four:
      prints: stk. 3 og 4
      applied: Et mindre tankskib kan opfylde stk. 3, med stk. 4 som mulighed.
      why: Stk. 4 fritager blot for en del af stk. 3.
    wells-of-small-tankers:
      applied: En lille sugebrønd må også optage halvdelen af denne dobbeltbund.
      why: Stykket har ingen egen lempelse og tager sit h fra stk. 3, som har en.
    lost-small-formula:
      applied: Formlen for w og dens mindste værdi er dem i den franske Division 213.
      why: Vores kopi af den engelske tekst har mistet dem.
    whole-cargo-length:
      applied: >-
        Større tanke er kun tilladt, hvis alle lasttanke holder afstanden w fra siden. Rumfang regnes for fulde tanke.
      why: Siderum er en måde at bygge skibet på, ikke den enkelte tank, og dette er den strengere fortolkning.
    where-the-bulkhead-stands:
      applied: >-
        Det anførte kollisionsskot anses for at stå, hvor SOLAS tillader. Olie, der når forenden af L, er foran for
        ethvert sådant skot.
      why: SOLAS-reglen foreligger ikke.

  editions/dk-before-1991:
    withdrawn-rules-still-bind:
      applied: Et dansk skib, der er køllagt tidligere, er omfattet af en tidligere dansk tekst, som ikke foreligger.
      why: >-
        Ifølge en note til teksten fra 1991 gælder konstruktionsreglerne i ophævede udgaver fortsat for eksisterende
        skibe.

  editions/dk1991:
    edition-follows-keel:
      applied: Et dansk skib er ved siden af IMO-teksten omfattet af den danske udgave, der gjaldt ved køllægningen.
      why: >-
        Ifølge en note til teksten fra 1991 gælder konstruktionsreglerne i ophævede udgaver fortsat for eksisterende
        skibe.
    date-of-the-chapter:
      applied: Udgaven anses for at være i kraft fra den dato, kapitlet bærer.
      why: Den kan være trådt i kraft senere.
    amended-in-1993:
      applied: Teksten anvendes, som den blev udstedt.
      why: Den blev ændret den 15. juli 1993 ved en tekst, der ikke foreligger.

  editions/dk2001:
    edition-follows-keel:
      applied: Et dansk skib er ved siden af IMO-teksten omfattet af den danske udgave, der gjaldt ved køllægningen.
      why: >-
        Ifølge en note til teksten fra 1991 gælder konstruktionsreglerne i ophævede udgaver fortsat for eksisterende
        skibe.
    date-of-the-chapter:
      applied: Udgaven anses for at være i kraft fra den dato, kapitlet bærer.
      why: Den kan være trådt i kraft senere.
    later-danish-editions:
      applied: Denne udgave anvendes frem til det reviderede bilag.
      why: De danske udgaver mellem 2001 og 2007 foreligger ikke.

  editions/mepc248:
    only-notices-seen:
      applied: Denne udgave er skrevet ud fra meddelelser om resolutionen.
      why: Dens tekst er ikke set.

  editions/mepc343:
    only-notices-seen:
      applied: Denne udgave er skrevet ud fra meddelelser om resolutionen.
      why: Dens tekst er ikke set.

  emergency-plan/dk2001:
    reaches-back:
      applied: Denne regel gælder efter sine egne datoer også for danske skibe, der er køllagt tidligere.
      why: Den note, der opretholder tidligere udgaver, viger, hvor en senere tekst bestemmer andet.
    end-of-transition:
      prints: Skibe afleveret før den 4. april 1993 er omfattet 24 måneder efter den dag.
      applied: De er omfattet fra den 4. april 1995.
      why: Det er den dag, hvor månederne er udløbet.

  explanatory-notes/mepc122:
    garbled-limits:
      prints: Grænserne for begge integraler er forvanskede.
      applied: Placeringen går op til d minus den halve udstrækning eller fra d plus den halve udstrækning.
      why: Kun sådan giver tæthedsfunktionerne de trykte tabeller.
    independence:
      prints: Produktet siges at udtrykke afhængighed.
      applied: Det udtrykker uafhængighed.
      why: Note A 3.5 behandler de variable som uafhængige.
    oblique-planes:
      prints: Tankens ender er skrå planer.
      applied: De er tværskibs planer.
      why: Sådan står det i note A 5.2.
    table-1:
      prints: Den anden konstruktion på 95.000 t har et dobbeltskrog på 2,5x2,5.
      applied: Det er 2,25 gange 2,25.
      why: Samme konstruktion står igen længere nede med et andet resultat.
    less-for-more:
      prints: 0,99 kaldes mindre end 0,95.
      applied: Det er større.
      why: Det viser tallene.
    x-f:
      prints: X_p og Z_i
      applied: Det er X_f og Z_l.
      why: Note B 8.1 definerer disse.
    bottom-not-side:
      prints: Formlen tager gennemsnittet af udstrømningerne ved sideskade.
      applied: Den tager gennemsnittet af udstrømningerne ved bundskade.
      why: Noten handler om bundskade.
    which-h:
      prints: h er værdien i regel 19.2.2.
      applied: Det er værdien i 19.3.2.
      why: Det stykke definerer dobbeltbundens højde.
    and-for-or:
      prints: Et delrum tæller, hvor det dækker det ene eller det andet interval.
      applied: Det tæller, hvor det dækker begge.
      why: En skade skal nå delrummet i begge retninger for at gennembryde det.
    paragraph-8:
      prints: Sandsynligheden findes efter stk. 3.
      applied: Den findes efter stk. 8.
      why: Stk. 3 indeholder kun grænserne.
    barge-factors:
      prints: 0,0001 for den første tank og 0,216 for den anden.
      applied: Det er 0,001 og 0,516.
      why: De trykte resultater følger af disse.
    paragraph-9:
      prints: Faktorerne kombineres efter stk. 8.
      applied: De kombineres efter stk. 9.
      why: Stk. 8 handler om sideskade.
    lost-gravity:
      prints: I udregningerne divideres trykket ikke med g.
      applied: Der divideres med g.
      why: Det gør formlen over dem og de trykte resultater.
    lost-digit:
      prints: "3,721"
      applied: Divisoren er 37.721.
      why: Det er C i note C 1.2.2 og giver det trykte resultat.
    swapped-headings:
      prints: Kolonnerne P_BV og P_BT har hinandens overskrift.
      applied: De læses omvendt.
      why: Kun sådan følger tallene af tabellen over dem.
    garbled-limit:
      prints: Den midterste grænse er divideret med C eller har forkerte parenteser, og det sidste tegn er vendt om.
      applied: Grænserne er dem i regel 23.3.1.
      why: De giver den trykte værdi 0,0130.

  explanatory-notes/mepc146:
    second-bottom-calculation:
      applied: Udstrømningen ved bundskade beregnes én gang, fra styrbord.
      why: >-
        Den udgåede anden beregning ændrer intet resultat, da P_Bp ved et forholdstal er lig med P_Bs ved 1 minus
        dette forholdstal.

  fuel-tank-protection/mepc141:
    lt-built:
      prints: Reglen gælder for skibe, der er bygget pr. datoen.
      applied: Den gælder for skibe, der er afleveret pr. datoen, som defineret i 1.28.9.
      why: Den engelske tekst har forrang.
    lt-yields-to-19:
      prints: Reglerne om brændselsolietankes placering gælder ikke, hvor regel 19 gælder.
      applied: Begge regler gælder, og regel 19 går forud i tilfælde af modstrid.
      why: Den engelske tekst har forrang.
    lt-keel-line:
      prints: Dybden måles fra køllinjen.
      applied: Den måles fra kølens overkant.
      why: Den engelske tekst har forrang.
    lt-overflow-tanks:
      prints: Tanke, der ikke kan føre brændselsolie, tæller ikke, og eksemplet er en gennemtrængelig tank.
      applied: Tanke, der ikke rummer brændselsolie under normal drift, f.eks. overløbstanke, tæller ikke.
      why: Den engelske tekst har forrang.
    small-tanks:
      applied: >-
        Små tanke medregnes i C, men er undtaget fra alle andre stykker, også udstrømningssummerne. Rummer de
        tilsammen for meget, undtages ingen, medmindre skibsfilen udpeger hvilke. En tank, som filen kræver medtaget,
        medtages.
      why: Teksten begrænser, hvor meget der må undtages, men siger ikke, hvem der vælger.
    shell-of-a-drawn-hull:
      applied: >-
        På et tegnet skrog måles h fra en linje gennem hvert tværsnits laveste punkt, parallelt med bunden midtskibs,
        og vinkelret på flad klædning, der ligger højere, som ved siden af en skeg. Kimingen regnes som sideklædning
        for w og y.
      why: Figur 1 og 2 viser kun for én tværsnitsform, hvor bund og side mødes.
    measuring-h:
      applied: h måles vinkelret på bundklædningens inderside, og en skeg giver ingen beskyttelse.
      why: Det følger af en ensartet fortolkning.
    lt-cargo-tank:
      prints: Grænsen i kimingen er en lasttanks, og undtagelsen gælder automatisk boreudstyr.
      applied: Grænsen er brændselsolietankens, og undtagelsen gælder selvhævende boreenheder.
      why: Den engelske tekst har forrang.
    twenty-thousand:
      prints: C/20.000
      applied: Divisoren er tyve tusind; punktummet er ikke et engelsk decimaltegn.
      why: Sådan står det i stk. 8 og i det litauiske tryk.
    lt-nowhere-less:
      prints: I stk. 7 og 8 er afstanden w.
      applied: Den er intet sted mindre end w.
      why: Den engelske tekst har forrang.
    valves-and-air-pipes:
      applied: >-
        En ventil må sidde som en sugebrønd, i halvdelen af h; »valve« i skibsfilen betyder, at den sidder, hvor den
        må. Luft- og overløbsrør er ikke brændselsolierør.
      why: Det følger af ensartede fortolkninger.
    lt-transfers:
      prints: Ventilerne må åbnes, mens en last af brændselsolie omlades.
      applied: De må åbnes ved enhver flytning af brændselsolie.
      why: Den engelske tekst har forrang.
    lt-may:
      prints: Skibe kan opfylde udstrømningsstandarden.
      applied: Et skib, der ikke følger det første alternativ, skal opfylde den.
      why: Den engelske tekst har forrang.
    range-signs:
      prints: 600 m³ = C < 5,000 m³ og C = 5,000 m³
      applied: Den første grænse gælder fra 600 m³ og den anden fra 5.000 m³ og opefter.
      why: Tegnene for »højst« og »mindst« er gået tabt i trykket.
    strict-limit:
      applied: Et skib, der ligger præcis på grænsen, opfylder ikke kravet, sådan som resolutionen er trykt.
      why: Den konsoliderede udgave fra 2017 tillader muligvis lighed. Vi har ikke set den.
    lt-trim:
      prints: Der ses bort fra stabilitet og deviation.
      applied: Skibet har hverken trim eller krængning.
      why: Den engelske tekst har forrang.
    stated-density:
      applied: >-
        En lavere massefylde for brændselsolien i skibsfilen anses for en, som skibet er begrænset til. En højere
        bruges ikke.
      why: Teksten tillader kun en lavere værdi, og kun under en sådan begrænsning.
    lt-impermeability:
      prints: Tallet kaldes en uigennemtrængelighed.
      applied: Det er fyldbarheden.
      why: Den engelske tekst har forrang.
    lt-mean:
      prints: De to udstrømninger kaldes ikke middelværdier, og O_M kaldes umålelig.
      applied: De er middeludstrømninger, og O_M er dimensionsløs.
      why: Den engelske tekst har forrang.
    lt-lost-digit:
      prints: Formlen har O_MB(2,).
      applied: Det er udstrømningen efter tidevandets fald.
      why: Den engelske tekst har forrang.
    lt-side-for-bottom:
      prints: P_B er sandsynligheden for gennembrud ved sideskade.
      applied: Det er sandsynligheden for gennembrud ved bundskade.
      why: Den engelske tekst har forrang.
    outflow-bounds:
      applied: Udstrømningen er aldrig negativ og aldrig større end tankens kapacitet.
      why: Teksten angiver det niveau, der bliver tilbage, og begrænser kun udstrømningen for tanke mod bundklædningen.
    lost-densities:
      prints: Der står et spørgsmålstegn i stedet for hvert græsk bogstav.
      applied: De to er havvandets og brændselsoliens massefylde.
      why: Det litauiske tryk har bogstaverne.
    lt-pressure:
      prints: Den nominelle massefylde kaldes et tryk.
      applied: Det er en massefylde.
      why: Den engelske tekst har forrang.
    lt-seawater:
      prints: Havvand har 1,025 kg/m³ i et tryk, der bruger decimalkomma.
      applied: Kommaet er tusindtalsseparator.
      why: Den engelske tekst har forrang.
    lt-design-area:
      prints: A er et konstruktionsareal.
      applied: Det er det projicerede areal.
      why: Den engelske tekst har forrang.
    lt-fore-and-aft:
      prints: X_a går til tankens forende og X_f til dens agterende, begge fra stævnen.
      applied: X_a går til agterenden og X_f til forenden, begge fra det agterste endepunkt af L.
      why: Den engelske tekst har forrang.
    lt-bilge-height:
      prints: Højden i kimingen er mindre end tre værdier.
      applied: Den er den mindste af de tre.
      why: Den engelske tekst har forrang.
    lost-factor:
      prints: (24.96 − 199.6 y/B_S) for y/B_S = 0.05 og en sidste gren for y/B_S = 0.1
      applied: Den første gren ganges med y/B_S og gælder op til 0,05. Den sidste gælder fra 0,1.
      why: Det litauiske tryk har faktoren, og kun med den mødes grenene.
    wells-and-z:
      applied: z bruges, som skibsfilen angiver den. En sugebrønd, som stk. 10 tillader, nedsætter den ikke.
      why: Stk. 10 lader en sådan brønd gå ud over grænselinjen, og regel 23.4.6 ser bort fra den i samme sum.
    lt-sides-of-tank:
      prints: Skaden ligger på tankens bagbords eller styrbords side.
      applied: Den ligger helt til bagbord eller til styrbord for tanken.
      why: Den engelske tekst har forrang.
    first-branch:
      prints: for z/D_S = 0.1
      applied: Den første gren gælder op til 0,1.
      why: Tegnet for »højst« er gået tabt i trykket.
    lt-lost-sign:
      prints: Den anden gren mangler tegnet i sin betingelse.
      applied: Den gælder over den første.
      why: Den engelske tekst har forrang.
    bordering-the-shell:
      applied: >-
        En tank, hvor en af de to afstande er 0, støder op til klædningen og er undtaget. Kravet gælder kun, når
        udstrømningsstandarden følges.
      why: Stykket er en del af udstrømningsstandarden og taler om yderklædningen som helhed.
    lt-side-shell-only:
      prints: Kun tanke mod sideklædningen er undtaget, og w tages fra stk. »7 eller 6«.
      applied: Tanke mod bundklædningen er også undtaget, og w er værdien i stk. 7 eller 8.
      why: Den engelske tekst har forrang.
    lost-row:
      prints: Et eksemplar af det konsoliderede bilag har ingen række for 0,75.
      applied: Rækken er resolutionens.
      why: Regel 23 har samme tabel med rækken.
    aft-for-above:
      prints: Et eksemplar af det konsoliderede bilag trækker P_Sa fra 1 i P_SV.
      applied: Det er P_Su, sandsynligheden for, at skaden ligger over tanken.
      why: P_SV angår højden, og sådan står det i regel 23.
    net-of-structure:
      applied: >-
        En tegnet tanks kapacitet regnes i alle stykker med fyldbarheden i 11.2.4. En lavere afventer
        Administrationen, også hvor den alene bringer skibet uden for reglen.
      why: >-
        Teksten nævner kun en fyldbarhed for udstrømningen og tillader kun en anden, hvis den er godtgjort.

  heavy-grade-oil/mepc117:
    of-any-size:
      applied: Undtagelsen fritager også et tankskib under 5.000 t.
      why: Stykket sætter ingen grænse for størrelsen.
    before-the-amendment:
      applied: Indtil 1. august 2007 omfatter dette led alene fuelolier.
      why: Vores kopi af den engelske tekst er den ændrede. Den tidligere ordlyd er ikke set.
    no-oil-in-the-wings:
      applied: Dobbeltbunden er den i regel 19.6.1, også for brønde, og intet siderum rummer olie.
      why: >-
        En fælles fortolkning tillader lettere olie i siderne, hvis alle lasttanke er små. En skibsfil siger ikke,
        hvilken tank der rummer hvilken olie, så det tages ikke i betragtning.

  definitions/older-hulls:
    type-2-distance:
      applied: >-
        Hver tank holder 0,76 m fra siden. Uden for centerlinjen er det også nok ved bunden, eller den højde, der kræves
        i centerlinjen, hvis den er mindre.
      why: Det er afstanden for type 2 i den internationale kode for kemikalier i bulk, hvis tekst ikke foreligger.
    wells-and-mid-decks:
      applied: >-
        En brønd, der er stor eller optager over halvdelen af dobbeltbunden, udelukker undtagelsen. Et
        mellemdækstankskib opnår den kun ved at opfylde hele regel 19.4.
      why: De mindre afstande er kun tilladt sammen med en bestemt dobbeltbundshøjde.

  definitions/ballast-limits:
    density-of-the-sea:
      applied: Havet og ballasten fra det vejer 1025 kg/m³.
      why: Teksten nævner ingen massefylde, og det er denne, reglerne om udstrømning bruger.

  segregated-ballast/mepc117:
    deepest-ballasting:
      applied: >-
        Dybgange, der ikke er anført, beregnes for det tomme skib med alle ballasttanke fulde, eller med vand taget ud
        i den ene ende, hvis det opfylder grænserne. Perpendikulærerne er enderne af L.
      why: Teksten kræver, at kapaciteten kan opfylde grænserne, ikke at alle tanke fyldes.
    one-ballast-condition:
      applied: >-
        Kun det tomme skib med sin separate ballast prøves. Ballastkonditioner med brændsel og stores om bord prøves
        ikke.
      why: Teksten gælder enhver ballastkondition, men nævner kun denne, og den er den letteste.
    no-trim-by-the-head:
      applied: Ret køl består, og trim forover består ikke.
      why: Teksten taler kun om trim agterover.
    paragraph-6-alone:
      applied: Et særligt ballastarrangement tjener kun et råolietankskib, som ikke er omfattet af stk. 11.
      why: Teksten anser det for at opfylde stk. 6 og intet andet.
    lost-area-formula:
      applied: Arealerne skal tilsammen nå J gange L_t gange summen af B og to gange D.
      why: Vores kopi af den engelske tekst har mistet formlen, som står i den franske Division 213.
    undrawn-shell:
      applied: >-
        Kun tegnede rum medregnes. Administrationen attesterer et skib, der har brug for klædning, som intet tegnet
        rum dækker, eller hvis lasttanke ikke er tegnet.
      why: En skibsfil viser ikke, hvor bredt eller højt et sådant rum er.
    lost-reduction:
      applied: >-
        J falder med a minus summen af de to udstrømninger delt med fire gange den tilladte udstrømning. Det stiger
        aldrig og er mindst 0,2. Administrationen attesterer et skib, der støtter sig på dette.
      why: Vores kopi af den engelske tekst har mistet formlen, og den franske Division 213 trykker den uden parenteser.
    clear-of-the-bilge:
      applied: Bredden måles over en femtedel af dybden, og et rum, der noget sted er for smalt, tæller ikke ved siden.
      why: Det følger af en fælles fortolkning.
    side-of-a-double-bottom:
      applied: En dobbeltbunds sideklædning tæller også, hvis rummet er højt og bredt nok.
      why: Stk. 13 medregner ethvert rums sideklædning.

  pump-room-protection/mepc117:
    cargo-pump-rooms:
      applied: >-
        Kun et lastpumperum er omfattet. Rummet under det må rumme ballast eller brændsel, og en brønd må optage
        halvdelen af dets højde.
      why: Det følger af en fælles fortolkning.
    one-height:
      applied: Et pumperum, hvis bundplade ligger så højt, består prøven i stk. 2.
      why: Begge stykker måler samme højde fra basislinjen.

  single-hull-phase-out/mepc117:
    within-the-next:
      applied: Et tankskib, der opfylder regel 19, fritages efter stk. 1.3.
      why: Det stykke kræver mindre og omfatter derfor ethvert sådant skib.
    distilled-by-340:
      applied: Skibsfilen angiver den andel, der destillerer op til 340 °C, og en dieselolie anses for et destillat.
      why: Kun et laboratorium kan udføre prøven.
    rules-of-1982:
      applied: Et tankskib opfylder de krav, hvis det har separate ballasttanke, der er beskyttende placeret.
      why: Det følger af en fælles fortolkning.
    raking-of-older-tankers:
      applied: Fra 20.000 t attesterer Administrationen, at skibet tåler oprivningsskaden i regel 28.
      why: Den regel fastsætter denne størrelse og beregner kun skaden for nyere tankskibe.
    new-forebody:
      applied: Tabellen slås op med den aflevering, skibsfilen angiver.
      why: >-
        Efter en fælles fortolkning kan et nyt forskib med lastsektion, færdigt før 6. juli 1996, give en senere dato.
        Det tages ikke i betragtning, så et sådant skibs frist kan være senere end den viste.

  hypothetical-outflow/dk1991:
    share-of-both-sums:
      prints: Formel (II) har mistet sine parenteser.
      applied: Tredjedelen tages af begge summer.
      why: Formel (III) har parenteserne.
    letter-l:
      prints: 1c, her og i reglen om tankstørrelse
      applied: Det er l_c.
      why: Havariantagelserne definerer kun dette symbol.

  hypothetical-outflow/dk2001:
    lost-formulas:
      prints: Formlerne er faldet ud af trykket.
      applied: De anvendes som i trykket fra 1991.
      why: De to tryk stemmer overens i alt, hvad der er læseligt.

  hypothetical-outflow/mepc117:
    scope-of-tank-size:
      applied: Reglen gælder for de olietankskibe, som reglen om lasttankes størrelse omfatter.
      why: Den tjener kun den regels grænse for udstrømning, som ikke gælder for andre skibe.
    which-tanks:
      applied: >-
        Alle anførte last-, slop- og brændselsolietanke medregnes med deres fulde rumfang. En sidetank støder op til
        sideklædningen, og enhver anden tank er en centertank. En ballasttank anses for separat og medregnes ikke.
      why: Teksten medregner alle gennembrudte tanke undtagen dem til separat ballast.
    touching-is-no-breach:
      applied: En skade, der kun berører et skot, gennembryder det ikke.
      why: Teksten siger intet om det.
    edges-that-meet:
      applied: To tankes ender, bunde eller toppe mødes, hvis de ligger inden for 0,05 m.
      why: Tallene i skibsfiler er afrundede.
    wing-width:
      applied: b_i er tankens y i den beskadigede side. En sidetank har b_i lig med 0 og medregnes derfor fuldt ud.
      why: y er den mindste afstand fra klædningen og aldrig større end bredden ved lastelinjen.
    forward-damage:
      applied: Den største bundskade ligger helt inden for den forreste del.
      why: Det følger af en ensartet fortolkning.
    across-the-boundary:
      applied: Den mindste bundskade kan nå ind i den forreste del.
      why: Ellers ville placeringerne hen over grænsen blive udeladt.
    credit-always-taken:
      applied: >-
        Begunstigelsen gives overalt, hvor en skade gennembryder sidetankene ved begge ender af et anført tomrum eller
        en anført ballasttank i siden, der er lige så høj som den begunstigede tank. Rummet skal møde denne tank inden
        for 0,05 m og den anden inden for det dobbelte. Ingen tank begunstiges to gange.
      why: >-
        Teksten tilbyder begunstigelsen, og en konstruktør ville benytte den. Et rum, der ikke er anført, kan
        indeholde olie.
    half-in-words:
      applied: >-
        En anført brønd, der optager mere end halvdelen af dobbeltbunden eller angives at være stor, bestemmer h_i.
        Brøndenes størrelse og ventilerne på deres rørledninger skal vurderes af en skibsinspektør.
      why: Teksten angiver intet tal for en stor brønd.
    which-four:
      applied: Kun last- og sloptanke, der ligger lavere end skadens højde, tæller med blandt de fire.
      why: >-
        Den lempeligere formel belønner opdeling af lasten, og det bidrager en brændselsolietank eller en tank på
        dækket ikke til.
    accepted-or-not:
      applied: >-
        Skibsfilen oplyser, om Administrationen har accepteret systemet. Dets ydelse, halvdelen af den største
        gennembrudte tank på to timer, og dets rørledninger beregnes ikke.
      why: Det er Administrationen, der giver begunstigelsen.
    moulded-volumes:
      applied: En tegnet tanks rumfang regnes til de moulded linjer uden fradrag for konstruktionen.
      why: Regel 1.26 måler rumfang sådan, og denne regel tillader ingen fyldbarhed.

  intact-stability/dk2001:
    reaches-back:
      applied: Denne regel gælder efter sine egne datoer også for danske skibe, der er køllagt tidligere.
      why: Den note, der opretholder tidligere udgaver, viger, hvor en senere tekst bestemmer andet.
    conversions-after:
      applied: En ombygning på en af de nævnte dage tæller ikke, selv om den gør det i IMO-teksten.
      why: Den danske tekst siger »efter«, og vi anvender den som trykt.
    cut-short:
      prints: Afsnittet afbrydes to gange og har mistet to af sine tre arealer.
      applied: De er som i regel 27 i det reviderede bilag.
      why: Den regel følger denne i alt, hvad der er læseligt.

  intact-stability/mepc117:
    slack-ballast:
      applied: >-
        I en beregnet kondition har hver ballasttank, også en tom eller fuld, det største moment fra fri overflade,
        som nogen fyldning giver den på ret køl. Det, dens egen væske mangler heri, regnes som en hævning af
        tyngdepunktet. Masserne forbliver som angivet.
      why: Teksten regner ballasttankene som slække i alle konditioner, men nævner ingen fyldning.
    sinking:
      applied: >-
        En beregnet kondition, hvor skibet synker, har GM0 og stabilitetsarme på 0 og opfylder derfor ikke kravene.
      why: Teksten tager for givet, at skibet flyder.
    worse-side:
      applied: >-
        En beregnet kurve har ved hver krængning den mindste af de to siders stabilitetsarme, med frit bevægelige
        væsker, indtil skibet ligger på siden. Indstrømningsvinklen er den mindste krængning til en af siderne, hvor
        en åbning uden vejrtæt lukning kommer under vand.
      why: Teksten nævner ingen side, og skibet kan krænges til begge.
    supplied-curves:
      applied: >-
        Kurvens punkter forbindes med rette linjer. En kurve, der ender, mens den falder, antages ikke at stige igen.
        Det, der kræver en del af kurven, som ikke er angivet, er uafklaret.
      why: Teksten siger ikke, hvor tæt eller hvor langt en kurve skal tegnes.
    any-greater-angle:
      applied: Armen kan nås ved enhver større vinkel, som kurven angiver, også ud over indstrømningsvinklen.
      why: Teksten sætter ingen øvre grænse.
    preferably-more:
      applied: Den mindste vinkel er kravet. Af lige høje toppunkter tæller det første.
      why: Den større vinkel, som teksten nævner, er kun foretrukken.
    procedures-excuse-nothing:
      applied: >-
        Attesteringen siger, at procedurerne opfylder dette stykke, eller at skibet ingen behøver. De anførte
        konditioner, som procedurerne skal holde skibet inden for, skal stadig opfylde kriterierne.
      why: Procedurerne er et middel til at opfylde kriterierne.
    standard-loading:
      applied: >-
        Hver lasttank fyldes til det niveau, hvor rumfangets lodrette moment sammen med overfladens inertimoment er
        størst. Lasten vejer det, der bringer skibet til dets mindste KM, med fulde forbrugstanke og 1 % af ballasten.
        Hver ballasttank har sin største frie overflade. GM0 korrigeres med inertimomenterne i opret stilling og
        GZ-kurven med væskernes forskydning.
      why: En ensartet fortolkning anser denne lastning for den værste.
    filling-the-model:
      applied: >-
        KM tages på ret køl op til lastelinjen. Forbrugstankene er brændselsolietankene og de rum uden angivet brug,
        som er fyldt i en kondition. Hver er 98 % fuld med sin største anførte massefylde. De anførte konditioners
        vægte udelades.
      why: Fortolkningen nævner hverken dybgang eller fyldning, og en anført vægt kan være last.
    without-a-model:
      applied: >-
        Denne lastning prøves overalt, hvor en lasttank er tegnet, og er uafgjort uden letskibet. På ethvert andet
        skib træder Administrationens attestation i stedet.
      why: >-
        Den kan ikke findes ud fra leverede kurver, og et skib må ikke slippe for prøven ved at udelade letskibet.
    every-combination:
      applied: En analyse af enhver kombination af last og ballast kan træde i stedet for den værste lastning.
      why: Den ensartede fortolkning tillader begge veje.
  definitions/annex-scope:
    same-tonnage:
      applied: >-
        Når en regel gælder for olietankskibe fra en bruttotonnage, gælder den for et andet skibs lastrum til olie fra
        den samme.
      why: Teksten udstrækker kravene til olietankskibe, som de er.
    separable-cargo:
      applied: Påberåbelsen tæller ikke for et tankskib, der oplyser råolie eller diesel som last.
      why: Teksten undtager kun produkter, der ikke kan skilles fra vand og overvåges.
  definitions/annex-waivers:
    exemptions-weighed:
      applied: >-
        En fritagelse ophæver hele den regel, den nævner. Den tages i betragtning for 12, 13, 14 og 29 til 33, og
        enhver anden regel kontrolleres trods fritagelsen.
      why: Det er reglerne om udstyr. Kun Administrationen kan bedømme et fartøjs konstruktion i stedet for de øvrige.
    arctic-voyages:
      applied: Fra 2017 tæller også rejser i arktiske farvande. Stykkerne beholder her deres tidligere numre.
      why: Resolution MEPC.265(68) er kun set i Singapores gennemførelse, hvor de er 3.5.2.2.
  sludge-tanks/mepc117:
    text-of-2007:
      applied: Denne udgave følger et maltesisk optryk.
      why: Den engelske tekst, der foreligger, er fra 2011.
    advised-capacity:
      applied: Den anbefalede kapacitet følger den fælles fortolkning 16.1.
      why: Teksten angiver intet tal.
    advice-only:
      applied: >-
        Et ton slam regnes som en kubikmeter, og ballast
        i brændstoftanke lægges til uanset køldato. En mindre tank påpeges, men medfører ikke, at reglen er overtrådt.
      why: Fortolkningen er vejledende og tillader ethvert andet rimeligt grundlag.
  sludge-tanks/mepc187:
    older-ships-spared:
      applied: Det kræves af alle skibe. Skibsinspektøren kan tage hensyn til den fortolkning, der undtog ældre skibe.
      why: IMO's fortolkning undtog skibe leveret før 2014, men blandt andre Danmark fulgte den ikke.
  sludge-tanks/mepc266:
    text-of-2017:
      applied: >-
        Denne udgave følger et irsk optryk. Dens første dag og stk. 3.3.2, 3.4 og 4 er kun set på uofficielle sider.
      why: Den autentiske engelske tekst til resolution MEPC.266(68) foreligger ikke.
    last-survey:
      applied: Et skib antages at have haft dette syn inden april 2022 eller 63 måneder efter levering, hvis det er senere.
      why: Et certifikat gælder højst fem år og kan forlænges med tre måneder.
  discharge-connection/mepc117:
    surveyed-ships:
      applied: >-
        Tilslutningen kræves af de skibe, der synes efter regel 6. En anført flange kontrolleres efter sine nominelle
        mål. Det eneste stykke citeres som 1.
      why: Teksten angiver hverken tonnage eller tolerance og nummererer ikke stykket.
  oil-filtering/mepc265:
    arctic-waiver:
      applied: Dispensationen for rejser i arktiske farvande følger Det Forenede Kongeriges gennemførelse.
      why: Den autentiske engelske tekst til resolution MEPC.265(68) foreligger ikke.
  ballast-and-forepeak/mepc117:
    any-part-forward:
      applied: >-
        En anført olietank opfylder ikke kravet, hvis nogen del af den ligger foran kollisionsskottet, eller den når
        forenden af L. Skibsinspektøren attesterer resten.
      why: En skibsfil behøver ikke anføre alle tanke med olie, for eksempel dem til smøreolie.
    equipment-of-14:
      applied: Udstyret er filteret i 14.6 med alarm og stop efter 14.7.
      why: Regel 14.2, som teksten henviser til, henviser videre til dem.
  oil-record-book/mepc117:
    electronic-book:
      applied: Skibsinspektøren kan godtage en godkendt elektronisk journal.
      why: Resolution MEPC.314(74) oplyses at tillade det, men teksten foreligger ikke.
  cargo-record-book/mepc117:
    electronic-book:
      applied: Skibsinspektøren kan godtage en godkendt elektronisk journal.
      why: Resolution MEPC.314(74) oplyses at tillade det, men teksten foreligger ikke.
  slop-tanks/mepc117:
    lesser-capacity:
      applied: >-
        Begge kapaciteter er nettovolumener, og skibets omfatter sloptankene. En mindre andel afventer
        Administrationens godtagelse på enhver grund, som skibsfilen ikke udelukker. Under den mindste af disse andele
        er kravet ikke opfyldt.
      why: Teksten nævner ingen fyldningsgrad og overlader hver mindre andel til Administrationen.
    run-together:
      applied: Andelene er 2 %, 2 % og 1 %, og vasken er den i regel 33.
      why: Sådan står de i den franske Division 213.
      prints: Andelene løber sammen med punktnumrene som .12, .22 og .31, og vasken henvises til regel 3.
  discharge-piping/mepc117:
    washing-fitted:
      applied: Stykket gælder også for et tankskib, der har råolievask uden at skulle have det.
      why: Ordene kan betyde et tankskib, der har det, eller et, der skal have det. Dette er den strengeste forståelse.
  antarctic-oils/mepc189:
    oils-on-board:
      applied: Alle anførte lastolier antages at være om bord i området. Brændstof bedømmes som anden olie end råolie.
      why: En skibsfil beskriver ingen rejse, og den prøve er den strengeste.
  antarctic-oils/mepc256:
    ballast-added:
      applied: Forbuddet mod disse olier som ballast følger Det Forenede Kongeriges gennemførelse.
      why: Den autentiske engelske tekst til resolution MEPC.256(67) foreligger ikke.
  arctic-fuel/mepc329:
    enacted-text:
      applied: >-
        Stk. 1 og 2 følger Det Forenede Kongeriges gennemførelse. De to første datoer og stk. 3 og 4 er kun set på
        uofficielle sider. Skibsfilen oplyser, om skibet sejler i arktiske farvande.
      why: Den autentiske engelske tekst til resolution MEPC.329(76) og grænsen i regel 46.2 foreligger ikke.
    bound-not-built:
      applied: >-
        Den senere dato gælder for skibe, der er omfattet af regel 12A eller polarkodens II-A 1.2.1. Frivillig
        opfyldelse giver intet. Kodens anvendelsesområde følger Canadas gennemførelse.
      why: Teksten taler om skibe, som de gælder for, selv om resuméer ofte siger andet.

sources:
  Meddelelser B 1991: Meddelelser B 1991
  Meddelelser B 2001: Meddelelser B 2001
  Danish rules before 1991: Danske regler før 1991
  MARPOL Annex I: MARPOL bilag I
  Meddelelser fra Søfartsstyrelsen B, chapter IX of 7 January 1991: >-
    Meddelelser fra Søfartsstyrelsen B, kapitel IX af 7. januar 1991
  Meddelelser fra Søfartsstyrelsen B, chapter XXI of 1 July 2001: >-
    Meddelelser fra Søfartsstyrelsen B, kapitel XXI af 1. juli 2001
  Resolution MEPC.110(49); the integrals are those of the explanatory notes MEPC.122(52), A 4: >-
    Resolution MEPC.110(49); integralerne er fra de forklarende noter MEPC.122(52), A 4
  Resolution MEPC.117(52), the revised MARPOL Annex I: Resolution MEPC.117(52), det reviderede MARPOL bilag I
  Resolution MEPC.117(52), with 1.28.9 from resolution MEPC.141(54): >-
    Resolution MEPC.117(52), med 1.28.9 fra resolution MEPC.141(54)
  Resolution MEPC.122(52), in the German print of VkBl. 2007 S. 362: >-
    Resolution MEPC.122(52), i det tyske tryk i VkBl. 2007 S. 362
  Resolution MEPC.141(54), annex, section 2: Resolution MEPC.141(54), bilaget, afsnit 2
  Resolution MEPC.141(54), annex, section 4: Resolution MEPC.141(54), bilaget, afsnit 4
  Resolution MEPC.146(54), in the German print of VkBl. 2007 S. 362: >-
    Resolution MEPC.146(54), i det tyske tryk i VkBl. 2007 S. 362
  Resolution MEPC.248(66): Resolution MEPC.248(66)
  Resolution MEPC.343(78): Resolution MEPC.343(78)
  The Danish rules before chapter IX of 7 January 1991: De danske regler før kapitel IX af 7. januar 1991
  Resolution MEPC.187(59): Resolution MEPC.187(59)
  Resolution MEPC.189(60): Resolution MEPC.189(60)
  Resolution MEPC.256(67): Resolution MEPC.256(67)
  Resolution MEPC.265(68): Resolution MEPC.265(68)
  Resolution MEPC.266(68): Resolution MEPC.266(68)
  Resolution MEPC.329(76): Resolution MEPC.329(76)
  exceptions and equivalents (4, 5): undtagelser og ligeværdige løsninger (4, 5)
  surveys and certificates (6 to 11): syn og certifikater (6 til 11)
  control of discharges (15, 34): kontrol med udtømning (15, 34)
  reception facilities (38): modtageanlæg (38)
  platforms (39): platforme (39)
  ship-to-ship transfers (40 to 42): overførsel mellem skibe (40 til 42)
  audits and the Polar Code (44 to 47): audit og polarkoden (44 til 47)
