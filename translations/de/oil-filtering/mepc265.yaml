# German wording: model-written and unofficial.
format: 1

clauses:
  "5.1":
    title: Reisen nur in Sondergebieten oder arktischen Gewässern
    summary: Ein Grund für den Verzicht. Er zählt nur, wenn die Schiffsdatei ihn beansprucht.
