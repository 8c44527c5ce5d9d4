units:
  oscillator: {rate: 12 FIT, standby-factor: 0.1, radiation: {rating: 100 krad}}
