def log = new File(basedir, 'build.log').text
assert log.contains('Reliability: 1 met')
for (folder in ['reliability', 'aborted', 'empty']) {
    for (report in ['index.html', 'summary.md', 'junit.xml', 'results.json']) {
        assert !new File(basedir, "target/$folder/$report").exists()
    }
}
