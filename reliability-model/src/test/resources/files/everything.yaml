name: Every section of the format
include: [library.yaml]
mission:
  duration: 5 y
  profile: bench
  fides: {process: {design: 80 %, support: 50 %}, tables: {ic_die: my-dies.csv}}
  radiation: {curve: curve.csv, curve-duration: 1 y, shielding: 4 mm}
profiles:
  bench:
    - phase: on
      duration: 8760 h
      powered: true
      temperature: 30 C
      humidity: {relative: 30 %, sealed-at: 25 C}
      cycles: {count: 365, swing: 5 C, length: 24 h, peak: 33 C}
      pollution: {zone: moderate, enclosure: non-hermetic}
      application: {handling: 1}
units:
  base: &base {rate: 40 FIT, standby-rate: 2 FIT, radiation: {rating: 90 krad, variation: 0.1}}
  twin: {<<: *base, single-event-rate: 1 FIT}
  worn: {like: base, radiation: {normal: {mean: 90 krad, sigma: 9 krad, min: 40 krad}}}
  fan: {weibull: {shape: 2, scale: 90 y}, burn-in: 100 h, radiation: immune}
  tested: {life-test: {units: 300, duration: 9000 h, failures: 1}, radiation: {rating: 40 krad, test: {units: 10, failed: 0, dose: 60 krad}}}
  supply: {mttf: 1e8 h, shared: true, radiation: immune, field-record: {units: 50, duration: 2 y, failures: 0}}
  cpu: {fides: {family: ic, type: imager, package: LQFP64, power: 0.2 W}, radiation: {lognormal: {median: 200 krad, sigma: 0.2}}}
  board:
    radiation: {rating: 1 Mrad}
    parts: [supply, {unit: oscillator, count: 2}]
    bom:
      file: small-bom.csv
      rules:
        - {match: {designator: "C*"}, fides: {voltage: 5 V}}
        - {match: {value: "STM*"}, unit: cpu}
  spare: {redundant: {of: [base, twin, worn], standby: warm, switch: 0.99}}
  inner: {in-redundant-module: {part: oscillator, module: base, standby: cold}}
  boards: {redundant: {of: board, count: 3, need: 2}}
  system:
    parts: [boards, spare, fan, tested, inner]
    require: {life: {at-least: 1 y, gamma: 99 %}, fit: [9000, {at-most: 10, basis: worst-case}], reliability: 90 %}
    waive: [{requirement: fit, reason: Under review, until: 2099-01-01}]
