for (name in ['build.log', 'check.log', 'freeze.log']) {
    def log = new File(basedir, name).text
    assert log.contains('the module psu does not run reliability:check, so nobody checks psu/reliability.yaml')
}
