format: 1
edition: mepc265
source: Resolution MEPC.265(68)
cited as: MEPC.265(68)
in force from: 2017-01-01
