def log = new File(basedir, 'build.log').text
assert log =~ /\[WARNING\] reliability.yaml:4: cpu: life/
assert log.contains('BUILD SUCCESS')
