units:
  cpu:
    rate: 5 FIT
    require: {life: 100000 h}
