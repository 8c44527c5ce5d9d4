units:
  regulator: {rate: 99 FIT, require: {fit: 10}}
