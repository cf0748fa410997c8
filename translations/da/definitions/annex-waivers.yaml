# Danish wording: model-written and unofficial.
format: 1
title: Fritagelser og dispensationer

clauses:
  "1":
    title: Usædvanlige fartøjer
    summary: >-
      Administrationen kan fritage en hydrofoilbåd eller lignende for en regel, der ikke passer til den, hvis havet
      beskyttes lige så godt.
  "2":
    title: Certifikatet angiver en fritagelse
    summary: Det er myndighedernes sag og kontrolleres ikke.
  "3":
    title: IMO underrettes om en fritagelse
    summary: Det er myndighedernes sag og kontrolleres ikke.
  "4":
    title: Korte indenrigsrejser
    summary: >-
      Administrationen kan dispensere fra regel 29, 31 og 32 for et tankskib, der kun sejler korte kystrejser i én
      stat og afleverer alle olieblandinger i land.
  "5":
    title: Dispensation fra overvågning og detektorer
    summary: Administrationen kan dispensere fra regel 31 og 32, men ikke 29, af de grunde, der er nævnt nedenfor.
  "5.1":
    title: Store ældre tankskibe i særlig fart
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2":
    title: Tankskibe, der holder sig til bestemte rejser
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2.1":
    title: Rejser i særlige havområder
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2.2":
    title: Rejser nær land
    summary: De foregår enten i én stat eller er korte og begrænset af Administrationen.
  "5.2.2.1":
    title: Inden for én stat
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2.2.2":
    title: Korte, begrænsede rejser
    summary: En grund til dispensationen. Den tæller kun, når skibsfilen påberåber sig den.
  "5.2.3":
    title: Olieblandinger bliver om bord, til de afleveres
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "5.2.4":
    title: Lastehavnene kan modtage dem
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "5.2.5":
    title: Certifikatet er påtegnet
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "5.2.6":
    title: Hver aflevering indføres
    summary: Et vilkår for dispensationen, som Administrationen indestår for ved at give den.
  "6":
    title: Dispensation fra stabilitetsinstrumentet
    summary: Administrationen kan dispensere fra det. Regel 28.6 tager højde for det.

symbols:
  is_exempt_from:
    label: fritagelse efter 3.1
    meaning: om skibet er fritaget for reglen efter 3.1
    if yes: skibet er fritaget for reglen efter 3.1
    if no: skibet er ikke fritaget for reglen efter 3.1
  exempt_from_12:
    label: fritaget for 12
    meaning: om skibet er fritaget for regel 12
    if yes: skibet er fritaget for regel 12
    if no: skibet er ikke fritaget for regel 12
  exempt_from_13:
    label: fritaget for 13
    meaning: om skibet er fritaget for regel 13
    if yes: skibet er fritaget for regel 13
    if no: skibet er ikke fritaget for regel 13
  exempt_from_14:
    label: fritaget for 14
    meaning: om skibet er fritaget for regel 14
    if yes: skibet er fritaget for regel 14
    if no: skibet er ikke fritaget for regel 14
  exempt_from_29:
    label: fritaget for 29
    meaning: om skibet er fritaget for regel 29
    if yes: skibet er fritaget for regel 29
    if no: skibet er ikke fritaget for regel 29
  exempt_from_30:
    label: fritaget for 30
    meaning: om skibet er fritaget for regel 30
    if yes: skibet er fritaget for regel 30
    if no: skibet er ikke fritaget for regel 30
  exempt_from_31:
    label: fritaget for 31
    meaning: om skibet er fritaget for regel 31
    if yes: skibet er fritaget for regel 31
    if no: skibet er ikke fritaget for regel 31
  exempt_from_32:
    label: fritaget for 32
    meaning: om skibet er fritaget for regel 32
    if yes: skibet er fritaget for regel 32
    if no: skibet er ikke fritaget for regel 32
  exempt_from_33:
    label: fritaget for 33
    meaning: om skibet er fritaget for regel 33
    if yes: skibet er fritaget for regel 33
    if no: skibet er ikke fritaget for regel 33
  keeps_near_land:
    label: nær land
    meaning: om alle rejser foregår nær land
    if yes: alle rejser foregår nær land
    if no: en rejse går for langt fra land
  makes_short_voyages:
    label: korte rejser
    meaning: om alle rejser er korte
    if yes: alle rejser er korte
    if no: en rejse er for lang
  needs_slop_tanks:
    label: sloptanke kræves
    meaning: om skibet skal have sloptanke
    if yes: skibet skal have sloptanke
    if no: skibet behøver ikke sloptanke
  needs_monitoring:
    label: overvågning kræves
    meaning: om skibet skal have udtømningsovervågning og grænsefladedetektorer
    if yes: skibet skal have udtømningsovervågning og grænsefladedetektorer
    if no: skibet behøver hverken udtømningsovervågning eller grænsefladedetektorer
  waived_for_short_voyages:
    label: dispensation efter 3.4
    meaning: om dispensationen efter 3.4 gælder
    if yes: dispensationen efter 3.4 gælder
    if no: dispensationen efter 3.4 er ikke påberåbt eller ikke mulig
  waived_for_trade:
    label: dispensation efter 3.5.1
    meaning: om dispensationen efter 3.5.1 gælder
    if yes: dispensationen efter 3.5.1 gælder
    if no: dispensationen efter 3.5.1 er ikke påberåbt eller ikke mulig
  waived_for_area:
    label: dispensation efter 3.5.2.1
    meaning: om dispensationen efter 3.5.2.1 gælder
    if yes: dispensationen efter 3.5.2.1 gælder
    if no: dispensationen efter 3.5.2.1 er ikke påberåbt eller ikke mulig
  waived_near_land:
    label: dispensation efter 3.5.2.2
    meaning: om dispensationen efter 3.5.2.2 gælder
    if yes: dispensationen efter 3.5.2.2 gælder
    if no: dispensationen efter 3.5.2.2 er ikke påberåbt eller ikke mulig
