# A country's registers, as they stand in brackets after its name: "Denmark (DIS)". A territory with a flag code of
# its own, such as the Faroe Islands, is no register of another.
DE: [GIS, ISR]
DK: [DIS, DAS]
ES: [CSR, REC]
FR: [RIF, FIS]
"NO": [NIS, NOR]
PT: [MAR]
