# Users who move through one cluster and hand over. Does a larger hysteresis cost throughput?
preset: small-cell-2a
users_per_cell: 3
mobility: {type: random-waypoint, speed: 30 km/h}
handover: {time_to_trigger: 160 ms}
drops: 6
duration: 5 s
traffic: {type: cbr, rate: 2 Mbit/s}
schemes: [max-slnr, free-set]
sweep:
  handover.hysteresis: [1 dB, 6 dB]
