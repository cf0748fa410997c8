# German wording: model-written and unofficial.
format: 1

clauses:
  "1":
    title: Genehmigter Plan an Bord
    summary: >-
      Gilt für Öltankschiffe ab einer Bruttoraumzahl von {least_tonnage_of_a_tanker} und für andere Schiffe ab
      {least_tonnage_of_any_ship}. Vor einem Stichtag abgelieferte Schiffe hatten eine Übergangsfrist. Der Besichtiger
      bestätigt, dass ein von der Verwaltung genehmigter Plan an Bord ist.
