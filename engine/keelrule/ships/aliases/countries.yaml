# Beside the ISO 3166 codes and English names.
DE: [Deutschland, Tyskland, Vokietija]
DK: [Danmark, Dänemark, Danija]
GB: [UK, United Kingdom]
LT: [Lietuva, Litauen]
