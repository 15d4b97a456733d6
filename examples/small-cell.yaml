# One cluster of outdoor small cells (based on 3GPP TR 36.872 Scenario 2a) whose users download files.
#   ./cobeam run examples/small-cell.yaml
preset: small-cell-2a
radio: realistic   # TR 38.901's clusters, sounding, transmitter noise, the 4-bit CQI and RLC
drops: 10
duration: 1.5 s
cells: 7
antennas: 4
users_per_cell: 4
traffic: {type: ftp3, file_size: 0.5 MB, arrival_rate: 0.7 /s}
backhaul: {latency: 2 ms, capacity: 50 Mbit/s}
baseline: max-slnr
schemes:
  - max-snr
  - max-slnr
  - {type: free-set, alphas: [3, 4], bits: 1}   # Kim and Yang's scheme, with 1 bit a rate
  - co-schedule
