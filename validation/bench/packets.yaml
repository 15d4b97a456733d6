# The load of ns3_lte.cc --ues=10 --mbps=10, with four antennas, fading and coordination.
preset: pico-hex
drops: 1
duration: 60 s
cells: 7
antennas: 4
users_per_cell: 10
carrier: {bandwidth: 10 MHz, subbands: 6}
fading: {type: jakes, speed: 3 km/h}
link: nr
traffic: {type: cbr, rate: 10 Mbit/s, packet_size: 1400 B}
coordination: {period: 5 ms}
schemes: [free-set]
