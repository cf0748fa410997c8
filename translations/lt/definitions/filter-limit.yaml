# Lithuanian wording: model-written and unofficial.
format: 1

symbols:
  greatest_oil_content:
    label: didžiausias naftos kiekis
    meaning: didžiausias leistinas naftos kiekis filtruotame vandenyje
