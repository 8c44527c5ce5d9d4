def log = new File(basedir, 'build.log').text
assert log.contains('reliability:check failed in psu.')
assert log =~ /firmware \.+ SUCCESS/
assert new File(basedir, 'psu/target/reliability/results.json').text.contains('"verdict": "fail"')
