format: 1
edition: mepc256
source: Resolution MEPC.256(67)
cited as: MEPC.256(67)
in force from: 2016-03-01
