# The network under TcpDownload.java. SWANS's TCP keeps at most 4 kB in flight, so the carrier is
# narrow: on a wide one, the window and not the radio would set the pace.
preset: small-cell-2a
cells: 4
antennas: 4
users_per_cell: 2
carrier: {bandwidth: 1.4 MHz}
link: {type: nr, prbs: 6}
traffic: none
warm_up: 0 s
duration: 15 s  # long enough for every download; the mean throughputs therefore say little
drops: 8
schemes: [max-snr, max-slnr]
