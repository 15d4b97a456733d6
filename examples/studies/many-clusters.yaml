# Does the gain last when other clusters interfere? TR 36.872 Scenario 2a in full: 21 clusters of 10 cells, and 1,260 users.
# It is costly, so the drops are few and short, and fading is independent rather than clustered.
preset: small-cell-2a-full
radio: realistic
channel: {model: independent}
drops: 2
warm_up: 300 ms
duration: 200 ms
traffic: full-buffer
schemes: [max-snr, max-slnr, robust-slnr, {type: free-set, bits: 1, alphas: [3, 4]}, co-schedule]
baseline: max-slnr
