# Kim and Yang, Fig. 7a: rate against SNR for all schemes, with 8 antennas and 9 cells.
# free-set is their scheme. The exact- forms null exactly, as their lemmas assume.
#   ./cobeam rates examples/paper/schemes-8x9.yaml
preset: rayleigh
antennas: 8
cells: 9
users_per_cell: 1
drops: 240
schemes:
  - global
  - free-set
  - {type: free-set, label: free-set-84-bits, alphas: [6, 7], bits: 1}
  - {type: free-set, label: random1, pick: random-set}
  - {type: free-set, label: random2, pick: random}
  - wmmse
  - {type: wmmse, label: wmmse-5-bits, iterations: 2, bits: 5}
  - {type: global, label: global-5-bits, bits: 5}
  - max-slnr
  - min-gi
  - max-snr
  - random
  - {type: free-set, label: exact-84-bits, alphas: [6, 7], bits: 1, nulling: exact}
  - {type: free-set, label: exact-random1, pick: random-set, nulling: exact}
  - {type: free-set, label: exact-random2, pick: random, nulling: exact}
sweep:
  snr: [-5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
