# Your own cells and users, from the two tables beside this file. The places are made up.
# Leave `users` out to have users drawn around the cells.
preset: small-cell-2a
layout: {type: csv, cells: own-cells.csv, users: own-users.csv}
drops: 20
duration: 1 s
traffic: full-buffer
schemes: [max-snr, max-slnr, free-set]
