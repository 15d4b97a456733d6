# Does the gain last when other clusters interfere? One site of TR 36.872 Scenario 2a: 3 clusters of 10 cells, and 180 users.
# `--set layout.sites=7` gives all 21 clusters, in about 16 minutes of CPU.
preset: small-cell-2a-full
layout: {sites: 1}
radio: realistic
drops: 3
warm_up: 500 ms
duration: 300 ms
traffic: full-buffer
schemes: [max-snr, max-slnr, robust-slnr, {type: free-set, bits: 1, alphas: [3, 4]}, co-schedule]
baseline: max-slnr
