# Kim and Yang, Fig. 8: ways to spend 42 bits a cell, on few fine rates or many coarse ones.
#   ./cobeam rates examples/paper/bits-42.yaml
preset: rayleigh
antennas: 4
cells: 7
users_per_cell: 1
drops: 3000
schemes:
  - {type: free-set, label: alphas-1-2-3-4, alphas: [1, 2, 3, 4], bits: 1}
  - {type: free-set, label: alphas-2-3, alphas: [2, 3], bits: 2}
  - {type: free-set, label: alphas-1-4, alphas: [1, 4], bits: 2}
  - {type: free-set, label: alphas-1-2, alphas: [1, 2], bits: 6}
  - {type: free-set, label: alphas-2, alphas: [2], bits: 7}
sweep:
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
