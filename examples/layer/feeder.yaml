# A made-up ship for the layer beside it: keelrule check examples/layer/feeder.yaml --with examples/layer
name: Harbour feeder
flag: AQ
type: other
contract: 2014-02-10
keel: 2015-01-12
delivery: 2016-02-29
gross_tonnage: 17000
breadth: 28
tanks:
  - {name: FO 1, use: fuel, capacity: 785, bottom_clearance: 1.5, side_clearance: 2}
pipes: []
wells: []
attested:
  - {regulation: fuel-tank-protection, clause: 12, holds: yes, by: Flag Administration, date: 2015-01-05}
shore_socket: no
generators:
  - {name: Port, output: 900, soot: 14}
  - {name: Emergency, output: 200 horsepower, soot: 40}
