# Kim and Yang, Fig. 6b: each fixed number of interference-free users, with 4 antennas and 7 cells.
#   ./cobeam rates examples/paper/alpha-4x7.yaml
preset: rayleigh
antennas: 4
cells: 7
users_per_cell: 1
drops: 2000
schemes:
  - free-set
  - {type: free-set, label: alpha-1, alphas: [1]}
  - {type: free-set, label: alpha-2, alphas: [2]}
  - {type: free-set, label: alpha-3, alphas: [3]}
  - {type: free-set, label: alpha-4, alphas: [4]}
  - {type: free-set, label: exact, nulling: exact}
  - {type: free-set, label: exact-alpha-1, alphas: [1], nulling: exact}
  - {type: free-set, label: exact-alpha-2, alphas: [2], nulling: exact}
  - {type: free-set, label: exact-alpha-3, alphas: [3], nulling: exact}
  - {type: free-set, label: exact-alpha-4, alphas: [4], nulling: exact}
sweep:
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
