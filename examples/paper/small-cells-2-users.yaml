# Kim and Yang, Fig. 13: small cells with two users each.
# pico-hex is our reading of their layout. small-cell-2a adds the shadowing and walls of TR 36.872.
# Their 135 bits a cell cannot be derived from the text, so one choice lies below it and one above.
#   ./cobeam rates examples/paper/small-cells-2-users.yaml
antennas: 4
cells: 7
users_per_cell: 2
drops: 200
schemes:
  - global
  - free-set
  - {type: free-set, label: free-set-132-bits, alphas: [4], bits: 11}
  - {type: free-set, label: free-set-168-bits, alphas: [3, 4], bits: 1}
  - zf
  - dpc
  - max-slnr
  - min-gi
  - max-snr
  - random
sweep:
  preset: [pico-hex, small-cell-2a]
  tx_power: [24 dBm, 27 dBm, 30 dBm]
