format: 1
edition: mepc248
cited as: MEPC.248(66)
source: Resolution MEPC.248(66)
in force from: 2016-01-01
readings:
  only-notices-seen:
    status: unconfirmed
    applied: This edition is written from notices of the resolution.
    why: Its text was not seen.
