# Other words for the options of a fact, by the fact's key: English, then Danish, German and Lithuanian. Model-written.
# A word belongs here only if it can mean nothing else. Those that can are in vague.yaml.
type:
  oil_tanker: [Crude Oil Tanker, Crude Tanker, Crude Oil Carrier, Crude Carrier, Oil Products Tanker,
    Oil Product Tanker, Products Tanker, Product Tanker, Crude/Oil Products Tanker, Chemical/Oil Products Tanker,
    Chemical/Products Tanker, Chemical/Oil Tanker, Oil/Chemical Tanker, Oil Products/Chemical Tanker, Shuttle Tanker,
    Asphalt/Bitumen Tanker, Bitumen Tanker, Asphalt Tanker, Tanker for Oil, Tanker (Oil), VLCC, ULCC,
    olietankskib, olietanker, råolietankskib, råolietanker, produkttankskib, produkttanker, olie-/kemikalietankskib,
    Öltankschiff, Öltanker, Oeltanker, Rohöltanker, Produktentanker, Öl-/Chemikalientanker,
    naftos tanklaivis, naftos produktų tanklaivis, žalios naftos tanklaivis]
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
