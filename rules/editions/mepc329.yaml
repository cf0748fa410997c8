format: 1
edition: mepc329
source: Resolution MEPC.329(76)
cited as: MEPC.329(76)
in force from: 2022-11-01
