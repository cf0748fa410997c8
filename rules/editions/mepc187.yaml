format: 1
edition: mepc187
source: Resolution MEPC.187(59)
cited as: MEPC.187(59)
in force from: 2011-01-01
