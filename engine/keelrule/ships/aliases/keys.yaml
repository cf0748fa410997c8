# Other words for the keys of each list.
spellings:
  ships:
    name: [Vessel Name, Ship Name, Name of Ship]
    imo_number: [IMO, IMO No, IMO No.]
    flag: [Flag State]
    type: [Ship Type, Vessel Type, Type of Ship]
    contract: [Date of Building Contract, Building Contract, Contract Date]
    keel: [Keel Laid, Keel Date, Keel Laying Date]
    delivery: [Date of Delivery, Delivery Date, Delivered]
    length: [L]
    breadth: [B, Moulded Breadth, Breadth Moulded]
    depth: [Moulded Depth, Depth Moulded]
    draught: [Draft]
    light_draught: [Light Draft]
    deadweight: [DW, DWT]
    gross_tonnage: [GT]
  tanks:
    name: [Tank Name]

# Words that look like a key but mean something else.
not the same:
  - words: [LOA, Length Overall, LBP, LPP]
    remedy: Give 'length', which is L as the regulations define it, and may differ from this length.
  - words: [GRT, Gross Register Tonnage]
    remedy: Give 'gross_tonnage', which is not the same as gross register tonnage.
