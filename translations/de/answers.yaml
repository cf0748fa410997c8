# German wording: model-written and unofficial.
format: 1
messages:
  supply.or: "{key} (oder {others})"
  supply.if_none: "{key} (oder, falls nicht vorhanden, {others})"
