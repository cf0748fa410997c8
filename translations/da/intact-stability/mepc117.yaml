# Danish wording: model-written and unofficial.
format: 1
title: Intakt stabilitet

clauses:
  "1":
    title: Omfattede skibe og de værste konditioner
    summary: >-
      Gælder for olietankskibe fra en fastsat dødvægt i datoklassen i regel 1.28.7. Administrationen attesterer, at de
      anførte konditioner omfatter de værste, som god praksis tillader, i havn og til søs: ved enhver driftsdybgang,
      med last eller i ballast, undervejs i væskeflytninger og med slække ballasttanke.
  "1.1":
    title: Metacenterhøjde i havn
    summary: >-
      GM0, korrigeret for frie overflader uden krængning, skal være mindst {least_GM0_in_port}.
  "1.1.listed":
    title: En kondition i havn er anført
    summary: >-
      Kriteriet gælder for ethvert skib. Hvor den værste lastning ikke beregnes, er det uafgjort, indtil en kondition
      i havn er anført. Det samme gælder, hvor procedurer træder i stedet for denne lastning.
  "1.1.worst":
    title: Metacenterhøjde i havn, værste lastning
    summary: >-
      Den beregnede værste lastning skal opfylde samme kriterium.
  "1.2":
    title: Kriterier til søs
    summary: >-
      Hver kondition til søs bedømmes på sin GZ-kurve og sin metacenterhøjde.
  "1.2.1":
    title: Arealer under GZ-kurven
    summary: >-
      Tre arealer har hver sin mindsteværdi: op til en nedre krængningsvinkel, op til en øvre vinkel og mellem de to.
      Indstrømningsvinklen træder i stedet for den øvre vinkel, hvis den nås først.
  "1.2.1.worst":
    title: Arealer under GZ-kurven, værste lastning
    summary: >-
      Den beregnede værste lastning skal opfylde samme kriterium.
  "1.2.2":
    title: Stabilitetsarm ved stor krængning
    summary: >-
      GZ skal nå en fastsat mindsteværdi et sted ved eller over en fastsat krængningsvinkel.
  "1.2.2.worst":
    title: Stabilitetsarm ved stor krængning, værste lastning
    summary: >-
      Den beregnede værste lastning skal opfylde samme kriterium.
  "1.2.3":
    title: Vinklen for den største stabilitetsarm
    summary: >-
      GZ-kurven må ikke toppe før en fastsat krængningsvinkel. Et senere toppunkt foretrækkes, men kræves ikke.
  "1.2.3.worst":
    title: Vinklen for den største stabilitetsarm, værste lastning
    summary: >-
      Den beregnede værste lastning skal opfylde samme kriterium.
  "1.2.4":
    title: Metacenterhøjde til søs
    summary: >-
      GM0, korrigeret for frie overflader uden krængning, skal være mindst {least_GM0_at_sea}.
  "1.2.4.worst":
    title: Metacenterhøjde til søs, værste lastning
    summary: >-
      Den beregnede værste lastning skal opfylde samme kriterium.
  "1.sweep":
    title: Analyse af alle lastninger i stedet
    summary: >-
      Tæller kun, hvis den påberåbes. Administrationen attesterer en analyse, hvor enhver mulig kombination af last og
      ballast opfylder kriterierne. Den træder i stedet for den beregnede værste lastning.
  "1.worst":
    title: Den værste lastning
    summary: >-
      Hvor tankene er tegnet, prøves kriterierne også på en beregnet lastning: hver lasttank ved sit mest skadelige
      niveau og ved den dybgang, hvor metacentret ligger lavest.
  "2":
    title: Kriterierne opfyldt ved konstruktionen alene
    summary: >-
      Administrationen attesterer, at skibets konstruktion opfylder kriterierne uden hjælp af operationelle
      procedurer. Et kombinationsskib må benytte enkle procedurer.
  "3":
    title: Et kombinationsskibs procedurer for væskeflytning
    summary: >-
      Administrationen attesterer, at skibsføreren har skriftlige procedurer for væskeflytninger med alle de
      egenskaber, der er nævnt nedenfor, eller at konstruktionen opfylder kriterierne uden procedurer.
  "3.1":
    title: Godkendelse
    summary: >-
      Procedurerne kræver Administrationens godkendelse.
  "3.2":
    title: Slække tanke
    summary: >-
      De oplyser, hvilke last- og ballasttanke der på hvert trin og ved hver massefylde af lasten må være slække, uden
      at kriterierne overtrædes.
  "3.3":
    title: Klarhed
    summary: >-
      Den officer, der leder flytningen, kan let følge dem.
  "3.4":
    title: Rækkefølge
    summary: >-
      De fastlægger, i hvilken rækkefølge last og ballast flyttes.
  "3.5":
    title: Opnået og krævet stabilitet
    summary: >-
      Med en graf eller tabel kan officeren sammenholde de to.
  "3.6":
    title: Få udregninger
    summary: >-
      De kan bruges uden lange beregninger.
  "3.7":
    title: Korrigerende indgreb
    summary: >-
      De beskriver, hvad der skal gøres i en nødsituation, eller når værdierne afviger fra de anbefalede.
  "3.8":
    title: Synlighed
    summary: >-
      De er tydeligt vist tre steder: i den godkendte trim- og stabilitetsbog, i kontrolrummet for væskeflytninger og
      i eventuelle stabilitetsprogrammer.
  "3.procedures":
    title: Procedurer i stedet for den værste lastning
    summary: >-
      Tæller kun, hvis det påberåbes. Administrationen attesterer, at den har tilladt dette kombinationsskib
      procedurer, som holder det inden for kriterierne. De træder i stedet for den beregnede værste lastning.

symbols:
  has_worst_loading:
    meaning: om den værste lastning beregnes
    label: værste lastning
    if yes: den værste lastning beregnes
    if no: den værste lastning beregnes ikke
  is_filled: om tanken rummer væske i nogen kondition
  consumable_density: massefylde af tankens forbrugsvæske
  loaded_at_worst: skibet i sin værste lastning
  port_conditions: konditioner i havn
  worst_GM0: begyndelsesmetacenterhøjde i den værste lastning
  worst_GZ: GZ-kurve i den værste lastning
  worst_flooding_angle: indstrømningsvinkel i den værste lastning
  worst_upper_angle: krængning, hvor arealerne ender, i den værste lastning
  worst_area_30: areal op til den nedre vinkel i den værste lastning
  worst_area_40: areal op til den øvre vinkel i den værste lastning
  worst_area_30_40: areal mellem de to vinkler i den værste lastning
  worst_lever_from_30: største stabilitetsarm ved stor krængning i den værste lastning
  worst_angle_of_peak: krængning ved den største stabilitetsarm i den værste lastning
  least_area_30: mindste tilladte areal op til den nedre vinkel
  least_area_40: mindste tilladte areal op til den øvre vinkel
  least_area_30_40: mindste tilladte areal mellem de to vinkler
  least_lever_from_30: mindste tilladte stabilitetsarm ved stor krængning
  least_angle_of_peak: mindste tilladte krængning ved den største stabilitetsarm
  upright_at_worst: den værste lastning med hver fri overflade som på ret køl
  is_watertight: om åbningens lukning tillader, at den ligger under vand
