def log = new File(basedir, 'build.log').text
assert log.contains('Reliability is not checked')
assert !new File(basedir, 'target/reliability').exists()
