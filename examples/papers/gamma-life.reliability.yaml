# Dolgopolov, Zayko and Mikhaylov, "A method of identifying the durability indicator of microcircuitry" (2019).
# The paper's own misses are kept, so this spec fails.
name: Gamma-percentile life
units:
  simple: {rate: 1e-8 /h, require: {life: 100000 h}}
  complex: {rate: 0.03e-6 /h, require: {life: 100000 h}}       # printed: 33,333 h, from -ln 0.999 taken as 0.001; exact: 33,350 h

  chip: {rate: 0.3e-6 /h, standby-factor: 0.012}               # the text defines this factor upside down
  warm-pair:                                                   # printed: 150,000 h, found in steps of 10,000 h; exact: 150,440 h
    redundant: {of: chip, count: 2, standby: warm}
    require: {life: 100000 h}
  hot-pair:                                                    # printed: 100,000 h; exact: 107,112 h
    redundant: {of: chip, count: 2, standby: hot}
    require: {life: 100000 h}

  microcircuit: {rate: 30.340e-9 /h}
  module: {rate: 0.4522e-6 /h, standby-rate: 0.016e-6 /h}
  in-warm-module:                                              # printed, and reproduced: 0.999897
    in-redundant-module: {part: microcircuit, module: module, standby: warm}
    require: {life: 100000 h, reliability: {at-least: 99.9 %, at: 100000 h}}
  in-hot-module:                                               # printed, and reproduced: 0.998956
    in-redundant-module: {part: microcircuit, module: module, standby: hot}
    require: {life: 100000 h, reliability: {at-least: 99.9 %, at: 100000 h}}
