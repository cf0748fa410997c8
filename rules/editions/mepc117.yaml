format: 1
edition: mepc117
cited as: MEPC.117(52)
source: Resolution MEPC.117(52), the revised MARPOL Annex I
in force from: 2007-01-01
