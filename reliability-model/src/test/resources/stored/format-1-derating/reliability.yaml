mission: {profile: car}
units:
  bulk:
    fides: {family: capacitor, type: tantalum-smd, voltage: 5 V, rated-voltage: 16 V}
    accept-assumptions: Reviewed
    require:
      derating: {standard: ecss-q-st-30-11, limits: {capacitor: {voltage: 50 %}}}
