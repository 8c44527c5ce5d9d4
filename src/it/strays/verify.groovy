def log = new File(basedir, 'build.log').text
for (stray in ['psu-reliability.yaml', 'boards/target/reliability.yaml', 'radio', 'old.reliability.lock']) {
    assert log.readLines().any { it.startsWith('[WARNING]') && it.contains(stray) }
    assert log.readLines().any { it.startsWith('[ERROR]') && it.contains(stray) }
}
