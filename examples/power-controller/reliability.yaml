# This design misses on purpose, to show what a failure says.
name: Power controller
mission:
  duration: 15 y
  radiation: {rate: 1.2 krad/y}
units:
  regulator:
    rate: 310 FIT
    standby-factor: 0.05
    radiation: {rating: 100 krad}
  monitor:
    rate: 2 FIT
    radiation: {rating: 50 krad}
  supply:
    redundant: {of: regulator, count: 2, standby: hot}
  controller:
    parts: [supply, monitor]
    require:
      life: {at-least: 100000 h, gamma: 99.9 %}
      dose-margin: 3
