# Other ways to write the units of language/units.txt.
spellings:
  "": [GT]
  ft: ["'", "′"]
  inch: [in, '"', "″"]
  mm: [millimeter, millimeters, millimetres]
  cm: [centimeter, centimeters, centimetres]
  m^2: [sq m, sqm, square metres, square meters]
  m^3: [cu m, cu.m, cubic metre, cubic metres, cubic meter, cubic meters]
  m*rad: [m rad, m.rad]
  bbl: [bbls, barrels]
  t: [metric ton, metric tons, metric tonne, metric tonnes, dwt, tdw]
  long_ton: [long ton, long tons]
  short_ton: [short ton, short tons]
  lb: [lbs, pounds]

ambiguous:
  - words: [ton, tons]
    remedy: Write t for tonnes of 1000 kg, or 'long tons' or 'short tons'.
  - words: [gal, gallon, gallons]
    remedy: Give the volume in m³ or in litres.
