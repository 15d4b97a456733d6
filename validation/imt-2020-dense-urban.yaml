# A first step towards Dense Urban, configuration A, of ITU-R M.2412. The values are unchecked against that report.
# docs/validation.md lists what differs.
preset: tr38901-uma
layout: {sites: 7, spacing: 200 m, min_user_distance: 10 m}
buildings: {high_loss_share: 20 %}
carrier: {frequency: 4 GHz, bandwidth: 100 MHz, subcarrier_spacing: 30 kHz}
tx_power: 51 dBm
noise_figure: 7 dB
antennas: 32
cell_antenna: {elements: 4}
streams_per_cell: 8
schemes: [zf, max-slnr]
drops: 6
warm_up: 100 ms
duration: 100 ms
