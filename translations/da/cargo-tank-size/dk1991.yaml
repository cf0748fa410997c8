# Danish wording: model-written and unofficial.
format: 1
title: Lasttankes størrelse og arrangement

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for nye olietankskibe uanset tonnage og for eksisterende i en af to kategorier.
  "1.a":
    title: Ældre skibe, efter aflevering
    summary: >-
      Et ældre skib er omfattet, hvis det er afleveret efter en fastsat dato.
  "1.b":
    title: Ældre skibe, efter kontrakt eller køllægning
    summary: >-
      Et skib, der er afleveret før denne dato, er omfattet, hvis byggekontrakten eller køllægningen (kun hvor der
      ingen kontrakt er) ligger efter den dato, der er fastsat for hver af dem.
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
  "4.a":
    title: Intet langskibsskot
    summary: >-
      Den tilladte længde er en fast del af L.
  "4.b":
    title: Centerskot alene
    summary: >-
      Den tilladte længde er en fast del af L, større end uden skot.
  "4.c":
    title: Mere end ét langskibsskot
    summary: >-
      En sidetank, eller en centertank langt nok fra siden, må have en længde på en fast del af L. En centertank
      nærmere siden skal være kortere, afhængigt af b_i og af, om der er et centerskot.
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
  "annex":
    title: Liste over olier
    summary: >-
      Nævner stoffer, der er olier. Et stof, der ikke er nævnt, kan også være en olie.
