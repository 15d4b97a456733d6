# What do bits on the backhaul buy? Every user always has data.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 4
tx_power: 30 dBm
drops: 40
duration: 1 s
backhaul: {latency: 2 ms}
schemes:
  - max-slnr
  - {type: free-set, label: free-set 1 bit, alphas: [3, 4], bits: 1}
  - {type: free-set, label: free-set 3 bits, alphas: [3, 4], bits: 3}
  - free-set
  - {type: active-set, label: active-set all on, min_users: 7}
  - {type: active-set, label: active-set 8 bits, budget: 8}
  - {type: active-set, label: active-set 35 bits, budget: 35}
  - active-set
  - {type: wmmse, label: wmmse 4 bits, iterations: 2, bits: 4}
  - {type: wmmse, iterations: 2}
