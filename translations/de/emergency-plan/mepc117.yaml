# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Genehmigter Plan an Bord
    summary: >-
      Gilt für Öltankschiffe ab einer Bruttoraumzahl von {least_tonnage_of_a_tanker} und für andere Schiffe ab
      {least_tonnage_of_any_ship}. Der Besichtiger bestätigt, dass ein von der Verwaltung genehmigter Plan an Bord
      ist.
  "4":
    title: Zugang zu Leckrechnungen an Land
    summary: >-
      Für Öltankschiffe ab einer festgelegten Tragfähigkeit. Der Besichtiger bestätigt, dass das Schiff umgehend auf
      Programme an Land zugreifen kann, die seine Leckstabilität und Restfestigkeit berechnen.
