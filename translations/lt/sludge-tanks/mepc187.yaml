# Lithuanian wording: model-written and unofficial.
format: 1

clauses:
  "2":
    title: Šalinimas
    summary: Inspektorius paliudija, kad šlamas šalinamas per standartinę jungtį arba kitu patvirtintu būdu.
  "2.1":
    title: Šlamo siurblys
    summary: Inspektorius paliudija, kad iš tankų siurbia tam skirtas siurblys.
  "2.2":
    title: Jokio ryšio su triumo sistema
    summary: >-
      Inspektorius paliudija, kad iš tankų negalima išleisti į sausinimo sistemą, surinkimo tanką, ant antrojo dugno
      ar į separatorių. Leidžiami stebimi savaime užsidarantys nusistovėjusio vandens išleistuvai arba kitas su
      sausinimo vamzdynu nesujungtas sprendimas.
