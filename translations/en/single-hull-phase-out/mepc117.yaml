format: 1
title: Phase-out of single-hull tankers

clauses:
  "1":
    title: Ships covered
    summary: The older tankers that lack a double hull.
  "1.1":
    title: Size and date
    summary: Binds oil tankers in the date class of regulation 1.28.5, from a set deadweight.
  "1.2":
    title: Full double hulls
    summary: Not bound is a tanker that meets regulation 19 and survives raking damage.
  "1.3":
    title: Older double hulls
    summary: >-
      Not bound is a tanker with a double hull, mid-deck or accepted design. Its sides may be as narrow as
      {type_2_distance}, if its double bottom has a set depth at the centreline.
  "2":
    title: Kinds of oil
    summary: Two kinds of oil that bear on the category.
  "2.1":
    title: Heavy diesel oil
    summary: Diesel oil of which no more than half distils by a set temperature.
  "2.2":
    title: Fuel oil
    summary: Heavy distillates, residues and their blends, meant for burning.
  "3":
    title: Categories
    summary: Deadweight, cargo and ballast arrangements put each tanker in one of three categories.
  "3.1":
    title: Category 1
    summary: A large tanker without protectively located segregated ballast.
  "3.2":
    title: Category 2
    summary: A large tanker with protectively located segregated ballast, whatever its age.
  "3.3":
    title: Category 3
    summary: Any smaller tanker.
  "4":
    title: Deadline
    summary: >-
      From a day that follows its category and delivery, the tanker must meet regulation 19. For a larger one, the
      Administration also attests that it survives raking damage.
  "5":
    title: Extension for a partial double hull
    summary: >-
      The Administration may let a tanker of category 2 or 3 go on if an oil-free double bottom or double sides run
      its whole cargo length. This route counts only if the ship file attests it.
  "5.1":
    title: In service
    summary: The ship was in service on a set day.
  "5.2":
    title: Records verified
    summary: The Administration has verified from official records that the ship was so built.
  "5.3":
    title: Unchanged
    summary: The ship is still so built.
  "5.4":
    title: Age limit
    summary: The allowance ends at a set age, counted from delivery.
  "6":
    title: Condition Assessment Scheme
    summary: >-
      From a set age, the Administration attests that a tanker of category 2 or 3 meets the scheme of resolution
      MEPC.94(46).
  "7":
    title: Extension after assessment
    summary: >-
      After a satisfactory assessment, the Administration may let a tanker of category 2 or 3 go on to a set age or the
      anniversary of its delivery in a set year, whichever comes first. This route counts only if the ship file attests
      it.
  "8":
    title: Between States
    summary: What flag and port States may and must do. It sets no test for the ship.
  "8.1":
    title: Notice to IMO
    summary: The Administration tells IMO of its decisions on such allowances.
  "8.2":
    title: Refusal of entry
    summary: A Party may close its ports and terminals to a ship that relies on an extension.
  "8.2.1":
    title: Under paragraph 5
    summary: Only after the anniversary of the ship's delivery in a set year.
  "8.2.2":
    title: Under paragraph 7
    summary: At any time.

symbols:
  is_heavy_diesel:
    label: heavy diesel oil
    meaning: whether the oil is heavy diesel oil
  is_fuel_oil:
    label: fuel oil
    meaning: whether the oil is fuel oil
  is_dark_product:
    label: fuel, heavy diesel or lubricating oil
    meaning: whether the oil is fuel oil, heavy diesel oil or lubricating oil
  carries_dark_oil:
    label: crude or heavier cargo
    meaning: whether the tanker carries crude, fuel, heavy diesel or lubricating oil
  is_large_tanker:
    label: large tanker
    meaning: whether the tanker has the size of categories 1 and 2, for its cargo
  category:
    label: category
    meaning: category of the tanker under regulation 20.3
  is_category_1:
    label: category 1
    meaning: whether the tanker is of category 1
    if yes: the tanker is of category 1
    if no: the tanker is of category 2 or 3
  is_category_2:
    label: category 2
    meaning: whether the tanker is of category 2
  is_category_3:
    label: category 3
    meaning: whether the tanker is of category 3
  is_located_for_protection:
    label: ballast located to protect
    meaning: whether the ballast is protectively located, as stated or as drawn
  meets_rules_of_1982:
    label: meets the ballast rules
    meaning: whether the tanker meets the requirements for the date class of regulation 1.28.4
  first_deadline:
    label: first deadline
    meaning: deadline of the oldest tankers
  deadline_of_category_1:
    label: deadline in category 1
    meaning: deadline for this delivery in category 1
  deadline_of_others:
    label: deadline in categories 2 and 3
    meaning: deadline for this delivery in categories 2 and 3
  deadline:
    label: deadline
    meaning: day by which the tanker must meet regulation 19, before any extension
  end_of_assessed_service:
    label: end of the extension
    meaning: last day of an extension after assessment
