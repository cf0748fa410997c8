# The boxes of the Supplement to the IOPP Certificate, from resolution MEPC.141(54), annex, section 3.
# IMO works no example for this regulation, so the tank tables follow those for regulation 23.
format: 1
layout: fuel-tank-protection
edition: mepc141

certificate:
  - entry: 2A.1
    name: double-hull
    met: [6, 7, 8] # a ship is bound by 7 or by 8, and the other is passed over

  - entry: 2A.1
    name: outflow-standard
    met: [11]

  - entry: 2A.2
    name: not-required
    out of scope: yes

tables:
  - under: 11.6.2
    for each: covered_tanks
    columns: [capacity, X_a, X_f, Z_l, Z_u, y, y_starboard, y_port]

  - under: 11.6.3
    for each: covered_tanks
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

  - under: 11.6.1
    for each: covered_tanks
    columns: [P_SL, P_SV, P_ST(y), P_ST(y_starboard), P_ST(y_port), P_S]

  - under: 11.4
    for each: covered_tanks
    columns: [P_S, capacity]
    summed: [P_S * capacity]

  - under: 11.7.2
    for each: covered_tanks
    columns: [X_a, X_f, Y_p, Y_s, z_B]

  - under: 11.7.3
    for each: covered_tanks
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

  - under: 11.7.1
    for each: covered_tanks
    columns: [P_BL, P_BT, P_BV, P_B]

  - under: 11.5.3
    for each: covered_tanks
    columns:
      - h_F(0 m)
      - oil_left(h_F(0 m))
      - O_B(0 m)
      - h_F(-2.5 m)
      - oil_left(h_F(-2.5 m))
      - O_B(-2.5 m)

  - under: 11.5.2
    for each: covered_tanks
    columns: [C_DB, P_B]
    summed:
      - P_B * C_DB * O_B(0 m)
      - P_B * C_DB * O_B(-2.5 m)
