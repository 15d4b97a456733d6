# Kim and Yang, Fig. 7b: each fixed number of interference-free users, with 8 antennas and 9 cells.
#   ./cobeam rates examples/paper/alpha-8x9.yaml
preset: rayleigh
antennas: 8
cells: 9
users_per_cell: 1
drops: 600
schemes:
  - free-set
  - {type: free-set, label: alpha-1, alphas: [1]}
  - {type: free-set, label: alpha-2, alphas: [2]}
  - {type: free-set, label: alpha-3, alphas: [3]}
  - {type: free-set, label: alpha-4, alphas: [4]}
  - {type: free-set, label: alpha-5, alphas: [5]}
  - {type: free-set, label: alpha-6, alphas: [6]}
  - {type: free-set, label: alpha-7, alphas: [7]}
  - {type: free-set, label: alpha-8, alphas: [8]}
  - {type: free-set, label: exact, nulling: exact}
  - {type: free-set, label: exact-alpha-1, alphas: [1], nulling: exact}
  - {type: free-set, label: exact-alpha-2, alphas: [2], nulling: exact}
  - {type: free-set, label: exact-alpha-3, alphas: [3], nulling: exact}
  - {type: free-set, label: exact-alpha-4, alphas: [4], nulling: exact}
  - {type: free-set, label: exact-alpha-5, alphas: [5], nulling: exact}
  - {type: free-set, label: exact-alpha-6, alphas: [6], nulling: exact}
  - {type: free-set, label: exact-alpha-7, alphas: [7], nulling: exact}
  - {type: free-set, label: exact-alpha-8, alphas: [8], nulling: exact}
sweep:
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
