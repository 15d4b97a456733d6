# TR 36.872 Scenario 2a at full size: 21 clusters of 10 cells and 1,260 users, with wrap-around.
# Each cluster coordinates alone, and all cells interfere. Add `layout: {sites: 19}` for 57 clusters.
preset: small-cell-2a-full
drops: 2
duration: 200 ms
traffic: full-buffer
schemes: [max-slnr, free-set]
