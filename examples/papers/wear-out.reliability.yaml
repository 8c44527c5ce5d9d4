# Avakyan and Kurganov, on a physical model and failure law of electronic elements (in Russian).
name: Wear-out
mission: {duration: 1e6 h}
units:
  scaled-element:                # equation 11; printed, and reproduced: 1e-10 /h, which is 0.1 FIT
    by-complexity: {reference-rate: 1e-4 /h, reference-elements: 1e6, elements: 1}
    require: {fit: 0.1}
  element:                       # printed: a first hazard of 1e-10 /h; its equation 7 gives 1.6656e-11 /h
    normal: {mean: 1e10 h, sigma: 0.5869e10 h}
    require: {fit: 0.1}
  device:                        # the hazard stays flat for far longer than the paper's million hours
    parts: [{unit: element, count: 1000000}]
    require: {mttf: 10000 h}
