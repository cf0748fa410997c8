# Danish wording: model-written and unofficial.
format: 1
title: Vandtæt inddeling og stabilitet

clauses:
  "1":
    title: Omfattede skibe og konditioner
    summary: >-
      Gælder for nye olietankskibe uanset tonnage. De skal kunne overleve den tænkte skade ved enhver dybgang med hel
      eller delvis last. Ballastkonditioner, hvor der kun er olierester i lasttankene, er undtaget.
  "2":
    title: Den tænkte skade
    summary: >-
      Skadens størrelse, og hvilke skotter og rør den bryder.
  "2.b.1":
    title: Bundskadens langskibs udstrækning
    summary: >-
      Længden vokser med L op til en øvre grænse, der er den samme i hele skibet.
