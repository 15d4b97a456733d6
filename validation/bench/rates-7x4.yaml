# Snapshots, as numpy_free_set.py 7 4 10 computes them.
preset: rayleigh
snr: 10 dB
cells: 7
antennas: 4
drops: 2000000
schemes:
  - {type: free-set, nulling: exact}
