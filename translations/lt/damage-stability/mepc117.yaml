# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Dalijimas į skyrius ir avarinis stovumas

clauses:
  "1":
    title: Laivai ir būklės, kuriems taikoma
    summary: >-
      Taikoma nustatytos ar didesnės bendrosios talpos 1.28.2 taisyklės datų klasės naftos tanklaiviams. Jie turi
      atlaikyti tariamąjį pažeidimą esant bet kuriai grimzlei su visu ar daliniu kroviniu. Balastinės būklės, kai
      krovinio cisternose yra tik likučių, nenagrinėjamos.
  "1.1":
    title: Pažeidimo atvejų išsamumas, ilgi laivai
    summary: >-
      Kai L didesnis nei {long_ship}. Administracija paliudija, kad išvardyti atvejai apima kiekvieną pakrauto laivo
      grimzlę, tariamuosius šono ir dugno pažeidimus bei visus mažesnius, bet pavojingesnius pažeidimus bet kurioje
      laivo vietoje. Kai atvejai skaičiuojami, paliudyti lieka tik būklių parinkimą.
  "1.2":
    title: Pažeidimo atvejų išsamumas, vidutiniai laivai
    summary: >-
      Kai L didesnis nei {short_ship}, bet ne didesnis nei {long_ship}. Administracija paliudija, kad išvardyti
      atvejai apima kiekvieną pakrauto laivo grimzlę, tariamuosius šono ir dugno pažeidimus bei visus mažesnius, bet
      pavojingesnius pažeidimus bet kur, tik ne ties laivagalio mašinų skyriaus pertvara. Ši patalpa užliejama kaip
      vienas skyrius. Kai atvejai skaičiuojami, paliudyti lieka tik būklių parinkimą.
  "1.3":
    title: Pažeidimo atvejų išsamumas, trumpi laivai
    summary: >-
      Kai L ne didesnis nei {short_ship}. Administracija paliudija, kad išvardyti atvejai apima kiekvieną pakrauto
      laivo grimzlę, tariamuosius šono ir dugno pažeidimus bei visus mažesnius, bet pavojingesnius pažeidimus bet kur
      tarp gretimų skersinių pertvarų, išskyrus mašinų skyrių. Trumpiausiems laivams ji gali sušvelninti kriterijus.
      Kai atvejai skaičiuojami, paliudyti lieka tik būklių parinkimą.
  "1.3.relaxed":
    title: Lengvata trumpiausiems laivams
    summary: >-
      Įskaitoma tik tada, kai ja remiamasi. Administracija paliudija, kad sušvelnino kriterijus ne ilgesniam už
      nustatytą ilgį laivui, kuris negalėtų jų atitikti iš esmės nepakenkdamas eksploatacijai, ir kad laivas atitinka
      sušvelnintus kriterijus.
  "1.port":
    title: Būklės uoste
    summary: >-
      Kai būklei uoste nenurodytas nei pakrovimas, nei pažeidimo atvejai ir nepasakyta, ar yra krovinio,
      Administracija paliudija, kad jo nėra arba kad šią būklę apima kitų būklių atvejai.
  "2":
    title: Tariamasis pažeidimas
    summary: >-
      Pažeidimo dydis ir tai, kurias pertvaras bei vamzdžius jis pramuša.
      Didesniems tanklaiviams pridedamas dugno perrėžimas.
  "2.1":
    title: Šono pažeidimas
    summary: >-
      Šono pažeidimo dydis vienodas per visą laivo ilgį.
  "2.1.1":
    title: Šono pažeidimo išilginis matmuo
    summary: >-
      Ilgis didėja kartu su L iki viršutinės ribos.
  "2.1.2":
    title: Šono pažeidimo skersinis matmuo
    summary: >-
      Pažeidimas įsiskverbia per nustatytą B dalį, bet neviršija viršutinės ribos. Matuojama statmenai centrinei
      linijai, vasaros krovininės vaterlinijos lygyje.
  "2.1.3":
    title: Šono pažeidimo vertikalus matmuo
    summary: >-
      Pažeidimas apima visą laivo aukštį virš pagrindinės linijos.
  "2.2":
    title: Dugno pažeidimas
    summary: >-
      Matmenys nustatyti atskirai priekinei laivo daliai, kurią sudaro nustatyta L dalis, ir likusiai daliai.
  "2.2.1":
    title: Dugno pažeidimo išilginis matmuo
    summary: >-
      Ilgis didėja kartu su L iki viršutinės ribos, kuri priekinėje dalyje didesnė.
  "2.2.2":
    title: Dugno pažeidimo skersinis matmuo
    summary: >-
      Plotis yra nustatyta B dalis, bet neviršija viršutinės ribos, kuri priekinėje dalyje didesnė.
  "2.2.3":
    title: Dugno pažeidimo vertikalus matmuo
    summary: >-
      Pažeidimas pakyla virš pagrindinės linijos per nustatytą B dalį, bet neviršija viršutinės ribos.
  "2.3":
    title: Mažesnis pažeidimas
    summary: >-
      Mažesnį pažeidimą taip pat reikia apskaičiuoti, jei po jo laivo būklė būtų blogesnė.
  "2.4":
    title: Tankiai išdėstytos pertvaros
    summary: >-
      Kai pažeidimas gali kirsti skersines pertvaras, o tarpai tarp jų mažesni už šono pažeidimo ilgį, ne visos jos
      laikomos sandariomis.
  "2.5":
    title: Pažeidimas tarp pertvarų
    summary: >-
      Kai pažeidimas imamas tarp skersinių pertvarų, jos lieka sveikos, kaip ir sparninių bei dvigubo dugno cisternų
      pertvaros. Yra dvi išimtys.
  "2.5.1":
    title: Trumpi skyriai
    summary: >-
      Pertvara pramušama, jei atstumas iki gretimos mažesnis už šono pažeidimo ilgį.
  "2.5.2":
    title: Pakopos ir nišos
    summary: >-
      Pertvara pramušama, jei pažeidimas pasiekia joje esančią ilgesnę nei {longest_step} pakopą ar nišą. Pakopos ties
      afterpiko cisterna nepaisoma.
  "2.6":
    title: Užliejimas neplinta vamzdžiais
    summary: >-
      Inspektorius paliudija, kad jokiu tariamojo pažeidimo pasiekiamu vamzdžiu, kanalu ar tuneliu vanduo negali
      patekti į skyrių, kuris tuo pažeidimo atveju laikomas sausu.
  "3":
    title: Avarinio stovumo kriterijai
    summary: >-
      Ką laivas turi atitikti kiekvienu pažeidimo atveju.
  "3.1":
    title: Angos virš galutinės vaterlinijos
    summary: >-
      Kiekviena anga, pro kurią gali plisti užliejimas, turi likti virš galutinės vaterlinijos, įskaitant oro
      vamzdžius ir nuo oro poveikio sandarias duris bei liukus. Išimtis taikoma tik vandeniui nelaidžioms landoms, su
      deniu sulygintiems dangčiams ir mažiems krovinio liukams, nuotoliniu būdu valdomoms stumdomosioms durims ir
      aklinams iliuminatoriams.
  "3.2":
    title: Galutinis posvyrio kampas
    summary: >-
      Posvyris po užliejimo ribojamas. Riba didesnė, jei denio kraštas nepanyra.
  "3.3":
    title: Liekamasis stovumas
    summary: >-
      GZ kreivė turi išlikti teigiama {least_range} intervale už pusiausvyros padėties ir jame pasiekti nustatytą petį
      bei plotą. Šiame intervale negali panirti jokia neapsaugota anga į sausą patalpą.
  "3.4":
    title: Stovumas užliejimo metu
    summary: >-
      Administracija paliudija, kad kiekvienu pažeidimo atveju laivo stovumas pakankamas ne tik galutiniu, bet ir
      tarpiniais etapais. Apskaičiuoti ar išvardyti etapai turi atitikti galutinio etapo kriterijus. Apskaičiuotų
      paliudyti nereikia.
  "3.5":
    title: Mechaninis išlyginimas neįskaitomas
    summary: >-
      Administracija paliudija, kad rezultatai nesiremia išlyginimu sklendėmis, pertekėjimo vamzdžiais ar kitomis
      mechaninėmis priemonėmis ir kad per visą išlyginimą laivas išlaiko pakankamą liekamąjį stovumą. Dideliais
      kanalais sujungtas patalpas galima laikyti viena.
  "4":
    title: Skaičiavimų pagrindas
    summary: >-
      Administracija paliudija, kad pažeidimų skaičiavimai atspindi šį laivą, jo skyrius ir skysčius ir atlikti pagal
      tolesnes nuostatas dėl pakrovimo, pralaidumo, antstatų ir laisvųjų paviršių. Kai atvejai skaičiuojami, ji
      paliudija tik tai, kad išvardyti antstatai nelaidūs vandeniui.
  "4.1":
    title: Pakrovimas ir prarasti skysčiai
    summary: >-
      Skaičiuojant atsižvelgiama į tuščias ar nepilnas cisternas, krovinio tankį ir ištekantį skystį.
  "4.2":
    title: Pralaidumo vertės
    summary: >-
      Kiekvienos rūšies patalpai taikomas nustatytas pralaidumas. Pramušta cisterna netenka viso skysčio ir prisipildo
      jūros vandens iki galutinės vaterlinijos. Jei skaičiuojant skysčių cisternai ar į išvardytas patalpas
      nepatenkančiam tūriui taikoma mažesnė vertė, ją paliudija Administracija.
  "4.3":
    title: Antstatų plūdrumas
    summary: >-
      Tiesiai virš šono pažeidimo antstatas plūdrumo nesuteikia. Likusią jo dalį galima įskaityti, jei ji sandariai
      atskirta (leidžiamos ir varstomosios durys), o jos angos lieka virš galutinės vaterlinijos.
  "4.4":
    title: Laisvojo paviršiaus pataisa
    summary: >-
      Kiekvieno skyriaus pataisa imama esant {free_surface_heel} posvyriui. Nepilnoms cisternoms Administracija gali
      nustatyti didesnį kampą.
  "4.5":
    title: Skystųjų atsargų laisvieji paviršiai
    summary: >-
      Kiekvienai skystųjų atsargų rūšiai nepilna laikoma bent didžiausią poveikį turinti centrinė cisterna arba
      skersinė cisternų pora.
  "5":
    title: Informacija laive
    summary: >-
      Ką patvirtinta forma turi turėti kapitonas arba už nesavaeigį tanklaivį atsakingas asmuo.
  "5.1":
    title: Patvirtinta pakrovimo informacija
    summary: >-
      Inspektorius paliudija, kad kapitonas turi patvirtintą informaciją, kaip pakrauti ir paskirstyti krovinį, kad
      laivas atitiktų šią taisyklę.
  "5.2":
    title: Patvirtinti avarinio stovumo duomenys
    summary: >-
      Inspektorius paliudija, kad kapitonas turi patvirtintus duomenis, rodančius, kaip laivas atitinka avarinio
      stovumo kriterijus ir kokį poveikį turi suteiktos lengvatos.
  "6":
    title: Įvertintas dugno perrėžimas
    summary: >-
      Taikoma nustatyto ar didesnio dedveito 1.28.6 taisyklės datų klasės tanklaiviams. Administracija paliudija, kad
      tarp išvardytų atvejų yra perrėžimas, pramušantis tik išorinį dugną. Jis tęsiasi nuo priekinio statmens
      laivagalio link per L dalį, priklausančią nuo dedveito, o jo plotis yra nustatyta B dalis. Apskaičiuoti atvejai
      jį apima, ir jų paliudyti nereikia.
  "6.1":
    title: Dugno perrėžimo ilgis
    summary: >-
      Jis tęsiasi nuo priekinio statmens laivagalio link.
  "6.1.1":
    title: Didesni laivai
    summary: >-
      Nuo nustatyto dedveito imama didesnė L dalis.
  "6.1.2":
    title: Mažesni laivai
    summary: >-
      Kai dedveitas mažesnis, imama mažesnė L dalis.
  "6.2":
    title: Dugno perrėžimo plotis
    summary: >-
      Jis lygus nustatytai B daliai ir gali būti bet kurioje dugno vietoje.
  "6.3":
    title: Dugno perrėžimo aukštis
    summary: >-
      Pramušamas tik išorinis korpusas.

symbols:
  is_watertight: ar dėl uždarymo anga gali būti po vandeniu
  final_waterlines: pažeidimo atvejai ties galutine vaterlinija
