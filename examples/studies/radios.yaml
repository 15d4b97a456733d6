# What do other receivers, other channel knowledge and more streams change? Each later point differs from the first in one key.
preset: small-cell-2a
radio: realistic
cells: 7
antennas: 4
users_per_cell: 4
drops: 8
warm_up: 1 s
duration: 1 s
schemes: [max-snr, max-slnr, robust-slnr, {type: free-set, bits: 1}, co-schedule]
baseline: max-slnr
sweep:
  - {streams_per_cell: 1, user_antennas: 1}
  - {user_antennas: 2}
  - {user_antennas: 4}
  - {knowledge.method: codebook}
  - {knowledge.prediction: 4}
  - {streams_per_cell: 4}
