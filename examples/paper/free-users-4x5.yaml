# Kim and Yang, Fig. 1: the best known rate with 4 antennas and 5 cells.
#   ./cobeam rates examples/paper/free-users-4x5.yaml
preset: rayleigh
antennas: 4
cells: 5
users_per_cell: 1
drops: 500
schemes:
  - global
sweep:
  snr: [-10 dB, -5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 30 dB, 40 dB]
