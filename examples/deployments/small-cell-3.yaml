# TR 36.872 Scenario 3: two small cells and 20 users in a hall, with no macro layer.
preset: small-cell-3
drops: 20
duration: 1 s
traffic: full-buffer
schemes: [max-snr, max-slnr, free-set]
