# Danish wording: model-written and unofficial.
format: 1
title: Havariantagelser

clauses:
  "1":
    title: Den tænkte skade
    summary: >-
      Den hypotetiske udstrømning beregnes for kasseformede skader af fastsatte størrelser: én for siden og to for
      bunden.
  "1.1":
    title: Sideskade
    summary: >-
      Sideskaden har samme størrelse i hele skibets længde.
  "1.1.1":
    title: Langskibs udstrækning l_c
    summary: >-
      Sideskadens længde vokser med L op til en øvre grænse.
  "1.1.2":
    title: Tværskibs udstrækning t_c
    summary: >-
      Sideskaden trænger en fastsat del af B ind, op til en øvre grænse. Den måles vinkelret på centerlinjen ved
      sommerlastelinjen.
  "1.1.3":
    title: Lodret udstrækning v_c
    summary: >-
      Sideskaden omfatter hele skibets højde over basislinjen.
  "1.2":
    title: Bundskade
    summary: >-
      Én skadestørrelse gælder for skibets forreste del, som er en fastsat del af L, og en anden for resten. De
      anvendes hver for sig.
  "1.2.1":
    title: Langskibs udstrækning l_s
    summary: >-
      Bundskadens længde er en fastsat del af L. Agten for den forreste del har den en øvre grænse.
  "1.2.2":
    title: Tværskibs udstrækning t_s
    summary: >-
      I den forreste del er bundskadens bredde en fastsat del af B, mellem en nedre og en øvre grænse. Andetsteds er
      den {t_s_elsewhere}.
  "1.2.3":
    title: Lodret udstrækning v_s
    summary: >-
      Bundskaden når en fastsat del af B op over basislinjen, op til en øvre grænse.
  "2":
    title: Brug af symbolerne
    summary: >-
      Reglerne om udstrømning og tankstørrelse bruger de samme symboler.
