# Kim and Yang, Fig. 6a: rate against SNR for all schemes, with 4 antennas and 7 cells.
# free-set is their scheme. The exact- forms null exactly, as their lemmas assume.
#   ./cobeam rates examples/paper/schemes-4x7.yaml
preset: rayleigh
antennas: 4
cells: 7
users_per_cell: 1
drops: 800
schemes:
  - global
  - free-set
  - {type: free-set, label: free-set-35-bits, alphas: [3, 4], bits: 1}
  - {type: free-set, label: random1, pick: random-set}
  - {type: free-set, label: random2, pick: random}
  - wmmse
  - {type: wmmse, label: wmmse-2-bits, iterations: 2, bits: 2}
  - {type: global, label: global-2-bits, bits: 2}
  - max-slnr
  - min-gi
  - max-snr
  - random
  - {type: free-set, label: exact-35-bits, alphas: [3, 4], bits: 1, nulling: exact}
  - {type: free-set, label: exact-random1, pick: random-set, nulling: exact}
  - {type: free-set, label: exact-random2, pick: random, nulling: exact}
sweep:
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
