# A terahertz standing wave in the plugin's medium. Run it with --plugins.
domain: {size: [100 um, 80 um], cells: [40, 32]}
time: {courant: 1, end: 2 ps}
medium: {type: drude-smith, eps_inf: 4, omega_p: 2 THz, gamma: 1e13, persistence: -0.8}
initial: {type: cavity-mode, mode: [2, 1]}
monitors:
  - {type: probe, name: probe, at: [30 um, 30 um], fields: [ex, jx]}
