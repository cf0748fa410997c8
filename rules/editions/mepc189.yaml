format: 1
edition: mepc189
source: Resolution MEPC.189(60)
cited as: MEPC.189(60)
in force from: 2011-08-01
