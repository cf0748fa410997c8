# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1

readings:
  accidental-outflow/mepc117:
    within-the-block:
      applied: >-
        Kuro cisterna yra krovinio zonoje, jei bent kiek ją dengia išilgai. Tada ji visose dalyse laikoma krovinio
        cisterna. Jei ji zonoje tik iš dalies, tam turi pritarti Administracija.
      why: Tekste nepasakyta, kokia cisternos dalis turi ten būti, o apsaugota cisterna sumažina O_M.
    deep-wells:
      applied: >-
        h imamas pagal 19.3.2 taisyklę. Nurodyta šachta, kuri yra arčiau dugno arba pažymėta kaip didesnė, nei būtina,
        lemia savo cisternos z.
      why: Tokios šachtos nepaisyti negalima, todėl ji yra žemiausias cisternos taškas.
    shape-of-a-tank:
      applied: >-
        Poskyriai yra cisternos parts, o jei jų nėra, išpjaunami iš jos geometrijos. Scenarijams pirmiausia imama
        geometrija, o jei jos nėra, parts. Cisterna be abiejų yra vienas blokas savo ribose. Cisterna, kuriai nurodyta
        bent viena riba ar atstumas, pagal geometriją neimama. Atstumai kiekviename taške imami pagal 8.2 ir 9.2
        dalis, o šachta, kurios nepaisyti negalima, pažemina visą cisterną.
      why: Laivo faile nurodytas skaičius viršesnis už išvestinį, o šachtos vieta faile nenurodoma.
    cutting-until-settled:
      applied: >-
        Geometrija pjaunama ties jos laiptais ir į lygius sluoksnius, kurie kiekviena kryptimi dalijami pusiau, kol
        tikimybė pakinta ne daugiau kaip 0,2 % arba jų būna 512. Poskyriui imamas mažiausias jo kampų atstumas, ir jis
        įskaitomas tik ten, kur apima abu tikimybės intervalus.
      why: Tekste poskyrių skaičius nenustatytas. Jų daugėjant rezultatas mažėja, todėl jis veikiau per didelis.
    integrating:
      applied: >-
        Kiekvienas tankis normuojamas iki 1, o kiekvienos pramuštų patalpų grupės tikimybė integruojama pagal jų
        ribas. Kur atstumas dėl geometrijos kinta, jis matuojamas tinkleliu, kuris kiekviena kryptimi dalijamas
        pusiau, kol nė vienos krovinio cisternos tikimybė nepakinta daugiau kaip 0,2 % arba žingsniai tampa 1/512
        ilgio ir 1/128 borto aukščio ar pločio.
      why: Tankių koeficientai suapvalinti, o išlenkta cisterna neturi ribų, iš kurių būtų gaunama jos tikimybė.
    index-only-reported:
      applied: P_0, O_E ir E tik pateikiami ir išvados nelemia. Lieka galioti 3.1 dalyje nustatyta O_M riba.
      why: >-
        B 10.1.1 paaiškinime scenarijai siūlomi kaip būdas rasti O_M. Ne mažesnis kaip 1 indeksas yra alternatyvios
        konstrukcijos pagal 19.5 taisyklę kriterijus, o ją tvirtina pati IMO.
    combining-scenarios:
      applied: >-
        P_0 yra tikimybė, kad nebus pramušta nė viena krovinio cisterna. P_0 ir O_E randami šono pažeidimui ir
        kiekvienam vandens lygiui, o tada sveriami kaip 5 dalyje. Etaloniniai laivai interpoliuojami pagal dedveitą, o
        už jų ribų imamas artimiausias.
      why: Paaiškinimuose pateikti tik rezoliucijos MEPC.110(49) metmenys, o viso jos teksto neturima.
    oil-caught-below:
      applied: >-
        Pramušta balasto cisterna ar tuščias skyrius, visas ar iš dalies esantis po pramušta krovinio cisterna,
        užliejamas iki jūros lygio, pusiau nafta. Tokios patalpos sulaiko ne daugiau, nei išteka virš jų, ir nieko iš
        cisternos, kuriai 7.4 dalis lengvatos neteikia. Cisternai, po kuria tokios patalpos nenurodyta, taikomas C_DB.
        Laivas lieka ant seklumos esant grimzlei d_S, be posvyrio ir diferento.
      why: >-
        A 7.7.2 paaiškinime nurodyta pusė, bet ne lygis. Už jūros vandenį lengvesnė nafta pakiltų aukščiau, todėl
        sulaikyta laikoma mažiau.
    measuring-y:
      applied: >-
        Kitaip nei 12A taisyklėje, y ties triumo vingiu lengvata netaikoma. Tanklaivio su tarpiniu deniu y
        matuojamas aukščiau nei 1,5 h.
      why: Taip parodyta B 8.1 paaiškinime.
    last-branch:
      prints: Paskutinė P_Sy formulė galioja, kai y/B_S ≤ 0,1.
      applied: Ji galioja nuo 0,1.
      why: Taip yra 12A taisyklėje, o mažesnius santykius apima kitos dvi formulės.
    densities-of-the-guidelines:
      applied: Tankio funkcijos yra iš rezoliucijos MEPC.110(49).
      why: Priede į šias gaires tik nurodoma, o viso jų teksto neturima.
    method-of-the-guidelines:
      applied: Svoriai, indeksas ir etaloniniai laivai yra iš rezoliucijos MEPC.110(49).
      why: Priede į šias gaires tik nurodoma, o angliškas jų tekstas nematytas.
    fall-of-tide:
      applied: Suma skaičiuojama 5.2 dalyje nurodytam atoslūgiui.
      why: Skaitytoje angliškoje kopijoje formulė prarasta.

  cargo-tank-size/dk1991:
    new-ship:
      applied: Nauju laikomas 1.28.2 taisyklės klasės naftos tanklaivis. Mažiausia talpa nenustatyta.
      why: Daniškos naujo laivo apibrėžties turimose ištraukose nėra.
    two-years-passed:
      applied: Esamiems tanklaiviams taikoma iš karto.
      why: Dveji metai, suteikti jiems nuo Konvencijos įsigaliojimo, baigėsi dar iki šio teksto.
    delivered-on-the-day:
      applied: 1977-01-01 perduotas laivas nepatenka nė į vieną kategoriją, nors IMO tekstas jį apima.
      why: Daniškame tekste parašyta „anksčiau nei“, ir taikome taip, kaip išspausdinta.
    cube-root:
      prints: 1991 m. leidime išspausdinta kvadratinė šaknis, o 2001 m. leidime šaknies ženklas dingęs.
      applied: Tai kubinė šaknis iš dedveito.
      why: Taip yra peržiūrėtame Priede.
    garbled-fractions:
      prints: Abiejose sąlygose parašyta L/B ≤ 1/5.
      applied: Su 1/5 lyginamas b_i/B.
      why: Žodžiuose greta trupmenų minimas b_i; taip yra ir peržiūrėtame Priede.

  cargo-tank-size/dk2001:
    b-at-the-load-line:
      applied: b_i laikomas lygiu y, mažiausiam atstumui nuo apkalos bet kuriame aukštyje.
      why: Jis niekada neviršija atstumo ties krovinine vaterlinija, todėl ilgesnės cisternos neleidžia.
    lost-fractions:
      prints: Leidime dingusios trupmenos b_i/B ir 1/5.
      applied: Jos imamos tokios, kaip 1991 m. leidime ir peržiūrėtame Priede.
      why: Viskas, ką juose galima perskaityti, sutampa.

  cargo-tank-size/mepc117:
    other-ships-with-bulk-oil:
      applied: >-
        Laivui, kuris nėra tanklaivis, bet turi pakankamai vietos piltinei naftai, taikoma tik 4 dalis, kad ir kokios
        būtų jo datos.
      why: Pagal 2.2 taisyklę ta dalis taikoma ir tokiems laivams, o čia nurodytos datos skirtos tik tanklaiviams.
    wing-tank-for-volume:
      applied: >-
        Sparninė cisterna liečia šoninę apkalą, o visos kitos yra centrinės. Imami pilnų cisternų tūriai. Cisternos,
        kurių galus skiria ne daugiau kaip 0,05 m, laikomos besiribojančiomis, o gretima balasto cisterna turi būti
        tokio pat aukščio kaip sparninė.
      why: Tekste nenurodyta, kiek cisterna pripildyta.
    b-at-the-load-line:
      applied: b_i laikomas lygiu y, mažiausiam atstumui nuo apkalos bet kuriame aukštyje.
      why: Jis niekada neviršija atstumo ties krovinine vaterlinija, todėl ilgesnės cisternos neleidžia.
    every-pipe:
      prints: Sklendžių reikia vamzdžiams, esantiems arčiau nei t_c nuo šono arba v_c nuo dugno.
      applied: Jų reikia kiekvienam per krovinio cisterną einančiam vamzdžiui.
      why: v_c neribojamas. Galbūt turėtas omenyje v_s, bet visuose tekstuose išspausdinta v_c.

  damage-assumptions/dk2001:
    lost-formulas:
      prints: Leidime formulės dingusios.
      applied: Jos imamos tokios, kaip 1991 m. leidime.
      why: Viskas, ką abiejuose leidimuose galima perskaityti, sutampa.

  damage-assumptions/mepc117:
    scope-of-tank-size:
      applied: Taisyklė taikoma naftos tanklaiviams, kuriems taikoma krovinio cisternų dydžio taisyklė.
      why: Ji reikalinga tik tos taisyklės nuotėkio ribai, kuri kitiems laivams netaikoma.

  damage-stability/dk1991:
    new-ship:
      applied: Nauju laikomas 1.28.2 taisyklės klasės naftos tanklaivis. Mažiausia talpa nenustatyta.
      why: Daniškos naujo laivo apibrėžties turimose ištraukose nėra.
    run-together:
      prints: Trupmenos susiliejusios į 12 ir 33.
      applied: Ilgis lygus trečdaliui L, pakelto dviejų trečiųjų laipsniu.
      why: Pažeidimų prielaidose ta pati formulė išspausdinta aiškiai.
    same-length-aft:
      applied: Likusioje laivo dalyje pažeidimas tokio pat ilgio kaip priekinėje.
      why: >-
        Taip parašyta abiejuose daniškuose leidimuose, nors IMO tekste jis trumpesnis. Taikome taip, kaip
        išspausdinta.
    unflooded-parts:
      prints: Galima įskaityti užpildytas antstato dalis.
      applied: Turimos omenyje neužlietos dalys.
      why: Tik jos suteikia plūdrumo, o daniški žodžiai skiriasi viena raide.

  damage-stability/dk2001:
    lost-formulas:
      prints: Leidime formulės dingusios.
      applied: Jos imamos tokios, kaip 1991 m. leidime.
      why: Viskas, ką abiejuose leidimuose galima perskaityti, sutampa.

  damage-stability/mepc117:
    machinery-space:
      applied: >-
        Mašinų skyrius yra didžiausia tos paskirties patalpa kartu su kitomis šalia, virš arba po ja. Jis yra
        laivagalyje, jei jo vidurys yra už laivo vidurio. Jei jis trumpesnis už šono pažeidimą, jo pertvaros
        nelaikomos nepažeistomis.
      why: >-
        Tekste nepasakyta, ar įskaitoma siurblinė arba privairavimo įrenginio patalpa, o daryti mažiau išimčių yra
        saugiau.
    forward-damage:
      applied: Didesnysis dugno pažeidimas visas yra priekinėje dalyje.
      why: Taip nurodyta suvienodintame aiškinime.
    across-the-boundary:
      applied: Mažesnysis dugno pažeidimas gali siekti priekinę dalį.
      why: Kitaip ribą kertančios padėtys liktų neįvertintos.
    lesser-damages:
      applied: >-
        Skaičiuojamas kiekvienas trumpesnis, siauresnis, seklesnis ar žemesnis pažeidimas, taip pat šono pažeidimas,
        prasidedantis virš bazinės linijos. Patalpą tik liečiantis pažeidimas jos neatveria.
      why: Kuris iš jų pavojingesnis, iš anksto pasakyti negalima.
    spared-bulkheads:
      applied: >-
        Pertvara laikoma nepažeista, jei kuri nors jos dalis pažeidimo gylyje riboja patalpą prie apkalos. Iš dviejų
        per arti esančių tokia nelaikoma nė viena. Pertvaros, perstumtos mažiau nei per pažeidimo ilgį, yra viena
        pertvara su pakopa. Afterpikas yra žemiausia patalpa ties L laivagalio galu.
      why: Laivo faile nurodomos patalpos, bet ne tai, kurios pertvaros yra pagrindinės.
    supplied-curves:
      applied: >-
        Kreivės taškai jungiami tiesėmis, o ji brėžiama į tą pusę, į kurią laivas pasviręs. Tai, kam reikia
        nepateiktos kreivės dalies, lieka nenustatyta.
      why: Tekste nenurodyta, kaip smulkiai ir iki kur brėžti kreivę.
    calculated-curves:
      applied: >-
        Apskaičiuota kreivė brėžiama posvyrio pusėn, o jei laivas tiesus ar beveik tiesus, į abi puses. Skęstantis ar
        apvirstantis laivas neturi nei peties, nei angos virš vandens, todėl reikalavimų neatitinka. Anga į užlietą
        patalpą neįskaitoma.
      why: Tekste pusė nenurodyta ir laikoma, kad laivas pasiekia pusiausvyrą.
    equal-stages:
      applied: >-
        Penkiems etapams taikomi galutinio etapo kriterijai. Kiekviename išteka dar viena lygi skysčio dalis ir įteka
        lygi galutinio jūros vandens kiekio dalis, o mišinys gali laisvai judėti.
      why: Tokių etapų reikalauja IMO gairės. Jų teksto neturime.
    unlisted-volume:
      applied: >-
        Pažeidimo, pasiekiančio korpuso dalį už išvardytų patalpų ribų, rezultatas nenustatytas. Jei laivo faile
        nurodytas tokių dalių pralaidumas, kiekviena vientisa dalis užliejama kaip viena patalpa. Jos skvarba ne
        mažesnė nei sandėlių.
      why: Nežinoma, kaip ji suskirstyta, ir negalima laikyti, kad ji lieka sausa.
    breached-tanks:
      applied: >-
        Pramušta cisterna netenka viso skysčio ir užliejama taikant didžiausią lentelėje jai nurodytą skvarbą. Mažesnė
        laivo faile nurodyta skvarba įskaitoma tik skysčių cisternai ir laukia Administracijos paliudijimo.
      why: Visoms kitoms patalpoms lentelė nustato pastovią vertę, o šioms – intervalą.
    other-spaces:
      applied: Bet kokios kitos paskirties patalpa užliejama kaip tuščia.
      why: Lentelėje ji neminima, o tai didžiausias lentelės pralaidumas.
    lost-superstructure:
      applied: Išvardytas antstatas visai nesuteikia plūdrumo, jei šono pažeidimas su juo persidengia išilgai.
      why: Sandariai atskirtą dalį galima nurodyti kaip atskirą antstatą.
    consumable-liquids:
      applied: >-
        Kuras ir skysčiai neįvardytos paskirties patalpose yra skystosios atsargos, po vieną rūšį kiekvienai
        paskirčiai ir tankiui. Iš nepažeistų vienos rūšies cisternų tai cisternai ar skersinei porai, kurios momentas
        esant bet kokiam užpildymui didžiausias, priskiriamas tas momentas. Masės lieka tokios, kaip nurodyta.
      why: Laivo faile skysčiai neįvardijami, o tekste nenurodytas užpildymas.
    outer-bottom:
      applied: >-
        Perrėžimas atveria patalpas prie dugno apkalos, ne aukščiau, nei siekia dugno pažeidimas, ir pramuša visas
        pertvaras. Mažesnis perrėžimas yra trumpesnis ar siauresnis ir taip pat prasideda ties priekiniu statmeniu.
      why: Tekste nepasakyta, kur baigiasi dugnas, o ilgis matuojamas nuo statmens.
    sixth-of-the-breadth:
      prints: Skaitytoje angliškoje kopijoje abiejuose pločiuose prarasta B dalis.
      applied: Ji yra B/6.
      why: Taip yra 24 taisyklėje ir daniškuose leidimuose.
    cargo-in-port:
      applied: >-
        Būklė uoste įskaitoma taip pat kaip būklė jūroje. Jei jai nenurodytas nei pakrovimas, nei pažeidimo atvejai ir
        nepasakyta, ar yra krovinio, Administracija turi paliudyti, kad jo nėra arba kad ją apima kiti atvejai.
      why: >-
        Tekstas išimtį daro tik būklėms su balastu, o tokiai būklei nėra pagal ką skaičiuoti.
    weathertight-may-dip:
      prints: >-
        Be 3.1 punkto angų, šiame intervale gali panirti tos, kurias galima uždaryti nelaidžiai vandeniui.
      applied: >-
        Jame gali panirti bet kuri anga su nuo oro poveikio sandariu uždarymu, o anga be uždarymo negali.
      why: >-
        3.1 punkte išvardytos nuo oro poveikio sandarios durys ir liukai, ir abiejuose daniškuose leidimuose kalbama apie
        tokį sandarumą.

  damage-stability/mepc248:
    every-tanker:
      applied: >-
        Iki šių datų prietaisą turi turėti kiekvienas naftos tanklaivis, net senesnis ar mažesnis, nei nurodyta 1
        dalyje.
      why: Taip teigiama pranešimuose apie rezoliuciją. Jos tekstas nematytas.

  damage-stability/mepc343:
    hinged-doors:
      applied: >-
        Varstomosios vandeniui nelaidžios durys gali būti po vandeniu, jei jūroje visada uždarytos arba yra greitai
        uždaromos, jūroje paprastai uždarytos ir jų padėtis rodoma tiltelyje.
      why: Taip teigiama pranešime apie rezoliuciją. Jos tekstas nematytas.

  definitions/damage-densities:
    first-three-seen:
      applied: Šono pažeidimo vietos, ilgio ir įsiskverbimo tikimybės tankiai pateikti tokie, kokie buvo matyti.
      why: Autentiško angliško teksto neturime.
    others-unconfirmed:
      applied: Kiti septyni tikimybės tankiai taikomi tokie, kokie čia užrašyti.
      why: >-
        Jokiame oficialiame tekste jų nematėme. Iš visų dešimties gaunamos 168 vertės, pateiktos 12A ir 23 taisyklių
        lentelėse, 0,0011 tikslumu.
    limits-of-the-integrals:
      prints: A 4.2 paaiškinime pažeidimo, esančio ištisai žemiau d, integralo rėžiai yra c - d - y/2 ir c.
      applied: Matmuo y įgyja visas savo vertes, o centras kinta nuo apatinio galo iki d - y/2.
      why: Tai simetriška integralui, išspausdintam ištisai aukščiau d esančiam pažeidimui, ir taip gaunamos lentelės.
    at-a-joint:
      applied: Dviejų tankio atkarpų sandūroje imama apatinės atkarpos vertė.
      why: Vertė viename taške jokios tikimybės nekeičia.

  definitions/damage-probabilities:
    both-sides:
      applied: >-
        Kai nurodytas cisternos atstumas nuo abiejų bortų, P_S yra abiejų verčių vidurkis. Kai nurodytas tik y,
        skaičiuojamas tik dešiniojo borto pažeidimas, o kairiajai cisternai turi būti nurodyta jai simetriška
        cisterna.
      why: Pagal B 6.1 ir B 6.2 paaiškinimus nesimetriško laivo nuotėkis pažeidus šoną vidurkinamas.
    side-table-ends:
      applied: Kai santykis mažesnis už 0 arba didesnis už 1, imama to lentelės galo vertė.
      why: Ten lentelė baigiasi. Tekste taip nurodyta dėl aukščių virš denio, o dėl ilgių nieko nepasakyta.
    above-the-waterline:
      applied: >-
        Nubraižyto tanko, kuris visas yra virš d_B, Y_p ir Y_s imami pagal visą jo plotį.
      why: Tekstas jam jų nenustato, o ten, kur dugnas kyla, pažeidimas vis tiek gali jį pasiekti.
    bottom-table-ends:
      applied: Kai santykis mažesnis už 0 arba didesnis už 1, imama to lentelės galo vertė.
      why: Ten lentelė baigiasi, o cisterna gali siekti už L galų.
    no-capture-on-the-shell:
      applied: Cisternai, kuri kur nors liečia apatinę apkalą arba yra virš naftos, lengvata netaikoma.
      why: Naftą sulaikyti gali tik apačioje esantis ne naftos skyrius.

  definitions/danish-list-of-oils:
    absence-proves-nothing:
      applied: Sąraše rastas krovinys yra nafta. Apie nerastą sąrašas nieko nesako.
      why: Sąrašo pastaboje nurodyta, kad jis nebūtinai baigtinis.

  definitions/ship-classes:
    both-trades:
      applied: >-
        Abiejų paskirčių tanklaivis turi atitikti abiejų taisykles. Jei tarp jo krovinių išvardyta žalia nafta, jis
        yra žalios naftos tanklaivis, kad ir kokia paskirtis nurodyta.
      why: Tekste kiekviena rūšis apibrėžiama pagal krovinį, ir viena kitos neatmeta.
    unforeseen-delay:
      applied: >-
        Laivas priskiriamas klasei pagal planuotą perdavimo datą tik tada, kai Administracija pripažino vėlavimą.
      why: Nenumatyto vėlavimo atveju tai leidžia suvienodintas aiškinimas.
    lt-built-for-delivered:
      prints: >-
        Klasės pavadinime kalbama apie pastatytus laivus, o trečiojoje jos sąlygoje – apie statybos darbų pabaigą.
      applied: Lemia perdavimo data.
      why: Vadovaujamasi anglišku tekstu.
    conversion-contract:
      prints: Pertvarkymas įskaitomas, jei sutartis sudaryta po 1982 m. birželio 1 d.
      applied: Jis įskaitomas, jei sutartis sudaryta po 1979 m. birželio 1 d.
      why: Priešingoje 1.28.3 klasėje ir olandiškame sutarties tekste nurodyti 1979 m.

  definitions/loadings:
    in-seawater:
      applied: >-
        Laivas plūduriuoja ramiame 1025 kg/m³ tankio jūros vandenyje, taip pat ir uoste, o jo diferentas kinta
        laisvai.
      why: Tekste tankis nenurodytas, o šis naudojamas ištekėjimo taisyklėse.

  definitions/stability:
    listed-conditions:
      applied: >-
        Kriterijai skaičiuojami išvardytoms būklėms. Kad tarp jų yra blogiausios – uoste, jūroje ir su nepilnomis
        balasto cisternomis, – turi paliudyti Administracija.
      why: >-
        Tekste reikalaujama kiekvienos eksploatacinės grimzlės ir kiekvieno perpumpavimo etapo, o to joks sąrašas
        parodyti negali.
    listed-cases:
      applied: >-
        Kriterijai taikomi kiekvienai išvardytai būklei su kroviniu: jos išvardytiems pažeidimo atvejams, o jei jų
        nėra, apskaičiuotiems pagal jos pakrovimą. Kad būklės apima kiekvieną grimzlę, o išvardyti atvejai kiekvieną
        pažeidimą, turi paliudyti Administracija.
      why: >-
        Joks sąrašas pats neįrodo, kad yra išsamus.

  definitions/tank-lengths:
    centre-tank-for-length:
      applied: >-
        b_i yra mažesnysis atstumas iki borto. Centrinė cisterna yra tarp dviejų išilginių pertvarų, net jei šalia jos
        balastas: abiejose jos pusėse kur nors laive yra krovinio cisternų, arba ji neliečia apkalos ir kerta centrinę
        liniją, arba neliečia apkalos laive, kuriame pertvarų daugiau, nei yra bendrų tarp krovinio cisternų. Kraštai,
        kuriuos skiria ne daugiau kaip 0,05 m, laikomi sutampančiais. Vienintelė pertvara, esanti ne ties centrine
        linija, neįskaitoma.
      why: Laivo faile nurodomi cisternų kraštai ir pertvarų skaičius, bet ne kiekvienos pertvaros vieta.
    lost-in-the-english:
      applied: Formulė paimta iš olandiško sutarties teksto ir prancūziško Division 213.
      why: Skaitytoje angliškoje kopijoje ji prarasta.
    undivided-tank:
      applied: >-
        Cisternai per visą krovinio plotį kitų cisternų pertvaros nieko neduoda, kad ir kaip toli ji būtų nuo apkalos.
        Cisternai, kertančiai centrinę liniją, nieko neduoda ir vienintelė ten esanti pertvara.
      why: Tekstas reikalauja pertvaros krovinio cisternų viduje, o šios cisternos nedalija nė viena.

  double-hull/mepc117:
    fuel-in-cargo-length:
      applied: >-
        Po deniu esanti kuro, perpildos ar šlamo cisterna, siekianti krovinio ruožą, turi būti tokiais pat atstumais nuo
        apkalos kaip krovinio cisterna.
      why: Saugo tik patalpos be naftos, ir jos turi saugoti visą tą ruožą.
    raking-has-its-own-verdict:
      applied: Dugno perrėžimas vertinamas pagal 28 taisyklę, o ne dar kartą čia.
      why: Šis punktas tik nurodo tą taisyklę.
    lost-formula:
      applied: w formulė paimta iš Prancūzijos „Division 213“.
      why: Mūsų angliško teksto kopijoje jos nėra; išliko tik abi ribos.
    h-at-the-bilge:
      applied: >-
        Žemiau lygio cisterna turi būti per h nuo vingio ir per mažesnįjį iš h ir w nuo stačiojo šono. Cisterną, kuri
        ten yra arčiau šono nei h, įvertina inspektorius.
      why: Tekste pirmenybė w teikiama tik virš lygio. Jo brėžinio mūsų kopijoje nėra.
    capacity-by-draught:
      applied: >-
        Talpos nepakanka, jei nurodytos grimzlės nesiekia 18.2.1 taisyklės grimzlės. Jei jos nenurodytos arba balasto
        yra ne prie apkalos, ją reikia pasiekti su nubraižytomis balasto cisternomis prie apkalos ir dvigubo korpuso
        tuščiomis patalpomis. Visa kita paliudijama.
      why: >-
        Pagal vienodą aiškinimą tos patalpos įskaitomos, o vidinės ir mašinų skyriaus cisternos – ne. Pastarosios
        laivo faile nežymimos.
    mid-deck:
      applied: >-
        Šiuo būdu gali remtis laivas, kurio faile nurodytas tarpinis denis arba paliudyta ši dalis. Administracija
        paliudija, kad nurodyta grimzlė, tankis ir slėgis yra laivo ribos.
      why: Juo nesiremiančio laivo išvada neturi nuo jo priklausyti, o formulė patikima tiek, kiek jos skaičiai.
    full-tanks:
      applied: >-
        Kiekviena cisterna be dvigubo dugno iki viršaus pripildyta tankiausios išvardytos naftos. Jei jos aukščiai
        nenurodyti, ji siekia tarpinį denį.
      why: Tekste to reikalaujama iš konstrukcijos, o ne iš vienos apkrovos.
    three-or-four:
      prints: 3 ir 4 dalys
      applied: Mažesnis tanklaivis gali atitikti 3 dalį, pasirinktinai su 4 dalimi.
      why: 4 dalis tik atleidžia nuo dalies 3 dalies reikalavimų.
    wells-of-small-tankers:
      applied: Maža išsiurbimo šachta gali užimti ir pusę šio dvigubo dugno.
      why: Punkte savos lengvatos nėra, o h imamas iš 3 dalies, kurioje ji yra.
    lost-small-formula:
      applied: w formulė ir mažiausia jos vertė paimtos iš Prancūzijos „Division 213“.
      why: Mūsų angliško teksto kopijoje jų nėra.
    whole-cargo-length:
      applied: >-
        Didesnės cisternos leidžiamos tik tada, kai kiekviena krovinio cisterna yra bent per w nuo šono. Imami pilnų
        cisternų tūriai.
      why: >-
        Sparniniai skyriai yra viso laivo, o ne vienos cisternos konstrukcijos ypatybė; be to, šis aiškinimas
        griežtesnis.
    where-the-bulkhead-stands:
      applied: >-
        Laikoma, kad nurodyta taraninė pertvara yra ten, kur leidžia SOLAS. Nafta, siekianti priekinį L galą, yra
        prieš bet kurią tokią pertvarą.
      why: SOLAS taisyklės neturime.

  editions/dk-before-1991:
    withdrawn-rules-still-bind:
      applied: Danijos laivui, kurio kilis padėtas anksčiau, taikomas ankstesnis daniškas tekstas, kurio neturime.
      why: >-
        1991 m. teksto pastaboje nurodyta, kad panaikintų redakcijų konstrukcijos reikalavimai esamiems laivams
        tebetaikomi.

  editions/dk1991:
    edition-follows-keel:
      applied: Danijos laivui greta IMO teksto taikoma jo kilio padėjimo dieną galiojusi Danijos redakcija.
      why: >-
        1991 m. teksto pastaboje nurodyta, kad panaikintų redakcijų konstrukcijos reikalavimai esamiems laivams
        tebetaikomi.
    date-of-the-chapter:
      applied: Laikoma, kad redakcija galioja nuo skyriuje nurodytos datos.
      why: Ji galėjo įsigalioti vėliau.
    amended-in-1993:
      applied: Tekstas taikomas toks, koks buvo išleistas.
      why: 1993-07-15 jis pakeistas tekstu, kurio neturime.

  editions/dk2001:
    edition-follows-keel:
      applied: Danijos laivui greta IMO teksto taikoma jo kilio padėjimo dieną galiojusi Danijos redakcija.
      why: >-
        1991 m. teksto pastaboje nurodyta, kad panaikintų redakcijų konstrukcijos reikalavimai esamiems laivams
        tebetaikomi.
    date-of-the-chapter:
      applied: Laikoma, kad redakcija galioja nuo skyriuje nurodytos datos.
      why: Ji galėjo įsigalioti vėliau.
    later-danish-editions:
      applied: Ši redakcija taikoma iki peržiūrėto Priedo.
      why: Tarp 2001 ir 2007 m. išleistų Danijos redakcijų neturime.

  editions/mepc248:
    only-notices-seen:
      applied: Ši redakcija parengta pagal pranešimus apie rezoliuciją.
      why: Jos tekstas nematytas.

  editions/mepc343:
    only-notices-seen:
      applied: Ši redakcija parengta pagal pranešimus apie rezoliuciją.
      why: Jos tekstas nematytas.

  emergency-plan/dk2001:
    reaches-back:
      applied: Ši taisyklė pagal savo datas taikoma ir Danijos laivams, kurių kilis padėtas anksčiau.
      why: Pastaba, paliekanti galioti ankstesnes redakcijas, netaikoma, kai vėlesniame tekste nustatyta kitaip.
    end-of-transition:
      prints: Anksčiau nei 1993-04-04 perduotiems laivams taikoma praėjus 24 mėnesiams nuo tos dienos.
      applied: Jiems taikoma nuo 1995-04-04.
      why: Tą dieną šie mėnesiai baigiasi.

  explanatory-notes/mepc122:
    garbled-limits:
      prints: Abiejų integralų rėžiai iškraipyti.
      applied: Vieta kinta iki d, atėmus pusę matmens, arba nuo d, pridėjus pusę matmens.
      why: Tik taip iš tankio funkcijų gaunamos išspausdintos lentelės.
    independence:
      prints: Teigiama, kad sandauga atspindi priklausomumą.
      applied: Ji atspindi nepriklausomumą.
      why: A 3.5 paaiškinime kintamieji laikomi nepriklausomais.
    oblique-planes:
      prints: Cisternos galai yra įstrižos plokštumos.
      applied: Tai skersinės plokštumos.
      why: Taip yra A 5.2 paaiškinime.
    table-1:
      prints: Antrojo 95 000 t projekto dvigubas korpusas yra 2,5x2,5.
      applied: Jis yra 2,25 × 2,25.
      why: Tas pats projektas dar kartą pateiktas žemiau, su kitu rezultatu.
    less-for-more:
      prints: Teigiama, kad 0,99 mažiau už 0,95.
      applied: Tai daugiau.
      why: Tai rodo patys skaičiai.
    x-f:
      prints: X_p ir Z_i
      applied: Tai X_f ir Z_l.
      why: Būtent jie apibrėžti B 8.1 paaiškinime.
    bottom-not-side:
      prints: Formulėje vidurkinami nuotėkiai pažeidus šoną.
      applied: Vidurkinami nuotėkiai pažeidus dugną.
      why: Paaiškinimas skirtas dugno pažeidimui.
    which-h:
      prints: h imamas pagal 19.2.2 taisyklę.
      applied: Jis imamas pagal 19.3.2 taisyklę.
      why: Tame punkte apibrėžtas dvigubo dugno aukštis.
    and-for-or:
      prints: Poskyris įskaitomas, kai dengia vieną arba kitą intervalą.
      applied: Jis įskaitomas, kai dengia abu.
      why: Kad pramuštų poskyrį, pažeidimas turi jį pasiekti abiem kryptimis.
    paragraph-8:
      prints: Tikimybė randama pagal 3 dalį.
      applied: Ji randama pagal 8 dalį.
      why: 3 dalyje nustatytos tik ribos.
    barge-factors:
      prints: Pirmajai cisternai 0,0001, antrajai – 0,216.
      applied: Turi būti 0,001 ir 0,516.
      why: Iš šių verčių gaunami išspausdinti rezultatai.
    paragraph-9:
      prints: Daugikliai sujungiami pagal 8 dalį.
      applied: Jie sujungiami pagal 9 dalį.
      why: 8 dalis skirta šono pažeidimui.
    lost-gravity:
      prints: Skaičiavimo eilutėse slėgis nedalijamas iš g.
      applied: Jose dalijama iš g.
      why: Taip daroma virš jų esančioje formulėje ir išspausdintuose rezultatuose.
    lost-digit:
      prints: 3,721
      applied: Daliklis yra 37 721.
      why: Tai C iš C 1.2.2 paaiškinimo; su juo gaunamas išspausdintas rezultatas.
    swapped-headings:
      prints: Stulpelių P_BV ir P_BT antraštės sukeistos.
      applied: Jos skaitomos atvirkščiai.
      why: Tik taip skaičiai gaunami iš aukščiau esančios lentelės.
    garbled-limit:
      prints: Vidurinė riba padalyta iš C arba klaidingai suskliausta, o paskutinis ženklas apverstas.
      applied: Ribos imamos pagal 23.3.1 taisyklę.
      why: Su jomis gaunama išspausdinta vertė 0,0130.

  explanatory-notes/mepc146:
    second-bottom-calculation:
      applied: Nuotėkis pažeidus dugną skaičiuojamas vieną kartą, nuo dešiniojo borto.
      why: >-
        Išbrauktas antrasis skaičiavimas rezultato nekeičia, nes P_Bp esant tam tikram santykiui lygi P_Bs, kai imamas
        1 minus tas santykis.

  fuel-tank-protection/mepc141:
    lt-built:
      prints: Taisyklė taikoma laivams pagal jų pastatymo datą.
      applied: Ji taikoma laivams pagal perdavimo datą, kaip apibrėžta 1.28.9 taisyklėje.
      why: Vadovaujamasi anglišku tekstu.
    lt-yields-to-19:
      prints: Kuro cisternų vietos nuostatos netaikomos visais atvejais, kai taikoma 19 taisyklė.
      applied: Taikomos abi taisyklės, o joms prieštaraujant pirmenybė teikiama 19 taisyklei.
      why: Vadovaujamasi anglišku tekstu.
    lt-keel-line:
      prints: Borto aukštis matuojamas nuo kilio linijos.
      applied: Jis matuojamas nuo kilio viršaus.
      why: Vadovaujamasi anglišku tekstu.
    lt-overflow-tanks:
      prints: >-
        Neįskaitomos cisternos, kuriose kuras negali būti vežamas, o pavyzdžiu nurodytos „pralaidžios“ cisternos.
      applied: >-
        Neįskaitomos cisternos, kuriose įprastai eksploatuojant laivą kuro nebūna, pavyzdžiui, persipylimo cisternos.
      why: Vadovaujamasi anglišku tekstu.
    small-tanks:
      applied: >-
        Mažos cisternos įskaitomos į C, bet neįtraukiamos taikant visas kitas dalis, taip pat ir į nuotėkio sumas. Jei
        kartu jose telpa per daug, įtraukiamos visos, nebent laivo faile nurodyta, kurių neįtraukti. Cisterna, kurią
        faile nurodyta įtraukti, įtraukiama.
      why: Tekstas riboja, kiek galima neįtraukti, bet nenurodo, kas renkasi.
    shell-of-a-drawn-hull:
      applied: >-
        Nubraižytame korpuse h matuojamas nuo linijos, einančios per kiekvieno skerspjūvio žemiausią tašką lygiagrečiai
        dugnui laivo viduryje, ir statmenai aukščiau esančiai plokščiai apkalai, pavyzdžiui, šalia skego. Matuojant w
        ir y triumo vingis laikomas bortu.
      why: 1 ir 2 paveiksluose dugno ir borto riba parodyta tik vienai skerspjūvio formai.
    measuring-h:
      applied: h matuojamas statmenai apatinės apkalos teorinei linijai, o skegas apsaugos nesuteikia.
      why: Taip nurodyta suvienodintame aiškinime.
    lt-cargo-tank:
      prints: >-
        Riba ties triumo vingiu vadinama krovinio cisternos riba, o išimtis skirta automatiniams gręžimo įrenginiams.
      applied: Tai kuro cisternos riba, o išimtis skirta savikėliams gręžimo įrenginiams.
      why: Vadovaujamasi anglišku tekstu.
    twenty-thousand:
      prints: C/20.000
      applied: Daliklis yra dvidešimt tūkstančių.
      why: Taip yra 8 dalyje ir lietuviškame leidime.
    lt-nowhere-less:
      prints: 7 ir 8 dalyse atstumas lygus w.
      applied: Jis niekur ne mažesnis už w.
      why: Vadovaujamasi anglišku tekstu.
    valves-and-air-pipes:
      applied: >-
        Sklendė, kaip ir išsiurbimo šachta, gali būti ties puse h; laivo failo raktas „valve“ reiškia, kad ji yra
        leidžiamoje vietoje. Oro ir persipylimo vamzdžiai nėra kuro vamzdynas.
      why: Taip nurodyta suvienodintuose aiškinimuose.
    lt-transfers:
      prints: Sklendes galima atidaryti perkraunant naftos kuro krovinį.
      applied: Jas galima atidaryti bet kokiam naftos kuro perpumpavimui.
      why: Vadovaujamasi anglišku tekstu.
    lt-may:
      prints: Laivai gali atitikti nuotėkio standartą.
      applied: Pirmojo būdo nepasirinkęs laivas privalo jį atitikti.
      why: Vadovaujamasi anglišku tekstu.
    range-signs:
      prints: 600 m³ = C < 5,000 m³ ir C = 5,000 m³
      applied: Pirmoji riba galioja nuo 600 m³, o antroji – nuo 5 000 m³.
      why: Leidime dingo ženklai „ne daugiau“ ir „ne mažiau“.
    strict-limit:
      applied: Laivas, kurio vertė tiksliai lygi ribai, reikalavimo neatitinka, kaip išspausdinta rezoliucijoje.
      why: 2017 m. suvestinėje redakcijoje lygybė galbūt leidžiama. Jos nematėme.
    lt-trim:
      prints: Neatsižvelgiama į stovumą ir nuokrypį.
      applied: Laivas neturi nei diferento, nei posvyrio.
      why: Vadovaujamasi anglišku tekstu.
    stated-density:
      applied: Laivo faile nurodytas mažesnis kuro tankis laikomas laivui nustatytu apribojimu. Didesnis nenaudojamas.
      why: Tekstas leidžia tik mažesnę vertę ir tik esant tokiam apribojimui.
    lt-impermeability:
      prints: Šis dydis vadinamas nepralaidumu.
      applied: Tai pralaidumas.
      why: Vadovaujamasi anglišku tekstu.
    lt-mean:
      prints: Abu nuotėkiai nevadinami vidutiniais, o O_M vadinamas nematuojamu.
      applied: Tai vidutiniai nuotėkiai, o O_M yra bedimensis.
      why: Vadovaujamasi anglišku tekstu.
    lt-lost-digit:
      prints: Formulėje parašyta O_MB(2,).
      applied: Tai nuotėkis po atoslūgio.
      why: Vadovaujamasi anglišku tekstu.
    lt-side-for-bottom:
      prints: P_B yra pramušimo tikimybė šono pažeidimo atveju.
      applied: Tai pramušimo tikimybė dugno pažeidimo atveju.
      why: Vadovaujamasi anglišku tekstu.
    outflow-bounds:
      applied: Nuotėkis niekada nebūna neigiamas ir neviršija cisternos talpos.
      why: Tekste nustatomas liekantis lygis, o nuotėkis ribojamas tik su apatine apkala besiribojančioms cisternoms.
    lost-densities:
      prints: Vietoj kiekvienos graikiškos raidės yra klaustukas.
      applied: Tai jūros vandens ir kuro tankiai.
      why: Lietuviškame leidime raidės yra.
    lt-pressure:
      prints: Nominalus tankis vadinamas slėgiu.
      applied: Tai tankis.
      why: Vadovaujamasi anglišku tekstu.
    lt-seawater:
      prints: Jūros vandens tankis nurodytas kaip 1,025 kg/m³, nors leidime kablelis yra dešimtainis skirtukas.
      applied: Kablelis čia skiria tūkstančius.
      why: Vadovaujamasi anglišku tekstu.
    lt-design-area:
      prints: A yra projektinis plotas.
      applied: Tai projekcijos plotas.
      why: Vadovaujamasi anglišku tekstu.
    lt-fore-and-aft:
      prints: X_a matuojamas iki cisternos priekinio krašto, o X_f – iki galinio, abu nuo laivapriekio.
      applied: X_a matuojamas iki galinio krašto, o X_f – iki priekinio, abu nuo L galinio taško.
      why: Vadovaujamasi anglišku tekstu.
    lt-bilge-height:
      prints: Aukštis ties triumo vingiu mažesnis už tris vertes.
      applied: Jis lygus mažiausiai iš trijų.
      why: Vadovaujamasi anglišku tekstu.
    lost-factor:
      prints: (24.96 − 199.6 y/B_S), kai y/B_S = 0.05, ir paskutinė šaka, kai y/B_S = 0.1
      applied: Pirmoji šaka dauginama iš y/B_S ir galioja iki 0,05. Paskutinė galioja nuo 0,1.
      why: Lietuviškame leidime šis daugiklis yra, ir tik su juo šakos susijungia.
    wells-and-z:
      applied: z imamas toks, koks nurodytas laivo faile. Pagal 10 dalį leidžiama išsiurbimo šachta jo nemažina.
      why: >-
        10 dalis leidžia tokiai šachtai kirsti ribinę liniją, o pagal 23.4.6 taisyklę tokiame pat skaičiavime jos
        nepaisoma.
    lt-sides-of-tank:
      prints: Pažeidimas yra kairiajame arba dešiniajame cisternos šone.
      applied: Jis visas yra į kairę arba į dešinę nuo cisternos.
      why: Vadovaujamasi anglišku tekstu.
    first-branch:
      prints: kai z/D_S = 0.1
      applied: Pirmoji šaka galioja iki 0,1.
      why: Leidime dingo ženklas „ne daugiau“.
    lt-lost-sign:
      prints: Antrosios šakos sąlygoje nėra ženklo.
      applied: Ji galioja didesnėms vertėms nei pirmoji.
      why: Vadovaujamasi anglišku tekstu.
    bordering-the-shell:
      applied: >-
        Cisterna, kurios bent vienas atstumas lygus 0, ribojasi su apkala, ir reikalavimas jai netaikomas. Jis galioja
        tik pasirinkus nuotėkio standartą.
      why: Šis punktas yra nuotėkio standarto dalis, ir jame kalbama apie visą išorinę apkalą.
    lt-side-shell-only:
      prints: Išimtis taikoma tik cisternoms prie šoninės apkalos, o w imamas iš „7 ar 6“ dalies.
      applied: Išimtis taikoma ir cisternoms prie apatinės apkalos, o w imamas iš 7 arba 8 dalies.
      why: Vadovaujamasi anglišku tekstu.
    lost-row:
      prints: Vienoje konsoliduoto priedo kopijoje nėra 0,75 eilutės.
      applied: Eilutė paimta iš rezoliucijos.
      why: 23 taisyklėje yra ta pati lentelė su šia eilute.
    aft-for-above:
      prints: Vienoje konsoliduoto priedo kopijoje P_SV formulėje iš 1 atimama P_Sa.
      applied: Tai P_Su – tikimybė, kad pažeidimas yra virš cisternos.
      why: P_SV susijusi su aukščiu, ir taip yra 23 taisyklėje.
    net-of-structure:
      applied: >-
        Nubraižytos cisternos talpai visose dalyse taikomas 11.2.4 punkto pralaidumas. Mažesnį turi paliudyti
        Administracija, taip pat ir tada, kai vien dėl jo taisyklė laivui nebūtų taikoma.
      why: >-
        Tekstas pralaidumą nurodo tik nuotėkiui skaičiuoti, o kitokį leidžia tik tada, kai jis įrodytas.

  heavy-grade-oil/mepc117:
    of-any-size:
      applied: Išimtis taikoma ir mažesniam nei 5 000 t tanklaiviui.
      why: Punkte dydžio ribos nėra.
    before-the-amendment:
      applied: Iki 2007 m. rugpjūčio 1 d. šis punktas apima tik mazutą.
      why: Mūsų angliško teksto kopija jau pakeista. Ankstesnės formuluotės nematėme.
    no-oil-in-the-wings:
      applied: >-
        Dvigubas dugnas, įskaitant šachtas, yra toks, kaip 19.6.1 taisyklėje, o sparniniuose skyriuose naftos nėra.
      why: >-
        Vienodas aiškinimas leidžia šonuose vežti lengvesnę naftą, jei visos krovinio cisternos mažos. Laivo faile
        nenurodoma, kurioje cisternoje kokia nafta, todėl į tai neatsižvelgiama.

  definitions/older-hulls:
    type-2-distance:
      applied: >-
        Kiekviena cisterna yra bent per 0,76 m nuo šono. Ne ties vidurio linija prie dugno pakanka šio atstumo arba ties
        vidurio linija reikalaujamo aukščio, jei jis mažesnis.
      why: Tai 2 tipo atstumas pagal Tarptautinį piltinių cheminių medžiagų kodeksą, kurio teksto neturime.
    wells-and-mid-decks:
      applied: >-
        Dėl didelės ar daugiau nei pusę dvigubo dugno užimančios šachtos išimtis netaikoma. Tanklaiviui su tarpiniu
        deniu ji taikoma tik visiškai atitikus 19.4 taisyklę.
      why: Mažesni atstumai leidžiami tik su tam tikro aukščio dvigubu dugnu.

  definitions/ballast-limits:
    density-of-the-sea:
      applied: Jūros ir iš jos imamo balasto tankis yra 1025 kg/m³.
      why: Tekste tankis nenurodytas, o šis naudojamas nuotėkio taisyklėse.

  segregated-ballast/mepc117:
    deepest-ballasting:
      applied: >-
        Nenurodytos grimzlės skaičiuojamos tuščiam laivui su pilnomis balasto cisternomis arba viename gale nuleidus
        vandens, jei taip tenkinamos ribos. Statmenys yra L galai.
      why: Tekste reikalaujama, kad talpos pakaktų riboms, o ne kad būtų pripildytos visos cisternos.
    one-ballast-condition:
      applied: >-
        Tikrinamas tik tuščias laivas su izoliuotuoju balastu. Balasto būsenos su kuru ir atsargomis netikrinamos.
      why: Tekstas taikomas visoms balasto būsenoms, bet įvardija tik šią, ir ji yra lengviausia.
    no-trim-by-the-head:
      applied: Lygus kilis tinka, o diferentas į laivapriekį – ne.
      why: Tekste kalbama tik apie diferentą į laivagalį.
    paragraph-6-alone:
      applied: Ypatinga balasto tvarka tinka tik žalios naftos tanklaiviui, kuriam netaikoma 11 dalis.
      why: Tekste ji prilyginama tik 6 dalies įvykdymui.
    lost-area-formula:
      applied: Plotų suma turi siekti J, L_t ir B bei dvigubo D sumos sandaugą.
      why: Mūsų angliško teksto kopijoje formulės nėra; ji išspausdinta Prancūzijos „Division 213“.
    undrawn-shell:
      applied: >-
        Įskaitomos tik nubraižytos patalpos. Administracija paliudija laivą, kuriam reikia nubraižytų patalpų
        nedengiamos apkalos arba kurio krovinio cisternos nenubraižytos.
      why: Iš laivo failo nematyti tokios patalpos pločio ar aukščio.
    lost-reduction:
      applied: >-
        J mažinamas dydžiu a, iš kurio atimta abiejų nuotėkių suma, padalyta iš keturgubo leistino nuotėkio. Jis
        niekada nedidėja ir yra bent 0,2. Tuo besiremiantį laivą paliudija Administracija.
      why: Mūsų angliško teksto kopijoje formulės nėra, o Prancūzijos „Division 213“ ji išspausdinta be skliaustų.
    clear-of-the-bilge:
      applied: Plotis matuojamas virš penktadalio borto aukščio, o bent kur per siaura patalpa prie šono neįskaitoma.
      why: Taip nurodyta vienodame aiškinime.
    side-of-a-double-bottom:
      applied: Įskaitoma ir dvigubo dugno šoninė apkala, jei skyrius pakankamai aukštas ir platus.
      why: 13 dalyje įskaitoma kiekvienos patalpos šoninė apkala.

  pump-room-protection/mepc117:
    cargo-pump-rooms:
      applied: Taikoma tik krovinio siurblinei. Po ja gali būti balasto ar kuro, o šachta gali užimti pusę to aukščio.
      why: Taip nurodyta vienodame aiškinime.
    one-height:
      applied: Siurblinė, kurios dugno apkala yra taip aukštai, atitinka 2 dalį.
      why: Abiejose dalyse matuojamas tas pats aukštis nuo bazinės linijos.

  single-hull-phase-out/mepc117:
    within-the-next:
      applied: 19 taisyklę atitinkančiam tanklaiviui išimtis taikoma pagal 1.3 punktą.
      why: Tame punkte reikalaujama mažiau, todėl jis apima visus tokius laivus.
    distilled-by-340:
      applied: Laivo faile nurodoma iki 340 °C distiliuojama dalis, o dyzelinas laikomas distiliatu.
      why: Bandymą gali atlikti tik laboratorija.
    rules-of-1982:
      applied: Tanklaivis atitinka tuos reikalavimus, jei turi apsaugai išdėstytas izoliuotojo balasto cisternas.
      why: Taip nurodyta vienodame aiškinime.
    raking-of-older-tankers:
      applied: Nuo 20 000 t Administracija paliudija, kad laivas atlaiko 28 taisyklės dugno perrėžimą.
      why: Toje taisyklėje nustatytas šis dydis, o pažeidimas skaičiuojamas tik naujesniems tanklaiviams.
    new-forebody:
      applied: Lentelėje naudojama laivo faile nurodyta perdavimo data.
      why: >-
        Pagal vienodą aiškinimą iki 1996 m. liepos 6 d. baigta nauja priekinė ir krovinio dalis gali lemti vėlesnę
        datą. Į tai neatsižvelgiama, todėl tokio laivo terminas gali būti vėlesnis nei rodomas.

  hypothetical-outflow/dk1991:
    share-of-both-sums:
      prints: (II) formulėje dingę skliaustai.
      applied: Imamas abiejų sumų trečdalis.
      why: (III) formulėje skliaustai yra.
    letter-l:
      prints: 1c čia ir cisternų dydžio taisyklėje
      applied: Tai l_c.
      why: Pažeidimų prielaidose apibrėžtas tik šis žymuo.

  hypothetical-outflow/dk2001:
    lost-formulas:
      prints: Leidime formulės dingusios.
      applied: Jos imamos tokios, kaip 1991 m. leidime.
      why: Viskas, ką abiejuose leidimuose galima perskaityti, sutampa.

  hypothetical-outflow/mepc117:
    scope-of-tank-size:
      applied: Taisyklė taikoma naftos tanklaiviams, kuriems taikoma krovinio cisternų dydžio taisyklė.
      why: Ji reikalinga tik tos taisyklės nuotėkio ribai, kuri kitiems laivams netaikoma.
    which-tanks:
      applied: >-
        Įskaitomas visas kiekvienos išvardytos krovinio, nusodinimo ir kuro cisternos tūris. Sparninė cisterna liečia
        šoninę apkalą, o visos kitos yra centrinės. Balasto cisterna laikoma izoliuotojo balasto cisterna ir
        neįskaitoma.
      why: Tekste įskaitomos visos pramuštos cisternos, išskyrus izoliuotojo balasto.
    touching-is-no-breach:
      applied: Pažeidimas, kuris pertvarą tik liečia, jos nepramuša.
      why: Tekste tai nenurodyta.
    edges-that-meet:
      applied: Dviejų cisternų galai, dugnai ar viršūs sutampa, jei juos skiria ne daugiau kaip 0,05 m.
      why: Laivų failuose skaičiai apvalinami.
    wing-width:
      applied: b_i yra cisternos y nuo pažeisto borto. Sparninės cisternos b_i lygus 0, todėl ji įskaitoma visa.
      why: y yra mažiausias atstumas nuo apkalos ir niekada neviršija pločio ties krovinine vaterlinija.
    forward-damage:
      applied: Didesnysis dugno pažeidimas visas yra priekinėje dalyje.
      why: Taip nurodyta suvienodintame aiškinime.
    across-the-boundary:
      applied: Mažesnysis dugno pažeidimas gali siekti priekinę dalį.
      why: Kitaip ribą kertančios padėtys liktų neįvertintos.
    credit-always-taken:
      applied: >-
        Lengvata taikoma visada, kai pažeidimas pramuša sparnines cisternas abiejuose nurodyto tuščio sparninio
        skyriaus ar sparninės balasto cisternos galuose, o tas skyrius yra tokio pat aukščio kaip cisterna, kuriai ji
        taikoma. Nuo tos cisternos jį gali skirti ne daugiau kaip 0,05 m, o nuo kitos – ne daugiau kaip dvigubai tiek.
        Jokiai cisternai lengvata netaikoma dukart.
      why: Tekstas šią lengvatą numato, ir projektuotojas ja pasinaudotų. Nenurodytame skyriuje galėtų būti naftos.
    half-in-words:
      applied: >-
        Nurodyta šachta, užimanti daugiau nei pusę dvigubo dugno aukščio arba pažymėta kaip didelė, lemia h_i. Šachtų
        dydį ir jų vamzdžių sklendes vertina inspektorius.
      why: Tekste nenurodyta, kokio dydžio šachta laikoma didele.
    which-four:
      applied: >-
        Prie keturių cisternų priskiriamos tik krovinio ir nusodinimo cisternos, esančios žemiau, nei siekia
        pažeidimas.
      why: Švelnesnė formulė skatina dalyti krovinį į skyrius, o kuro cisterna ar cisterna ant denio jo nedalija.
    accepted-or-not:
      applied: >-
        Ar Administracija pripažino sistemą, nurodoma laivo faile. Jos našumas (pusė didžiausios pramuštos cisternos
        per dvi valandas) ir vamzdynas neskaičiuojami.
      why: Lengvatą suteikia Administracija.
    moulded-volumes:
      applied: Nubraižytos cisternos tūris imamas pagal teorines linijas, neatimant konstrukcijų.
      why: Taip tūrį matuoja 1.26 taisyklė, o ši taisyklė skvarbos nenumato.

  intact-stability/dk2001:
    reaches-back:
      applied: Ši taisyklė pagal savo datas taikoma ir Danijos laivams, kurių kilis padėtas anksčiau.
      why: Pastaba, paliekanti galioti ankstesnes redakcijas, netaikoma, kai vėlesniame tekste nustatyta kitaip.
    conversions-after:
      applied: Pertvarkymas vieną iš nurodytų dienų neįskaitomas, nors IMO tekste įskaitomas.
      why: Daniškame tekste parašyta „po“, ir taikome taip, kaip išspausdinta.
    cut-short:
      prints: Ištrauka dukart nutrūksta, ir joje dingę du iš trijų plotų.
      applied: Jie imami pagal peržiūrėto Priedo 27 taisyklę.
      why: Viskuo, ką galima perskaityti, ta taisyklė sutampa su šia.

  intact-stability/mepc117:
    slack-ballast:
      applied: >-
        Skaičiuojamoje būklėje kiekviena balasto cisterna, net tuščia ar pilna, turi didžiausią laisvojo paviršiaus
        momentą, kokį jai be posvyrio suteikia bet koks užpildymas. Tai, ko iki jo trūksta jos pačios skysčiui,
        įskaitoma kaip sunkio centro pakilimas. Masės lieka tokios, kokios nurodytos.
      why: Tekste balasto cisternos visose būklėse laikomos iš dalies užpildytomis, bet užpildymas nenurodytas.
    sinking:
      applied: >-
        Skaičiuojamos būklės, kurioje laivas skęsta, GM0 ir atstatomieji pečiai lygūs 0, todėl ji reikalavimų
        neatitinka.
      why: Tekste savaime suprantama, kad laivas plūduriuoja.
    worse-side:
      applied: >-
        Apskaičiuotoje kreivėje kiekvienam posvyriui imamas mažesnis iš abiejų bortų pečių, skysčiams laisvai judant,
        kol laivas atsigula ant borto. Užliejimo kampas yra mažiausias posvyris į bet kurį bortą, kuriam esant panyra
        anga be nuo oro sąlygų sandaraus uždarymo.
      why: Tekste bortas nenurodytas, o laivas gali pasvirti į bet kurį.
    supplied-curves:
      applied: >-
        Kreivės taškai jungiami tiesėmis. Jei kreivė baigiasi leisdamasi, laikoma, kad ji nebekyla. Tai, kam reikia
        nepateiktos kreivės dalies, lieka nenustatyta.
      why: Tekste nenurodyta, kaip smulkiai ir iki kur brėžti kreivę.
    any-greater-angle:
      applied: Petys gali būti pasiektas ties bet kuriuo didesniu kreivės kampu, taip pat ir už užliejimo kampo.
      why: Viršutinės ribos tekste nenustatyta.
    preferably-more:
      applied: Privalomas yra mažiausias kampas. Iš vienodų viršūnių imama pirmoji.
      why: Tekste minimas didesnis kampas tik pageidautinas.
    procedures-excuse-nothing:
      applied: >-
        Paliudijimas reiškia, kad procedūros atitinka šią dalį arba kad laivui jų nereikia. Išvardytos būklės, kurių
        ribose procedūros turi išlaikyti laivą, vis tiek turi atitikti kriterijus.
      why: Procedūros yra priemonė kriterijams įvykdyti.
    standard-loading:
      applied: >-
        Kiekviena krovinio cisterna pripildoma iki lygio, kuriam esant tūrio vertikaliojo momento ir paviršiaus
        inercijos momento suma didžiausia. Krovinys sveria tiek, kad laivo KM būtų mažiausias, kai atsargos pilnos ir
        yra 1 % balasto. Kiekvienos balasto cisternos laisvasis paviršius yra didžiausias. GM0 pataisomas pagal
        inercijos momentus be posvyrio, o GZ kreivė – pagal skysčių persislinkimą.
      why: Vieningas aiškinimas šią apkrovą laiko blogiausia.
    filling-the-model:
      applied: >-
        KM nustatomas be diferento iki krovininės vaterlinijos. Atsargomis laikomos kuro cisternos ir neįvardytos
        paskirties patalpos, pripildytos kurioje nors būklėje. Kiekviena pripildyta 98 %, o tankis yra didžiausias iš
        nurodytų. Išvardytų būklių svoriai neįskaitomi.
      why: Aiškinime nenurodyta nei grimzlė, nei pripildymas, o nurodytas svoris gali būti krovinys.
    without-a-model:
      applied: >-
        Ši apkrova tikrinama visada, kai nubraižyta krovinio cisterna, o be tuščio laivo duomenų lieka neišspręsta.
        Kitam laivui ją atstoja Administracijos paliudijimas.
      why: >-
        Iš pateiktų kreivių jos rasti negalima, o nenurodžius tuščio laivo patikrinimo neturi būti išvengiama.
    every-combination:
      applied: Blogiausią apkrovą gali pakeisti visų krovinio ir balasto derinių analizė.
      why: Vieningas aiškinimas leidžia abu būdus.
  definitions/annex-scope:
    same-tonnage:
      applied: >-
        Jei taisyklė naftos tanklaiviams taikoma nuo tam tikros bendrosios talpos, kito laivo naftos krovinio
        patalpoms ji taikoma nuo tos pačios.
      why: Tekstas naftos tanklaivių reikalavimus išplečia tokius, kokie jie yra.
    separable-cargo:
      applied: Išimtis netaikoma tanklaiviui, kurio kroviniu nurodyta žalia nafta ar dyzelinas.
      why: Tekste išimtis daroma tik produktams, kurių neįmanoma atskirti nuo vandens ir stebėti.
  definitions/annex-waivers:
    exemptions-weighed:
      applied: >-
        Išimtis panaikina visą joje nurodytą taisyklę. Į ją atsižvelgiama 12, 13, 14 ir 29–33 taisyklėse, o kitos
        tikrinamos nepaisant jos.
      why: Tai įrangos taisyklės. Laivo konstrukciją vietoj kitų taisyklių gali įvertinti tik Administracija.
    arctic-voyages:
      applied: Nuo 2017 m. įskaitomi ir reisai Arkties vandenyse. Punktai čia išlaiko ankstesnius numerius.
      why: Rezoliucija MEPC.265(68) matyta tik Singapūro teisės akte, kur tai 3.5.2.2 punktas.
  sludge-tanks/mepc117:
    text-of-2007:
      applied: Ši redakcija remiasi Maltos perspaudu.
      why: Turimas angliškas tekstas yra 2011 m.
    advised-capacity:
      applied: Rekomenduojama talpa atitinka vienodąjį aiškinimą 16.1.
      why: Tekste skaičius nenurodytas.
    advice-only:
      applied: >-
        Tona šlamo laikoma kubiniu metru, o balastas kuro
        tankuose pridedamas esant bet kuriai kilio datai. Į mažesnį tanką atkreipiamas dėmesys, bet tai nėra
        pažeidimas.
      why: Aiškinimas yra rekomendacinis ir leidžia bet kokį kitą pagrįstą būdą.
  sludge-tanks/mepc187:
    older-ships-spared:
      applied: >-
        To reikalaujama iš visų laivų. Inspektorius gali atsižvelgti į aiškinimą, kuriuo senesni laivai buvo atleisti.
      why: TJO aiškinimas atleido iki 2014 m. perduotus laivus, bet, pavyzdžiui, Danija juo nesivadovavo.
  sludge-tanks/mepc266:
    text-of-2017:
      applied: >-
        Ši redakcija remiasi Airijos perspaudu. Jos įsigaliojimo diena ir 3.3.2, 3.4 bei 4 punktai matyti tik
        neoficialiuose puslapiuose.
      why: Autentiško angliško rezoliucijos MEPC.266(68) teksto neturima.
    last-survey:
      applied: Laikoma, kad apžiūra atlikta iki 2022 m. balandžio arba per 63 mėnesius nuo pristatymo, jei tai vėliau.
      why: Liudijimas galioja ne ilgiau kaip penkerius metus ir gali būti pratęstas trims mėnesiams.
  discharge-connection/mepc117:
    surveyed-ships:
      applied: >-
        Jungties reikalaujama iš laivų, apžiūrimų pagal 6 taisyklę. Nurodytas flanšas tikrinamas pagal vardinius
        matmenis. Vienintelis punktas cituojamas kaip 1.
      why: Tekste nenurodyta nei talpa, nei tolerancija, o punktas nenumeruotas.
  oil-filtering/mepc265:
    arctic-waiver:
      applied: Atleidimas reisams Arkties vandenyse remiasi Jungtinės Karalystės teisės aktu.
      why: Autentiško angliško rezoliucijos MEPC.265(68) teksto neturima.
  ballast-and-forepeak/mepc117:
    any-part-forward:
      applied: >-
        Nurodytas naftos tankas neatitinka, jei kuri nors jo dalis yra priekyje už taraninės pertvaros arba jis siekia
        priekinį L galą. Visa kita paliudija inspektorius.
      why: Laivo faile nebūtina nurodyti visų tankų su nafta, pavyzdžiui, tepalinės alyvos.
    equipment-of-14:
      applied: Įranga – tai 14.6 filtras su 14.7 signalizacija ir stabdymu.
      why: Tekste minima 14.2 taisyklė nukreipia į juos.
  oil-record-book/mepc117:
    electronic-book:
      applied: Inspektorius gali pripažinti patvirtintą elektroninį žurnalą.
      why: Teigiama, kad tai leidžia rezoliucija MEPC.314(74), bet jos teksto neturima.
  cargo-record-book/mepc117:
    electronic-book:
      applied: Inspektorius gali pripažinti patvirtintą elektroninį žurnalą.
      why: Teigiama, kad tai leidžia rezoliucija MEPC.314(74), bet jos teksto neturima.
  slop-tanks/mepc117:
    lesser-capacity:
      applied: >-
        Abi talpos yra grynieji tūriai, o į laivo talpą įeina nusodinimo tankai. Mažesnei daliai reikia
        Administracijos pripažinimo bet kuriuo pagrindu, kurio laivo failas neatmeta. Nesiekdamas mažiausios tokios
        dalies, laivas neatitinka.
      why: Tekste nenurodytas pripildymas, o kiekviena mažesnė dalis palikta Administracijai.
    run-together:
      applied: Dalys yra 2 %, 2 % ir 1 %, o plovimas – pagal 33 taisyklę.
      why: Taip nurodyta Prancūzijos Division 213.
      prints: Dalys susilieja su punktų numeriais į .12, .22 ir .31, o plovimui nurodyta 3 taisyklė.
  discharge-piping/mepc117:
    washing-fitted:
      applied: Punktas taikomas ir tanklaiviui, kuriame plovimo žalia nafta sistema įrengta neprivalomai.
      why: Žodžiai gali reikšti tanklaivį, kuriame ji įrengta, arba tokį, kuriam ji privaloma. Tai griežtesnė reikšmė.
  antarctic-oils/mepc189:
    oils-on-board:
      applied: Laikoma, kad rajone laive yra visi nurodyti naftos kroviniai. Kuras vertinamas kaip kita nei žalia nafta.
      why: Laivo failas reiso neaprašo, o šis kriterijus griežtesnis.
  antarctic-oils/mepc256:
    ballast-added:
      applied: Draudimas naudoti šią naftą kaip balastą remiasi Jungtinės Karalystės teisės aktu.
      why: Autentiško angliško rezoliucijos MEPC.256(67) teksto neturima.
  arctic-fuel/mepc329:
    enacted-text:
      applied: >-
        1 ir 2 punktai remiasi Jungtinės Karalystės teisės aktu. Pirmosios dvi datos ir 3 bei 4 punktai matyti tik
        neoficialiuose puslapiuose. Ar laivas plaukia į Arkties vandenis, nurodo laivo failas.
      why: Autentiško angliško rezoliucijos MEPC.329(76) teksto ir 46.2 taisyklės ribos neturima.
    bound-not-built:
      applied: >-
        Vėlesnė data skirta laivams, kuriems taikoma 12A taisyklė arba Poliarinio kodekso II-A 1.2.1. Savanoriškas
        laikymasis nieko nesuteikia. Kodekso taikymo sritis remiasi Kanados teisės aktu.
      why: Tekste kalbama apie laivus, kuriems jie taikomi, nors santraukose dažnai teigiama kitaip.

sources:
  Meddelelser B 1991: „Meddelelser B“ 1991
  Meddelelser B 2001: „Meddelelser B“ 2001
  Danish rules before 1991: Danijos taisyklės iki 1991 m.
  MARPOL Annex I: MARPOL I priedą
  Resolution MEPC.110(49); the integrals are those of the explanatory notes MEPC.122(52), A 4: >-
    Rezoliucija MEPC.110(49); integralai – iš aiškinamojo rašto MEPC.122(52), A 4
  Resolution MEPC.117(52), with 1.28.9 from resolution MEPC.141(54): >-
    Rezoliucija MEPC.117(52), su 1.28.9 taisykle iš rezoliucijos MEPC.141(54)
  The Danish rules before chapter IX of 7 January 1991: >-
    Danijos taisyklės, galiojusios iki 1991 m. sausio 7 d. IX skyriaus
  Meddelelser fra Søfartsstyrelsen B, chapter IX of 7 January 1991: >-
    „Meddelelser fra Søfartsstyrelsen B“, 1991 m. sausio 7 d. IX skyrius
  Meddelelser fra Søfartsstyrelsen B, chapter XXI of 1 July 2001: >-
    „Meddelelser fra Søfartsstyrelsen B“, 2001 m. liepos 1 d. XXI skyrius
  Resolution MEPC.117(52), the revised MARPOL Annex I: Rezoliucija MEPC.117(52), peržiūrėtas MARPOL I priedas
  Resolution MEPC.122(52), in the German print of VkBl. 2007 S. 362: >-
    Rezoliucija MEPC.122(52), vokiškas leidimas VkBl. 2007 S. 362
  Resolution MEPC.248(66): Rezoliucija MEPC.248(66)
  Resolution MEPC.343(78): Rezoliucija MEPC.343(78)
  Resolution MEPC.146(54), in the German print of VkBl. 2007 S. 362: >-
    Rezoliucija MEPC.146(54), vokiškas leidimas VkBl. 2007 S. 362
  Resolution MEPC.141(54), annex, section 2: Rezoliucija MEPC.141(54), priedas, 2 skirsnis
  Resolution MEPC.141(54), annex, section 4: Rezoliucija MEPC.141(54), priedas, 4 skirsnis
  Resolution MEPC.187(59): Rezoliucija MEPC.187(59)
  Resolution MEPC.189(60): Rezoliucija MEPC.189(60)
  Resolution MEPC.256(67): Rezoliucija MEPC.256(67)
  Resolution MEPC.265(68): Rezoliucija MEPC.265(68)
  Resolution MEPC.266(68): Rezoliucija MEPC.266(68)
  Resolution MEPC.329(76): Rezoliucija MEPC.329(76)
  exceptions and equivalents (4, 5): išimtys ir lygiavertės priemonės (4, 5)
  surveys and certificates (6 to 11): apžiūros ir liudijimai (6–11)
  control of discharges (15, 34): išleidimo kontrolė (15, 34)
  reception facilities (38): priėmimo įrenginiai (38)
  platforms (39): platformos (39)
  ship-to-ship transfers (40 to 42): perpumpavimas iš laivo į laivą (40–42)
  audits and the Polar Code (44 to 47): auditas ir Poliarinis kodeksas (44–47)
