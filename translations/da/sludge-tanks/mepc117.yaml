# Danish wording: model-written and unofficial.
format: 1
title: Slamtanke

clauses:
  "1":
    title: Plads nok til slam
    summary: >-
      Skibsinspektøren attesterer, at tankene passer til maskineriet og rejserne. IMO's anbefalede kapacitet beregnes
      som vejledning.
  "2":
    title: Ingen ledning over bord
    summary: Skibsinspektøren attesterer, at standardtilslutningen er den eneste direkte vej fra borde.
  "3":
    title: Rensning og tømning
    summary: >-
      Skibsinspektøren attesterer, at tankene er lette at rense og tømme til land. Et skib i klasse 1.28.1 gør, hvad
      der med rimelighed er muligt.

symbols:
  has_later_keel:
    label: senere køl
    meaning: om den nyere formel for slam gælder
    if yes: den nyere formel for slam gælder
    if no: den ældre formel for slam gælder
  K_1:
    label: slamfaktor
    meaning: den del af brændstoffet, der bliver til slam
  daily_consumption:
    label: dagligt forbrug
    meaning: brændstof brugt på et døgn; ved en tidligere køl regnes hvert ton som en kubikmeter
  sludge_yield:
    label: dannet slam
    meaning: slam, der dannes mellem to afleveringer
  least_with_equipment:
    label: mindste volumen med udstyr
    meaning: mindste anbefalede volumen, når slam behandles om bord
  equipment_counts:
    label: fradrag for udstyr
    meaning: om udstyr om bord nedsætter det anbefalede volumen
    if yes: udstyr om bord nedsætter det anbefalede volumen
    if no: intet udstyr nedsætter det anbefalede volumen
  V_1:
    label: grundvolumen
    meaning: anbefalet volumen uden ballast i brændstoftanke
  K_2:
    label: ballastfaktor
    meaning: slam fra hvert ton ballast i brændstoftanke
  advised_capacity:
    label: anbefalet kapacitet
    meaning: det volumen af slamtanke, som IMO anbefaler
  below_advice:
    label: under anbefalingen
    meaning: om slamtankene er mindre, end IMO anbefaler
    if yes: "advarsel: slamtankene er mindre, end IMO anbefaler"
    if no: slamtankene er så store, som IMO anbefaler
  has_sludge_tank:
    label: slamtank
    meaning: om skibet kan have en slamtank
    if yes: skibet kan have en slamtank
    if no: skibet har ingen slamtank
