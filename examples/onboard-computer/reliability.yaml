# An illustrative design: its ratings and its dose curve belong to no real part or orbit.
name: Onboard computer
description: Two identical boards, one of which waits unpowered.

mission:
  duration: 12 y
  profile: geo
  fides:
    part-manufacturing: {qa-maker: 2, qa-part: 3, ra-part: 2, experience: 4}
    process: 2
    ruggedising: 1.2
  radiation: {curve: dose-depth.csv, curve-duration: 1 y, shielding: 6 mm}

units:
  processor:
    fides: {family: ic, type: processor, package: CQFP, pins: 132, placement: digital, rise: 8 C}
    radiation: {rating: 100 krad}
    single-event-rate: 2 FIT

  relay: {rate: 5 FIT, standby-rate: 1 FIT, radiation: immune}

  printed-board:
    fides: {family: pcb, layers: 8, joints: 1450, class: 150um, via: through}

  board:
    parts: [printed-board]
    bom:
      file: board-bom.csv
      accept-assumptions: The few that remain fit within the margin on the budget.
      rules:
        - {match: {designator: "*"}, fides: {placement: digital, rise: 2 C}}
        - {match: {designator: "R*"}, fides: {stress: 20 %}}
        - {match: {designator: "C*"}, fides: {voltage: 3.3 V, technology-limit: false}}
        - {match: {designator: ["D*", "Y*", "F1"]}, fides: {stress: 30 %}, radiation: {rating: 100 krad}}
        - {match: {designator: "Y*"}, fides: {rated-temperature: 125 C}}
        - {match: {designator: ["U*", "Q*"]}, radiation: {rating: 50 krad}}
        - {match: {designator: F1}, radiation: immune}
        - {match: {designator: U1}, unit: processor}
        - {match: {value: Buck}, fides: {placement: power, rise: 15 C}}
        - {match: {value: [CAN, RS-422]}, fides: {placement: digital-interface}}
        - {match: {value: "NOR*"}, radiation: {samples: [38 krad, 41 krad, 44 krad, 45 krad, 49 krad, 52 krad], shielding: 8 mm}}
        - {match: {designator: K1}, unit: relay}
    require:
      fit: 25 FIT

  computer:
    redundant: {of: board, count: 2, standby: warm, switch: 99.5 %}
    require:
      life: {at-least: 100000 h, gamma: 99.9 %}
      dose-margin: 3
      fit: 50 FIT
