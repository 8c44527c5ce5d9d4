def log = new File(basedir, 'build.log').text
assert log.contains('needs the lock reliability.lock')
assert log.contains('psu.reliability.lock')
assert new File(basedir, 'target/reliability/results.json').text.contains('psu.reliability.yaml')
