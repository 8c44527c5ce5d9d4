def log = new File(basedir, 'build.log').text
assert log.contains('life.reliability.yaml:4: cpu: life at 99.9 % is 33,350 h')
assert log.contains('dose.reliability.yaml:5: memory: dose-margin is 2 (test needed)')
assert log.contains('fit.reliability.yaml:5: mcu: fit is 29.82 FIT')
assert new File(basedir, 'target/reliability/results.json').text.contains('"verdict": "fail"')
