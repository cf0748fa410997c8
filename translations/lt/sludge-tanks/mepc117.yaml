# Lithuanian wording: model-written and unofficial.
format: 1
title: Naftos šlamo tankai

clauses:
  "1":
    title: Pakankama talpa šlamui
    summary: >-
      Inspektorius paliudija, kad tankai tinka mechanizmams ir reisams. TJO rekomenduojama talpa apskaičiuojama kaip
      gairė.
  "2":
    title: Jokio vamzdžio už borto
    summary: Inspektorius paliudija, kad standartinė jungtis yra vienintelis tiesioginis kelias iš laivo.
  "3":
    title: Valymas ir ištuštinimas
    summary: >-
      Inspektorius paliudija, kad tankus lengva išvalyti ir ištuštinti į krantą. 1.28.1 klasės laive daroma tai, kas
      pagrįstai įmanoma.

symbols:
  has_later_keel:
    label: vėlesnis kilis
    meaning: ar taikoma naujesnė šlamo formulė
    if yes: taikoma naujesnė šlamo formulė
    if no: taikoma senesnė šlamo formulė
  K_1:
    label: šlamo koeficientas
    meaning: kuro dalis, virstanti šlamu
  daily_consumption:
    label: paros sąnaudos
    meaning: per parą sudeginamas kuras; esant ankstesniam kiliui, tona laikoma kubiniu metru
  sludge_yield:
    label: susidarantis šlamas
    meaning: tarp dviejų perdavimų susidarantis šlamas
  least_with_equipment:
    label: mažiausias tūris su įranga
    meaning: mažiausias rekomenduojamas tūris, kai šlamas tvarkomas laive
  equipment_counts:
    label: įrangos įskaitymas
    meaning: ar laivo įranga sumažina rekomenduojamą tūrį
    if yes: laivo įranga sumažina rekomenduojamą tūrį
    if no: jokia įranga nemažina rekomenduojamo tūrio
  V_1:
    label: bazinis tūris
    meaning: rekomenduojamas tūris be balasto kuro tankuose
  K_2:
    label: balasto koeficientas
    meaning: šlamas iš kiekvienos balasto tonos kuro tankuose
  advised_capacity:
    label: rekomenduojama talpa
    meaning: TJO rekomenduojamas šlamo tankų tūris
  below_advice:
    label: mažiau, nei rekomenduojama
    meaning: ar šlamo tankai mažesni, nei rekomenduoja TJO
    if yes: "įspėjimas: šlamo tankai mažesni, nei rekomenduoja TJO"
    if no: šlamo tankai ne mažesni, nei rekomenduoja TJO
  has_sludge_tank:
    label: šlamo tankas
    meaning: ar laive gali būti šlamo tankas
    if yes: laive gali būti šlamo tankas
    if no: laive nėra šlamo tanko
