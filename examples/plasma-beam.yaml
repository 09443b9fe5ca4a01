# A 50 GHz beam meets a column of plasma off its centre, and is turned aside before the cut-off.
parameters: {r: "sqrt((x - 0.095)^2 + (y - 0.028)^2)"}
domain: {size: [200 mm, 100 mm], cell_size: 0.5 mm, polarization: tm, boundary: pml}
time: {end: 1.5 ns}
medium:
  type: cold-plasma
  electron_density: 6e19 * max(0, 1 - (r/0.035)^2)^2
  collision_rate: 1e8
sources:
  - type: gaussian-beam
    min: [10 mm, 8 mm]
    max: [10 mm, 82 mm]
    focus: [70 mm, 45 mm]
    waist: 12 mm
    waveform: {type: continuous, frequency: 50 GHz}
monitors:
  - {type: field-map, name: beam, fields: [ez], frequencies: [50 GHz]}
