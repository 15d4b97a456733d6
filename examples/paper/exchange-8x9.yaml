# Kim and Yang, Fig. 11b: rate against the bits exchanged, with 8 antennas and 9 cells.
#   ./cobeam rates examples/paper/exchange-8x9.yaml
preset: rayleigh
antennas: 8
cells: 9
users_per_cell: 1
drops: 200
schemes:
  - global
  - {type: free-set, label: alphas-6-bits-1, alphas: [6], bits: 1}
  - {type: free-set, label: alphas-6-bits-2, alphas: [6], bits: 2}
  - {type: free-set, label: alphas-6-bits-4, alphas: [6], bits: 4}
  - {type: free-set, label: alphas-7-bits-1, alphas: [7], bits: 1}
  - {type: free-set, label: alphas-7-bits-2, alphas: [7], bits: 2}
  - {type: free-set, label: alphas-7-bits-4, alphas: [7], bits: 4}
  - {type: free-set, label: alphas-6-7-bits-1, alphas: [6, 7], bits: 1}
  - {type: free-set, label: alphas-6-7-bits-2, alphas: [6, 7], bits: 2}
  - {type: free-set, label: alphas-6-7-bits-4, alphas: [6, 7], bits: 4}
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
