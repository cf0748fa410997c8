format: 1
title: Ballast in fuel tanks, and oil in the forepeak

clauses:
  "1":
    title: No ballast in fuel tanks
    summary: >-
      Binds tankers and larger ships of class 1.28.2. The surveyor attests it, unless the ship file says how the tanks
      are used.
  "2":
    title: Where a large fuel load forces it
    summary: The ballast is landed, or passes a filter with alarm and stop, and is recorded.
  "3":
    title: No oil in the bow
    summary: >-
      Listed oil tanks must end at or aft of the collision bulkhead. The surveyor attests that no other tank there
      holds oil.
  "4":
    title: Other ships
    summary: The surveyor attests that the ship keeps to both bans as far as it reasonably can.

symbols:
  must_keep_fuel_apart:
    label: bound by 16.1
    meaning: whether paragraph 1 binds the ship
    if yes: paragraph 1 binds the ship
    if no: paragraph 1 does not bind the ship
  must_keep_bow_free:
    label: bound by 16.3
    meaning: whether paragraph 3 binds the ship
    if yes: paragraph 3 binds the ship
    if no: paragraph 3 does not bind the ship
  tanks_with_oil:
    label: tanks with oil
    meaning: listed tanks for cargo, slops, fuel or sludge
