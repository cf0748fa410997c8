format: 1
edition: mepc146
cited as: MEPC.146(54)
source: Resolution MEPC.146(54), in the German print of VkBl. 2007 S. 362
in force from: 2006-03-24
