# yaml-language-server: $schema=cobeam.schema.json
#
# cobeam run FILE      packets in simulated time
# cobeam rates FILE    Shannon rates over channel draws; give it more drops: --set drops=2000
# cobeam check FILE    this file with every default filled in
# cobeam list          every preset, scheme, scheduler and traffic model; "cobeam list NAME" gives its keys

preset: small-cell-2a      # supplies every default; the keys below override it
radio: realistic           # clustered channels, sounding, transmitter noise and RLC; "ideal" has none of them
seed: 1
drops: 10                  # independent placements; more give narrower intervals
duration: 1 s              # measured time in each drop, after the warm-up

cells: 7                   # in one cluster
antennas: 4                # at each cell
users_per_cell: 2
user_antennas: 1           # or 2 or 4
tx_power: 30 dBm           # of each cell; values always carry their unit
carrier: {bandwidth: 10 MHz}

fading: {type: jakes, speed: 3 km/h}
link: nr                   # or shannon: no errors, no overhead, no cap
traffic: full-buffer       # or, for each user: {type: cbr, rate: 10 Mbit/s, packet_size: 1400 B}
scheduler: proportional-fair
backhaul: {latency: 2 ms, capacity: 50 Mbit/s}
coordination: {period: 5 ms}

schemes:                   # compared on the same users, channels and arrivals; the first is the baseline
  - max-slnr
  - {type: free-set, label: paper, bits: 1}
  - co-schedule              # chooses users, muting and beams for the whole cluster

# Remove the marks below to run every combination of these values.
# sweep:
#   backhaul.latency: [2 ms, 20 ms]
#   schemes.paper.bits: [1, 3]
