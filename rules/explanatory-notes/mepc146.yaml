format: 1
guidance: explanatory-notes
edition: mepc146
amends: mepc122
delete: [B 6.3]
readings:
  second-bottom-calculation:
    status: our reading
    applied: The outflow from bottom damage is worked out once, from starboard.
    why: The deleted second calculation changes no result, since P_Bp at a ratio equals P_Bs at 1 less that ratio.
