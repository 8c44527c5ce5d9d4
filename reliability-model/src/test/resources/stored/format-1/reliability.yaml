format: 1
mission: {duration: 5 y, radiation: {dose: 10 krad}}
units:
  'part "A"': {rate: 10 FIT, radiation: {rating: 60 krad}, require: {min-operating-time: {at-least: 1 y, max-rate: 5 FIT}}}
  perfect: {rate: 0 FIT, radiation: immune, require: {mttf: 1 y}}
  pair:
    redundant: {of: 'part "A"', count: 2}
    require: {life: 5 y, reliability: 99 %, dose-margin: 3, fit: [20, {at-most: 10, basis: worst-case}]}
    waive: [{requirement: fit, reason: Agreed, until: 2099-01-01}]
