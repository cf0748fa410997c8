format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    readings:
      comma:
        status: misprint
        applied: The divisor is twenty thousand.
        why: The next paragraph says so.
        comment: Ask the surveyors.
