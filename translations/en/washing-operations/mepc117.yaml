format: 1
title: Use of crude oil washing

clauses:
  "1":
    title: Manual
    summary: The surveyor attests that the Administration has accepted the manual, and that it is up to date.
  "2":
    title: Ballast only in washed tanks
    summary: The surveyor attests that enough tanks are washed before each ballast voyage.
  "3":
    title: The system is used
    summary: The surveyor attests that it is worked by the manual, unless the crude is unsuitable.
