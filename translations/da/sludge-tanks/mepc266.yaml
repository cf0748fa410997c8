# Danish wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Omfattede skibe
    summary: Tonnagen prøves under 3.1. Et skib i klasse 1.28.1 opfylder 3.5, så vidt det med rimelighed er muligt.
  "3":
    title: Krav til tankene
    summary: Underpunkterne angiver dem.
  "3.3":
    title: Ingen forbindelse til lænsesystemet
    summary: >-
      Skibsinspektøren attesterer, at tankene ikke kan tømmes til lænsesystemet, en opsamlingstank, tanktoppen eller
      en separator, bortset fra som nævnt nedenfor.
  "3.3.1":
    title: Overvågede, selvlukkende dræn er tilladt
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "3.3.2":
    title: En fælles ledning til land er tilladt, hvis slam ikke kan nå lænsesystemet
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "4":
    title: Frist for ældre skibe
    summary: De opfylder 3.3 senest ved første fornyelsessyn under denne tekst.

symbols:
  has_time_to_comply:
    label: fristen løber
    meaning: om skibet har tid endnu til at opfylde 3.3
    if yes: skibet har tid endnu til at opfylde 3.3
    if no: skibet skal allerede opfylde 3.3
