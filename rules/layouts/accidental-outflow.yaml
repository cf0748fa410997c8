# The tank tables of the HTML report, with the columns of IMO's worked example in resolution MEPC.122(52), part C 2.
# A column that a ship's calculation does not use is left out.
format: 1
layout: accidental-outflow
edition: mepc117

certificate:
  - {name: outflow-standard, complies: yes, forms: [B]}

tables:
  - under: 8.2
    for each: cargo_tanks
    columns: [capacity, X_a, X_f, Z_l, Z_u, y, y_starboard, y_port]

  - under: 8.3
    for each: cargo_tanks
    columns:
      - X_a / L
      - P_Sa(X_a / L)
      - X_f / L
      - P_Sf(X_f / L)
      - Z_l / D_S
      - P_Sl(Z_l / D_S)
      - Z_u / D_S
      - P_Su(Z_u / D_S)
      - y / B_S
      - P_Sy(y / B_S)
      - y_starboard / B_S
      - P_Sy(y_starboard / B_S)
      - y_port / B_S
      - P_Sy(y_port / B_S)

  - under: 8.1
    for each: cargo_tanks
    columns: [P_SL, P_SV, P_ST(y), P_ST(y_starboard), P_ST(y_port), P_S_by_boundaries]

  - under: 6
    for each: cargo_tanks
    columns: [P_S, capacity]
    summed: [P_S * capacity]

  - under: 9.2
    for each: cargo_tanks
    columns: [X_a, X_f, Y_p, Y_s, z_B]

  - under: 9.3
    for each: cargo_tanks
    columns:
      - X_a / L
      - P_Ba(X_a / L)
      - X_f / L
      - P_Bf(X_f / L)
      - Y_p / B_B
      - P_Bp(Y_p / B_B)
      - Y_s / B_B
      - P_Bs(Y_s / B_B)
      - z_B / D_S
      - P_Bz(z_B / D_S)

  - under: 9.1
    for each: cargo_tanks
    columns: [P_BL, P_BT, P_BV, P_B_by_boundaries]

  - under: 7.3
    for each: cargo_tanks
    columns:
      - h_c(0 m)
      - oil_left(h_c(0 m))
      - O_B(0 m)
      - h_c(-2.5 m)
      - oil_left(h_c(-2.5 m))
      - O_B(-2.5 m)

  - under: 7.2
    for each: cargo_tanks
    columns: [C_DB, P_B]
    summed:
      - P_B * C_DB * O_B(0 m)
      - P_B * C_DB * O_B(-2.5 m)
