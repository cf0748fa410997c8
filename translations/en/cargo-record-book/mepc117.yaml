format: 1
title: Oil Record Book, Part II

clauses:
  "1":
    title: The book is on board
    summary: The surveyor attests that the ship has it, in the prescribed form.
  "2":
    title: Operations to record
    summary: The surveyor attests that each operation below is entered, tank by tank where that fits.
  "2.1":
    title: Loading
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.2":
    title: Moving cargo between tanks at sea
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.3":
    title: Unloading
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.4":
    title: Ballasting cargo or clean ballast tanks
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.5":
    title: Washing cargo tanks
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.6":
    title: Discharging ballast that is not segregated
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.7":
    title: Emptying water from slop tanks
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.8":
    title: Shutting the valves afterwards
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.9":
    title: Isolating the clean ballast tanks afterwards
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.10":
    title: Getting rid of residues
    summary: The surveyor attests this with the paragraph that it belongs to.
  "3":
    title: Ships that retain their washings
    summary: The surveyor attests that the quantity returned to a storage tank is recorded.
  "4":
    title: Exceptional discharges
    summary: The surveyor attests that the book says how and why each came about.
  "5":
    title: Prompt, signed entries
    summary: >-
      The surveyor attests that entries are made at once, signed by officer and master, and in English, French or
      Spanish.
  "6":
    title: Failures of the discharge monitor are recorded
    summary: The surveyor attests that the book notes each one.
  "7":
    title: Keeping the book
    summary: The surveyor attests that it is at hand, and is preserved for three years from its last entry.
  "8":
    title: A port State may inspect and copy the book
    summary: This is a matter for the authorities, and is not audited.
  "9":
    title: The Administration should provide a book for the smallest tankers
    summary: This is a matter for the authorities, and is not audited.
