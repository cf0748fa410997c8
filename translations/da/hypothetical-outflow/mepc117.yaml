# Danish wording: model-written and unofficial.
format: 1
title: Hypotetisk udstrømning af olie

clauses:
  "1":
    title: Udstrømning på det værste sted
    summary: >-
      De tænkte skader afprøves overalt i skibets længde, og det værste sted giver O_c for siden og O_s for bunden.
      Separate ballasttanke bidrager ikke.
  "1.1":
    title: Udstrømning ved sideskade
    summary: >-
      En gennembrudt sidetank medregnes fuldt ud. En centertank medregnes med faktoren K_i, der går mod nul, når
      tankens afstand fra siden nærmer sig t_c.
  "1.2":
    title: Udstrømning ved bundskade
    summary: >-
      Hver gennembrudt tank medregnes med faktoren Z_i, der går mod nul, når dens dobbeltbundshøjde nærmer sig v_s.
      O_s er en fastsat del af summen.
  "2":
    title: Begunstigelse for et kort tomrum eller en kort ballasttank
    summary: >-
      Hvor to sideolietanke er adskilt af et tomrum eller en separat ballasttank kortere end l_c, medregnes den
      mindste af dem kun med faktoren S_i. Jo længere rummet er, desto større er begunstigelsen.
  "3":
    title: Begunstigelse for dobbeltbund
    summary: >-
      Hvad der afgør den dobbeltbundshøjde h_i, som en tank får godskrevet.
  "3.1":
    title: Dobbeltbundens indhold
    summary: >-
      En dobbeltbund giver kun begunstigelse, hvis den er tom eller alene rummer rent vand, mens der er last over den.
  "3.2":
    title: Partiel dobbeltbund
    summary: >-
      En dobbeltbund, der ikke dækker hele tankens bund, giver ingen begunstigelse.
  "3.3":
    title: Sugebrønde og deres rørledninger
    summary: >-
      En brønd nedsætter h_i, hvis den er stor eller optager mere end en fastsat del af dobbeltbundens højde.
      Skibsinspektøren attesterer, at alle andre brønde er små og lave, og at brøndenes rørledninger i dobbeltbunden
      ligger så højt som muligt og har en ventil ved tanken. Med last i tanken holdes ventilen lukket til søs,
      undtagen når skibet trimmes.
  "4":
    title: Flere centertanke gennembrudt på én gang
    summary: >-
      Hvor én bundskade gennembryder et fastsat antal centertanke, er O_s en mindre del af summen.
  "5":
    title: Begunstigelse for et system til flytning af last
    summary: >-
      Administrationen kan tillade den mindre andel for et fast system, der hurtigt nok kan flytte tilstrækkelig olie
      fra gennembrudte tanke til tanke med plads til den. Hver lasttank skal have et højtsiddende nødsugested, hvis
      rør ikke ligger lavere end v_s.
  "6":
    title: Nyere tankskibe undtaget
    summary: >-
      Gælder ikke for olietankskibe i datoklassen i regel 1.28.8. Deres udstrømning begrænses i stedet af regel 23.
