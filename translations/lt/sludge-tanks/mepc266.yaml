# Lithuanian wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Laivai, kuriems taikoma
    summary: Bendroji talpa tikrinama 3.1 punkte. 1.28.1 klasės laivas 3.5 punktą atitinka tiek, kiek pagrįstai įmanoma.
  "3":
    title: Reikalavimai tankams
    summary: Jie išdėstyti papunkčiuose.
  "3.3":
    title: Jokio ryšio su triumo sistema
    summary: >-
      Inspektorius paliudija, kad, išskyrus toliau nurodytus atvejus, iš tankų negalima išleisti į sausinimo sistemą,
      surinkimo tanką, ant antrojo dugno ar į separatorių.
  "3.3.1":
    title: Leidžiami stebimi savaime užsidarantys išleistuvai
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "3.3.2":
    title: Bendras vamzdis į krantą leidžiamas, jei šlamas negali patekti į triumą
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "4":
    title: Terminas senesniems laivams
    summary: Jie 3.3 punktą atitinka iki pirmosios atnaujinamosios apžiūros galiojant šiam tekstui.

symbols:
  has_time_to_comply:
    label: terminas dar nesibaigė
    meaning: ar laivas dar turi laiko įvykdyti 3.3
    if yes: laivas dar turi laiko įvykdyti 3.3
    if no: laivas jau turi atitikti 3.3
