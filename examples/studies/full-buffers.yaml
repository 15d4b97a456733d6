# What does each scheme give when every user always has data?
preset: small-cell-2a
radio: realistic
cells: 7
antennas: 4
users_per_cell: 4
drops: 16
warm_up: 1 s
duration: 1 s
schemes:
  - max-snr                                     # exchanges nothing
  - frequency-reuse
  - coordinated-muting
  - max-slnr
  - robust-slnr
  - {type: free-set, bits: 1}                   # Kim and Yang's scheme
  - {type: active-set, budget: 35}
  - co-schedule
baseline: max-slnr
