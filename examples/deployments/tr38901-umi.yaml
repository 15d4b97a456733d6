# TR 38.901 urban micro: 57 sectors and 570 users, of whom four in five are indoors.
# The three sectors of each site coordinate.
preset: tr38901-umi
drops: 4
duration: 200 ms
traffic: full-buffer
schemes: [max-snr, max-slnr, free-set]
