# Kim and Yang, Figs. 9 and 10: 8 antennas and 9 to 12 cells. The metric set_size is the mean number chosen.
#   ./cobeam rates examples/paper/cells-9-to-12.yaml
preset: rayleigh
antennas: 8
users_per_cell: 1
drops: 150
schemes:
  - global
  - free-set
  - {type: free-set, label: alpha-5, alphas: [5]}
  - {type: free-set, label: alpha-6, alphas: [6]}
  - {type: free-set, label: alpha-7, alphas: [7]}
  - {type: free-set, label: alpha-8, alphas: [8]}
  - max-slnr
  - {type: free-set, label: exact, nulling: exact}
sweep:
  cells: [9, 10, 11, 12]
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
