# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Dalijimas į skyrius ir avarinis stovumas

clauses:
  "1":
    title: Laivai ir būklės, kuriems taikoma
    summary: >-
      Taikoma bet kokios talpos naujiems naftos tanklaiviams. Jie turi atlaikyti tariamąjį pažeidimą esant bet kuriai
      grimzlei su visu ar daliniu kroviniu. Balastinės būklės, kai krovinio cisternose yra tik likučių,
      nenagrinėjamos.
  "1.a":
    title: Pažeidimo atvejų išsamumas, ilgi laivai
    summary: >-
      Kai L didesnis nei {long_ship}. Administracija paliudija, kad išvardyti atvejai apima kiekvieną pakrauto laivo
      grimzlę, tariamuosius šono ir dugno pažeidimus bei visus mažesnius, bet pavojingesnius pažeidimus bet kurioje
      laivo vietoje. Kai atvejai skaičiuojami, paliudyti lieka tik būklių parinkimą.
  "1.b":
    title: Pažeidimo atvejų išsamumas, vidutiniai laivai
    summary: >-
      Kai L didesnis nei {short_ship}, bet ne didesnis nei {long_ship}. Administracija paliudija, kad išvardyti
      atvejai apima kiekvieną pakrauto laivo grimzlę, tariamuosius šono ir dugno pažeidimus bei visus mažesnius, bet
      pavojingesnius pažeidimus bet kur, tik ne ties laivagalio mašinų skyriaus pertvara. Ši patalpa užliejama kaip
      vienas skyrius. Kai atvejai skaičiuojami, paliudyti lieka tik būklių parinkimą.
  "1.c":
    title: Pažeidimo atvejų išsamumas, trumpi laivai
    summary: >-
      Kai L ne didesnis nei {short_ship}. Administracija paliudija, kad išvardyti atvejai apima kiekvieną pakrauto
      laivo grimzlę, tariamuosius šono ir dugno pažeidimus bei visus mažesnius, bet pavojingesnius pažeidimus bet kur
      tarp gretimų skersinių pertvarų, išskyrus mašinų skyrių. Trumpiausiems laivams ji gali sušvelninti kriterijus.
      Kai atvejai skaičiuojami, paliudyti lieka tik būklių parinkimą.
  "2":
    title: Tariamasis pažeidimas
    summary: >-
      Pažeidimo dydis ir tai, kurias pertvaras bei vamzdžius jis pramuša.
  "2.a":
    title: Šono pažeidimas
    summary: >-
      Šono pažeidimo dydis vienodas per visą laivo ilgį.
  "2.a.1":
    title: Šono pažeidimo išilginis matmuo
    summary: >-
      Ilgis didėja kartu su L iki viršutinės ribos.
  "2.a.2":
    title: Šono pažeidimo skersinis matmuo
    summary: >-
      Pažeidimas įsiskverbia per nustatytą B dalį, bet neviršija viršutinės ribos. Matuojama statmenai centrinei
      linijai, vasaros krovininės vaterlinijos lygyje.
  "2.a.3":
    title: Šono pažeidimo vertikalus matmuo
    summary: >-
      Pažeidimas apima visą laivo aukštį virš pagrindinės linijos.
  "2.b":
    title: Dugno pažeidimas
    summary: >-
      Matmenys nustatyti atskirai priekinei laivo daliai, kurią sudaro nustatyta L dalis, ir likusiai daliai.
  "2.b.1":
    title: Dugno pažeidimo išilginis matmuo
    summary: >-
      Ilgis didėja kartu su L iki viršutinės ribos, kuri vienoda per visą laivo ilgį.
  "2.b.2":
    title: Dugno pažeidimo skersinis matmuo
    summary: >-
      Plotis yra nustatyta B dalis, bet neviršija viršutinės ribos, kuri priekinėje dalyje didesnė.
  "2.b.3":
    title: Dugno pažeidimo vertikalus matmuo
    summary: >-
      Pažeidimas pakyla virš pagrindinės linijos per nustatytą B dalį, bet neviršija viršutinės ribos.
  "2.c":
    title: Mažesnis pažeidimas
    summary: >-
      Mažesnį pažeidimą taip pat reikia apskaičiuoti, jei po jo laivo būklė būtų blogesnė.
  "2.d":
    title: Tankiai išdėstytos pertvaros
    summary: >-
      Kai pažeidimas gali kirsti skersines pertvaras, o tarpai tarp jų mažesni už šono pažeidimo ilgį, ne visos jos
      laikomos sandariomis.
  "2.e":
    title: Pažeidimas tarp pertvarų
    summary: >-
      Kai pažeidimas imamas tarp skersinių pertvarų, jos lieka sveikos, kaip ir sparninių bei dvigubo dugno cisternų
      pertvaros. Yra dvi išimtys.
  "2.e.1":
    title: Trumpi skyriai
    summary: >-
      Pertvara pramušama, jei atstumas iki gretimos mažesnis už šono pažeidimo ilgį.
  "2.e.2":
    title: Pakopos ir nišos
    summary: >-
      Pertvara pramušama, jei pažeidimas pasiekia joje esančią ilgesnę nei {longest_step} pakopą ar nišą. Pakopos ties
      afterpiko cisterna nepaisoma.
  "2.f":
    title: Užliejimas neplinta vamzdžiais
    summary: >-
      Inspektorius paliudija, kad jokiu tariamojo pažeidimo pasiekiamu vamzdžiu, kanalu ar tuneliu vanduo negali
      patekti į skyrių, kuris tuo pažeidimo atveju laikomas sausu.
  "3":
    title: Avarinio stovumo kriterijai
    summary: >-
      Ką laivas turi atitikti kiekvienu pažeidimo atveju.
  "3.a":
    title: Angos virš galutinės vaterlinijos
    summary: >-
      Kiekviena anga, pro kurią galėtų plisti užliejimas, turi likti virš galutinės vaterlinijos. Oro vamzdžiai ir tik
      nuo oro poveikio sandarios durys bei liukai laikomi angomis, o tam tikri vandeniui nelaidūs uždoriai – ne.
  "3.b":
    title: Galutinis posvyrio kampas
    summary: >-
      Posvyris po užliejimo ribojamas. Riba didesnė, jei denio kraštas nepanyra.
  "3.c":
    title: Liekamasis stovumas
    summary: >-
      GZ kreivė turi išlikti teigiama {least_range} intervale už pusiausvyros padėties ir jame pasiekti nustatytą petį
      bei plotą. Šiame intervale negali panirti jokia neapsaugota anga į sausą patalpą.
  "3.d":
    title: Stovumas užliejimo metu
    summary: >-
      Administracija paliudija, kad kiekvienu pažeidimo atveju laivo stovumas pakankamas ne tik galutiniu, bet ir
      tarpiniais etapais. Apskaičiuoti ar išvardyti etapai turi atitikti galutinio etapo kriterijus. Apskaičiuotų
      paliudyti nereikia.
  "3.e":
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
  "4.a":
    title: Pakrovimas ir prarasti skysčiai
    summary: >-
      Skaičiuojant atsižvelgiama į tuščias ar nepilnas cisternas, krovinio tankį ir ištekantį skystį.
  "4.b":
    title: Pralaidumo vertės
    summary: >-
      Kiekvienos rūšies patalpai taikomas nustatytas pralaidumas. Pramušta cisterna netenka viso skysčio ir prisipildo
      jūros vandens iki galutinės vaterlinijos.
  "4.c":
    title: Antstatų plūdrumas
    summary: >-
      Tiesiai virš šono pažeidimo antstatas plūdrumo nesuteikia. Likusią jo dalį galima įskaityti, jei ji sandariai
      atskirta (leidžiamos ir varstomosios durys), o jos angos lieka virš galutinės vaterlinijos.
  "4.d":
    title: Laisvojo paviršiaus pataisa
    summary: >-
      Kiekvieno skyriaus pataisa imama esant {free_surface_heel} posvyriui. Nepilnoms cisternoms Administracija gali
      nustatyti didesnį kampą.
  "4.e":
    title: Skystųjų atsargų laisvieji paviršiai
    summary: >-
      Kiekvienai skystųjų atsargų rūšiai nepilna laikoma bent didžiausią poveikį turinti centrinė cisterna arba
      skersinė cisternų pora.
  "5":
    title: Informacija laive
    summary: >-
      Ką patvirtinta forma turi turėti kapitonas arba už nesavaeigį tanklaivį atsakingas asmuo.
  "5.a":
    title: Patvirtinta pakrovimo informacija
    summary: >-
      Inspektorius paliudija, kad kapitonas turi patvirtintą informaciją, kaip pakrauti ir paskirstyti krovinį, kad
      laivas atitiktų šią taisyklę.
  "5.b":
    title: Patvirtinti avarinio stovumo duomenys
    summary: >-
      Inspektorius paliudija, kad kapitonas turi patvirtintus duomenis, rodančius, kaip laivas atitinka avarinio
      stovumo kriterijus ir kokį poveikį turi suteiktos lengvatos.
