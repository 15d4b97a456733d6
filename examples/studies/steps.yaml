# From Kim and Yang's assumptions to a realistic radio. Each point adds one step; full-buffers.yaml is the last.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 4
drops: 16
warm_up: 1 s
duration: 1 s
schemes: [max-snr, max-slnr, {type: free-set, bits: 1}]
baseline: max-slnr
sweep:
  # The paper: no walls, one user a cell, Shannon rates, and the best sum in every slot.
  - {preset: pico-hex, users_per_cell: 1, link: shannon, backhaul.latency: 0 ms, coordination.period: 1 ms, coordination.objective: sum-rate}
  # A round every 5 ms, over a backhaul of 2 ms.
  - {preset: pico-hex, users_per_cell: 1, link: shannon, coordination.objective: sum-rate}
  # Four users a cell, with proportional-fair weights.
  - {preset: pico-hex, link: shannon}
  # Walls and shadowing.
  - {link: shannon}
  # The NR link.
  - {link: nr}
  # Clustered channels on 7 subbands, two polarisations, transmitter noise, the 4-bit CQI and RLC.
  - {radio: realistic, knowledge.neighbours: instant, knowledge.method: pilot, knowledge.sounding_period: 1 ms, knowledge.age: 0 ms,
     knowledge.reciprocity.amplitude_error: 0 dB, knowledge.reciprocity.phase_error: 0 deg}
  # Channels known from soundings.
  - {radio: realistic, knowledge.neighbours: instant}
