# Kim and Yang, Fig. 11a: rate against the bits exchanged, with 4 antennas and 7 cells.
#   ./cobeam rates examples/paper/exchange-4x7.yaml
preset: rayleigh
antennas: 4
cells: 7
users_per_cell: 1
drops: 500
schemes:
  - global
  - {type: free-set, label: alphas-3-bits-1, alphas: [3], bits: 1}
  - {type: free-set, label: alphas-3-bits-2, alphas: [3], bits: 2}
  - {type: free-set, label: alphas-3-bits-4, alphas: [3], bits: 4}
  - {type: free-set, label: alphas-4-bits-1, alphas: [4], bits: 1}
  - {type: free-set, label: alphas-4-bits-2, alphas: [4], bits: 2}
  - {type: free-set, label: alphas-4-bits-4, alphas: [4], bits: 4}
  - {type: free-set, label: alphas-3-4-bits-1, alphas: [3, 4], bits: 1}
  - {type: free-set, label: alphas-3-4-bits-2, alphas: [3, 4], bits: 2}
  - {type: free-set, label: alphas-3-4-bits-4, alphas: [3, 4], bits: 4}
  - {type: wmmse, label: wmmse-1-bits-2, iterations: 1, bits: 2}
  - {type: wmmse, label: wmmse-2-bits-2, iterations: 2, bits: 2}
  - {type: wmmse, label: wmmse-5-bits-2, iterations: 5, bits: 2}
  - {type: wmmse, label: wmmse-10-bits-2, iterations: 10, bits: 2}
  - {type: wmmse, label: wmmse-1-bits-5, iterations: 1, bits: 5}
  - {type: wmmse, label: wmmse-2-bits-5, iterations: 2, bits: 5}
  - {type: wmmse, label: wmmse-5-bits-5, iterations: 5, bits: 5}
  - {type: wmmse, label: wmmse-10-bits-5, iterations: 10, bits: 5}
sweep:
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
