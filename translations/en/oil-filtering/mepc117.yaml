format: 1
title: Oil filtering equipment

clauses:
  "1":
    title: Ships that need a filter
    summary: All but the smallest ships need the filter of paragraph 6.
  "2":
    title: Ships that need alarm and stop
    summary: Large ships need paragraph 7 too, as do those that discharge ballast from fuel tanks.
  "3":
    title: Stationary ships
    summary: >-
      A hotel or storage ship may keep all its bilge water in a holding tank that the Administration finds large
      enough.
  "4":
    title: The smallest ships
    summary: >-
      The Administration attests that, as far as practicable, the ship can retain its oil or discharge it lawfully.
  "5":
    title: Waiver
    summary: The Administration may waive the filter on either ground below, if each condition of 5.3 is met.
  "5.1":
    title: Voyages only in special areas
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.2":
    title: High-speed craft on a short scheduled service
    summary: A ground for the waiver. It counts only where the ship file claims it.
  "5.3":
    title: Conditions of the waiver
    summary: The sub-paragraphs set them out.
  "5.3.1":
    title: A holding tank for all bilge water
    summary: The ship file must give its volume, which the Administration finds large enough.
  "5.3.2":
    title: Bilge water stays on board until landed
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "5.3.3":
    title: Enough ports can receive it
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "5.3.4":
    title: The certificate is endorsed
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "5.3.5":
    title: Each landing is recorded
    summary: A condition of the waiver, which the Administration answers for in granting it.
  "6":
    title: The filter
    summary: >-
      It lets through no more than {greatest_oil_content} of oil. The surveyor attests that its design is approved.
  "7":
    title: Alarm and automatic stop
    summary: Both act when the limit is passed. The surveyor attests that they are approved.

symbols:
  needs_filter:
    label: filter needed
    meaning: whether the ship is large enough to need a filter
    if yes: the ship is large enough to need a filter
    if no: the ship is too small to need a filter
  needs_alarm_and_stop:
    label: alarm and stop needed
    meaning: whether the filter needs an alarm and a stop
    if yes: the filter needs an alarm and a stop
    if no: the filter needs no alarm or stop
  keeps_to_waived_waters:
    label: waived waters
    meaning: whether the ship keeps to waters that allow a waiver
    if yes: the ship keeps to waters that allow a waiver
    if no: the ship's waters allow no waiver
  is_scheduled_fast_craft:
    label: scheduled high-speed craft
    meaning: whether the ship is a high-speed craft with a short turn-around
    if yes: the ship is a high-speed craft with a short turn-around
    if no: the ship is no high-speed craft with a short turn-around
