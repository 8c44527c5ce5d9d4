mission: {duration: 10 y, radiation: {dose: 10 krad}}
units:
  memory:
    radiation: {rating: 20 krad}
    require: {dose-margin: 3}
