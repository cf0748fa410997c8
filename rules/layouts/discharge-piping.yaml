# The Supplement to the IOPP Certificate has two forms. The tankers' one serves the ships that this regulation binds.
# In every layout, an entry has a number only where it was seen on a form of 2017. No complete form is held.
format: 1
layout: discharge-piping
edition: mepc117

forms:
  - {form: A, when: not has_oil_cargo_spaces}
  - {form: B, when: has_oil_cargo_spaces}

certificate:
  - {entry: 7.1–7.3, name: outlets, met: [2, 6], forms: [B]}
  - {name: lines-drain, met: [4, 5], forms: [B]}
  - {name: exempted, out of scope: yes, when: exempt_from_30, only if ticked: yes}
