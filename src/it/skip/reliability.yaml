units:
  cpu:
    rate: 30 FIT
    require: {life: 100000 h}
