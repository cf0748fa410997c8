# The passages of the explanatory notes to regulation 23 that bear on a clause. They bind no ship.
format: 1
guidance: explanatory-notes
edition: mepc122
clauses:
  - clause: A 1.9
  - clause: A 1.10
  - clause: A 2.2
  - clause: A 2.3
  - clause: A 3
  - clause: A 4.2
    readings:
      garbled-limits:
        status: misprint
        prints: The limits of both integrals are garbled.
        applied: The location runs up to d less half the extent, or from d plus half of it.
        why: Only then do the density functions give the printed tables.
  - clause: A 4.4
    readings:
      independence:
        status: misprint
        prints: The product is said to reflect dependence.
        applied: It reflects independence.
        why: Note A 3.5 treats the variables as independent.
  - clause: A 5.1
    readings:
      oblique-planes:
        status: misprint
        prints: The tank's ends are oblique planes.
        applied: They are transverse planes.
        why: Note A 5.2 has them so.
  - clause: A 5.2
  - clause: A 5.3
  - clause: A 6.1
  - clause: A 6.4
  - clause: A 7.5
  - clause: A 7.6
  - clause: A 7.7
  - clause: A 8.1
  - clause: A 9.2
    readings:
      table-1:
        status: misprint
        prints: The second design of 95,000 t has a double hull of 2,5x2,5.
        applied: It is 2.25 by 2.25.
        why: The same design stands again lower down, with another result.
  - clause: A 9.3
  - clause: B 2.1
  - clause: B 2.2
  - clause: B 2.3
  - clause: B 3.1
  - clause: B 4.1
  - clause: B 5.1
    readings:
      less-for-more:
        status: misprint
        prints: 0,99 is called less than 0,95.
        applied: It is more.
        why: The figures say so.
  - clause: B 6.1
  - clause: B 6.2
    readings:
      x-f:
        status: misprint
        prints: X_p and Z_i
        applied: They are X_f and Z_l.
        why: Note B 8.1 defines these.
  - clause: B 6.3
    readings:
      bottom-not-side:
        status: misprint
        prints: The formula averages the side outflows.
        applied: It averages the bottom outflows.
        why: The note concerns bottom damage.
  - clause: B 7.1
  - clause: B 8.1
    readings:
      which-h:
        status: misprint
        prints: h is that of regulation 19.2.2.
        applied: It is that of 19.3.2.
        why: That paragraph defines the height of the double bottom.
  - clause: B 9.1
  - clause: B 10.1
  - clause: B 10.2
    readings:
      and-for-or:
        status: misprint
        prints: A part counts where it covers the one range or the other.
        applied: It counts where it covers both.
        why: A damage must reach the part in both directions to breach it.
  - clause: B 10.3
    readings:
      paragraph-8:
        status: misprint
        prints: The probability is found by paragraph 3.
        applied: It is found by paragraph 8.
        why: Paragraph 3 holds only the limits.
  - clause: C 1.2
  - clause: C 1.3.3
    readings:
      barge-factors:
        status: misprint
        prints: 0,0001 for the first tank, and 0,216 for the second.
        applied: They are 0.001 and 0.516.
        why: The printed results follow from these.
  - clause: C 1.5.3
    readings:
      paragraph-9:
        status: misprint
        prints: The factors are combined by paragraph 8.
        applied: They are combined by paragraph 9.
        why: Paragraph 8 concerns side damage.
  - clause: C 1.6.2
    readings:
      lost-gravity:
        status: misprint
        prints: The worked lines do not divide the pressure by g.
        applied: They are divided by g.
        why: The formula above them and the printed results do so.
  - clause: C 1.7.1
    readings:
      lost-digit:
        status: misprint
        prints: 3,721
        applied: The divisor is 37,721.
        why: That is C in note C 1.2.2, and gives the printed result.
  - clause: C 2.3.3
    readings:
      swapped-headings:
        status: misprint
        prints: The columns P_BV and P_BT bear each other’s heading.
        applied: They are read the other way round.
        why: The figures follow from the table above them only so.
  - clause: C 2.4.2
    readings:
      garbled-limit:
        status: misprint
        prints: The middle limit is divided by C or bracketed wrongly, and the last sign is reversed.
        applied: The limits are those of regulation 23.3.1.
        why: They give the printed 0,0130.
