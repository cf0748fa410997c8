# Danish wording: model-written and unofficial.
format: 1

symbols:
  greatest_oil_content:
    label: største olieindhold
    meaning: den største mængde olie, det filtrerede vand må indeholde
