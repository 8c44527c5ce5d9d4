# Shelepov, on the reliability of the controller in the optical module of the NT1000 telescope (2015, in Russian).
name: Underwater controller
mission: {profile: lake}
profiles:
  lake:
    - phase: deployed
      duration: 8760 h
      powered: true
      temperature: 10 C
      humidity: {relative: 20 %, sealed-at: 25 C}     # printed, and reproduced: 51 %
      application: 1.2
units:
  controller:
    # Printed: 3.4 FIT, and 90 FIT at worst. The inputs that the paper states give 1.424 and 34.0 FIT.
    # Its induced factors of 3.1 and 20 follow from a placement of 1.8; the 1.3 that it states gives 2.339 and 14.83.
    fides:
      family: chip
      thermal-rate: 0.075
      humidity-rate: 0.21
      hermeticity: 0.5
      sensitivity: 5.5
      placement: 1.3
      rise: 0 C
      ruggedising: 1.7
      hybrid-process: 2.5
      process: 4
      part-manufacturing: 1.7
    # The paper reports about 1 % of failures a year, and no fleet size; 1000 units stand in for one.
    field-record: {units: 1000, duration: 1 y, failures: 10}
    require:
      fit: [3.4 FIT, {at-most: 90 FIT, basis: worst-case}]
