# Danish wording: model-written and unofficial.
format: 1
title: Råolievask

clauses:
  "1":
    title: Tankskibe, der skal have det
    summary: >-
      De større råolietankskibe i klasse 1.28.4. Administrationen attesterer, at anlægget er monteret og eftervist
      inden et år i farten eller tre egnede rejser, alt efter hvad der slutter sidst.
  "2":
    title: Specifikationen
    summary: >-
      Skibsinspektøren attesterer, at et påkrævet anlæg opfylder IMO's specifikation, og et frivilligt dens dele om
      sikkerhed.
  "3":
    title: Vask i stedet for separat ballast
    summary: Skibsinspektøren attesterer, at et anlæg efter regel 18.7 opfylder denne regel fuldt ud.

symbols:
  must_have_washing:
    label: vask kræves
    meaning: om regel 33.1 kræver råolievask
    if yes: regel 33.1 kræver råolievask
    if no: regel 33.1 gælder ikke for skibet
  washes_by_choice:
    label: vask oplyst
    meaning: om skibsfilen oplyser råolievask
    if yes: skibsfilen oplyser råolievask
    if no: skibsfilen oplyser ingen råolievask
  has_washing_system:
    label: vaskeanlæg
    meaning: om skibet har eller skal have råolievask
    if yes: skibet har eller skal have råolievask
    if no: skibet hverken har eller skal have råolievask
  washes_in_place_of_ballast:
    label: vask efter 18.7
    meaning: om vask træder i stedet for separat ballast
    if yes: vask træder i stedet for separat ballast
    if no: vask træder ikke i stedet for separat ballast
