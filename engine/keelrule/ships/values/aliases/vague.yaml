# Words that fit several options of a fact, by the fact's key, each group under the reason why none is taken.
type:
  does not say whether the ship is an oil tanker.: [Tanker, Tank Ship, Chemical Tanker, Chemical Carrier, NLS Tanker,
    Gas Carrier, Gas Tanker, LPG Tanker, LPG Carrier, LNG Tanker, LNG Carrier, Bunkering Tanker, Bunker Tanker, FPSO,
    FSO, FSU, Barge, Tank Barge, Cargo Ship, Other Cargo Ship, Offshore Supply Ship, Platform Supply Ship,
    tankskib, kemikalietankskib, lastskib, pram, Tankschiff, Chemikalientanker, Frachtschiff, Leichter,
    tanklaivis, cheminių medžiagų tanklaivis, krovininis laivas, barža]
  does not say whether it is a self-elevating drilling unit.: [Jack-up, Drilling Rig, Drilling Unit, MODU,
    boreplatform, Bohrinsel, gręžimo platforma]
use:
  does not say what the tank holds.: [oil, service, service tank, settling, settling tank, day tank, double bottom,
    wing tank, fore peak, aft peak]
