format: 1
title: Oil discharge monitoring and control

clauses:
  "1":
    title: An approved system
    summary: The surveyor attests that the tanker has one.
  "2":
    title: Record and automatic stop
    summary: >-
      The surveyor attests that each discharge is recorded, with records kept three years, and that too much oil or a
      fault stops it.
  "3":
    title: Design and installation
    summary: The surveyor attests that they follow IMO's specification.
  "4":
    title: Manual
    summary: The surveyor attests that an approved manual covers working it by hand and automatically.
