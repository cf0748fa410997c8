# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Pažeidimų prielaidos

clauses:
  "1":
    title: Tariamasis pažeidimas
    summary: >-
      Hipotetinis nuotėkis skaičiuojamas nustatytų dydžių stačiakampio gretasienio formos pažeidimams: vienam šono ir
      dviem dugno.
  "1.1":
    title: Šono pažeidimas
    summary: >-
      Šono pažeidimo dydis vienodas per visą laivo ilgį.
  "1.1.1":
    title: Išilginis matmuo l_c
    summary: >-
      Šono pažeidimo ilgis didėja kartu su L iki viršutinės ribos.
  "1.1.2":
    title: Skersinis matmuo t_c
    summary: >-
      Šono pažeidimas įsiskverbia per nustatytą B dalį, bet neviršija viršutinės ribos. Matuojama statmenai centrinei
      linijai, vasaros krovininės vaterlinijos lygyje.
  "1.1.3":
    title: Vertikalus matmuo v_c
    summary: >-
      Šono pažeidimas apima visą laivo aukštį virš pagrindinės linijos.
  "1.2":
    title: Dugno pažeidimas
    summary: >-
      Vienas pažeidimo dydis galioja priekinei laivo daliai, kurią sudaro nustatyta L dalis, kitas – likusiai.
      Kiekvienas taikomas atskirai.
  "1.2.1":
    title: Išilginis matmuo l_s
    summary: >-
      Dugno pažeidimo ilgis yra nustatyta L dalis. Už priekinės dalies jam taikoma viršutinė riba.
  "1.2.2":
    title: Skersinis matmuo t_s
    summary: >-
      Priekinėje dalyje dugno pažeidimo plotis yra nustatyta B dalis, turinti apatinę ir viršutinę ribas. Kitur jis
      yra {t_s_elsewhere}.
  "1.2.3":
    title: Vertikalus matmuo v_s
    summary: >-
      Dugno pažeidimas pakyla virš pagrindinės linijos per nustatytą B dalį, bet neviršija viršutinės ribos.
  "2":
    title: Žymenų vartojimas
    summary: >-
      Tie patys žymenys vartojami nuotėkio ir cisternų dydžio taisyklėse.
