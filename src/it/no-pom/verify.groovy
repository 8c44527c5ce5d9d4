def log = new File(basedir, 'build.log').text
assert log.contains('No POM')
assert log.contains('Reliability: 2 met')
assert new File(basedir, 'design/target/reliability/results.json').exists()
