# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Nepažeisto laivo stovumas

clauses:
  "1":
    title: Laivai, kuriems taikoma, ir blogiausios būklės
    summary: >-
      Taikoma nustatyto ar didesnio dedveito 1.28.7 taisyklės datų klasės naftos tanklaiviams. Administracija
      paliudija, kad tarp išvardytų būklių yra blogiausios, kokias leidžia geroji praktika, uoste ir jūroje: esant bet
      kuriai eksploatacinei grimzlei, su kroviniu ar balastu, perpumpuojant skysčius ir kai balasto cisternos
      nepilnos.
  "1.1":
    title: Metacentrinis aukštis uoste
    summary: >-
      GM0 su laisvojo paviršiaus pataisa, kai laivas be posvyrio, turi būti bent {least_GM0_in_port}.
  "1.1.listed":
    title: Nurodyta būklė uoste
    summary: >-
      Kriterijus taikomas kiekvienam laivui. Kai blogiausia apkrova neskaičiuojama, jis lieka neišspręstas, kol
      nenurodyta būklė uoste. Tas pats galioja, kai šią apkrovą pakeičia procedūros.
  "1.1.worst":
    title: Metacentrinis aukštis uoste, blogiausia apkrova
    summary: >-
      Apskaičiuota blogiausia apkrova turi atitikti tą patį kriterijų.
  "1.2":
    title: Kriterijai jūroje
    summary: >-
      Tikrinama kiekvienos būklės jūroje GZ kreivė ir metacentrinis aukštis.
  "1.2.1":
    title: Plotai po GZ kreive
    summary: >-
      Mažiausia vertė nustatyta trims plotams: iki mažesniojo posvyrio kampo, iki didesniojo ir tarp jų. Jei užliejimo
      kampas pasiekiamas anksčiau, jis imamas vietoj didesniojo.
  "1.2.1.worst":
    title: Plotai po GZ kreive, blogiausia apkrova
    summary: >-
      Apskaičiuota blogiausia apkrova turi atitikti tą patį kriterijų.
  "1.2.2":
    title: Atstatomasis petys esant dideliam posvyriui
    summary: >-
      GZ turi pasiekti nustatytą mažiausią vertę esant nustatytam ar kuriam nors didesniam posvyrio kampui.
  "1.2.2.worst":
    title: Atstatomasis petys esant dideliam posvyriui, blogiausia apkrova
    summary: >-
      Apskaičiuota blogiausia apkrova turi atitikti tą patį kriterijų.
  "1.2.3":
    title: Didžiausio atstatomojo peties kampas
    summary: >-
      GZ kreivės viršūnė negali būti ties mažesniu nei nustatytas posvyrio kampu. Pageidautina, bet neprivaloma, kad
      ji būtų dar toliau.
  "1.2.3.worst":
    title: Didžiausio atstatomojo peties kampas, blogiausia apkrova
    summary: >-
      Apskaičiuota blogiausia apkrova turi atitikti tą patį kriterijų.
  "1.2.4":
    title: Metacentrinis aukštis jūroje
    summary: >-
      GM0 su laisvojo paviršiaus pataisa, kai laivas be posvyrio, turi būti bent {least_GM0_at_sea}.
  "1.2.4.worst":
    title: Metacentrinis aukštis jūroje, blogiausia apkrova
    summary: >-
      Apskaičiuota blogiausia apkrova turi atitikti tą patį kriterijų.
  "1.sweep":
    title: Vietoj jos – visų apkrovų analizė
    summary: >-
      Įskaitoma tik tada, kai ja remiamasi. Administracija paliudija analizę, pagal kurią kriterijus atitinka
      kiekvienas galimas krovinio ir balasto derinys. Ji pakeičia apskaičiuotą blogiausią apkrovą.
  "1.worst":
    title: Blogiausia apkrova
    summary: >-
      Kai cisternos nubraižytos, kriterijai tikrinami ir apskaičiuotai apkrovai: kiekviena krovinio cisterna
      pripildyta iki nepalankiausio lygio, o grimzlė tokia, kad metacentras būtų žemiausiai.
  "2":
    title: Kriterijai tenkinami vien konstrukcija
    summary: >-
      Administracija paliudija, kad kriterijus atitinka pati laivo konstrukcija, nesiremiant eksploatavimo
      procedūromis. Kombinuotajame laive galima remtis paprastomis procedūromis.
  "3":
    title: Kombinuotojo laivo perpumpavimo procedūros
    summary: >-
      Administracija paliudija, kad kapitonas turi rašytines skysčių perpumpavimo procedūras, pasižyminčias visomis
      toliau išvardytomis savybėmis, arba kad konstrukcija kriterijus atitinka ir be jų.
  "3.1":
    title: Patvirtinimas
    summary: >-
      Procedūras turi patvirtinti Administracija.
  "3.2":
    title: Nepilnos cisternos
    summary: >-
      Jose nurodoma, kurios krovinio ir balasto cisternos kiekvienu etapu ir esant kiekvienam krovinio tankiui gali
      būti nepilnos nepažeidžiant kriterijų.
  "3.3":
    title: Aiškumas
    summary: >-
      Už perpumpavimą atsakingas įgulos narys gali lengvai jomis vadovautis.
  "3.4":
    title: Eiliškumas
    summary: >-
      Jose nustatoma, kokia eile perpumpuojamas krovinys ir balastas.
  "3.5":
    title: Pasiektas ir reikalaujamas stovumas
    summary: >-
      Atsakingas įgulos narys gali juos palyginti pagal grafiką ar lentelę.
  "3.6":
    title: Nedaug skaičiavimų
    summary: >-
      Jas taikant nereikia ilgai skaičiuoti.
  "3.7":
    title: Taisomieji veiksmai
    summary: >-
      Jose nurodoma, ką daryti avarijos atveju arba vertėms nukrypus nuo rekomenduojamų.
  "3.8":
    title: Pateikimas
    summary: >-
      Jos aiškiai pateikiamos trijose vietose: patvirtintoje diferento ir stovumo informacijoje, perpumpavimo valdymo
      poste ir stovumo programinėje įrangoje, jei ji yra.
  "3.procedures":
    title: Procedūros vietoj blogiausios apkrovos
    summary: >-
      Įskaitoma tik tada, kai tuo remiamasi. Administracija paliudija, kad šiam kombinuotajam laivui leido taikyti
      procedūras, kurių laikantis kriterijai tenkinami. Jos pakeičia apskaičiuotą blogiausią apkrovą.

symbols:
  has_worst_loading:
    meaning: ar skaičiuojama blogiausia apkrova
    label: blogiausia apkrova
    if yes: blogiausia apkrova skaičiuojama
    if no: blogiausia apkrova neskaičiuojama
  is_filled: ar kurioje nors būklėje cisternoje yra skysčio
  consumable_density: cisternos sunaudojamojo skysčio tankis
  loaded_at_worst: laivas esant blogiausiai apkrovai
  port_conditions: būklės uoste
  worst_GM0: pradinis metacentrinis aukštis esant blogiausiai apkrovai
  worst_GZ: GZ kreivė esant blogiausiai apkrovai
  worst_flooding_angle: užliejimo kampas esant blogiausiai apkrovai
  worst_upper_angle: posvyris, ties kuriuo baigiasi plotai, esant blogiausiai apkrovai
  worst_area_30: plotas iki mažesniojo kampo esant blogiausiai apkrovai
  worst_area_40: plotas iki didesniojo kampo esant blogiausiai apkrovai
  worst_area_30_40: plotas tarp abiejų kampų esant blogiausiai apkrovai
  worst_lever_from_30: didžiausias petys, kai posvyris didelis, esant blogiausiai apkrovai
  worst_angle_of_peak: didžiausio peties posvyris esant blogiausiai apkrovai
  least_area_30: mažiausias leidžiamas plotas iki mažesniojo kampo
  least_area_40: mažiausias leidžiamas plotas iki didesniojo kampo
  least_area_30_40: mažiausias leidžiamas plotas tarp abiejų kampų
  least_lever_from_30: mažiausias leidžiamas petys, kai posvyris didelis
  least_angle_of_peak: mažiausias leidžiamas didžiausio peties posvyris
  upright_at_worst: blogiausia apkrova, kai kiekvienas laisvasis paviršius yra kaip be diferento
  is_watertight: ar dėl uždarymo anga gali būti po vandeniu
