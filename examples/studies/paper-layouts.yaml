# For `cobeam rates`: active-set against the paper's scheme at the same 252 bits, in the layouts that suit the latter.
cells: 7
antennas: 4
users_per_cell: 1
drops: 5000
schemes:
  - {type: free-set, label: free-set 35 bits, alphas: [3, 4], bits: 1}
  - max-slnr
  - {type: active-set, label: active-set 35 bits, budget: 35}
sweep:
  - {preset: rayleigh, snr: -5 dB}
  - {preset: rayleigh, snr: 0 dB}
  - {preset: rayleigh, snr: 5 dB}
  - {preset: rayleigh, snr: 15 dB}
  - {preset: rayleigh, snr: 25 dB}
  - {preset: pico-hex, tx_power: 24 dBm}
  - {preset: pico-hex, tx_power: 30 dBm}
