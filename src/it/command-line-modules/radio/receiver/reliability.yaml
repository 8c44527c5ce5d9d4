units:
  mixer: {rate: 1 FIT, require: {fit: 10}}
