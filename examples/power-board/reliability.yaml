# A 24 V controller for a pump and a valve, in an outdoor cabinet. The design and its figures are made up for this example,
# and the layout holds only what the plugin reads.
name: Pump controller
mission:
  duration: 10 y
  profile: outdoor
  environment: GF
profiles:
  outdoor:
    - {phase: summer day, duration: 1460 h, powered: true, temperature: 60 C, humidity: 25 %, vibration: 0.05 grms, application: 4,
       cycles: {count: 121, swing: 30 C, length: 12 h, peak: 65 C}}
    - {phase: rest of the year, duration: 7300 h, powered: true, temperature: 30 C, humidity: 65 %, vibration: 0.05 grms, application: 4,
       cycles: {count: 244, swing: 15 C, length: 24 h, peak: 40 C}}
units:
  board:
    bom:
      file: board.csv
      layout: board.kicad_pcb
      nets:
        VIN: 30 V
        SUPPLY: 30 V
        SW: {min: -1 V, max: 30 V}
        "*": 5 V
        BOOT: 35 V
        PUMP: 30 V
        VALVE: 30 V
      rules:
        - {match: {designator: "*"}, fides: {placement: power}}
        - {match: {designator: C9}, fides: {voltage: 5 V}}      # BOOT rides on SW
        - {match: {designator: [C1, C2]}, fides: {rise: 5 C}}   # from the ripple current
        - {match: {designator: F1}, fides: {current: 2.2 A}}
        - {match: {designator: "K*"}, fides: {current: 1 A}}
        - {match: {designator: "K*"}, rate: 30 FIT, source: The relay maker's figure at 10 operations a day}
        - {match: {designator: "Q*"}, fides: {voltage: 6 V, current: 80 mA, rise: 3 C}}
        - {match: {designator: [D2, D3, U2]}, fides: {rise: 2 C}}
        - {match: {designator: [U1, D1]}, fides: {rise: 25 C}}
    require:
      fit: 700 FIT
      life: {at-least: 10 y, gamma: 94 %}
      derating:
        standard: nasa-pd-ed-1201
        limits: {fuse: {current: 50 %}}
