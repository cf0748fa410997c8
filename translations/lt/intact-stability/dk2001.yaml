# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Nepažeisto laivo stovumas

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma nustatyto ar didesnio dedveito naftos tanklaiviui, jei jo statybos sutarties, kilio padėjimo (tik kai
      sutarties nėra) arba perdavimo data ne ankstesnė už atitinkamą nustatytą datą. Esminis techninis pertvarkymas
      įskaitomas pagal jo sutartį, pradžią ar pabaigą, bet tik po nustatytos dienos, o ne tą pačią dieną.
  "2":
    title: Įvertintos blogiausios būklės
    summary: >-
      Kriterijus turi atitikti kiekviena pakrovimo būklė. Administracija paliudija, kad tarp išvardytų būklių yra
      blogiausios, kokias leidžia geroji praktika, uoste ir jūroje: esant bet kuriai eksploatacinei grimzlei, su
      kroviniu ar balastu, perpumpuojant skysčius ir kai balasto cisternos nepilnos.
  "2.a":
    title: Metacentrinis aukštis uoste
    summary: >-
      GM0 su laisvojo paviršiaus pataisa, kai laivas be posvyrio, turi būti bent {least_GM0_in_port}.
  "2.b":
    title: Kriterijai jūroje
    summary: >-
      Tikrinama kiekvienos būklės jūroje GZ kreivė ir metacentrinis aukštis.
  "2.b.i":
    title: Plotai po GZ kreive
    summary: >-
      Mažiausia vertė nustatyta trims plotams: iki mažesniojo posvyrio kampo, iki didesniojo ir tarp jų. Jei užliejimo
      kampas pasiekiamas anksčiau, jis imamas vietoj didesniojo.
  "2.b.ii":
    title: Atstatomasis petys esant dideliam posvyriui
    summary: >-
      GZ turi pasiekti nustatytą mažiausią vertę esant nustatytam ar kuriam nors didesniam posvyrio kampui.
  "2.b.iii":
    title: Didžiausio atstatomojo peties kampas
    summary: >-
      GZ kreivės viršūnė negali būti ties mažesniu nei nustatytas posvyrio kampu. Pageidautina, bet neprivaloma, kad
      ji būtų dar toliau.
  "2.b.iv":
    title: Metacentrinis aukštis jūroje
    summary: >-
      GM0 su laisvojo paviršiaus pataisa, kai laivas be posvyrio, turi būti bent {least_GM0_at_sea}.
  "3":
    title: Kriterijai tenkinami vien konstrukcija
    summary: >-
      Administracija paliudija, kad kriterijus atitinka pati laivo konstrukcija, nesiremiant eksploatavimo
      procedūromis. Kombinuotajame laive galima remtis paprastomis procedūromis.
  "4":
    title: Kombinuotojo laivo perpumpavimo procedūros
    summary: >-
      Administracija paliudija, kad kapitonas turi rašytines skysčių perpumpavimo procedūras, pasižyminčias visomis
      toliau išvardytomis savybėmis, arba kad konstrukcija kriterijus atitinka ir be jų.
  "4.i":
    title: Patvirtinimas
    summary: >-
      Procedūras turi patvirtinti Administracija.
  "4.ii":
    title: Nepilnos cisternos
    summary: >-
      Jose nurodoma, kurios krovinio ir balasto cisternos kiekvienu etapu ir esant kiekvienam krovinio tankiui gali
      būti nepilnos nepažeidžiant kriterijų.
  "4.iii":
    title: Aiškumas
    summary: >-
      Už perpumpavimą atsakingas įgulos narys gali lengvai jomis vadovautis.
  "4.iv":
    title: Eiliškumas
    summary: >-
      Jose nustatoma, kokia eile perpumpuojamas krovinys ir balastas.
  "4.v":
    title: Pasiektas ir reikalaujamas stovumas
    summary: >-
      Atsakingas įgulos narys gali juos palyginti pagal grafiką ar lentelę.
  "4.vi":
    title: Nedaug skaičiavimų
    summary: >-
      Jas taikant nereikia ilgai skaičiuoti.
  "4.vii":
    title: Taisomieji veiksmai
    summary: >-
      Jose nurodoma, ką daryti avarijos atveju arba vertėms nukrypus nuo rekomenduojamų.
  "4.viii":
    title: Pateikimas
    summary: >-
      Jos aiškiai pateikiamos trijose vietose: patvirtintoje diferento ir stovumo informacijoje, perpumpavimo valdymo
      poste ir stovumo programinėje įrangoje, jei ji yra.
