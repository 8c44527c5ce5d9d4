include: [../library.yaml]
units:
  obc:
    parts: [{unit: chip, count: 3}]
    require: {fit: 20}
