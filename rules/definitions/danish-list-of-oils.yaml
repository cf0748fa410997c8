# The list that both Danish chapters annex. Where an entry means little without its heading, the two are joined.
format: 1
passages: danish-list-of-oils
source: Meddelelser fra Søfartsstyrelsen B, chapter IX of 1991 and chapter XXI of 2001
shared:
  list-of-oils:
    define:
      list_of_oils:
        complete: no
        words:
          - Asphalt solutions
          - Asphalt blending stocks
          - Roofers flux
          - Straight run residue
          - Clarified oil
          - Crude oil
          - Mixtures containing crude oil
          - Diesel oil
          - Fuel oil No. 4
          - Fuel oil No. 5
          - Fuel oil No. 6
          - Residual fuel oil
          - Road oil
          - Transformer oil
          - Aromatic oil (excluding vegetable oil)
          - Lubricating oil
          - Lubricating oil blending stocks
          - Lubricating oil and blending stocks
          - Clarified
          - Casinghead (natural)
          - Mineral oil
          - Motor oil
          - Penetrating oil
          - Spindle oil
          - Turbine oil
          - Distillates
          - Straight run distillate
          - Flashed feed stocks
          - Gas oil
          - Cracked gas oil
          - Gasoline blending stocks
          - Alkylates - fuel
          - Reformates
          - Reformats # as the 1991 print spells it
          - Polymer - fuel
          - Gasolines
          - Casinghead (natural) gasoline
          - Automotive gasoline
          - Aviation gasoline
          - Straight run gasoline
          - Fuel oil No. 1 (kerosene)
          - Fuel oil No. 1-D
          - Fuel oil No. 2
          - Jet fuels
          - JP-1 (kerosene)
          - JP-3
          - JP-4
          - JP-5 (kerosene, heavy)
          - Turbo fuel
          - Kerosene
          - Mineral spirit
          - Naphta # as both prints spell it
          - Naphtha
          - Solvent naphtha
          - Petroleum naphtha
          - Heartcut distillate oil
      on_list_of_oils: oil.name is in list_of_oils
    readings:
      absence-proves-nothing:
        status: our reading
        applied: A cargo that is found is an oil. Of one that is not found, the list says nothing.
        why: A note on the list says that it need not be exhaustive.
    examples:
      - name: A listed cargo is an oil, and of any other the list says nothing
        given: {cargo_oils: [{name: Diesel oil}, {name: Shale oil}]}
        expect: {on_list_of_oils: {Diesel oil: yes, Shale oil: unknown}}
