# Danish wording: model-written and unofficial.
format: 1

clauses:
  "3.1":
    title: Åbninger over den endelige vandlinje
    summary: >-
      Enhver åbning, der kan sprede fyldningen, skal forblive over den endelige vandlinje, herunder luftrør og
      vejrtætte døre og luger. Kun vandtætte mandehuller, dæksler i plan med dækket og små lasttankluger, fjernstyrede
      vandtætte skydedøre og faste koøjer er undtaget. Det samme er en hængslet vandtæt dør, som en skibsinspektør
      attesterer altid er lukket til søs, eller er hurtiglukkende, normalt lukket til søs og indikeret på broen.
