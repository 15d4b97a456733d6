# Is co-schedule safe at the extremes, with full buffers?
preset: small-cell-2a
radio: realistic
cells: 7
antennas: 4
users_per_cell: 4
drops: 8
warm_up: 1 s
duration: 1 s
coordination: {deadline: 300 ms}                # a round of free-set crosses the backhaul three times
schemes: [max-snr, max-slnr, robust-slnr, {type: free-set, bits: 1}, co-schedule]
baseline: max-slnr
sweep:
  backhaul.latency: [0 ms, 60 ms]
  fading.speed: [3 km/h, 30 km/h]
  user_antennas: [1, 2]
