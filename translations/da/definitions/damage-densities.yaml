# Danish wording: model-written and unofficial.
format: 1
title: Sandsynlighedstætheder for skader

clauses:
  "densities":
    title: Hvor skaden ligger, og hvor stor den er
    summary: >-
      Ti sandsynlighedstætheder for side- og bundskade, hver over en andel u af skibets længde, bredde eller dybde.
      Ved placering forstås skadens midtpunkt. Sandsynlighedstabellerne i regel 12A og 23 følger af dem.
