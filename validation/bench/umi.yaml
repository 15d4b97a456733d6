# The channels of sionna_umi.py: 21 sectors of 8 ports, 210 users of 2 antennas, 12 subbands and 100 slots.
preset: tr38901-umi
layout: {sites: 7}
drops: 1
duration: 100 ms
antennas: 8
user_antennas: 2
array: {polarisations: 2, rows: 2}
carrier: {subbands: 12}
channel: {model: clusters}
fading: {type: jakes, speed: 3 km/h}
