units:
  chip: {rate: 5 FIT}
