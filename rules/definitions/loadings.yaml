format: 1
passages: loadings
source: Resolution MEPC.117(52), the revised MARPOL Annex I
shared:
  loadings:
    define:
      sea_density: 1025 kg/m³
      has_loading: weights is given or fillings is given
      light_ship:
        value: lightship
        if none: unknown
      listed_openings:
        value: openings
        if none: unknown
      opening_is_described:
        needs: [opening.x, opening.y, opening.z, opening.closure]
      openings_known: openings is none or every one of listed_openings has opening_is_described
      is_watertight: opening.closure is watertight
      liquids: fillings where filling.fraction > 0
      vessel:
        built by: floating_body
        given:
          hull: hull
          length: L
          sea density: sea_density
          spaces: >
            tanks where box is given or the ship has liquids where same_name(filling.tank, tank.name)
          shape: box
          use: use
          net volume: volume
          superstructure: superstructure.box
          openings known: openings_known
          opening x: opening.x
          opening y: opening.y
          opening z: opening.z
          closure: opening.closure
          taken as watertight: is_watertight
          leads into: opening.tank
      listed_masses:
        built by: loading_condition
        given:
          where: has_loading
          vessel: vessel
          light ship: light_ship
          light mass: light.mass
          light x: light.x
          light y: light.y
          light z: light.z
          weight mass: weight.mass
          weight x: weight.x
          weight y: weight.y
          weight z: weight.z
          liquids: liquids
          tank: filling.tank
          fraction: filling.fraction
          density: filling.density
      loading:
        built by: free_surfaces
        given: {where: has_loading, loading: listed_masses, moment: weight.free_surface_moment}
    readings:
      in-seawater:
        status: our reading
        figures: [1025]
        applied: The ship floats in still seawater of 1025 kg/m³, in port too, and is free to trim.
        why: The text names no density, and this is the one that the outflow regulations use.
    examples:
      - name: Openings are known once each has its place and its closure, or the ship is said to have none
        given: {openings: [{name: Vent, x: 1, y: 2, z: 3, closure: none}]}
        expect: {openings_known: yes, sea_density: 1025 kg/m³}
        and then:
          - {given: {openings: [{name: Door, x: 1, y: 2, z: 3}]}, expect: {openings_known: unknown}}
          - {given: {openings: [{name: Door, x: 1, y: 2, closure: none}]}, expect: {openings_known: unknown}}
          - {given: {openings: ~}, expect: {openings_known: unknown}}
      - {name: An empty list says that there are no openings, given: {openings: []}, expect: {openings_known: yes}}
