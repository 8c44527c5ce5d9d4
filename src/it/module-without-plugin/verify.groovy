def log = new File(basedir, 'build.log').text
assert log.contains('the module psu does not run reliability:check, so nobody checks psu/reliability.yaml')
