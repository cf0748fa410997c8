format: 1
edition: mepc266
source: Resolution MEPC.266(68)
cited as: MEPC.266(68)
in force from: 2017-01-01
