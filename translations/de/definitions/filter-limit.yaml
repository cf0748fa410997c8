# German wording: model-written and unofficial.
format: 1

symbols:
  greatest_oil_content:
    label: höchster Ölgehalt
    meaning: höchster zulässiger Ölgehalt des gefilterten Wassers
