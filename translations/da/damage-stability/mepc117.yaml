# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Omfattede skibe og konditioner
    summary: >-
      Gælder for olietankskibe fra en fastsat bruttotonnage i datoklassen i regel 1.28.2. De skal kunne overleve den
      tænkte skade ved enhver dybgang med hel eller delvis last. Ballastkonditioner, hvor der kun er olierester i
      lasttankene, er undtaget.
  "2":
    title: Den tænkte skade
    summary: >-
      Skadens størrelse, og hvilke skotter og rør den bryder.
      For de større tankskibe kommer en oprivningsskade til.
  "2.2.1":
    title: Bundskadens langskibs udstrækning
    summary: >-
      Længden vokser med L op til en øvre grænse, der er højere i den forreste del.
  "6":
    title: Oprivningsskade i bunden dækket
    summary: >-
      For tankskibe fra en fastsat dødvægt i datoklassen i regel 1.28.6. Administrationen attesterer, at de anførte
      tilfælde omfatter en oprivningsskade, der kun åbner yderbunden. Den går agterud fra den forreste perpendikulær
      over en del af L, som afhænger af dødvægten, og dens bredde er en fastsat del af B. Beregnede tilfælde omfatter
      den og kræver ingen attestation.
