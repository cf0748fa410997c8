format: 1
edition: mepc122
cited as: MEPC.122(52)
source: Resolution MEPC.122(52), in the German print of VkBl. 2007 S. 362
in force from: 2004-10-15
