# Other words for the options of a fact, by the fact's key. A word belongs here only if it can mean nothing else:
# "Tanker", "Chemical Tanker" and "Gas Carrier" do not say whether the ship carries oil.
type:
  oil_tanker:
    - Crude Oil Tanker
    - Crude Tanker
    - Oil Products Tanker
    - Crude/Oil Products Tanker
    - Chemical/Oil Products Tanker
    - olietankskib
    - Öltankschiff
    - Öltanker
    - naftos tanklaivis
  combination_carrier: [OBO, Ore/Bulk/Oil Carrier, Ore/Oil Carrier, Bulk/Oil Carrier, kombinationsskib]
  self_elevating_drilling_unit: [Jack-up Drilling Rig, Jack-up Drilling Unit]
  other: [Bulk Carrier, Container Ship, General Cargo, General Cargo Ship, Passenger Ship, Ro-Ro Cargo Ship]
use:
  cargo: [cargo oil, cargo tank]
  slop: [slops, slop tank]
  fuel: [fuel oil, oil fuel, fuel tank, bunker, bunkers]
  ballast: [water ballast, ballast water, ballast tank]
  void: [void space, cofferdam]
  machinery: [machinery space, engine room]
kind:
  crude: [crude oil]
