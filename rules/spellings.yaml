# The words that ship files may use for keys and options, whatever their case, accents, spaces and hyphens. Model-written.
format: 1

# Other words for the keys of each list: English, then Danish, German and Lithuanian.
# Full stops, commas and brackets are ignored in these too, so "IMO No" stands for "IMO No." as well.
headings:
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

# Facts for which something is assumed when they are left out. A column that is not used, and has one of these in its
# heading, may say otherwise, so the fact is in doubt for each row that fills the column in.
may tell of:
  ships:
    conversion_completed: [conversion, converted, rebuil, reconstruct, lengthen, jumbo, major modif, major alteration,
      ombyg, forlæng, Umbau, umgebaut, verlänger, perstat, pertvark, rekonstr, konversij, pailgin]
    bulk_oil_capacity: [bulk oil, cargo oil, oil cargo, liquid cargo, liquid capacity, cargo tank, lastolie, lasttank,
      Ladeöl, Ladetank, krovinių tank]
    fuel_density: [fuel density, bunker density, fuel oil density, density of fuel, Brennstoffdichte, kuro tankis]
    mid_deck: [mid-deck, mellemdæk, Mitteldeck]
  tanks:
    permeability: [permeab, Flutbarkeit]
    partial_double_bottom: [partial double, partial DB, delvis dobbeltbund]

# Other words for the options of a fact, by the fact's key. A word belongs here only if it can mean nothing else.
values:
  type:
    oil_tanker: [Chemical/Oil Tanker, Oil/Chemical Tanker, Shuttle Tanker, Tanker for Oil, Tanker (Oil),
      olietankskib, olietanker, olie-/kemikalietankskib, Öltankschiff, Öltanker, Oeltanker, Öl-/Chemikalientanker,
      naftos tanklaivis]
    combination_carrier: [OBO, OBO Carrier, Ore/Bulk/Oil Carrier, Ore/Bulk/Oil, Ore/Oil Carrier, Bulk/Oil Carrier,
      Bulk/Oil Carrier (OBO), kombinationsskib, Tank-Massengutschiff, Erz-Öl-Frachter, kombinuotasis laivas]
    self_elevating_drilling_unit: [Jack-up Drilling Rig, Jack-up Drilling Unit, "Drilling Rig, jack up",
      Self-elevating Drilling Rig, selvhævende boreenhed, selvhævende boreplatform, Hubbohrinsel, Bohrhubinsel,
      savikėlė gręžimo platforma]
    other: [Bulk Carrier, Bulker, Ore Carrier, Cement Carrier, Wood Chips Carrier, Container Ship, Container Vessel,
      Container Carrier, Container Ship (Fully Cellular), General Cargo, General Cargo Ship, General Cargo Vessel,
      Dry Cargo Ship, Refrigerated Cargo Ship, Reefer, Livestock Carrier, Heavy Load Carrier, Ro-Ro, Ro-Ro Cargo,
      Ro-Ro Cargo Ship, Vehicles Carrier, Vehicle Carrier, Car Carrier, PCC, PCTC, Passenger Ship, Passenger Vessel,
      Passenger/Cruise, Cruise Ship, Ro-Pax, Ro-Ro Passenger Ship, Passenger/Ro-Ro Ship, Passenger/Ro-Ro Cargo Ship,
      Passenger/Ro-Ro Ship (Vehicles), Ferry, Tug, Fishing Vessel, Trawler, Dredger, Hopper Dredger, Research Vessel,
      Icebreaker, Cable Layer, Yacht,
      Ro-Pax Ship, Ro-Pax Ferry, Ro-Ro Ship, Ro-Ro Vessel, Ro-Ro Ferry, Ro-Ro Cargo Vessel, Ro-Ro/Passenger Ship,
      Container/Ro-Ro Cargo Ship, Ro-Ro/Container Ship, Ro-Ro/Container Carrier, Con-Ro, Rail Vehicles Carrier,
      Passenger/Ro-Ro Ship (Vehicles/Rail), Pure Car Carrier, Pure Car and Truck Carrier, Car Ferry, Passenger Ferry,
      Passenger, Passenger Ship (Cruise Passenger Ship), Cruise Passenger Ship, Cruise Vessel, Passenger/General Cargo Ship,
      Passenger/Container Ship, High Speed Passenger Craft, Refrigerated Cargo Carrier, Refrigerated Cargo,
      Refrigerated Cargo Vessel, Reefer Ship, Reefer Vessel, Container, Fully Cellular Container Ship,
      General Cargo Ship (with Ro-Ro facility), General Dry Cargo Ship, General Cargo/Multi-Purpose Ship, Dry Cargo,
      Multi-Purpose Dry Cargo Ship, Open Hatch Cargo Ship, Palletised Cargo Ship, Deck Cargo Ship, Heavy Lift Vessel,
      Heavy Lift Ship, "Heavy Load Carrier, semi submersible", Barge Carrier, Nuclear Fuel Carrier, Dry Bulk Carrier,
      "Bulk Carrier, Self-discharging", Self-discharging Bulk Carrier, Self-unloading Bulk Carrier, Wood Chip Carrier,
      "Bulk Carrier, Laker Only", Aggregates Carrier, Limestone Carrier, Stone Carrier, Timber Carrier, Log Carrier,
      Fish Carrier, Live Fish Carrier, Live Fish Carrier (Well Boat), Well Boat, Fish Factory Ship, Fishing, Fishing Ship,
      Fishing Boat, Fish Catching, Stern Trawler, Factory Stern Trawler, Factory Trawler, Longliner, Purse Seiner,
      Fish Farm Support Vessel, Fishery Research Vessel, Fishery Patrol Vessel, Tugboat, Harbour Tug, Pusher Tug,
      Towing Vessel, Trailing Suction Hopper Dredger, Suction Dredger, Cutter Suction Dredger, Grab Dredger,
      Backhoe Dredger, Bucket Dredger, Research Ship, Survey Vessel, Research Survey Vessel, Seismic Survey Vessel,
      Cable Ship, Cable Laying Vessel, Cable Repair Ship, Pipe Layer, Crane Ship, Crane Vessel, Buoy Tender,
      Buoy & Lighthouse Tender, Pilot Vessel, Pilot Boat, Patrol Vessel, Patrol Boat, Search & Rescue Vessel,
      Standby Safety Vessel, Salvage Ship, Crew Boat, Crew Transfer Vessel, Diving Support Vessel, Training Ship,
      Sail Training Ship, Sailing Vessel, Hospital Ship, Motor Yacht, Sailing Yacht, Commercial Yacht, Pleasure Yacht,
      massegodsskib, bulkskib, containerskib, stykgodsskib, tørlastskib, køleskib, ro-ro-skib, passagerskib,
      krydstogtskib, færge, slæbebåd, fiskeskib, fiskefartøj,
      Massengutschiff, Massengutfrachter, Containerschiff, Stückgutschiff, Stückgutfrachter, Trockenfrachter, Kühlschiff,
      Ro-Ro-Schiff, Autotransporter, Fahrgastschiff, Passagierschiff, Kreuzfahrtschiff, Fähre, Schlepper,
      Fischereifahrzeug,
      balkeris, sausakrūvis laivas, konteinervežis, konteinerinis laivas, keleivinis laivas, kruizinis laivas, keltas,
      vilkikas, žvejybos laivas]
  use:
    cargo: [cargo oil, cargo tank, cargo oil tank, COT, C.O.T., last, lasttank, lastolie, Ladung, Ladetank, Ladeöl,
      Ladeöltank, krovinys, krovinių tankas, krovininis tankas]
    slop: [slops, slop tank]
    fuel: [fuel oil, oil fuel, fuel tank, fuel oil tank, oil fuel tank, bunker, bunkers, bunker tank, FO, F.O., FOT,
      HFO, H.F.O., IFO, LFO, HSFO, LSFO, VLSFO, ULSFO, MDO, M.D.O., MGO, M.G.O., LSMGO, DO, D.O., heavy fuel oil, diesel,
      diesel oil, marine diesel oil, gas oil, marine gas oil, HFO tank, MDO tank, MGO tank, HFO storage, HFO settling,
      HFO service, MDO storage, MDO service, MGO storage, MGO service,
      brændstof, brændstoftank, brændselsolie, brændselsolietank, brændolie, dieselolie,
      Brennstoff, Brennstofftank, Kraftstoff, Treibstoff, Schweröl, Dieselöl, kuras, kuro tankas, skystasis kuras,
      mazutas, dyzelinas]
    overflow: [overflow tank, fuel overflow, fuel oil overflow, FO overflow, HFO overflow, overløb, overløbstank,
      Überlauf, Überlauftank, perpylimo tankas]
    ballast: [water ballast, ballast water, ballast tank, water ballast tank, segregated ballast, WB, W.B., WBT, W.B.T.,
      SBT, ballastvand, vandballast, Ballastwasser, Ballastwassertank, Wasserballast, balastas, balasto tankas,
      balastinis vanduo]
    void: [void space, cofferdam, tomrum, kofferdam, Leerzelle, Leerraum, Kofferdamm, tuščia erdvė, koferdamas]
    machinery: [machinery space, engine room, maskinrum, Maschinenraum, mašinų skyrius]
    stores: [store, store room, storesrum, Vorräte, Vorratsraum, atsargos, sandėlis]
    accommodation: [aptering, beboelse, Unterkunft, Unterkünfte, gyvenamosios patalpos]
    other: [fresh water, fresh water tank, FW, FWT, potable water, ferskvand, Frischwasser, gėlas vanduo]
  kind:
    crude: [crude oil, råolie, Rohöl, žalia nafta]
    fuel_oil: [HFO, heavy fuel oil, brændselsolie, Heizöl, Schweröl, mazutas]
    bitumen: [asphalt, asfalt, bitumas]
  at:
    sea: [at sea, til søs, See, auf See, jūroje]
    port: [in port, harbour, havn, i havn, Hafen, im Hafen, uoste]

several facts:
  type:
    - mean: {type: oil_tanker, trade: crude}
      words: [Crude Oil Tanker, Crude Tanker, Crude Oil Carrier, Crude Carrier, VLCC, ULCC, råolietankskib, råolietanker,
        Rohöltanker, žalios naftos tanklaivis]
    - mean: {type: oil_tanker, trade: product}
      words: [Oil Products Tanker, Oil Product Tanker, Products Tanker, Product Tanker, Product Carrier,
        Chemical/Oil Products Tanker, Chemical/Products Tanker, Oil Products/Chemical Tanker, Asphalt/Bitumen Tanker,
        Bitumen Tanker, Asphalt Tanker, produkttankskib, produkttanker, Produktentanker, naftos produktų tanklaivis]
    - mean: {type: oil_tanker, trade: both}
      words: [Crude/Oil Products Tanker, Crude Oil/Product Carrier]

# Words that fit several options of a fact, each group under the reason why none is taken.
vague:
  type:
    does not say whether the ship is an oil tanker.: [Tanker, Tank Ship, Chemical Tanker, Chemical Carrier, NLS Tanker,
      Gas Carrier, Gas Tanker, LPG Tanker, LPG Carrier, LNG Tanker, LNG Carrier, Bunkering Tanker, Bunker Tanker, FPSO,
      FSO, FSU, Barge, Tank Barge, Cargo Ship, Other Cargo Ship, Offshore Supply Ship, Platform Supply Ship,
      Other Ship Types, Other Ship Types (Offshore), Offshore Tug/Supply Ship, Anchor Handling Tug Supply,
      Pollution Control Vessel, Replenishment Tanker, Edible Oil Tanker, Vegetable Oil Tanker, LPG/Chemical Tanker,
      tankskib, kemikalietankskib, lastskib, pram, Tankschiff, Chemikalientanker, Frachtschiff, Leichter,
      tanklaivis, cheminių medžiagų tanklaivis, krovininis laivas, barža]
    does not say whether it is a self-elevating drilling unit.: [Jack-up, Drilling Rig, Drilling Unit, MODU,
      boreplatform, Bohrinsel, gręžimo platforma]
  use:
    does not say what the tank holds.: [oil, service, service tank, settling, settling tank, day tank, double bottom,
      wing tank, fore peak, aft peak]
