# The words of the table of scope, of a history and of a search.
format: 1
messages:
  supply.or: "{key} (or {others})"
  supply.if_none: "{key} (or, if there is none, {others})"
