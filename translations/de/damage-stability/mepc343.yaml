# German wording: model-written and unofficial.
format: 1

clauses:
  "3.1":
    title: Öffnungen über der Endwasserlinie
    summary: >-
      Jede Öffnung, durch die sich die Flutung ausbreiten kann, muss über der Endschwimmlage bleiben, auch Luftrohre
      und wetterdichte Türen und Luken. Ausgenommen sind nur wasserdichte Mannlöcher, Glattdeckluken und kleine
      Ladetankluken, fernbediente wasserdichte Schiebetüren und feste runde Schiffsfenster. Ebenso eine wasserdichte
      Hängetür, für die ein Besichtiger bestätigt, dass sie auf See stets geschlossen ist oder aber schnell schließt,
      auf See gewöhnlich geschlossen ist und auf der Brücke angezeigt wird.
