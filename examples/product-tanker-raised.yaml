# The ship of product-tanker.yaml, with the light ship's centre of gravity 2.4 m higher and only the laden condition.
# Intact, it still meets regulation 27. After a raking damage to the starboard ballast tanks forward, an air pipe is
# under water, so it fails 28.3.1:
#
#     keelrule check examples/product-tanker-raised.yaml --only intact-stability --only damage-stability
format: 1
name: Product tanker example, raised
type: oil_tanker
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

hull: product-tanker-offsets.csv

tanks:
  - name: CO 1P
    use: cargo
    box:
      - {x: [143, 154], y: [0, 11.4], z: [2.1, 18.2]}
      - {x: [154, 164], y: [0, 5.8], z: [2.1, 18.2]}
  - name: CO 1S
    use: cargo
    box:
      - {x: [143, 154], y: [-11.4, 0], z: [2.1, 18.2]}
      - {x: [154, 164], y: [-5.8, 0], z: [2.1, 18.2]}
  - {name: CO 2P, use: cargo, box: {x: [123, 143], y: [0, 13.9], z: [2.1, 18.2]}}
  - {name: CO 2S, use: cargo, box: {x: [123, 143], y: [-13.9, 0], z: [2.1, 18.2]}}
  - {name: CO 3P, use: cargo, box: {x: [103, 123], y: [0, 13.9], z: [2.1, 18.2]}}
  - {name: CO 3S, use: cargo, box: {x: [103, 123], y: [-13.9, 0], z: [2.1, 18.2]}}
  - {name: CO 4P, use: cargo, box: {x: [83, 103], y: [0, 13.9], z: [2.1, 18.2]}}
  - {name: CO 4S, use: cargo, box: {x: [83, 103], y: [-13.9, 0], z: [2.1, 18.2]}}
  - {name: CO 5P, use: cargo, box: {x: [63, 83], y: [0, 13.9], z: [2.1, 18.2]}}
  - {name: CO 5S, use: cargo, box: {x: [63, 83], y: [-13.9, 0], z: [2.1, 18.2]}}
  - {name: CO 6P, use: cargo, box: {x: [43, 63], y: [0, 12.6], z: [2.1, 18.2]}}
  - {name: CO 6S, use: cargo, box: {x: [43, 63], y: [-12.6, 0], z: [2.1, 18.2]}}
  - {name: Slop P, use: slop, box: {x: [38, 43], y: [0, 11.1], z: [2.1, 18.2]}}
  - {name: Slop S, use: slop, box: {x: [38, 43], y: [-11.1, 0], z: [2.1, 18.2]}}

  - name: WB 1P
    use: ballast
    box:
      - {x: [143, 164], y: [0, 17], z: [0, 2.1]}
      - {x: [143, 154], y: [11.4, 17], z: [2.1, 18.2]}
      - {x: [154, 164], y: [5.8, 17], z: [2.1, 18.2]}
  - name: WB 1S
    use: ballast
    box:
      - {x: [143, 164], y: [-17, 0], z: [0, 2.1]}
      - {x: [143, 154], y: [-17, -11.4], z: [2.1, 18.2]}
      - {x: [154, 164], y: [-17, -5.8], z: [2.1, 18.2]}
  - name: WB 2P
    use: ballast
    box:
      - {x: [123, 143], y: [0, 17], z: [0, 2.1]}
      - {x: [123, 143], y: [13.9, 17], z: [2.1, 18.2]}
  - name: WB 2S
    use: ballast
    box:
      - {x: [123, 143], y: [-17, 0], z: [0, 2.1]}
      - {x: [123, 143], y: [-17, -13.9], z: [2.1, 18.2]}
  - name: WB 3P
    use: ballast
    box:
      - {x: [103, 123], y: [0, 17], z: [0, 2.1]}
      - {x: [103, 123], y: [13.9, 17], z: [2.1, 18.2]}
  - name: WB 3S
    use: ballast
    box:
      - {x: [103, 123], y: [-17, 0], z: [0, 2.1]}
      - {x: [103, 123], y: [-17, -13.9], z: [2.1, 18.2]}
  - name: WB 4P
    use: ballast
    box:
      - {x: [83, 103], y: [0, 17], z: [0, 2.1]}
      - {x: [83, 103], y: [13.9, 17], z: [2.1, 18.2]}
  - name: WB 4S
    use: ballast
    box:
      - {x: [83, 103], y: [-17, 0], z: [0, 2.1]}
      - {x: [83, 103], y: [-17, -13.9], z: [2.1, 18.2]}
  - name: WB 5P
    use: ballast
    box:
      - {x: [63, 83], y: [0, 17], z: [0, 2.1]}
      - {x: [63, 83], y: [13.9, 17], z: [2.1, 18.2]}
  - name: WB 5S
    use: ballast
    box:
      - {x: [63, 83], y: [-17, 0], z: [0, 2.1]}
      - {x: [63, 83], y: [-17, -13.9], z: [2.1, 18.2]}
  - name: WB 6P
    use: ballast
    box:
      - {x: [38, 63], y: [0, 17], z: [0, 2.1]}
      - {x: [38, 43], y: [11.1, 17], z: [2.1, 18.2]}
      - {x: [43, 63], y: [12.6, 17], z: [2.1, 18.2]}
  - name: WB 6S
    use: ballast
    box:
      - {x: [38, 63], y: [-17, 0], z: [0, 2.1]}
      - {x: [38, 43], y: [-17, -11.1], z: [2.1, 18.2]}
      - {x: [43, 63], y: [-17, -12.6], z: [2.1, 18.2]}

  - {name: HFO P, use: fuel, box: {x: [31, 38], y: [2, 11.5], z: [8.5, 18.2]}}
  - {name: HFO S, use: fuel, box: {x: [31, 38], y: [-11.5, -2], z: [8.5, 18.2]}}
  - {name: MGO, use: fuel, box: {x: [31, 38], y: [-2, 2], z: [8.5, 18.2]}}
  - {name: Void P, use: void, box: {x: [31, 38], y: [11.5, 17], z: [8.5, 18.2]}}
  - {name: Void S, use: void, box: {x: [31, 38], y: [-17, -11.5], z: [8.5, 18.2]}}
  - name: Engine room
    use: machinery
    box:
      - {x: [9, 31], y: [-17, 17], z: [2.1, 18.2]}
      - {x: [31, 38], y: [-17, 17], z: [2.1, 8.5]}
  - {name: Aft double bottom, use: void, box: {x: [9, 38], y: [-17, 17], z: [0, 2.1]}}

  - {name: Aft peak, use: ballast, box: {x: [-3, 9], y: [-17, 17], z: [0, 13]}}
  - {name: Steering gear, use: other, box: {x: [-3, 9], y: [-7, 7], z: [13, 18.2]}}
  - {name: Fresh water P, use: other, box: {x: [-3, 9], y: [7, 17], z: [13, 18.2]}}
  - {name: Fresh water S, use: other, box: {x: [-3, 9], y: [-17, -7], z: [13, 18.2]}}
  - {name: Fore peak, use: ballast, box: {x: [164, 177], y: [-17, 17], z: [0, 13]}}
  - {name: Bosun's store, use: stores, box: {x: [164, 177], y: [-17, 17], z: [13, 18.2]}}

superstructures:
  - {name: Deckhouse, box: {x: [11, 33], y: [-11, 11], z: [18.2, 21]}} # its lowest tier

openings:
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

lightship: {mass: 11000 t, x: 76, y: 0, z: 13.2} # 10.8 in product-tanker.yaml

conditions:
  - name: Laden departure
    at: sea
    weights:
      - {name: Crew and stores, mass: 120, x: 24, y: 0, z: 21}
    fillings:
      - {tank: CO 1P, fraction: 0.98, density: 855}
      - {tank: CO 1S, fraction: 0.98, density: 855}
      - {tank: CO 2P, fraction: 0.98, density: 855}
      - {tank: CO 2S, fraction: 0.98, density: 855}
      - {tank: CO 3P, fraction: 0.98, density: 855}
      - {tank: CO 3S, fraction: 0.98, density: 855}
      - {tank: CO 4P, fraction: 0.98, density: 855}
      - {tank: CO 4S, fraction: 0.98, density: 855}
      - {tank: CO 5P, fraction: 0.98, density: 855}
      - {tank: CO 5S, fraction: 0.98, density: 855}
      - {tank: CO 6P, fraction: 0.98, density: 855}
      - {tank: CO 6S, fraction: 0.98, density: 855}
      - {tank: Slop P, fraction: 0.98, density: 855}
      - {tank: Slop S, fraction: 0.98, density: 855}
      - {tank: HFO P, fraction: 0.95, density: 980}
      - {tank: HFO S, fraction: 0.95, density: 980}
      - {tank: MGO, fraction: 0.95, density: 860}
      - {tank: Fresh water P, fraction: 0.95, density: 1000}
      - {tank: Fresh water S, fraction: 0.95, density: 1000}


attested:
  - {regulation: intact-stability, clause: 1, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: intact-stability, clause: 2, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 1, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 2, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 3, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 4, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 5, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: damage-stability, clause: 6, holds: yes, by: Surveyor, date: 2018-05-14}
  - {regulation: damage-stability, clause: 7, holds: yes, by: Flag Administration, date: 2018-05-14}
