# The countries that have several registers or flags, with what may stand in brackets after the name: "Denmark (DIS)".
# A territory with a flag code of its own, such as the Faroe Islands, is no register of another.
CN: [CHR, Mainland]
DE: [GIS, ISR, GER, GEU]
DK: [DIS, DAS, DEN]
ES: [CSR, REC, CNI, SPN, Canary Islands]
FR: [RIF, FIS]
GB: [GBI]
NL: [NTH, NED]
"NO": [NIS, NOR]
NZ: []
PT: [MAR, PMD, POR]
US: []
