# The loop of sionna_slots.py: full buffers, proportional fair and matched beams, for 21 sectors and 210 users.
preset: tr38901-umi
layout: {sites: 7}
drops: 1
warm_up: 0 s
duration: 10 s
antennas: 8
array: {polarisations: 2, rows: 2}
carrier: {subbands: 12}
channel: {model: clusters}
fading: {type: jakes, speed: 3 km/h}
link: nr
traffic: full-buffer
scheduler: proportional-fair
schemes: [max-snr]
