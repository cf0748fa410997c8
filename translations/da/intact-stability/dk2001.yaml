# Danish wording: model-written and unofficial.
format: 1
title: Intakt stabilitet

clauses:
  "1":
    title: Omfattede skibe
    summary: >-
      Gælder for et olietankskib fra en fastsat dødvægt, hvis byggekontrakten, køllægningen (kun hvor der ingen
      kontrakt er) eller afleveringen ligger på eller efter den dato, der er fastsat for hver af dem. En større
      ombygning tæller efter sin kontrakt, påbegyndelse eller afslutning, men kun efter datoen, ikke på selve dagen.
  "2":
    title: De værste konditioner dækket
    summary: >-
      Enhver lastekondition skal opfylde kriterierne. Administrationen attesterer, at de anførte konditioner omfatter
      de værste, som god praksis tillader, i havn og til søs: ved enhver driftsdybgang, med last eller i ballast,
      undervejs i væskeflytninger og med slække ballasttanke.
  "2.a":
    title: Metacenterhøjde i havn
    summary: >-
      GM0, korrigeret for frie overflader uden krængning, skal være mindst {least_GM0_in_port}.
  "2.b":
    title: Kriterier til søs
    summary: >-
      Hver kondition til søs bedømmes på sin GZ-kurve og sin metacenterhøjde.
  "2.b.i":
    title: Arealer under GZ-kurven
    summary: >-
      Tre arealer har hver sin mindsteværdi: op til en nedre krængningsvinkel, op til en øvre vinkel og mellem de to.
      Indstrømningsvinklen træder i stedet for den øvre vinkel, hvis den nås først.
  "2.b.ii":
    title: Stabilitetsarm ved stor krængning
    summary: >-
      GZ skal nå en fastsat mindsteværdi et sted ved eller over en fastsat krængningsvinkel.
  "2.b.iii":
    title: Vinklen for den største stabilitetsarm
    summary: >-
      GZ-kurven må ikke toppe før en fastsat krængningsvinkel. Et senere toppunkt foretrækkes, men kræves ikke.
  "2.b.iv":
    title: Metacenterhøjde til søs
    summary: >-
      GM0, korrigeret for frie overflader uden krængning, skal være mindst {least_GM0_at_sea}.
  "3":
    title: Kriterierne opfyldt ved konstruktionen alene
    summary: >-
      Administrationen attesterer, at skibets konstruktion opfylder kriterierne uden hjælp af operationelle
      procedurer. Et kombinationsskib må benytte enkle procedurer.
  "4":
    title: Et kombinationsskibs procedurer for væskeflytning
    summary: >-
      Administrationen attesterer, at skibsføreren har skriftlige procedurer for væskeflytninger med alle de
      egenskaber, der er nævnt nedenfor, eller at konstruktionen opfylder kriterierne uden procedurer.
  "4.i":
    title: Godkendelse
    summary: >-
      Procedurerne kræver Administrationens godkendelse.
  "4.ii":
    title: Slække tanke
    summary: >-
      De oplyser, hvilke last- og ballasttanke der på hvert trin og ved hver massefylde af lasten må være slække, uden
      at kriterierne overtrædes.
  "4.iii":
    title: Klarhed
    summary: >-
      Den officer, der leder flytningen, kan let følge dem.
  "4.iv":
    title: Rækkefølge
    summary: >-
      De fastlægger, i hvilken rækkefølge last og ballast flyttes.
  "4.v":
    title: Opnået og krævet stabilitet
    summary: >-
      Med en graf eller tabel kan officeren sammenholde de to.
  "4.vi":
    title: Få udregninger
    summary: >-
      De kan bruges uden lange beregninger.
  "4.vii":
    title: Korrigerende indgreb
    summary: >-
      De beskriver, hvad der skal gøres i en nødsituation, eller når værdierne afviger fra de anbefalede.
  "4.viii":
    title: Synlighed
    summary: >-
      De er tydeligt vist tre steder: i den godkendte trim- og stabilitetsbog, i kontrolrummet for væskeflytninger og
      i eventuelle stabilitetsprogrammer.
