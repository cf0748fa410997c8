format: 1
instrument: MARPOL Annex I
