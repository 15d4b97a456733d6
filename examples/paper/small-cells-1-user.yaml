# Kim and Yang, Fig. 12: small cells with one user each.
# pico-hex is our reading of their layout. small-cell-2a adds the shadowing and walls of TR 36.872.
#   ./cobeam rates examples/paper/small-cells-1-user.yaml
antennas: 4
cells: 7
users_per_cell: 1
drops: 400
schemes:
  - global
  - free-set
  - {type: free-set, label: free-set-35-bits, alphas: [3, 4], bits: 1}
  - {type: wmmse, label: wmmse-2-bits, iterations: 2, bits: 2}
  - {type: global, label: global-2-bits, bits: 2}
  - max-slnr
  - min-gi
  - max-snr
  - random
sweep:
  preset: [pico-hex, small-cell-2a]
  tx_power: [24 dBm, 27 dBm, 30 dBm]
