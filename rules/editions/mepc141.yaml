format: 1
edition: mepc141
cited as: MEPC.141(54)
source: Resolution MEPC.141(54)
in force from: 2007-08-01
