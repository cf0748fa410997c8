# German wording: model-written and unofficial.
format: 1
title: Bordeigener Notfallplan für Ölverschmutzungen

clauses:
  "1":
    title: Genehmigter Plan an Bord
    summary: >-
      Gilt für Öltankschiffe ab einer Bruttoraumzahl von {least_tonnage_of_a_tanker} und für andere Schiffe ab
      {least_tonnage_of_any_ship}. Der Besichtiger bestätigt, dass ein von der Verwaltung genehmigter Plan an Bord
      ist.
  "2":
    title: Form und Sprache des Plans
    summary: >-
      Der Besichtiger bestätigt, dass der Plan den Richtlinien der IMO folgt, in der Arbeitssprache von Kapitän und
      Offizieren abgefasst ist und den nachstehenden Inhalt hat.
  "2.1":
    title: Meldeverfahren im Plan
    summary: >-
      Der Besichtiger bestätigt, dass der Plan der Schiffsführung vorgibt, wie ein Ölverschmutzungsereignis nach
      Artikel 8, Protokoll I und den Meldegrundsätzen der IMO zu melden ist.
  "2.2":
    title: Ansprechstellen im Plan
    summary: >-
      Der Besichtiger bestätigt, dass der Plan aufführt, wer bei einem Ereignis zu benachrichtigen ist.
  "2.3":
    title: Sofortmaßnahmen im Plan
    summary: >-
      Der Besichtiger bestätigt, dass der Plan im Einzelnen beschreibt, was die Besatzung sofort tun muss, um einen
      Ölaustritt zu begrenzen.
  "2.4":
    title: Koordinierung im Plan
    summary: >-
      Der Besichtiger bestätigt, dass der Plan eine Ansprechstelle an Bord nennt und angibt, wie das Schiff bei der
      Bekämpfung der Verschmutzung mit nationalen und örtlichen Behörden zusammenarbeitet.
  "3":
    title: Kombinierter Plan
    summary: >-
      Ein einziger Plan darf Öl und schädliche flüssige Stoffe abdecken. Er trägt dann den für einen kombinierten Plan
      vorgeschriebenen Titel.
  "4":
    title: Zugang zu Leckrechnungen an Land
    summary: >-
      Für Öltankschiffe ab einer festgelegten Tragfähigkeit. Der Besichtiger bestätigt, dass das Schiff umgehend auf
      Programme an Land zugreifen kann, die seine Leckstabilität und Restfestigkeit berechnen.
