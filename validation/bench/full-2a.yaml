# Scenario 2a at full size: 21 clusters of 10 cells, and 1,260 users.
preset: small-cell-2a-full
drops: 1
warm_up: 0 s
duration: 5 s
traffic: full-buffer
schemes: [free-set]
