# Danish wording: model-written and unofficial.
format: 1
title: Pumper, rør og udløb

clauses:
  "1":
    title: Manifold i begge sider
    summary: Skibsinspektøren attesterer, at olieholdigt vand kan afleveres fra åbent dæk i begge sider.
  "2":
    title: Udløb over vandet
    summary: >-
      Skibsinspektøren attesterer, at de ligger på dæk eller over dybeste ballastvandlinje, bortset fra hvad stk. 6
      tillader.
  "3":
    title: Overvågning og stop af en udtømning
    summary: >-
      Skibsinspektøren attesterer, at den kan standses fra en udkigspost på dæk, direkte eller via telefon eller
      radio.
  "4":
    title: Rør i nyere tankskibe
    summary: >-
      For tankskibe i klasse 1.28.4, der skal have separat ballast eller har råolievask. Skibsinspektøren attesterer
      begge punkter nedenfor.
  "4.1":
    title: Kun lidt olie bliver i rørene
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "4.2":
    title: Pumper og rør kan drænes til en tank og til land gennem en tynd ledning
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "5":
    title: Rør i ældre råolietankskibe
    summary: Når regel 18 gælder for skibet, attesterer skibsinspektøren dræningen i 4.2.
  "6":
    title: Udtømning under vandlinjen
    summary: Skibsinspektøren attesterer, at det kun sker i tilfældene nedenfor.
  "6.1":
    title: Undersøgt separat eller ren ballast
    summary: I havn, ved tyngdekraft eller med pumpe under ballastskift.
  "6.1.1":
    title: I havn eller ved en terminal
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.1.2":
    title: Til søs ved tyngdekraft
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.1.3":
    title: Med pumpe under ballastskift
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.2":
    title: Undersøgt separat ballast fra et tankskib i klasse 1.28.1 uden anden mulighed
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.3":
    title: Overvåget ren ballast fra et tankskib i klasse 1.28.3 uden anden mulighed
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.4":
    title: Udskilt, undersøgt snavset vand ved tyngdekraft, dog ikke fra sloptanke
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.5":
    title: Snavset vand fra et tankskib i klasse 1.28.1 med en synlig delstrøm
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.5.1":
    title: Faste rør fører en delstrøm op på dæk
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "6.5.2":
    title: Det opfylder IMO's specifikation
    summary: Skibsinspektøren attesterer dette sammen med det stykke, det hører til.
  "7":
    title: Søkister
    summary: >-
      Skibsinspektøren attesterer, at enhver søkiste på lastrørene har to ventiler og et sikkert middel til at holde
      last ude mellem dem.
