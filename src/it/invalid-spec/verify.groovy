def log = new File(basedir, 'build.log').text
assert log.contains("reliability.yaml:3:11: '5' has no unit")
assert log.contains("reliability.yaml:4:15: unknown key 'lfie' in 'require'; did you mean 'life'?")
assert !log.contains('\tat ')
