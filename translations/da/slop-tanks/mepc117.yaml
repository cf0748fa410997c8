# Danish wording: model-written and unofficial.
format: 1
title: Sloptanke

clauses:
  "1":
    title: Tankskibe, der skal have sloptanke
    summary: >-
      Det skal alle undtagen de mindste, medmindre regel 2 eller 3 undtager dem. Et tankskib i klasse 1.28.1 må bruge
      en lasttank.
  "2.1":
    title: Rensning og overførsel
    summary: Skibsinspektøren attesterer, at lasttankene kan vaskes ud i en godkendt sloptank.
  "2.2":
    title: Lovligt afløb
    summary: Skibsinspektøren attesterer, at det, der forlader sloptankene, kan opfylde regel 34.
  "2.3":
    title: Kapacitet
    summary: >-
      Sloptankene rummer en fastsat del af skibets oliekapacitet. Administrationen kan godtage mindre af de grunde,
      der er nævnt nedenfor.
  "2.3.1":
    title: Vask uden tilførsel af vand
    summary: En grund til en mindre slopkapacitet. Den er mulig, medmindre skibsfilen udelukker den.
  "2.3.2":
    title: Separat eller ren ballast eller råolievask
    summary: En grund til en mindre slopkapacitet. Den er mulig, medmindre skibsfilen udelukker den.
  "2.3.3":
    title: Kombinationsskibe med glatte tanke
    summary: En grund til en mindre slopkapacitet. Den er mulig, medmindre skibsfilen udelukker den.
  "2.4":
    title: Rolig strømning
    summary: Skibsinspektøren attesterer, at indløb, udløb og prelplader ikke hvirvler olien op i vandet.
  "3":
    title: To sloptanke
    summary: De største tankskibe i klasse 1.28.2 skal have mindst to.

symbols:
  listed_slop_tanks:
    label: sloptanke
    meaning: de anførte sloptanke
  tanks_for_cargo:
    label: lasttanke
    meaning: de anførte lasttanke uden sloptankene
  lists_no_slop_tank:
    label: ingen sloptank anført
    meaning: om der er anført lasttanke uden en sloptank
    if yes: der er anført lasttanke uden en sloptank
    if no: der er anført en sloptank eller ingen lasttank
  slop_capacity:
    label: slopkapacitet
    meaning: sloptankenes samlede nettovolumen
  oil_carrying_capacity:
    label: olielastkapacitet
    meaning: last- og sloptankenes nettovolumen
  required_capacity:
    label: krævet kapacitet
    meaning: slopkapacitet, der ikke kræver godtagelse
  least_accepted_share:
    label: mindste andel
    meaning: den mindste andel, Administrationen kan godtage
  least_accepted_capacity:
    label: mindste acceptable kapacitet
    meaning: den mindste slopkapacitet, Administrationen kan godtage
  slop_tank_count:
    label: antal sloptanke
    meaning: hvor mange sloptanke der er anført
  may_wash_closed:
    label: grund 2.3.1 mulig
    meaning: om skibet kan have grunden i 2.3.1
    if yes: skibet kan have grunden i 2.3.1
    if no: skibsfilen udelukker grunden i 2.3.1
  may_have_clean_ballast:
    label: grund 2.3.2 mulig
    meaning: om skibet kan have grunden i 2.3.2
    if yes: skibet kan have grunden i 2.3.2
    if no: skibsfilen udelukker grunden i 2.3.2
  may_have_smooth_tanks:
    label: grund 2.3.3 mulig
    meaning: om skibet kan have grunden i 2.3.3
    if yes: skibet kan have grunden i 2.3.3
    if no: skibsfilen udelukker grunden i 2.3.3
