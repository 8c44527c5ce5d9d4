mission: {profile: car}
units:
  mcu:
    fides: {family: ic, type: processor, package: LQFP64, placement: digital, rise: 5 C}
    require: {fit: 25}
