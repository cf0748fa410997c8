# Danish wording: model-written and unofficial.
format: 1
title: Skibstyper og datoklasser

clauses:
  "5":
    title: Olietankskib
    summary: >-
      Et skib, der er bygget eller indrettet til hovedsagelig at føre olie i bulk. Et kombinationsskib er også et
      olietankskib. Det samme er et kemikalie- eller gastankskib, mens det fører olie i bulk som last.
  "6":
    title: Råolietankskib
    summary: Et olietankskib i fart med råolie.
  "7":
    title: Produkttankskib
    summary: Et olietankskib i fart med anden olie.
  "9":
    title: Større ombygning
    summary: >-
      En ombygning, der væsentligt ændrer skibets størrelse eller kapacitet, ændrer dets type, skal forlænge dets
      levetid væsentligt eller ville bringe et nyt skib under flere regler. Ombygning af et ældre tankskib for at
      opfylde regel 18, 19 eller 20 tæller ikke, så udelad datoerne for den.
  "28":
    title: Datoklasser
    summary: >-
      Et skib henføres til en klasse efter datoerne for dets bygning og for en eventuel større ombygning. Efter en
      uforudset forsinkelse kan Administrationen lægge den planlagte aflevering til grund.
  "28.1":
    title: Skibe, der er ældre end klassen i 1.28.2
    summary: >-
      Ethvert skib, der ikke hører til klassen i regel 1.28.2.
  "28.2":
    title: Datoklassen for regel 26 og 28
    summary: >-
      Et skib hører til denne klasse, hvis byggekontrakten, køllægningen (kun hvor der ingen kontrakt er) eller
      afleveringen ligger efter den dato, der er fastsat for hver af dem. En større ombygning tæller på samme måde,
      efter sin kontrakt, påbegyndelse eller afslutning.
  "28.3":
    title: Skibe, der er ældre end klassen i 1.28.4
    summary: >-
      Ethvert skib, der ikke hører til klassen i regel 1.28.4.
  "28.4":
    title: Datoklassen i regel 1.28.4
    summary: >-
      Et skib hører til denne klasse, hvis byggekontrakten, køllægningen (kun hvor der ingen kontrakt er) eller
      afleveringen ligger efter den dato, der er fastsat for hver af dem. En større ombygning tæller på samme måde,
      efter sin kontrakt, påbegyndelse eller afslutning.
  "28.5":
    title: Skibe, der er ældre end klassen i 1.28.6
    summary: >-
      Ethvert skib, der ikke hører til klassen i regel 1.28.6.
  "28.6":
    title: Datoklassen for regel 19
    summary: >-
      Et skib hører til denne klasse, hvis byggekontrakten, køllægningen (kun hvor der ingen kontrakt er) eller
      afleveringen ligger på eller efter den dato, der er fastsat for hver af dem. En større ombygning tæller på samme
      måde, efter sin kontrakt, påbegyndelse eller afslutning.
  "28.7":
    title: Datoklassen for regel 27
    summary: >-
      Et skib hører til denne klasse, hvis byggekontrakten, køllægningen (kun hvor der ingen kontrakt er) eller
      afleveringen ligger på eller efter den dato, der er fastsat for hver af dem. En større ombygning tæller på samme
      måde, efter sin kontrakt, påbegyndelse eller afslutning.
  "28.8":
    title: Datoklassen for regel 23
    summary: >-
      Et skib hører til denne klasse, hvis byggekontrakten, køllægningen (kun hvor der ingen kontrakt er) eller
      afleveringen ligger på eller efter den dato, der er fastsat for hver af dem. En større ombygning tæller på samme
      måde, efter sin kontrakt, påbegyndelse eller afslutning.
  "28.9":
    title: Datoklassen for regel 12A
    summary: >-
      Et skib hører til denne klasse, hvis byggekontrakten, køllægningen (kun hvor der ingen kontrakt er) eller
      afleveringen ligger på eller efter den dato, der er fastsat for hver af dem. En større ombygning tæller efter
      sin kontrakt, påbegyndelse eller afslutning, men kun efter datoen, ikke på selve dagen.

symbols:
  is_crude_tanker:
    meaning: om tankskibet fører råolie
    label: råolietankskib
    if yes: skibet er et råolietankskib
    if no: skibet er ikke et råolietankskib
  is_product_carrier:
    meaning: om tankskibet fører anden olie end råolie
    label: produkttankskib
    if yes: skibet er et produkttankskib
    if no: skibet er ikke et produkttankskib
