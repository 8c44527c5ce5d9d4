units:
  cpu:
    rate: 5
    require: {lfie: 100000 h}
