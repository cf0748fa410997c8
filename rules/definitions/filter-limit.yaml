# The limit of regulation 14.6, which 16.2 draws on too.
format: 1
passages: filter-limit
source: Resolution MEPC.117(52), the revised MARPOL Annex I
shared:
  filter-limit:
    define:
      greatest_oil_content: 15 ppm
    examples:
      - {name: Filtered water may hold 15 parts of oil in a million, expect: {greatest_oil_content: 15 ppm}}
