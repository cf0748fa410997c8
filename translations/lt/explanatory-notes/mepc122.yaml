# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: 23 taisyklės aiškinamasis raštas

clauses:
  "A 1.9":
    title: Kada tinka supaprastintas metodas
    summary: >-
      Supaprastintas metodas remiasi mažiausiais kiekvienos cisternos atstumais iki apkalos. Dėl pakopų, nišų,
      nuožulnių pertvarų ar labai išlenkto korpuso gali prireikti tikslesnio skaičiavimo.
  "A 1.10":
    title: Kombinuotieji laivai
    summary: >-
      Šie laivai paprastai neturi centrinės pertvaros ir gali viršyti tanklaivių ribą. Jiems galima taikyti atskirą
      ribą, jei skaičiavimai įtikina Administraciją, kad stipresnis korpusas saugo geriau.
  "A 2.2":
    title: Trys nuotėkio parametrai
    summary: >-
      MEPC.110(49) gairėse naudojama nulinio nuotėkio tikimybė P_0, vidutinio nuotėkio parametras O_M ir ekstremalaus
      nuotėkio parametras O_E. Pastarasis yra blogiausių pažeidimo atvejų svertinis vidurkis.
  "A 2.3":
    title: Taršos prevencijos indeksas
    summary: >-
      Indeksu E trys projekto parametrai lyginami su tokio pat dydžio etaloninio laivo parametrais. Jis parodo, ar
      projektas lygiavertis tam laivui.
  "A 3":
    title: Tikimybės tankio funkcijos
    summary: >-
      Pagal tanklaivių susidūrimus ir užplaukimus ant seklumos sudarytos funkcijos aprašo pažeidimo vietą, matmenis ir
      įsiskverbimą. Jos normuojamos pagal laivo matmenis ir laikomos nepriklausomomis.
  "A 4.2":
    title: Nuo tankio funkcijų prie lentelių
    summary: >-
      Integruojant pagal vietą ir matmenį gaunama tikimybė, kad visas pažeidimas bus vienoje ribos pusėje. Šios
      tikimybės pateiktos lentelėse.
  "A 4.4":
    title: Zonos pažeidimo tikimybė
    summary: >-
      Kiekviena kryptimi zona kliudoma, nebent visas pažeidimas yra vienoje jos pusėje. Trijų krypčių tikimybės
      sudauginamos, zoną laikant stačiakampiu gretasieniu.
  "A 5.1":
    title: Pramušimas pažeidus šoną
    summary: >-
      P_S gaunama sudauginus tikimybes, kad pažeidimas pasieks cisterną pagal ilgį, pagal aukštį ir sieks jos išorinę
      pertvarą.
  "A 5.2":
    title: Pramušimas pažeidus dugną
    summary: >-
      P_B gaunama sudauginus tikimybes, kad pažeidimas pasieks cisterną pagal ilgį, pagal plotį ir sieks jos dugną.
  "A 5.3":
    title: Kraštinės ribos
    summary: >-
      Cisternos gretasienį apibrėžia jos kraštinės ribos. Taip gaunami nuoseklesni rezultatai nei vidurkinant
      nuožulnias ribas, paprastai su nedidele atsarga.
  "A 6.1":
    title: Visos naftos netekimas pažeidus šoną
    summary: >-
      Trūkstant duomenų, kiek naftos lieka, laikoma, kad iš šono pramušta cisterna netenka jos visos.
  "A 6.4":
    title: Kam reikia koeficiento C3
    summary: >-
      Supaprastintas metodas labiausiai pervertina tanklaivių su dviem ištisinėmis išilginėmis pertvaromis nuotėkį
      pažeidus šoną. Tai pataiso koeficientas C3.
  "A 7.5":
    title: Atoslūgio poveikis
    summary: >-
      Per atoslūgį iš ant seklumos užplaukusio laivo išteka daugiau naftos. Visą vandens lygio svyravimą atstoja du
      svertiniai atvejai: su atoslūgiu ir be jo.
  "A 7.6":
    title: Cisternos prie apatinės apkalos
    summary: >-
      Tokia cisterna dalies naftos netenka net esant hidrostatinei pusiausvyrai – dėl pradinių mainų su jūros
      vandeniu, srovės ir bangų. Mažiausias nuotėkis pagrįstas modelių bandymais.
  "A 7.7":
    title: Dvigubame dugne sulaikoma nafta
    summary: >-
      Pramušti ne naftos skyriai po krovinio cisterna sulaiko dalį nuotėkio. Supaprastintame metode tai įvertina
      koeficientas C_DB, parinktas pagal tikrų laivų ir projektų serijos skaičiavimus.
  "A 8.1":
    title: Susidūrimo ir užplaukimo ant seklumos svoriai
    summary: >-
      Nuotėkiai pažeidus šoną ir dugną sujungiami pagal tariamą susidūrimų ir užplaukimų ant seklumos santykį.
      Padalijus iš C gaunamas O_M.
  "A 9.2":
    title: Projektų serija
    summary: >-
      Lentelėje kelių dydžių projektai surikiuoti pagal O_M, greta nurodant ribą. Kiekvienas pavadintas pagal cisternų
      išdėstymą, sparninių cisternų plotį ir dvigubo dugno aukštį.
  "A 9.3":
    title: O_M ribos
    summary: >-
      Paveiksle pavaizduotos naftos tanklaivių ir kombinuotųjų laivų ribos. Antroji taikoma tik skaičiavimais
      įrodžius, kad didesnis stiprumas suteikia lygiavertę apsaugą.
  "B 2.1":
    title: Atskira kombinuotųjų laivų riba
    summary: >-
      Atskirai ribai taikyti reikia vėliavos valstybės Administracijai priimtinų skaičiavimų. Jie turi parodyti, kad
      apsauga ne blogesnė nei tokio pat dydžio standartinio dvigubo korpuso tanklaivio.
  "B 2.2":
    title: Lyginamasis tanklaivis
    summary: >-
      Jis atitinka MARPOL, įskaitant sparninių cisternų plotį ir dvigubo dugno aukštį. Jo dydis ir pakrovimo būklės
      tokie pat kaip kombinuotojo laivo, išskyrus sausus biriuosius krovinius.
  "B 2.3":
    title: Stiprumo skaičiavimai
    summary: >-
      Baigtinių elementų ar kitu tinkamu metodu apskaičiuojama susidūrimų, užplaukimų ant seklumos arba ir vienų, ir
      kitų serija. Ji turi parodyti, kad stipresnė konstrukcija pažeidimą sumažina tiek, jog nuotėkis prilygsta
      tanklaivio nuotėkiui.
  "B 3.1":
    title: Mažesni tanklaiviai
    summary: >-
      Dedveito slenksčio nesiekiančių tanklaivių nuotėkis neribojamas. Jų cisternų talpą riboja 19.6.2 taisyklė, o
      ilgį – 23.3.2 taisyklė.
  "B 4.1":
    title: Hipotetinė pakrovimo būklė
    summary: >-
      Krovinio tankis yra vasaros dedveitas, padalytas iš viso krovinio tūrio. Diferento ir posvyrio nepaisoma, kad
      visi laivai būtų vertinami vienodai.
  "B 5.1":
    title: Krovinio cisternų pralaidumas
    summary: >-
      Nuotėkiui taikomas didesnis pralaidumas nei avariniam stovumui, nes dvigubo korpuso tanklaivio krovinio
      cisternose mažai konstrukcijų.
  "B 6.1":
    title: Simetriški ir nesimetriški laivai
    summary: >-
      Kai cisternos išdėstytos simetriškai, pakanka vieno borto pažeidimo. Kitu atveju skaičiuojami abu bortai ir
      imamas rezultatų vidurkis.
  "B 6.2":
    title: Šono pažeidimas iš abiejų bortų
    summary: >-
      Bortams skiriasi tik y, nes jis matuojamas nuo pažeistojo. O_MS yra kairiojo ir dešiniojo bortų rezultatų
      vidurkis.
  "B 6.3":
    title: Dugno pažeidimas iš abiejų bortų
    summary: >-
      Pagal šį paaiškinimą nesimetriško laivo dugno pažeidimą reikėjo skaičiuoti antrąkart, matuojant nuo kairiojo
      borto, ir imti abiejų rezultatų vidurkį. Rezoliucija MEPC.146(54) jį išbraukė.
  "B 7.1":
    title: Už jūros vandenį tankesnis krovinys
    summary: >-
      Lygis po pažeidimo randamas iš slėgių pusiausvyros net tada, kai nominalus tankis didesnis už jūros vandens
      tankį.
  "B 8.1":
    title: Matavimas šono pažeidimo atveju
    summary: >-
      Paveiksluose parodyta, kaip matuoti sparninių ir centrinių cisternų X_a, X_f, Z_l, Z_u ir y. Tanklaivyje su
      tarpiniu deniu y matuojamas tik virš nustatyto aukščio.
  "B 9.1":
    title: Matavimas dugno pažeidimo atveju
    summary: >-
      Paveiksluose parodyta, kaip matuoti dešiniųjų, centrinių ir kairiųjų cisternų Y_p, Y_s ir z. Y_p ir Y_s lemia
      tik cisternos dalis iki vaterlinijos d_B.
  "B 10.1":
    title: Kodėl leidžiami tikslesni metodai
    summary: >-
      Kai korpusas ir cisternos stačiakampiai, supaprastinto ir pažeidimų scenarijų metodų rezultatai sutampa. Kai
      korpusas išlenktas, o cisternos nuožulnios, supaprastintas metodas nuotėkį pervertina.
  "B 10.2":
    title: Poskyrių metodas
    summary: >-
      Poskyrių ribos pažeidimo tikimybes padalija į langelius. Kiekvienam langeliui imamas mažiausias jį dengiančių
      poskyrių atstumas iki apkalos, o langelių vertės sudedamos.
  "B 10.3":
    title: Pavyzdys su poskyriais
    summary: >-
      Apskaičiuojama vienos cisternos, nedalytos ir padalytos, P_S. Daugėjant poskyrių ji artėja prie pažeidimų
      scenarijų metodo rezultato.
  "C 1.2":
    title: Baržos pavyzdys, nominalus tankis
    summary: >-
      Iš baržos dedveito ir krovinio tūrio gaunamas nominalus jos krovinio tankis.
  "C 1.3.3":
    title: Baržos pavyzdys, šono pažeidimas
    summary: >-
      Sudauginami trys kiekvienos krovinio cisternos P_S daugikliai.
  "C 1.5.3":
    title: Baržos pavyzdys, dugno pažeidimas
    summary: >-
      Sudauginami trys kiekvienos krovinio cisternos P_B daugikliai.
  "C 1.6.2":
    title: Baržos pavyzdys, krovinio lygis
    summary: >-
      Lygis h_c apskaičiuojamas abiem vandens lygiams, kai virš krovinio yra inertinių dujų.
  "C 1.7.1":
    title: Baržos pavyzdys, vidutinio nuotėkio parametras
    summary: >-
      Baržos nuotėkiai pažeidus šoną ir dugną sujungiami į O_M.
  "C 2.3.3":
    title: VLCC pavyzdys, dugno pažeidimas
    summary: >-
      Lentelėse pateikti kiekvienos cisternos santykiai, interpoliuotos tikimybės ir P_B.
  "C 2.4.2":
    title: VLCC pavyzdys, riba
    summary: >-
      Riba apskaičiuojama pagal tanklaivio C. Jo O_M mažesnis, taigi reikalavimą jis atitinka.
