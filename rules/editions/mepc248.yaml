format: 1
edition: mepc248
source: Resolution MEPC.248(66)
in force from: 2016-01-01
readings:
  not-the-authentic-text:
    status: seen in translation
    applied: >
      The figures and dates of this edition were seen in the Dutch treaty text (BWBV0003241) or the
      French Division 213.
    why: The authentic English text is not held.
