# The cluster of small-cell.yaml on an ideal radio, at a higher load. It runs several times faster.
#   ./cobeam run examples/ideal-radio.yaml
preset: small-cell-2a
drops: 20
duration: 3 s
cells: 7
antennas: 4
users_per_cell: 4
traffic: {type: ftp3, file_size: 0.5 MB, arrival_rate: 1.5 /s}
backhaul: {latency: 2 ms, capacity: 50 Mbit/s}
baseline: max-slnr
schemes:
  - max-snr
  - max-slnr
  - {type: free-set, alphas: [3, 4], bits: 1}   # Kim and Yang's scheme, with 1 bit a rate
  - {type: active-set, budget: 35}              # the same 35 bits a cell
