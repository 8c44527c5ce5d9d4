// Git would not keep these as they are.
new File(basedir, 'boards/target').mkdirs()
new File(basedir, 'boards/target/reliability.yaml').text = new File(basedir, 'psu-reliability.yaml').text
new File(basedir, 'radio').mkdirs()
new File(basedir, '.gitmodules').text = '[submodule "radio"]\n\tpath = radio\n'
new File(basedir, 'old.reliability.lock').text = ''
return true
