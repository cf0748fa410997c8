# Lithuanian wording: model-written and unofficial.
format: 1
title: Plovimo žalia nafta operacijos

clauses:
  "1":
    title: Vadovas
    summary: Inspektorius paliudija, kad Administracija pripažino vadovą ir kad jis atnaujintas.
  "2":
    title: Balastas tik išplautuose tankuose
    summary: Inspektorius paliudija, kad prieš kiekvieną balastinį reisą išplaunama pakankamai tankų.
  "3":
    title: Sistema naudojama
    summary: Inspektorius paliudija, kad ji naudojama pagal vadovą, nebent žalia nafta netinkama.
