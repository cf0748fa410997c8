# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Atsitiktinio naftos nuotėkio rodikliai

clauses:
  "1":
    title: Kuriems laivams taikoma
    summary: >-
      Taikoma 1.28.8 taisyklės datų klasės naftos tanklaiviams.
  "2":
    title: Apibrėžtys
    summary: >-
      Grimzlė d_S, vaterlinija d_B, pločiai B_S ir B_B bei borto aukštis D_S suprantami taip pat, kaip 12A taisyklėje.
  "2.1":
    title: Krovininės vaterlinijos grimzlė d_S
    summary: >-
      Teorinė grimzlė ilgio viduryje, kai laivas paniręs iki vasaros antvandeninio borto.
  "2.2":
    title: Vaterlinija d_B
    summary: >-
      Vaterlinija, kuri ilgio viduryje yra per pastovią borto aukščio D_S dalį virš teorinės pagrindinės linijos.
  "2.3":
    title: Plotis B_S
    summary: >-
      Teorinis plotis plačiausioje korpuso vietoje iki grimzlės d_S.
  "2.4":
    title: Plotis B_B
    summary: >-
      Teorinis plotis plačiausioje korpuso vietoje iki vaterlinijos d_B.
  "2.5":
    title: Borto aukštis D_S
    summary: >-
      Teorinis borto aukštis ties ilgio viduriu iki viršutinio denio prie borto.
  "2.6":
    title: Ilgis L ir dedveitas DW
    summary: >-
      Jie yra tokie, kaip apibrėžta 1 taisyklėje.
  "3":
    title: Apsauga susidūrus ar užplaukus ant seklumos
    summary: >-
      Kas tikrinama, lemia dedveitas: nuo {outflow_test_deadweight} – vidutinis naftos nuotėkis, o kai jis mažesnis –
      cisternų ilgis.
  "3.1":
    title: Vidutinio naftos nuotėkio riba
    summary: >-
      Kai dedveitas yra {outflow_test_deadweight} ar didesnis, O_M negali viršyti nuo C priklausančios ribos.
      Nustatytos talpos neviršijančiam kombinuotajam laivui riba didesnė, jei Administracija pripažįsta jo stiprumo
      skaičiavimus.
  "3.2":
    title: Mažesnių tanklaivių cisternų ilgis
    summary: >-
      Kai dedveitas mažesnis nei {outflow_test_deadweight}, kiekvienos krovinio cisternos ilgis ribojamas pagal
      išilgines pertvaras ir jos atstumą nuo šono. {length_always_allowed} ilgis leidžiamas visada.
  "3.2.1":
    title: Išilginių pertvarų nėra
    summary: >-
      Leidžiamas ilgis yra L dalis, kuri didėja kartu su atstumu b_i nuo šono iki viršutinės ribos.
  "3.2.2":
    title: Tik centrinė pertvara
    summary: >-
      Leidžiamas ilgis yra L dalis, kuri didėja kartu su atstumu b_i nuo šono.
  "3.2.3":
    title: Daugiau nei viena išilginė pertvara
    summary: >-
      Sparninės arba pakankamai nuo šono nutolusios centrinės cisternos ilgis gali siekti pastovią L dalį. Arčiau šono
      esančios centrinės cisternos leidžiamas ilgis mažesnis; jis priklauso nuo b_i ir nuo to, ar yra centrinė
      pertvara.
  "3.2.3.1":
    title: Sparninės cisternos
    summary: >-
      Sparninei cisternai leidžiama pastovi L dalis.
  "3.2.3.2":
    title: Centrinės cisternos
    summary: >-
      Leidžiamas ilgis priklauso nuo atstumo b_i iki šono.
  "3.2.3.2.1":
    title: Toli nuo šono
    summary: >-
      Nutolusi nuo šono bent nustatyta B dalimi, centrinė cisterna gali būti tokio pat ilgio kaip sparninė.
  "3.2.3.2.2":
    title: Arti šono
    summary: >-
      Arčiau esanti centrinė cisterna turi būti trumpesnė, atsižvelgiant į b_i ir į tai, ar yra centrinė pertvara.
  "3.2.4":
    title: Atstumas b_i
    summary: >-
      Mažiausias atstumas nuo cisternos išorinės išilginės pertvaros iki laivo šono. Matuojamas statmenai centrinei
      linijai, vasaros krovininės vaterlinijos lygyje.
  "4":
    title: Bendrosios prielaidos
    summary: >-
      Laivo ir cisternų būklė, kuriai skaičiuojamas O_M.
  "4.1":
    title: Krovinio zona
    summary: >-
      Krovinio zona tęsiasi nuo paskutinės krovinio ar nusodinimo cisternos galinio krašto iki pirmosios priekinio
      krašto.
  "4.2":
    title: Įskaitomos cisternos
    summary: >-
      Krovinio cisternomis laikomos krovinio, nusodinimo ir visos krovinio zonoje esančios kuro cisternos. Jų talpų
      suma yra C. Dėl kuro cisternos, esančios zonoje tik iš dalies, Administracija paliudija, kad ją galima įskaityti
      visą.
  "4.3":
    title: Grimzlė
    summary: >-
      Laivas plūduriuoja krovininės vaterlinijos grimzle d_S, be posvyrio ir diferento.
  "4.4":
    title: Pripildymas ir nominalus tankis
    summary: >-
      Kiekviena cisterna pripildyta iki standartinio lygio, t. y. beveik pilna. Nominalus krovinio tankis gaunamas
      dedveitą padalijus iš C.
  "4.5":
    title: Pralaidumas
    summary: >-
      Cisternų tūriams taikomas standartinis pralaidumas. Kai nubraižytai cisternai nurodytas mažesnis už standartinį
      pralaidumas, Administracija paliudija, kad jis įrodytas.
  "4.6":
    title: Išsiurbimo šachtos
    summary: >-
      Nustatant cisternos padėtį į siurbimo šulinį neatsižvelgiama, jei jis kuo mažesnis ir yra nutolęs nuo dugno
      apkalos nustatyta reikalaujamo dvigubo dugno aukščio h dalimi.
  "5":
    title: Nuotėkių sujungimas
    summary: >-
      Kaip iš atskirų vidutinių nuotėkių gaunamas vienas parametras.
  "5.1":
    title: Vidutinio naftos nuotėkio parametras
    summary: >-
      Vidutiniai nuotėkiai pažeidus šoną ir dugną randami atskirai, dauginami iš svorio koeficientų, sudedami ir
      dalijami iš C.
  "5.2":
    title: Potvynio ir atoslūgio sąlygų sujungimas
    summary: >-
      Vidutinis nuotėkis pažeidus dugną yra dviejų atvejų svertinis vidurkis: kai vandens lygis nekinta ir kai įvyksta
      atoslūgis.
  "6":
    title: Vidutinis nuotėkis šono pažeidimo atveju
    summary: >-
      Kiekvienos cisternos talpa dauginama iš tikimybės, kad šono pažeidimas ją pramuš, o sandaugos sudedamos.
      Koeficientas C3 sumažina šią sumą, kai laive yra lygiai dvi per visą krovinio zoną einančios išilginės
      pertvaros, o P_S randama pagal 8 dalį. Jei viena cisterna vis dėlto užima visą krovinio zonos plotį,
      inspektorius paliudija, kad abi pertvaros yra krovinio cisternų viduje ir nėra vidinis korpusas.
  "7":
    title: Vidutinis nuotėkis dugno pažeidimo atveju
    summary: >-
      Vidutinis nuotėkis užplaukus ant seklumos randamas atskirai kiekvienam vandens lygiui.
  "7.1":
    title: Nuotėkis, kai vandens lygis nekinta
    summary: >-
      Kiekvienos cisternos nuotėkis dauginamas iš jos pramušimo tikimybės ir sulaikymo koeficiento, o sandaugos
      sudedamos.
  "7.2":
    title: Nuotėkis po atoslūgio
    summary: >-
      Ta pati suma, tik imamas kiekvienos cisternos nuotėkis po atoslūgio.
  "7.3":
    title: Nuotėkis iš vienos cisternos
    summary: >-
      Nafta iš pramuštos cisternos teka tol, kol jos slėgis susilygina su jūros vandens slėgiu.
  "7.3.1":
    title: Būklė ant seklumos
    summary: >-
      Laivas stovi ant seklumos be posvyrio ir diferento, o jo grimzlė prieš pakintant vandens lygiui yra d_S.
  "7.3.2":
    title: Krovinio lygis po pažeidimo
    summary: >-
      Esant lygiui h_c, krovinys ir virš jo esančios inertinės dujos atsveria jūros vandens slėgį žemiausiame
      cisternos taške. Jei inertinės dujos naudojamos, jų viršslėgis imamas ne mažesnis už nustatytą mažiausią vertę.
  "7.3.3":
    title: Mažiausias nuotėkis prie apatinės apkalos
    summary: >-
      Su apatine apkala besiribojanti cisterna netenka bent nustatytos turinio dalies, net jei slėgiai pusiausviri.
  "7.4":
    title: Po cisterna sulaikoma nafta
    summary: >-
      Po cisterna esantis ne naftos skyrius sulaiko dalį nuotėkio. Tai įskaitoma koeficientu C_DB; su apatine apkala
      besiribojančiai cisternai ši lengvata netaikoma.
  "8":
    title: Pramušimo tikimybė šono pažeidimo atveju
    summary: >-
      Kaip randama kiekvienos cisternos P_S.
  "8.1":
    title: P_S daugikliai
    summary: >-
      P_S yra sandauga tikimybių, kad pažeidimas pasieks cisterną pagal ilgį, aukštį ir įsiskverbimą nuo šono.
  "8.2":
    title: Cisternos ribos šono pažeidimo atveju
    summary: >-
      Cisterną apibūdina jos kraštiniai galai X_a ir X_f, žemiausias ir aukščiausias taškai Z_l ir Z_u bei mažiausias
      horizontalus atstumas y nuo šoninės apkalos.
  "8.3":
    title: Šono pažeidimo tikimybės
    summary: >-
      Iš lentelės tiesiškai interpoliuojant gaunamos tikimybės, kad visas pažeidimas bus už cisternos, prieš ją, po ja
      arba virš jos. Tikimybė, kad jis liks tarp šono ir cisternos, gaunama pagal formulę.
  "9":
    title: Pramušimo tikimybė dugno pažeidimo atveju
    summary: >-
      Kaip randama kiekvienos cisternos P_B.
  "9.1":
    title: P_B daugikliai
    summary: >-
      P_B yra sandauga tikimybių, kad pažeidimas pasieks cisterną pagal ilgį, plotį ir įsiskverbimą nuo dugno.
  "9.2":
    title: Cisternos ribos dugno pažeidimo atveju
    summary: >-
      Cisterną apibūdina jos galai X_a ir X_f, kairysis ir dešinysis kraštai Y_p ir Y_s iki vaterlinijos d_B bei
      mažiausias aukštis z virš apatinės apkalos. Abu kraštai matuojami nuo dešiniojo borto.
  "9.3":
    title: Dugno pažeidimo tikimybės
    summary: >-
      Iš lentelės tiesiškai interpoliuojant gaunamos tikimybės, kad visas pažeidimas bus už cisternos, prieš ją, į
      kairę arba į dešinę nuo jos. Tikimybė, kad jis liks po cisterna, gaunama pagal formulę.
  "10":
    title: Tikslesni metodai
    summary: >-
      Kai cisternos laiptuotos, nuožulnios ar išlenktos, vietoj supaprastinto metodo galima taikyti vieną iš trijų
      tikslesnių.
  "10.1":
    title: Hipotetiniai poskyriai
    summary: >-
      Pramušimo tikimybes galima rasti kiekvieną cisterną padalijus į hipotetinius poskyrius.
  "10.2":
    title: Tiesioginis tankio funkcijų taikymas
    summary: >-
      Pramušimo tikimybes galima rasti tiesiai iš rezoliucijos MEPC.110(49) tikimybės tankio funkcijų.
  "10.3":
    title: Visas pažeidimų scenarijų metodas
    summary: >-
      Nuotėkio rodiklius galima vertinti taikant visą rezoliucijos MEPC.110(49) metodą.
      Be O_M, gaunami P_0, O_E ir indeksas E, kurie tik pateikiami.
  "11":
    title: Vamzdynai ir nuotėkio mažinimo sistemos
    summary: >-
      Nuostatos dėl vamzdžių, einančių per krovinio cisternas, ir nuotėkiui mažinti skirtų sistemų.
  "11.1":
    title: Netoli apkalos esančių vamzdžių sklendės
    summary: >-
      Vamzdis, einantis per krovinio cisternas arčiau šono ar dugno nei nustatytas atstumas, turi turėti sklendę ten,
      kur atsiveria į krovinio cisterną. Jūroje sklendė laikoma uždaryta.
  "11.2":
    title: Nuotėkio mažinimo sistemų įskaitymas
    summary: >-
      Sistema, skirta nuotėkiui po avarijos mažinti, neįskaitoma, kol jos nepatvirtino IMO.

symbols:
  cargo_tanks: krovinio ir nusodinimo cisternos kartu su krovinio zonoje esančiomis kuro cisternomis
  C: visas naftos krovinio tūris
  h: pagal 19.3.2 taisyklę reikalaujamas dvigubo dugno aukštis
  rho_n: nominalus naftos krovinio tankis
  by_geometry: ar cisterna imama pagal jos geometriją
  y_other_side: atstumas, taikomas pažeidimui iš kairiojo borto
  z_well: žemiausios įskaitomos cisternos šachtos aukštis, kitu atveju borto aukštis
  side_view: cisternos atstumas nuo kiekvieno bortų taško
  bottom_view: cisternos aukštis virš kiekvieno dugno taško
  P_S_by_parts: pramušimo pažeidus šoną tikimybė pagal poskyrius
  P_B_by_parts: pramušimo pažeidus dugną tikimybė pagal poskyrius
  may_catch_oil: ar patalpa yra balasto cisterna arba tuščias skyrius krovinio zonos apačioje
  bottom_spaces: krovinio cisternos kartu su patalpomis, galinčiomis sulaikyti jų naftą
  side_scenarios: šono pažeidimo pramušamų cisternų grupės ir jų tikimybės
  bottom_scenarios: dugno pažeidimo pramušamų patalpų grupės ir jų tikimybės
  may_be_caught: ar iš cisternos ištekėjusi nafta gali būti sulaikyta po ja
  share_escaping: cisternos nuotėkio dalis, įskaitoma prieš nurodytoms patalpoms ką nors sulaikant
  flooded_volume: patalpos tūris žemiau jūros lygio
  oil_moved: nafta, kurios netenka pramušta krovinio cisterna arba kurią gali sulaikyti pramušta patalpa
  side_outflows: nuotėkis pagal kiekvieną šono pažeidimo scenarijų
  bottom_outflows: nuotėkis pagal kiekvieną dugno pažeidimo scenarijų
  P_0: tikimybė, kad nuotėkio nebus
  worst_share: visų pažeidimų dalis, laikoma ekstremalia
  O_ES: ekstremalus nuotėkis šono pažeidimo atveju
  O_EB: ekstremalus nuotėkis dugno pažeidimo atveju
  O_E: ekstremalaus naftos nuotėkio parametras
  E: taršos prevencijos indeksas
  P_0R: etaloninio laivo P_0
  O_MR: etaloninio laivo O_M
  O_ER: etaloninio laivo O_E
  spans_centreline: ar cisterna kerta centrinę liniją
  spans_cargo_breadth: ar cisterna tokio pat pločio kaip visos krovinio cisternos kartu
  lies_partly_within: ar kuro cisterna išeina už krovinio zonos galo
