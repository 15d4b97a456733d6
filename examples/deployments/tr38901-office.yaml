# TR 38.901 open office: 36 sectors and 360 users. How much do larger clusters help?
preset: tr38901-office
drops: 4
duration: 200 ms
traffic: full-buffer
schemes: [max-slnr, free-set]
sweep:
  clusters.max_cells: [3, 6]
