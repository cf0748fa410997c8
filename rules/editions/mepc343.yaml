format: 1
edition: mepc343
cited as: MEPC.343(78)
source: Resolution MEPC.343(78)
in force from: 2024-01-01
readings:
  only-notices-seen:
    status: unconfirmed
    applied: This edition is written from notices of the resolution.
    why: Its text was not seen.
