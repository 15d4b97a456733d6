# How slow may the backhaul be under bursty traffic? The files load max-slnr to about 60 % at 2 ms.
preset: small-cell-2a
radio: realistic
cells: 7
antennas: 4
users_per_cell: 4
drops: 12
warm_up: 2 s
duration: 4 s
traffic: {type: ftp3, file_size: 0.5 MB, arrival_rate: 0.8 /s}
coordination: {deadline: 300 ms}                # a round of free-set crosses the backhaul three times
schemes: [max-snr, max-slnr, robust-slnr, {type: free-set, bits: 1}, co-schedule]
baseline: max-slnr
sweep:
  backhaul.latency: [0 ms, 2 ms, 20 ms, 60 ms]
