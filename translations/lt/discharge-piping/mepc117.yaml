# Lithuanian wording: model-written and unofficial.
format: 1
title: Siurbliai, vamzdynai ir išleidimo angos

clauses:
  "1":
    title: Kolektorius abiejuose bortuose
    summary: Inspektorius paliudija, kad naftuotą vandenį galima perduoti nuo atviro denio iš abiejų bortų.
  "2":
    title: Išleidimo angos virš vandens
    summary: >-
      Inspektorius paliudija, kad jos yra denyje arba virš giliausios balastinės vaterlinijos, išskyrus 6 punkto
      atvejus.
  "3":
    title: Išleidimo stebėjimas ir stabdymas
    summary: >-
      Inspektorius paliudija, kad jį galima sustabdyti iš stebėjimo vietos denyje tiesiogiai arba telefonu ar radiju.
  "4":
    title: Naujesnių tanklaivių vamzdynai
    summary: >-
      1.28.4 klasės tanklaiviams, kuriems reikia izoliuotojo balasto arba kurie plauna žalia nafta. Inspektorius
      paliudija abu toliau nurodytus dalykus.
  "4.1":
    title: Vamzdynuose lieka mažai naftos
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "4.2":
    title: Siurbliai ir vamzdynai ištuštinami į tanką ir plonu vamzdžiu į krantą
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "5":
    title: Senesnių žalios naftos tanklaivių vamzdynai
    summary: Jei taikoma 18 taisyklė, inspektorius paliudija ištuštinimą pagal 4.2.
  "6":
    title: Išleidimas žemiau vaterlinijos
    summary: Inspektorius paliudija, kad tai daroma tik toliau nurodytais atvejais.
  "6.1":
    title: Patikrintas izoliuotasis ar švarus balastas
    summary: Uoste, savitaka arba siurbliu keičiant balastą.
  "6.1.1":
    title: Uoste arba terminale
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.1.2":
    title: Jūroje savitaka
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.1.3":
    title: Siurbliu keičiant balastą
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.2":
    title: Patikrintas kitos galimybės neturinčio 1.28.1 klasės tanklaivio izoliuotasis balastas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.3":
    title: Stebimas kitos galimybės neturinčio 1.28.3 klasės tanklaivio švarus balastas
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.4":
    title: Nusistovėjęs patikrintas nešvarus vanduo savitaka, bet ne iš nusodinimo tankų
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.5":
    title: 1.28.1 klasės tanklaivio nešvarus vanduo, kai dalis srauto matoma
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.5.1":
    title: Nuolatinis vamzdynas dalį srauto atveda į denį
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "6.5.2":
    title: Jis atitinka TJO specifikaciją
    summary: Inspektorius tai paliudija kartu su punktu, kuriam tai priklauso.
  "7":
    title: Kingstonų dėžės
    summary: >-
      Inspektorius paliudija, kad kiekviena su krovinių vamzdynu sujungta kingstonų dėžė turi du vožtuvus ir patikimą
      priemonę, neleidžiančią kroviniui patekti tarp jų.
