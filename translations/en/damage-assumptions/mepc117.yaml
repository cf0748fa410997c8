format: 1
title: Damage assumptions

clauses:
  "1":
    title: Assumed damage
    summary: >-
      The hypothetical outflow is calculated for box-shaped damages of set sizes: one for the side, and two for the
      bottom.
  "1.1":
    title: Side damage
    summary: >-
      The side damage has the same size all along the ship.
  "1.1.1":
    title: Longitudinal extent l_c
    summary: >-
      The length of the side damage grows with L, up to a ceiling.
  "1.1.2":
    title: Transverse extent t_c
    summary: >-
      The side damage penetrates a set share of B, up to a ceiling. It is measured square to the centreline, at the
      summer load line.
  "1.1.3":
    title: Vertical extent v_c
    summary: >-
      The side damage takes in the ship's whole height above the baseline.
  "1.2":
    title: Bottom damage
    summary: >-
      One size of damage holds for the forward part of the ship, a set share of L, and another for the rest. Each is
      applied on its own.
  "1.2.1":
    title: Longitudinal extent l_s
    summary: >-
      The length of the bottom damage is a set share of L. Abaft the forward part it has a ceiling.
  "1.2.2":
    title: Transverse extent t_s
    summary: >-
      In the forward part, the width of the bottom damage is a set share of B, between a minimum and a ceiling.
      Elsewhere it is {t_s_elsewhere}.
  "1.2.3":
    title: Vertical extent v_s
    summary: >-
      The bottom damage rises a set share of B above the baseline, up to a ceiling.
  "2":
    title: Use of the symbols
    summary: >-
      The regulations on outflow and tank size use these same symbols.
