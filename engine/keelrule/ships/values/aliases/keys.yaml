# Other words for the keys of each list: English, then Danish, German and Lithuanian. Model-written.
# Full stops, commas and brackets are ignored here too, so "IMO No" stands for "IMO No." as well.
spellings:
  ships:
    name: [Vessel Name, Ship Name, Ship's Name, Name of Ship, Name of Vessel, Vessel, Ship,
      Navn, Skibsnavn, Skibets navn, Skib, Schiffsname, Name des Schiffes, Schiff,
      Pavadinimas, Laivo pavadinimas, Laivas]
    imo_number: [IMO, IMO No, IMO Nr, "IMO #", IMO Ship No, IMO/LR No, LR/IMO No, IMO/LR/IHS No, LRIMOShipNo,
      IMO-nummer, IMO numeris, TJO numeris]
    flag: [Flag State, Flag Name, Flag Code, Flag Country, Current Flag, Country of Registry,
      Flagstat, Flagge, Flaggenstaat, Vėliava, Vėliavos valstybė]
    type: [Ship Type, Vessel Type, Type of Ship, Type of Vessel, Skibstype, Typ, Schiffstyp, Schiffsart,
      Tipas, Laivo tipas]
    contract: [Date of Building Contract, Building Contract, Building Contract Date, Contract Date, Date of Contract,
      Contract Signed, Kontrakt, Kontraktdato, Byggekontrakt, Bauvertrag, Datum des Bauvertrags, Vertragsdatum,
      Statybos sutartis, Statybos sutarties data, Sutarties data]
    keel: [Keel Laid, Keel Date, Keel Laying, Keel Laying Date, Keel Laid Date, Date Keel Laid, Date of Keel Laying,
      Køllægning, Køllægningsdato, Køl lagt, Kølstrækning, Kiellegung, Kiellegungsdatum, Datum der Kiellegung,
      Kilio padėjimas, Kilio padėjimo data]
    # A register's year of build is the year in which the ship was completed.
    delivery: [Date of Delivery, Delivery Date, Delivered, Delivery Year, Built, Year Built, Year of Build, Build Year,
      Date of Build, Build Date, Levering, Leveringsdato, Leveret, Aflevering, Afleveringsdato, Byggeår,
      Ablieferung, Ablieferungsdatum, Datum der Ablieferung, Baujahr,
      Pristatymo data, Perdavimo data, Statybos metai, Pastatymo metai]
    conversion_contract: [Date of Conversion Contract, Conversion Contract Date, Ombygningskontrakt, Umbauvertrag]
    conversion_started: [Conversion Commenced, Ombygning påbegyndt, Umbaubeginn]
    conversion_completed: [Date of Completion of Conversion, Ombygning afsluttet, Umbauende]
    length: [L, MARPOL Length, Length MARPOL, Længde, Länge, Ilgis]
    breadth: [B, Moulded Breadth, Breadth Moulded, Molded Breadth, Breadth Molded, Breadth Mld, Moulded Beam,
      Beam Moulded, Beam Mld, Bredde, Breite, Breite auf Spanten, Plotis, Teorinis plotis]
    depth: [Moulded Depth, Depth Moulded, Molded Depth, Depth Molded, Depth Mld, Dybde, Sidehøjde, Seitenhöhe,
      Borto aukštis]
    draught: [Draft, Summer Draught, Summer Draft, Draught Summer, Draft Summer, Load Line Draught, Load Line Draft,
      Dybgang, Sommerdybgang, Tiefgang, Sommertiefgang, Grimzlė, Vasaros grimzlė]
    light_draught: [Light Draft, Lightship Draught, Lightship Draft, Letvægtsdybgang, Leertiefgang, Tuščio laivo grimzlė]
    deadweight: [DW, DWT, SDWT, TDW, Summer DWT, DWT Summer, Summer Deadweight, Deadweight Summer, Deadweight Tonnage,
      Dødvægt, Tragfähigkeit, Dedveitas]
    gross_tonnage: [GT, BT, Bruttotonnage, BRZ, Bruttoraumzahl, Bendroji talpa]
    oil_fuel_capacity: [Fuel Oil Capacity, Total Oil Fuel Capacity, Brændselsoliekapacitet, Brennstoffkapazität,
      Skystojo kuro talpa]
  tanks:
    name: [Tank Name, Tank, Tank ID, Compartment, Navn, Tanknavn, Tankbezeichnung, Bezeichnung,
      Pavadinimas, Tanko pavadinimas, Tankas]
    use: [Tank Use, Tank Type, Purpose, Usage, Anvendelse, Verwendung, Tankart, Tanktyp, Paskirtis]
    volume: [Net Volume, Volume 100%, 100% Volume, Capacity 100%, 100% Capacity, Volumen, Rumfang, Rauminhalt, Tūris]
    capacity: [Capacity 98%, 98% Capacity, Volume 98%, 98% Volume]
    permeability: [Permeabilitet, Flutbarkeit]
  cargo_oils:
    name: [Navn, Bezeichnung, Pavadinimas]
    density: [Massefylde, Densitet, Dichte, Tankis]
    viscosity: [Viskositet, Viskosität, Klampa]
  conditions:
    name: [Condition, Loading Condition, Navn, Lastekondition, Ladefall, Pavadinimas]

# Those of the words above that leave their column unused where a table has a more exact one.
give way: [Built, Year Built, Year of Build, Build Year, Date of Build, Build Date, Delivery Year, Byggeår, Baujahr,
  Statybos metai, Pastatymo metai, Vessel, Ship, Skib, Schiff, Laivas, Tank, Tank ID, Compartment, Tank Type, Flag Code]

# Words that look like a key of the ship but mean something else.
not the same:
  - words: [LOA, Length Overall, Overall Length, Length OA, Length LOA, LBP, LPP, Length BP, Length PP, Length LBP,
      Length LPP, Length Between Perpendiculars, LWL, Waterline Length, Registered Length, Length Registered,
      Længde overalt, Længde mellem perpendikulærer, Kendingslængde, LüA, Länge über alles, Länge üA,
      Länge zwischen den Loten, Didžiausias ilgis, Ilgis tarp statmenų]
    remedy: Give 'length', which is L as the regulations define it, and may differ from this length.
  - words: [Extreme Breadth, Breadth Extreme, Breadth Ext, Breadth Overall, Overall Breadth, BOA, Beam, Extreme Beam,
      Beam Extreme, Max Beam, Width, Største bredde, Bredde overalt, Breite über alles, BüA, Didžiausias plotis]
    remedy: Give 'breadth', which is B as the regulations define it. This may be the extreme breadth, which is not B.
  - words: [Design Draught, Design Draft, Scantling Draught, Scantling Draft, Max Draught, Max Draft, Current Draught,
      Current Draft, Air Draught, Air Draft, Konstruktionstiefgang]
    remedy: Give 'draught', which is the moulded summer load line draught, and may differ from this draught.
  - words: [GRT, Gross Register Tonnage, Gross Registered Tonnage, BRT, Bruttoregisterton, Bruttoregistertonnen]
    remedy: Give 'gross_tonnage', which is not the same as gross register tonnage.
  - words: [NT, NRT, Net Tonnage, Tonnage, Nettotonnage, NRZ, Nettoraumzahl, Grynoji talpa, Displacement]
    remedy: Give 'gross_tonnage' or 'deadweight'. This is not known to be either.
  - words: [Launched, Launch Date, Date of Launch, Søsat, Søsætning, Stapellauf, Nuleidimo data]
    remedy: Give 'keel' and 'delivery'. The launch is neither.
