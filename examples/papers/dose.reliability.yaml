# Zhadnov and Artyukhova, "Forecasting dependability indicators of spacecraft onboard equipment under low-intensity
# ionizing radiation". The paper prints no worked figures, so these are illustrative: one unit for each of its methods.
name: Dose
mission: {duration: 10 y, radiation: {dose: 15 krad}}
units:
  safe: {rate: 2 FIT, radiation: {rating: 50 krad}, require: {dose-margin: 3}}
  tested:                        # equation 2: P2 = 1 - 1/40
    rate: 2 FIT
    radiation: {rating: 20 krad, test: {units: 40, failed: 1, dose: 20 krad}}
    require: {dose-margin: 1.2, reliability: 97 %}
  normal:                        # equations 3, 4 and 8
    rate: 2 FIT
    radiation: {normal: {mean: 30 krad, sigma: 6 krad}}
    require: {reliability: 99 %, min-operating-time: {at-least: 4 y, max-rate: 10 FIT}}
  alpha:                         # equations 6 and 7
    rate: 2 FIT
    radiation: {normal: {mean: 30 krad, sigma: 6 krad}, time-model: alpha}
    require: {reliability: 99 %, min-operating-time: {at-least: 4 y, max-rate: 10 FIT}}
