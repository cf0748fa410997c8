format: 1
layout: oil-filtering
edition: mepc117

certificate:
  - {entry: 2.2.1, numbered on: [A], name: filter, met: [6], when: not needs_alarm_and_stop}
  - {entry: 2.2.2, numbered on: [A], name: filter-with-stop, met: [6, 7], when: needs_alarm_and_stop}
  - {entry: 2.5.1, name: filter-waived, met: [5], shows: [filter_waiver]}
  - {entry: 2.5.2, name: holding-tanks, met: [5], shows: [bilge_holding_volume]}
  - {name: stationary, met: [3], shows: [bilge_holding_volume], only if ticked: yes}
  - {entry: 6.1, numbered on: [A], name: exempted, out of scope: yes, when: exempt_from_14, only if ticked: yes}
