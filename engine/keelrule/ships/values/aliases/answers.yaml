# Every table here ignores case, accents, spaces, hyphens and underscores.
"yes": ["yes", "y", "true", "on", ja, sand, sandt, wahr, taip, tiesa]
"no": ["no", "n", "false", "off", nej, falsk, nein, falsch, ne, netiesa]
# A date that does not exist, as opposed to one that is not known.
none: [none, no contract, ingen, kein, keine, keiner, nėra]
