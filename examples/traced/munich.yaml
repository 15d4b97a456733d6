# Seven street-level cells in central Munich, with the rays that trace_scene.py writes. See docs/ray-tracing.md.
#   python examples/traced/trace_scene.py examples/traced/munich.npz
#   ./cobeam run examples/traced/munich.yaml
layout: {type: traced, source: munich.npz}
radio: realistic
antennas: 8
users_per_cell: 4
traffic: full-buffer
backhaul: {latency: 2 ms, capacity: 50 Mbit/s}
drops: 10
duration: 1 s
baseline: max-snr
schemes: [max-snr, max-slnr, robust-slnr, co-schedule]
