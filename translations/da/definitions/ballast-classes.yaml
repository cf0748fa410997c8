# Danish wording: model-written and unofficial.
format: 1
title: Tankskibe, der skal have separat ballast

clauses:
  "1":
    title: Nyere tankskibe
    summary: >-
      De større tankskibe i datoklassen i regel 1.28.4. Et råolietankskib er omfattet fra en lavere dødvægt end et
      produkttankskib.
  "6":
    title: Ældre tankskibe
    summary: De større tankskibe i datoklassen i regel 1.28.3, medmindre de er påtegnet for en særlig fart.
  "7":
    title: Tankskibe, der i stedet må vaske
    summary: De ældre råolietankskibe, som ikke er omfattet af stk. 11.
  "11":
    title: De største tankskibe
    summary: De største tankskibe i datoklassen i regel 1.28.2, uanset fart.

symbols:
  new_tanker_needs_ballast:
    label: omfattet af 18.1
    meaning: om regel 18.1 kræver separat ballast
    if yes: regel 18.1 kræver separat ballast
    if no: regel 18.1 gælder ikke for skibet
  old_tanker_needs_ballast:
    label: omfattet af 18.6 eller 18.8
    meaning: om regel 18.6 eller 18.8 gælder for skibet
    if yes: regel 18.6 eller 18.8 gælder for skibet
    if no: hverken regel 18.6 eller 18.8 gælder for skibet
  may_wash_instead:
    label: råolievask i stedet for ballast
    meaning: om råolievask kan træde i stedet for separat ballast
    if yes: råolievask kan træde i stedet for separat ballast
    if no: råolievask kan ikke træde i stedet for separat ballast
  large_tanker_needs_ballast:
    label: omfattet af 18.11
    meaning: om regel 18.11 kræver separat ballast
    if yes: regel 18.11 kræver separat ballast
    if no: regel 18.11 gælder ikke for skibet
  needs_ballast_or_washing:
    label: omfattet af 18
    meaning: om regel 18 kræver separat ballast eller noget i stedet
    if yes: regel 18 kræver separat ballast eller noget i stedet
    if no: regel 18 kræver ikke separat ballast
