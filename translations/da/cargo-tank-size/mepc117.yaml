# Danish wording: model-written and unofficial.
format: 1
title: Lasttankes størrelse og arrangement

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for olietankskibe fra en fastsat bruttotonnage, som hører til datoklassen i regel 1.28.2 eller til en af
      to ældre kategorier. Grænsen for tanklængde gælder også for andre skibe med tilstrækkeligt rum til olielast i
      bulk.
  "1.1":
    title: Nyere skibe
    summary: >-
      Et tankskib i datoklassen i regel 1.28.2 er omfattet.
  "1.2":
    title: Ældre skibe
    summary: >-
      Et tankskib i datoklassen i regel 1.28.1 er omfattet, hvis det hører til en af to kategorier.
  "1.2.1":
    title: Ældre skibe, efter aflevering
    summary: >-
      Et ældre skib er omfattet, hvis det er afleveret efter en fastsat dato.
  "1.2.2":
    title: Tidligere afleveringer
    summary: >-
      Et tankskib, der opfylder begge følgende betingelser, er omfattet.
  "1.2.2.1":
    title: Afleveringsdato
    summary: >-
      Det er afleveret på eller før denne dato.
  "1.2.2.2":
    title: Kontrakt eller køllægning
    summary: >-
      Byggekontrakten eller køllægningen (kun hvor der ingen kontrakt er) ligger efter den dato, der er fastsat for
      hver af dem.
  "2":
    title: Grænse for hypotetisk udstrømning
    summary: >-
      Hverken O_c eller O_s må overstige en grænse, uanset hvor skaden ligger. Grænsen vokser med dødvægten, mellem en
      mindste og en største værdi.
  "3":
    title: Tankrumfang
    summary: >-
      En sidetank til last må rumme en fastsat del af udstrømningsgrænsen, og en centertank et fast rumfang. I et
      tankskib med separat ballast må en sidetank, der er bredere end t_c, rumme op til hele grænsen, hvis der ved
      hver ende ligger en ballasttank, der er længere end l_c.
  "4":
    title: Tanklængde
    summary: >-
      Hver lasttanks længde er begrænset alt efter langskibsskotterne. En længde på {length_always_allowed} er altid
      tilladt.
  "4.1":
    title: Intet langskibsskot
    summary: >-
      Den tilladte længde er en del af L, som vokser med afstanden b_i fra siden, op til en øvre grænse.
  "4.2":
    title: Centerskot alene
    summary: >-
      Den tilladte længde er en del af L, som vokser med afstanden b_i fra siden.
  "4.3":
    title: Mere end ét langskibsskot
    summary: >-
      En sidetank, eller en centertank langt nok fra siden, må have en længde på en fast del af L. En centertank
      nærmere siden skal være kortere, afhængigt af b_i og af, om der er et centerskot.
  "4.3.1":
    title: Sidetanke
    summary: >-
      En sidetank må have en fast del af L.
  "4.3.2":
    title: Centertanke
    summary: >-
      Den tilladte længde afhænger af afstanden b_i fra siden.
  "4.3.2.1":
    title: Langt fra siden
    summary: >-
      Fra en fastsat del af B inde må en centertank være lige så lang som en sidetank.
  "4.3.2.2":
    title: Nær siden
    summary: >-
      En centertank nærmere siden skal være kortere, alt efter b_i og om der er et centerskot.
  "4.4":
    title: Afstanden b_i
    summary: >-
      Hvor tæt tankens ydre langskibsskot kommer på skibssiden. Afstanden måles vinkelret på centerlinjen ved
      sommerlastelinjen.
  "5":
    title: Ventiler mellem forbundne tanke
    summary: >-
      Skibsinspektøren attesterer, at tanke, som laste- og lossesystemet forbinder, kan afspærres fra hinanden med
      ventiler eller lignende lukkeanordninger, og at disse holdes lukket til søs.
  "6":
    title: Ventiler på rørledninger gennem lasttanke
    summary: >-
      En rørledning gennem lasttanke skal have en ventil overalt, hvor den munder ud i en af dem. Med last om bord
      holdes ventilen lukket til søs, undtagen når skibet trimmes. Anfører skibsfilen ingen rørledninger, attesterer
      skibsinspektøren dette for alle sådanne rørledninger.
  "7":
    title: Nyere tankskibe undtaget
    summary: >-
      Gælder ikke for olietankskibe i datoklassen i regel 1.28.8. Deres udstrømning begrænses i stedet af regel 23.

symbols:
  delivered_after_january_1977: om afleveringen ligger efter den dato, der er fastsat for ældre tankskibe
  spans_centreline: om tanken ligger hen over centerlinjen
  spans_cargo_breadth: om tanken er lige så bred som alle lasttankene tilsammen
