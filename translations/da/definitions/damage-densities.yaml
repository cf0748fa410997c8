# Danish wording: model-written and unofficial.
format: 1
title: Sandsynlighedstætheder for skader

clauses:
  "densities":
    title: Hvor skaden ligger, og hvor stor den er
    summary: >-
      Ti sandsynlighedstætheder for side- og bundskade, hver over en andel u af skibets længde, bredde eller dybde.
      Ved placering forstås skadens midtpunkt. Sandsynlighedstabellerne i regel 12A og 23 følger af dem.

symbols:
  side_location_density: tæthed for en sideskades placering langskibs
  side_length_density: tæthed for en sideskades længde
  side_penetration_density: tæthed for, hvor langt ind en sideskade når
  side_height_density: tæthed for en sideskades højde
  side_vertical_location_density: tæthed for en sideskades placering over basislinjen
  bottom_location_density: tæthed for en bundskades placering langskibs
  bottom_length_density: tæthed for en bundskades længde
  bottom_penetration_density: tæthed for, hvor højt op en bundskade når
  bottom_width_density: tæthed for en bundskades bredde
  bottom_transverse_location_density: tæthed for en bundskades placering tværskibs
