mission: {profile: car}
units:
  board:
    bom:
      file: bom.csv
      accept-assumptions: Reviewed
      rules:
        - {match: {designator: "M1"}, rate: 12 FIT}
    require: {fit: 900 FIT}
