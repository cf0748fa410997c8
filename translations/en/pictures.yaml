# The words in and under the report's pictures. {name} is filled in by the picture.
format: 1
messages:
  picture.named: "{name}: {value}"

  picture.dates.title: The ship's dates against the cut-offs
  picture.dates: >-
    The ship's dates, each against the cut-offs that the rules compare it with. An answer concerns that date alone,
    and does not say whether the regulation applies.
  picture.dates.used_by: regulation
  picture.dates.open: open
  picture.dates.day: the ship's date
  picture.dates.span: some day in this span
  picture.dates.side: days that answer yes

  picture.view.plan: Plan, with port at the top
  picture.view.profile: Profile, from starboard
  picture.view.axis: Distance forward of the aft end of L, m
  picture.view.section: Section at x = {x} m, looking forward
  picture.view.corner: The tank's least distances from side and bottom
  picture.boxes: The hull and the tanks are drawn as boxes around their extreme boundaries.
  picture.some_boxes: A tank whose shape is not given is drawn as a box around its extreme boundaries.
  picture.unplaced: "Left out of a view, for lack of boundaries: {names}."
  picture.crowded: There is no room to name every tank, so the worst come first.
  picture.tanks.other: other tank or space

  picture.verdicts.title: Tanks by verdict
  picture.verdicts: >-
    Each tank's worst verdict under {clauses}. Other clauses also bear on the regulation's verdict. Where tanks hide
    each other, the worst shows.
  picture.verdicts.excused: fails or is open, but another route is met

  picture.section.title: Section with the h and w lines
  picture.section: The required distances from the shell, at tank {name}.
  picture.section.boxes: >-
    The hull and the tanks are drawn as boxes. A verdict rests on the least distance to the real shell, which may be
    less than the section suggests.
  picture.section.cut: >-
    A verdict rests on the least distance to the shell anywhere along the tank, which may be less than in this section.
  picture.section.h: "h = {required} ({clause}); distance from the bottom: {actual}; {verdict}"
  picture.section.unheld: "{name} = {value}, for comparison"
  picture.section.w: "w = {required} ({clause}); distance from the side: {actual}; {verdict}"

  picture.limit.title: Mean oil outflow parameter on its limit curve
  picture.limit: The limit that {clause} sets on O_M, for a ship like this one of any capacity C.
  picture.limit.result: "At C = {capacity}, O_M is {actual} and must be {required}: {verdict}."
  picture.limit.across: Capacity C, m³
  picture.limit.up: Mean oil outflow parameter O_M
  picture.limit.curve: limit of {clause}
  picture.limit.beyond: above the limit

  picture.shares.title: Each tank's share of the mean outflow
  picture.shares: >-
    Each tank's share of O_M, from side and bottom damage together. Where tanks hide each other, the darkest shows.
    Greatest: {names}.
  picture.shares.one_side: >-
    Where a tank gives y alone, side damage is counted from starboard, so a starboard tank takes more than its twin to
    port.

  picture.damage.title: The governing damage
  picture.damage.starboard: >-
    A starboard side damage that gives the greatest outflow, {name} = {value}, from x = {aft} m to {fore} m.
  picture.damage.port: >-
    A port side damage that gives the greatest outflow, {name} = {value}, from x = {aft} m to {fore} m.
  picture.damage.bottom: >-
    A bottom damage that gives the greatest outflow, {name} = {value}, from x = {aft} m to {fore} m.
  picture.damage.breaches: "Oil tanks breached: {names}."
  picture.damage.none: It breaches no oil tank.
  picture.damage.box: extent of the damage
  picture.damage.breached: breached oil tank

  picture.flooding.title: Flooded spaces and final waterline
  picture.flooding: "The governing damage case, “{case}”, in the condition “{condition}”. Flooded: {names}."
  picture.flooding.rest: The ship comes to rest at a heel of {heel}, with a draught of {draught} amidships.
  picture.flooding.profile: The profile shows the waterline at the centreline.
  picture.flooding.space: flooded space
  picture.flooding.waterline: final waterline

  picture.levers.title: GZ curve
  picture.levers.intact: Intact GZ curve of the condition “{condition}”.
  picture.levers.damaged: GZ curve after the damage “{case}”, in the condition “{condition}”.
  picture.levers.marks: >-
    A number marks a criterion's limit, or the angles that it covers, and a dot the angle that the curve gives.
  picture.levers.some: Only the {drawn} worst of {count} curves are drawn.
  picture.levers.heel: Angle of heel, °
  picture.levers.lever: Righting lever GZ, m
  picture.levers.limit: limit
  picture.levers.area: area that counts
  picture.levers.flooding: flooding angle {value}
  picture.levers.slope: slope of GM₀
