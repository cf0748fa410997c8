# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Naftos kuro cisternų apsauga

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma kiekvienam 1.28.9 taisyklės datų klasės laivui, kurio bendra naftos kuro talpa yra {least_fuel_capacity}
      ar didesnė.
  "2":
    title: Santykis su 19 taisykle
    summary: >-
      Jei ši ir 19 taisyklė viena kitai prieštarauja dėl kuro cisternos vietos, pirmenybė teikiama 19 taisyklei.
  "3":
    title: Apibrėžtys
    summary: >-
      Šioje taisyklėje vartojamos sąvokos ir matmenys.
  "3.1":
    title: Naftos kuras
    summary: >-
      Nafta, kurią laivas veža kaip kurą savo varymo ir pagalbiniams įrenginiams.
  "3.2":
    title: Krovininės vaterlinijos grimzlė d_S
    summary: >-
      Teorinė grimzlė ilgio viduryje, kai laivas paniręs iki vasaros antvandeninio borto.
  "3.3":
    title: Tuščio laivo grimzlė
    summary: >-
      Nepakrauto laivo teorinė grimzlė ties mideliu.
  "3.4":
    title: Dalinė krovininės vaterlinijos grimzlė d_P
    summary: >-
      Grimzlė, viršijanti tuščio laivo grimzlę pastovia skirtumo iki d_S dalimi.
  "3.5":
    title: Vaterlinija d_B
    summary: >-
      Vaterlinija, kuri ilgio viduryje yra per pastovią borto aukščio D_S dalį virš teorinės pagrindinės linijos.
  "3.6":
    title: Plotis B_S
    summary: >-
      Teorinis plotis plačiausioje korpuso vietoje iki grimzlės d_S.
  "3.7":
    title: Plotis B_B
    summary: >-
      Teorinis plotis plačiausioje korpuso vietoje iki vaterlinijos d_B.
  "3.8":
    title: Borto aukštis D_S
    summary: >-
      Teorinis aukštis ties bortu ilgio viduryje. Matuojamas iki aukščiausio denio, kurį siekia sandarios skersinės
      pertvaros, neskaitant afterpiko pertvarų.
  "3.9":
    title: Ilgis L
    summary: >-
      Didesnysis iš dviejų ilgių nustatytoje vaterlinijoje: pastovi viso jos ilgio dalis arba atstumas tarp
      forštevenio priekio ir vairo balerio ašies. Jei kilis su polinkiu, ši vaterlinija lygiagreti su konstrukcine.
  "3.10":
    title: Plotis B
    summary: >-
      Didžiausias plotis ties mideliu: teorinis, jei apkala metalinė, kitu atveju – iki korpuso išorės.
  "3.11":
    title: Naftos kuro cisterna
    summary: >-
      Cisterna, kurioje įprastai eksploatuojant laivą laikomas naftos kuras. Persipylimo cisterna tokia nelaikoma.
  "3.12":
    title: Maža naftos kuro cisterna
    summary: >-
      {small_tank_capacity} ar mažesnės talpos naftos kuro cisterna.
  "3.13":
    title: Visas naftos kuro tūris C
    summary: >-
      Visų naftos kuro cisternų, įskaitant mažas, talpų suma.
  "3.14":
    title: Naftos kuro talpa
    summary: >-
      Kiek telpa cisternoje, pripildytoje iki standartinio lygio, t. y. beveik pilnoje. Kai nubraižytai cisternai
      nurodytas mažesnis už standartinį pralaidumas, Administracija paliudija, kad jis įrodytas.
  "4":
    title: Neįtraukiamos mažos cisternos
    summary: >-
      Mažoms naftos kuro cisternoms taisyklė netaikoma, kol neįtrauktose iš viso telpa ne daugiau nei {most_left_out}.
      Visoms kitoms naftos kuro cisternoms ji taikoma.
  "5":
    title: Didžiausia cisterna
    summary: >-
      Nė vienos naftos kuro cisternos talpa negali būti didesnė nei {largest_tank}.
  "6":
    title: Atstumas nuo dugno
    summary: >-
      Kiekviena cisterna turi būti bent per h virš apatinės apkalos teorinės linijos; h priklauso nuo pločio ir
      niekada nebūna mažesnis nei {h_minimum}. Savikėliams gręžimo įrenginiams tai netaikoma.
  "7":
    title: Atstumas nuo šono, mažesnė talpa
    summary: >-
      Kai C mažesnis nei {large_fuel_capacity}, kiekviena cisterna turi būti bent per w į vidų nuo šoninės apkalos
      teorinės linijos. Atstumas didėja kartu su C, o mažesnėms cisternoms jo apatinė riba mažesnė.
  "8":
    title: Atstumas nuo šono, didesnė talpa
    summary: >-
      Kai C yra {large_fuel_capacity} ar didesnis, kiekviena cisterna turi būti bent per w į vidų nuo šoninės apkalos
      teorinės linijos. Atstumas didėja kartu su C iki viršutinės ribos ir niekada nebūna mažesnis nei {w_8_minimum}.
  "9":
    title: Netoli apkalos esančių kuro vamzdžių sklendės
    summary: >-
      Kuro vamzdžiui, esančiam arčiau nei h nuo dugno ar w nuo šono, reikia sklendės jo cisternoje arba prie pat jos.
      Ji valdoma iš uždaros patalpos, lengvai pasiekiamos nuo tiltelio ar mašinų valdymo punkto neinant atvirais
      deniais. Sutrikus nuotoliniam valdymui sklendė turi užsidaryti, o jūroje, kol cisternoje yra kuro, likti
      uždaryta, nebent kuras perpumpuojamas.
  "10":
    title: Išsiurbimo šachtos
    summary: >-
      Išsiurbimo šachta gali leistis žemiau aukščio h, jei ji tokia maža, kiek praktiškai įmanoma, o jos dugną nuo
      apatinės apkalos skiria bent nustatyta h dalis.
  "11":
    title: Nuotėkio standartas kaip alternatyva
    summary: >-
      Vietoj 6 dalies ir 7 arba 8 dalies laivas gali atitikti šį atsitiktinio naftos kuro nuotėkio standartą.
  "11.1":
    title: Vidutinio naftos nuotėkio riba
    summary: >-
      Vidutinio naftos nuotėkio parametras O_M turi būti mažesnis už ribą. Didėjant C riba mažėja, o nuo
      {large_fuel_capacity} yra pastovi.
  "11.2":
    title: Bendrosios prielaidos
    summary: >-
      Laivo ir cisternų būklė, kuriai skaičiuojamas O_M.
  "11.2.1":
    title: Grimzlė
    summary: >-
      Laivas plūduriuoja daline krovininės vaterlinijos grimzle d_P, be posvyrio ir diferento.
  "11.2.2":
    title: Pripildymas
    summary: >-
      Kiekviena naftos kuro cisterna pripildyta iki standartinio lygio pagal 3.14 punktą.
  "11.2.3":
    title: Nominalus kuro tankis
    summary: >-
      Imamas standartinis kuro tankis. Mažesnį galima taikyti tik tada, kai laivo kuro tankis specialiai iki jo
      apribotas.
  "11.2.4":
    title: Pralaidumas
    summary: >-
      Cisternų tūriams taikomas standartinis pralaidumas, nebent įrodytas kitoks.
  "11.3":
    title: Nuotėkių sujungimas
    summary: >-
      Kaip iš atskirų vidutinių nuotėkių gaunamas vienas parametras.
  "11.3.1":
    title: Vidutinio naftos nuotėkio parametras
    summary: >-
      Vidutiniai nuotėkiai pažeidus šoną ir dugną randami atskirai, dauginami iš svorio koeficientų, sudedami ir
      dalijami iš C.
  "11.3.2":
    title: Potvynio ir atoslūgio sąlygų sujungimas
    summary: >-
      Vidutinis nuotėkis pažeidus dugną yra dviejų atvejų svertinis vidurkis: kai vandens lygis nekinta ir kai įvyksta
      atoslūgis.
  "11.4":
    title: Vidutinis nuotėkis šono pažeidimo atveju
    summary: >-
      Kiekvienos cisternos talpa dauginama iš tikimybės, kad šono pažeidimas ją pramuš, o sandaugos sudedamos.
      Pramušta cisterna netenka viso kuro.
  "11.5":
    title: Vidutinis nuotėkis dugno pažeidimo atveju
    summary: >-
      Vidutinis nuotėkis užplaukus ant seklumos randamas atskirai kiekvienam vandens lygiui.
  "11.5.1":
    title: Nuotėkis, kai vandens lygis nekinta
    summary: >-
      Kiekvienos cisternos nuotėkis dauginamas iš jos pramušimo tikimybės ir sulaikymo koeficiento, o sandaugos
      sudedamos.
  "11.5.2":
    title: Nuotėkis po atoslūgio
    summary: >-
      Ta pati suma, tik imamas kiekvienos cisternos nuotėkis po atoslūgio.
  "11.5.3":
    title: Nuotėkis iš vienos cisternos
    summary: >-
      Kuras iš pramuštos cisternos teka tol, kol jo slėgis susilygina su jūros vandens slėgiu.
  "11.5.3.1":
    title: Būklė ant seklumos
    summary: >-
      Laivas stovi ant seklumos be posvyrio ir diferento, o jo grimzlė prieš pakintant vandens lygiui yra d_P.
  "11.5.3.2":
    title: Kuro lygis po pažeidimo
    summary: >-
      Lygis h_F yra jūros vandens stulpo virš žemiausio cisternos taško aukštis, padaugintas iš jūros vandens ir kuro
      tankių santykio.
  "11.5.3.3":
    title: Mažiausias nuotėkis prie apatinės apkalos
    summary: >-
      Su apatine apkala besiribojanti cisterna netenka bent H_W aukščio sluoksnio savo plote A, bet ne daugiau nei jos
      talpa. Sluoksnis storiausias, kai cisterna yra prie šono, ir plonėja didėjant Y_B.
  "11.5.4":
    title: Po cisterna sulaikoma nafta
    summary: >-
      Po cisterna esantis ne naftos skyrius sulaiko dalį nuotėkio. Tai įskaitoma koeficientu C_DB; kitoms cisternoms
      ši lengvata netaikoma.
  "11.6":
    title: Pramušimo tikimybė šono pažeidimo atveju
    summary: >-
      Kaip randama kiekvienos cisternos P_S.
  "11.6.1":
    title: P_S daugikliai
    summary: >-
      P_S yra sandauga tikimybių, kad pažeidimas pasieks cisterną pagal ilgį, aukštį ir įsiskverbimą nuo šono.
  "11.6.2":
    title: Cisternos ribos šono pažeidimo atveju
    summary: >-
      Cisterną apibūdina jos kraštiniai galai X_a ir X_f, žemiausias ir aukščiausias taškai Z_l ir Z_u bei mažiausias
      horizontalus atstumas y nuo šoninės apkalos. Ties triumo vingiu žemiau nustatyto aukščio y galima nepaisyti.
  "11.6.3":
    title: Šono pažeidimo tikimybės
    summary: >-
      Iš lentelės tiesiškai interpoliuojant gaunamos tikimybės, kad visas pažeidimas bus už cisternos, prieš ją, po ja
      arba virš jos. Tikimybė, kad jis liks tarp šono ir cisternos, gaunama pagal formulę.
  "11.7":
    title: Pramušimo tikimybė dugno pažeidimo atveju
    summary: >-
      Kaip randama kiekvienos cisternos P_B.
  "11.7.1":
    title: P_B daugikliai
    summary: >-
      P_B yra sandauga tikimybių, kad pažeidimas pasieks cisterną pagal ilgį, plotį ir įsiskverbimą nuo dugno.
  "11.7.2":
    title: Cisternos ribos dugno pažeidimo atveju
    summary: >-
      Cisterną apibūdina jos galai X_a ir X_f, kairysis ir dešinysis kraštai Y_p ir Y_s iki vaterlinijos d_B bei
      mažiausias aukštis z virš apatinės apkalos. Abu kraštai matuojami nuo dešiniojo borto.
  "11.7.3":
    title: Dugno pažeidimo tikimybės
    summary: >-
      Iš lentelės tiesiškai interpoliuojant gaunamos tikimybės, kad visas pažeidimas bus už cisternos, prieš ją, į
      kairę arba į dešinę nuo jos. Tikimybė, kad jis liks po cisterna, gaunama pagal formulę.
  "11.8":
    title: Vieta priežiūrai ir patikrinimams
    summary: >-
      Su išorine apkala nesiribojanti cisterna turi būti bent per {h_minimum} nuo apatinės apkalos ir bent per 7 arba
      8 dalies mažiausią w nuo šoninės apkalos.
  "12":
    title: Bendroji sauga
    summary: >-
      Tvirtindama projektą ir statybą Administracija turi įvertinti bendrąją saugą, taip pat tai, kaip bus prižiūrimi
      ir tikrinami sparniniai ir dvigubo dugno skyriai.

symbols:
  standard_permeability:
    meaning: pralaidumas, taikomas, jei neįrodytas kitoks
    label: standartinis pralaidumas
  rests_on_low_permeability:
    meaning: ar nubraižytos kuro cisternos talpa grindžiama mažesniu už standartinį pralaidumu
    label: mažas pralaidumas
  C: visas naftos kuro tūris
  h: reikalaujamas atstumas nuo apatinės apkalos
  w: reikalaujamas atstumas nuo šoninės apkalos
  rho_n: nominalus naftos kuro tankis
