# Lithuanian wording: model-written and unofficial.
format: 1
messages:
  supply.or: "{key} (arba {others})"
  supply.if_none: "{key} (arba, jei nėra, {others})"
