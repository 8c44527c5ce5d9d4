def log = new File(basedir, 'build.log').text
assert log =~ /cpu +life at 99.9 % +100,000 h \(11.4 y\) +200,100 h \(22.8 y\) +2x +pass/
assert log.contains('reliability:freeze')
assert log.contains('rate: 5 FIT = 5 FIT  [reliability.yaml:3]')
['results.json', 'index.html', 'junit.xml', 'results.sarif', 'summary.md', 'parts.csv'].each {
    assert new File(basedir, "target/reliability/$it").length() > 0
}
return true

// The plugin's NOTICE names every library that was shaded into its jar.
def folder = new File(localRepositoryPath, 'dev/reliabilitygate/reliability-maven-plugin').listFiles().find { it.isDirectory() }
new java.util.jar.JarFile(folder.listFiles().find { it.name.endsWith('.jar') }).withCloseable { jar ->
    def notice = jar.getInputStream(jar.getEntry('NOTICE')).text.toLowerCase()
    def libraries = jar.entries().collect { it.name }.findAll { it.endsWith('/pom.properties') && !it.contains('reliabilitygate') }
    assert libraries.size() > 5
    libraries.each { assert notice.contains(it.split('/')[-2].toLowerCase()) }
}
