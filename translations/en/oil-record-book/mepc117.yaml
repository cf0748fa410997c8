format: 1
title: Oil Record Book, Part I

clauses:
  "1":
    title: The book is on board
    summary: The surveyor attests that the ship has it, in the prescribed form.
  "2":
    title: Operations to record
    summary: The surveyor attests that each operation below is entered, tank by tank where that fits.
  "2.1":
    title: Ballasting or cleaning fuel tanks
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.2":
    title: Emptying dirty water from fuel tanks
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.3":
    title: Handling sludge
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.4":
    title: Getting rid of bilge water
    summary: The surveyor attests this with the paragraph that it belongs to.
  "2.5":
    title: Taking on fuel or lubricating oil
    summary: The surveyor attests this with the paragraph that it belongs to.
  "3":
    title: Exceptional discharges
    summary: The surveyor attests that the book says how and why each came about.
  "4":
    title: Prompt, signed entries
    summary: >-
      The surveyor attests that entries are made at once, signed by officer and master, and in English, French or
      Spanish where that is required.
  "5":
    title: Failures of the filter are recorded
    summary: The surveyor attests that the book notes each one.
  "6":
    title: Keeping the book
    summary: The surveyor attests that it is at hand, and is preserved for three years from its last entry.
  "7":
    title: A port State may inspect and copy the book
    summary: This is a matter for the authorities, and is not audited.
