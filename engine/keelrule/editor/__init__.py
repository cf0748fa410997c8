"""A language server over the loader, `lint` and `test`. Only server.py and messages.py know the protocol."""
