# TR 36.872 Scenario 1: small cells under a macro layer on the same carrier.
# The bias draws users from the macro cells to the small cells.
preset: small-cell-1
drops: 2
duration: 200 ms
traffic: full-buffer
schemes: [max-slnr, free-set]
sweep:
  layout.bias: [0 dB, 6 dB]
