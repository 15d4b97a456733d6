# A 5G size: 32 antennas and 4 streams on 100 MHz.
preset: pico-hex
drops: 1
warm_up: 0 s
duration: 500 ms
cells: 7
antennas: 32
users_per_cell: 10
streams_per_cell: 4
carrier: {bandwidth: 100 MHz, subcarrier_spacing: 30 kHz, subbands: 17}
fading: {type: jakes, speed: 3 km/h}
link: nr
traffic: full-buffer
schemes: [max-slnr]
