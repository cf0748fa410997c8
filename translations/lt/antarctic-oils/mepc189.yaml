# Lithuanian wording: model-written and unofficial.
format: 1
title: Sunkioji nafta Antarktyje

clauses:
  "1":
    title: Draudimas
    summary: >-
      Toliau nurodyta nafta rajone negali būti nei piltinis krovinys, nei kuras. Išimtis taikoma saugos ar gelbėjimo
      darbus vykdantiems laivams.
  "1.1":
    title: Tanki žalia nafta
    summary: Pagal tai tikrinama kiekviena laivo faile nurodyta nafta.
  "1.2":
    title: Kita tanki ar klampi nafta
    summary: Pagal tai tikrinama kiekviena laivo faile nurodyta nafta.
  "1.3":
    title: Bitumas, derva ir jų emulsijos
    summary: Pagal tai tikrinama kiekviena laivo faile nurodyta nafta.
  "2":
    title: Po ankstesnio naudojimo tankų valyti nereikia
    summary: Draudžiamos naftos pėdsakai tankuose ar vamzdžiuose nėra pažeidimas.

symbols:
  carries_oil_in_bulk:
    label: piltinė nafta
    meaning: ar laivas gali vežti piltinę naftą
    if yes: laivas gali vežti piltinę naftą
    if no: laivas neveža piltinės naftos
  declared_oils:
    label: naftos kroviniai
    meaning: nurodyti naftos kroviniai
  carries_no_oil_cargo:
    label: nėra naftos krovinio
    meaning: ar laivas yra be naftos krovinio
    if yes: laivas yra be naftos krovinio
    if no: laive yra naftos krovinio
  is_light_oil:
    label: lengvoji nafta
    meaning: ar nafta pakankamai lengva ir skysta
    if yes: nafta pakankamai lengva ir skysta
    if no: nafta per tanki arba per klampi
  has_light_fuel:
    label: lengvasis kuras
    meaning: ar visas laivo kuras pakankamai lengvas ir skystas
    if yes: visas laivo kuras pakankamai lengvas ir skystas
    if no: kuris nors laivo kuras per tankus arba per klampus
