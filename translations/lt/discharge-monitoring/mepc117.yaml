# Lithuanian wording: model-written and unofficial.
format: 1
title: Naftos išleidimo stebėsena ir kontrolė

clauses:
  "1":
    title: Patvirtinta sistema
    summary: Inspektorius paliudija, kad tanklaivyje ji yra.
  "2":
    title: Registravimas ir automatinis stabdymas
    summary: >-
      Inspektorius paliudija, kad kiekvienas išleidimas registruojamas, įrašai saugomi trejus metus, o esant per daug
      naftos ar gedimui išleidimas stabdomas.
  "3":
    title: Konstrukcija ir įrengimas
    summary: Inspektorius paliudija, kad jie atitinka TJO specifikaciją.
  "4":
    title: Vadovas
    summary: Inspektorius paliudija, kad patvirtintame vadove aprašytas rankinis ir automatinis valdymas.
