# The network under UdpEcho.java: three small cells, whose only traffic is the driver's.
preset: pico-hex
cells: 3
antennas: 4
users_per_cell: 2
traffic: none
warm_up: 0 s
duration: 1 s
drops: 2
schemes: [max-slnr]
