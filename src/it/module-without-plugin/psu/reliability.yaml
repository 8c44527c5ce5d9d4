units:
  cpu: {rate: 99 FIT, require: {fit: 10}}
