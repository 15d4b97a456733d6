# For `cobeam rates`: how close do the schemes come to the best known beams, among walls and shadowing?
preset: small-cell-2a
cells: 7
antennas: 4
schemes:
  - global
  - max-slnr
  - free-set
  - active-set
  - {type: active-set, label: active-set 35 bits, budget: 35}
sweep:
  - {users_per_cell: 1, tx_power: 24 dBm, drops: 1000}
  - {users_per_cell: 1, tx_power: 30 dBm, drops: 1000}
  - {users_per_cell: 2, tx_power: 24 dBm, drops: 200}
