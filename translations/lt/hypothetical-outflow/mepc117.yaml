# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: Hipotetinis naftos nuotėkis

clauses:
  "1":
    title: Nuotėkis blogiausioje padėtyje
    summary: >-
      Tariamieji pažeidimai tikrinami visose padėtyse išilgai laivo; blogiausia duoda O_c šonui ir O_s dugnui.
      Izoliuotojo balasto cisternos nuotėkio nedidina.
  "1.1":
    title: Nuotėkis pažeidus šoną
    summary: >-
      Pramušta sparninė cisterna įskaitoma visa. Centrinė cisterna įskaitoma su koeficientu K_i, kuris mažėja iki
      nulio jos atstumui nuo šono artėjant prie t_c.
  "1.2":
    title: Nuotėkis pažeidus dugną
    summary: >-
      Kiekviena pramušta cisterna įskaitoma su koeficientu Z_i, kuris mažėja iki nulio jos dvigubo dugno aukščiui
      artėjant prie v_s. O_s yra nustatyta sumos dalis.
  "2":
    title: Trumpo tuščio skyriaus ar balasto cisternos įskaitymas
    summary: >-
      Kai dvi sparnines naftos cisternas skiria trumpesnis nei l_c tuščias skyrius ar izoliuotojo balasto cisterna,
      mažesnioji iš jų įskaitoma tik su koeficientu S_i. Kuo ilgesnis skyrius, tuo didesnė lengvata.
  "3":
    title: Dvigubo dugno įskaitymas
    summary: >-
      Kas lemia cisternai įskaitomą dvigubo dugno aukštį h_i.
  "3.1":
    title: Dvigubo dugno turinys
    summary: >-
      Dvigubas dugnas įskaitomas tik tada, jei, virš jo esant kroviniui, jis tuščias arba jame yra vien švarus vanduo.
  "3.2":
    title: Dalinis dvigubas dugnas
    summary: >-
      Dvigubas dugnas, dengiantis ne visą cisternos dugną, neįskaitomas.
  "3.3":
    title: Išsiurbimo šachtos ir jų vamzdynai
    summary: >-
      Šachta sumažina h_i, jei ji didelė arba užima daugiau nei nustatytą dvigubo dugno aukščio dalį. Inspektorius
      paliudija, kad visos kitos šachtos mažos ir negilios, o šachtų vamzdžiai dvigubame dugne nutiesti kuo aukščiau
      ir turi sklendę prie cisternos. Kai cisternoje yra krovinio, ši sklendė jūroje lieka uždaryta, nebent reikia
      keisti laivo diferentą.
  "4":
    title: Kelios vienu metu pramuštos centrinės cisternos
    summary: >-
      Kai vienas dugno pažeidimas pramuša nustatytą skaičių centrinių cisternų, O_s yra mažesnė sumos dalis.
  "5":
    title: Krovinio perpumpavimo sistemos įskaitymas
    summary: >-
      Administracija gali leisti taikyti mažesniąją dalį, jei įrengta sistema gali pakankamai greitai perpumpuoti
      pakankamai naftos iš pramuštų cisternų į tas, kuriose yra vietos. Kiekvienoje krovinio cisternoje reikia aukštai
      esančio avarinio įsiurbimo įtaiso, kurio vamzdžiai nutiesti ne žemiau kaip v_s.
  "6":
    title: Naujesniems tanklaiviams netaikoma
    summary: >-
      Netaikoma 1.28.8 taisyklės datų klasės naftos tanklaiviams. Jų nuotėkį riboja 23 taisyklė.
