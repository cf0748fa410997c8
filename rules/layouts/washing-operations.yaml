format: 1
layout: washing-operations
edition: mepc117

certificate:
  - {name: washing-manual, met: [1], forms: [B]}
