# TR 38.901 urban macro on 7 sites, with clusters formed from the coupling between sectors.
preset: tr38901-uma
layout: {sites: 7}
clusters: {type: coupling, max_cells: 6}
drops: 4
duration: 200 ms
traffic: full-buffer
schemes: [max-snr, max-slnr, free-set]
