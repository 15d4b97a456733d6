# Snapshots, as numpy_free_set.py 9 8 10 computes them.
preset: rayleigh
snr: 10 dB
cells: 9
antennas: 8
drops: 400000
schemes:
  - {type: free-set, nulling: exact}
