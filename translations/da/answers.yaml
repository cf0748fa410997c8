# Danish wording: model-written and unofficial.
format: 1
messages:
  supply.or: "{key} (eller {others})"
  supply.if_none: "{key} (eller, hvis der ingen er, {others})"
