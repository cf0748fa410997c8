"""The page and the HTTP API: parse, call, send. It needs the extra `web`."""
