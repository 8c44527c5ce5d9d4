include: [../library.yaml]
units:
  psu:
    parts: [{unit: chip, count: 2}]
    require: {fit: 20}
