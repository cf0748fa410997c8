format: 1
regulation: hypothetical-outflow
edition: dk1991
follows: mepc117
number: 23
uses: [damage-assumptions]
delete: [6]
renumber:
  1.1: 1.a
  1.2: 1.b
  3.1: 3.a
  3.2: 3.b
  3.3: 3.c
change:
  - clause: 1.b
    readings:
      share-of-both-sums:
        status: misprint
        only in: [dk1991]
        prints: Formula (II) has lost its brackets.
        applied: The third is taken of both sums.
        why: Formula (III) has the brackets.
    examples:
      - {name: A third of a wing tank and of a centre tank runs out, like: tanker-three-abreast, expect: {O_s: 7000 m³}}

  - clause: 2
    readings:
      letter-l:
        status: misprint
        prints: 1c, here and in the rule on tank size
        applied: It is l_c.
        why: The damage assumptions define only that.
