format: 1
title: Application

clauses:
  "1":
    title: All ships
    summary: The Annex binds every ship, unless a rule says otherwise.
  "2":
    title: Other ships with oil cargo spaces
    summary: >-
      Some rules for tankers reach such spaces from a set volume. Where the spaces are small, the ship may retain its
      oil in place of regulations 29, 31 and 32.
  "3":
    title: Noxious liquid cargo
    summary: Annex II applies too. It is not audited.
  "4":
    title: Asphalt and like cargoes
    summary: >-
      A tanker whose cargo cannot be separated from water lands its washings, and is free of regulations 29, 31 and
      32.
  "5":
    title: Specific trades
    summary: An older tanker in an agreed trade is free of regulations 18.6 to 18.8.
  "5.1":
    title: Within one State
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2":
    title: Between States Parties
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2.1":
    title: Wholly in a special area
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2.2":
    title: Wholly within limits set by IMO
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "6":
    title: Conditions for a specific trade
    summary: All ballast goes to approved facilities, the States agree, and the certificate is endorsed.
  "6.1":
    title: Ballast and washings are landed
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "6.2":
    title: The port States agree
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "6.3":
    title: The facilities are approved
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "6.4":
    title: The certificate is endorsed
    summary: A condition of the waiver, which the Administration answers for in granting it.

symbols:
  listed_oil_spaces:
    label: cargo and slop tanks
    meaning: the listed cargo and slop tanks
  oil_cargo_space:
    label: oil cargo space
    meaning: "space for oil cargo: the stated total, or the listed tanks if they hold more"
  has_oil_cargo_spaces:
    label: tanker or like ship
    meaning: whether the ship counts as an oil tanker under 2.2
    if yes: the ship counts as an oil tanker under 2.2
    if no: the ship is no oil tanker, and has little or no oil cargo space
  under_tanker_rules:
    label: under the tankers' rules
    meaning: whether the rules on a tanker's cargo area bind the ship
    if yes: the rules on a tanker's cargo area bind the ship
    if no: the ship is too small for the tankers' rules, or no tanker
  retains_in_small_spaces:
    label: retention under 2.2
    meaning: whether the ship retains its oil under 2.2
    if yes: the ship retains its oil under 2.2
    if no: retention under 2.2 is not claimed or not open
  carries_inseparable_cargo:
    label: spared by 2.4
    meaning: whether regulation 2.4 spares the tanker
    if yes: regulation 2.4 spares the tanker
    if no: regulation 2.4 does not spare the ship
