def log = new File(basedir, 'build.log').text
def results = { new File(basedir, "$it/target/reliability/results.json").text }
assert !new File(basedir, 'target/reliability/results.json').exists()
assert results('psu').contains('"actual": 10.0') && !results('psu').contains('obc')
assert results('obc').contains('"actual": 15.0')
assert !log.contains('thread-safe') && !log.contains('threadSafe')
