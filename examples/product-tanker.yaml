# An invented product tanker of 45,000 t, given by its hull and spaces alone. It needs the [geometry] extra. x runs
# forward from the aft end of L, y to port, and z up from the baseline, in m. It passes this audit, and with --all
# only some attestations are awaited:    keelrule check examples/product-tanker.yaml
format: 1
name: Product tanker example
type: oil_tanker
trade: product
flag: MT
contract: 2011-03-14
keel: 2012-06-04
delivery: 2013-05-21
first_renewal_survey: 2018-05-14
length: 174 m
breadth: 32.2 m
depth: 18.2 m
draught: 11.65 m
light_draught: 2.5 m
deadweight: 45000 t
gross_tonnage: 28500
inert_gas_pressure: 5 kPa
longitudinal_bulkheads: 1
centreline_bulkhead: yes
bulkheads_continuous: yes
segregated_ballast: yes
collision_bulkhead: Fr 105
propeller_top: 6.4 m
filter_oil_content: 15 ppm
filter_alarm: yes
filter_stop: yes
enters_antarctic: no
enters_arctic: no
hull: product-tanker-offsets.csv
frames: [[-5, -3], [15, 9], [45, 31], [55, 38], [97, 143], [105, 164], [125, 177]]

tanks: [ # They fill the hull. The shell cuts each, so y = 17 means "out to the side", and z = 19 "up to the deck".
  {name: CO 1P, use: cargo, section: {x: [Fr 97, Fr 105], points: [[0, 2.1], [9.6, 2.1], [12, 4.5], [12, 19], [0, 19]],
    fore_points: [[0, 2.1], [4, 2.1], [6.4, 4.5], [6.4, 19], [0, 19]]}},
  {name: CO 2P, use: cargo, section: {x: [Fr 89, Fr 97],
    points: &hopper [[0, 2.1], [11.5, 2.1], [13.9, 4.5], [13.9, 19], [0, 19]]}},
  {name: CO 3P, use: cargo, section: {x: [Fr 81, Fr 89], points: *hopper}},
  {name: CO 4P, use: cargo, section: {x: [Fr 73, Fr 81], points: *hopper}},
  {name: CO 5P, use: cargo, section: {x: [Fr 65, Fr 73], points: *hopper}},
  {name: CO 6P, use: cargo, section: {x: [Fr 57, Fr 65],
    points: [[0, 2.1], [10.2, 2.1], [12.6, 4.5], [12.6, 19], [0, 19]]}},
  {name: Slop P, use: slop, box: {x: [Fr 55, Fr 57], y: [0, 11.1], z: [2.1, 19]}},
  {name: CO 1S, mirror_of: CO 1P}, {name: CO 2S, mirror_of: CO 2P}, {name: CO 3S, mirror_of: CO 3P},
  {name: CO 4S, mirror_of: CO 4P}, {name: CO 5S, mirror_of: CO 5P}, {name: CO 6S, mirror_of: CO 6P},
  {name: Slop S, mirror_of: Slop P},
  {name: WB 1P, use: ballast, box: {x: [Fr 97, Fr 105], y: [0, 17], z: [0, 19]}, less: [CO 1P]},
  {name: WB 2P, use: ballast, box: {x: [Fr 89, Fr 97], y: [0, 17], z: [0, 19]}, less: [CO 2P]},
  {name: WB 3P, use: ballast, box: {x: [Fr 81, Fr 89], y: [0, 17], z: [0, 19]}, less: [CO 3P]},
  {name: WB 4P, use: ballast, box: {x: [Fr 73, Fr 81], y: [0, 17], z: [0, 19]}, less: [CO 4P]},
  {name: WB 5P, use: ballast, box: {x: [Fr 65, Fr 73], y: [0, 17], z: [0, 19]}, less: [CO 5P]},
  {name: WB 6P, use: ballast, box: {x: [Fr 55, Fr 65], y: [0, 17], z: [0, 19]}, less: [CO 6P, Slop P]},
  {name: WB 1S, mirror_of: WB 1P}, {name: WB 2S, mirror_of: WB 2P}, {name: WB 3S, mirror_of: WB 3P},
  {name: WB 4S, mirror_of: WB 4P}, {name: WB 5S, mirror_of: WB 5P}, {name: WB 6S, mirror_of: WB 6P},
  {name: HFO P, use: fuel, box: {x: [Fr 45, Fr 55], y: [2, 11.5], z: [8.5, 19]}}, {name: HFO S, mirror_of: HFO P},
  {name: MGO, use: fuel, box: {x: [Fr 45, Fr 55], y: [-2, 2], z: [8.5, 19]}},
  {name: Void P, use: void, box: {x: [Fr 45, Fr 55], y: [11.5, 17], z: [8.5, 19]}}, {name: Void S, mirror_of: Void P},
  {name: Pump-room, use: machinery, cargo_pump_room: yes, box: {x: [Fr 45, Fr 55], y: [-6, 6], z: [2.1, 8.5]}},
  {name: Engine room, use: machinery, box: {x: [Fr 15, Fr 55], y: [-17, 17], z: [2.1, 19]},
    less: [HFO P, HFO S, MGO, Void P, Void S, Pump-room]},
  {name: Aft double bottom, use: void, box: {x: [Fr 15, Fr 55], y: [-17, 17], z: [0, 2.1]}},
  {name: Aft peak, use: ballast, box: {x: [Fr -5, Fr 15], y: [-17, 17], z: [0, 13]}},
  {name: Steering gear, use: other, box: {x: [Fr -5, Fr 15], y: [-7, 7], z: [13, 19]}},
  {name: FW P, use: other, box: {x: [Fr -5, Fr 15], y: [7, 17], z: [13, 19]}}, {name: FW S, mirror_of: FW P},
  {name: Fore peak, use: ballast, box: {x: [Fr 105, Fr 125], y: [-17, 17], z: [0, 13]}},
  {name: Bosun's store, use: stores, box: {x: [Fr 105, Fr 125], y: [-17, 17], z: [13, 19]}}]
superstructures: [{name: Deckhouse, box: {x: [11, 33], y: [-11, 11], z: [18.2, 21]}}] # its lowest tier
openings: # "tank" is the space that one leads into
  - {name: Engine room ventilator P, x: 14, y: 7, z: 27, closure: none, tank: Engine room}
  - {name: Engine room ventilator S, x: 14, y: -7, z: 27, closure: none, tank: Engine room}
  - {name: Deckhouse door P, x: 26, y: 11, z: 18.8, closure: weathertight}
  - {name: Deckhouse door S, x: 26, y: -11, z: 18.8, closure: weathertight}
  - {name: Air pipe 1P, x: 158, y: 14.9, z: 18.96, closure: weathertight, tank: WB 1P}
  - {name: Air pipe 1S, x: 158, y: -14.9, z: 18.96, closure: weathertight, tank: WB 1S}
  - {name: Air pipe 2P, x: 142, y: 15.6, z: 18.96, closure: weathertight, tank: WB 2P}
  - {name: Air pipe 2S, x: 142, y: -15.6, z: 18.96, closure: weathertight, tank: WB 2S}
  - {name: Air pipe 3P, x: 122, y: 15.6, z: 18.96, closure: weathertight, tank: WB 3P}
  - {name: Air pipe 3S, x: 122, y: -15.6, z: 18.96, closure: weathertight, tank: WB 3S}
  - {name: Air pipe 4P, x: 102, y: 15.6, z: 18.96, closure: weathertight, tank: WB 4P}
  - {name: Air pipe 4S, x: 102, y: -15.6, z: 18.96, closure: weathertight, tank: WB 4S}
  - {name: Air pipe 5P, x: 82, y: 15.6, z: 18.96, closure: weathertight, tank: WB 5P}
  - {name: Air pipe 5S, x: 82, y: -15.6, z: 18.96, closure: weathertight, tank: WB 5S}
  - {name: Air pipe 6P, x: 62, y: 15.6, z: 18.96, closure: weathertight, tank: WB 6P}
  - {name: Air pipe 6S, x: 62, y: -15.6, z: 18.96, closure: weathertight, tank: WB 6S}
  - {name: Store hatch, x: 168, y: 0, z: 18.8, closure: weathertight, tank: Bosun's store}
  - {name: Steering gear hatch, x: 4, y: 0, z: 18.8, closure: watertight, tank: Steering gear}

lightship: {mass: 11000 t, LCG: 76, TCG: 0, VCG: 10.8}
conditions: # A filling is a share of each tank's net volume, with a density in kg/m³.
  - name: Laden departure
    at: sea
    weights: &stores [{name: Crew and stores, mass: 120, LCG: 24, TCG: 0, VCG: 21}]
    fillings:
      - {tank: &cargo [CO 1P, CO 1S, CO 2P, CO 2S, CO 3P, CO 3S, CO 4P, CO 4S, CO 5P, CO 5S, CO 6P, CO 6S],
        fraction: 0.98, density: 855}
      - {tank: [Slop P, Slop S], fraction: 0.98, density: 855}
      - {tank: [HFO P, HFO S], fraction: 0.95, density: 980}
      - {tank: MGO, fraction: 0.95, density: 860}
      - {tank: [FW P, FW S], fraction: 0.95, density: 1000}
  - name: Part load
    at: sea
    weights: *stores
    fillings:
      - {tank: [CO 2P, CO 2S, CO 4P, CO 4S, CO 6P, CO 6S], fraction: 0.98, density: 855}
      - {tank: [CO 3P, CO 3S], fraction: 0.5, density: 740}
      - {tank: [WB 1P, WB 1S], fraction: 0.5, density: 1025}
      - {tank: [WB 5P, WB 5S], fraction: 1, density: 1025}
      - {tank: [HFO P, HFO S], fraction: 0.5, density: 980}
      - {tank: MGO, fraction: 0.5, density: 860}
      - {tank: [FW P, FW S], fraction: 0.5, density: 1000}
  - name: Ballast arrival
    at: sea
    carries_cargo: no
    weights: *stores
    fillings:
      - {tank: [WB 1P, WB 1S, WB 2P, WB 2S, WB 3P, WB 3S, WB 4P, WB 4S, WB 5P, WB 5S, WB 6P, WB 6S, Aft peak],
        fraction: 1, density: 1025}
      - {tank: [Slop P, Slop S], fraction: 0.5, density: 950}
      - {tank: [HFO P, HFO S], fraction: 0.1, density: 980}
      - {tank: MGO, fraction: 0.1, density: 860}
      - {tank: [FW P, FW S], fraction: 0.1, density: 1000}

cargo_oils:
  - {name: Gas oil, kind: other, density: 855, viscosity: 3}
  - {name: Motor gasoline, kind: other, density: 740, viscosity: 0.5}
  - {name: Heavy fuel oil, kind: fuel_oil, density: 985, viscosity: 380}
pipes:
  - {name: Suction, tank: [HFO P, HFO S, MGO], bottom_clearance: 2.6, side_clearance: 4.5, through_cargo_tank: no}
  - {name: Line, tank: *cargo, bottom_clearance: 2.1, side_clearance: 4, through_cargo_tank: no}
  - {name: Line, tank: [Slop P, Slop S], bottom_clearance: 2.1, side_clearance: 9, through_cargo_tank: no}
wells: [{name: Well, tank: *cargo, bottom_clearance: 1.8, small: yes}]
attested: # Illustrative. Attesting a clause covers its sub-clauses, and never overrides a calculation.
  - {regulation: fuel-tank-protection, clause: 10, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: fuel-tank-protection, clause: 12, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: segregated-ballast, clause: 3, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: double-hull, clause: 3, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: double-hull, clause: 8, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: pump-room-protection, clause: 4, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: intact-stability, clause: [1, 2], holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: [1, 2, 3, 4], holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 5, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: damage-stability, clause: 6, holds: yes, by: Surveyor, date: 2018-05-14}
  - {regulation: damage-stability, clause: 7, holds: yes, by: Flag Administration, date: 2018-05-14}
  - {regulation: emergency-plan, clause: [1, 2, 4], holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: oil-filtering, clause: [6, 7], holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: slop-tanks, clause: [2.1, 2.2, 2.4], holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: discharge-piping, clause: [1, 2, 3, 4, 6, 7], holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: discharge-monitoring, clause: [1, 2, 3, 4], holds: yes, by: Surveyor, date: 2013-05-17}
