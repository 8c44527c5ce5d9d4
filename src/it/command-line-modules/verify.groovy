def log = { new File(basedir, "${it}.log").text }
def exists = { new File(basedir, it).exists() }
// The units in the tables of a run, each as often as it was checked.
def checked = { log(it).findAll(/(?m)^\[INFO\] +(\S+) +fit /) { line, unit -> unit }.sort() }
def all = ['amplifier', 'harness', 'mixer', 'regulator', 'sensor']

assert checked('check') == all
assert log('check').count('reliability.skip is set') == 1
assert log('check') =~ /camera \.+ SUCCESS/

// A release overrides the skip in a POM, and one module's failure hides no other's.
assert checked('unfrozen') == (all + 'relay').sort()
assert log('unfrozen').contains('reliability:check failed in command-line-modules, psu, camera, radio, retired')

assert checked('freeze') == all
for (lock in ['reliability', 'psu/design/psu.gate', 'payload/camera/reliability', 'radio/receiver/reliability', 'radio/transmitter/reliability']) {
    assert exists("${lock}.lock")
}
assert !exists('retired/reliability.lock') && !exists('psu/design/old/psu.gate.lock')

assert checked('drafts') == ['next-regulator', 'next-sensor']
assert log('drafts').contains('reliability:check failed in psu, camera')
assert log('drafts') =~ /camera \.+ FAILURE/

assert checked('selected') == ['harness', 'sensor']

assert checked('alone') == ['harness']
assert log('alone').contains('is a module that is not in this build')

def summaries = { log(it).readLines().findAll { line -> line.contains('Reliability: ') } }
assert checked('verify') == all && checked('release') == all
assert summaries('release') == summaries('verify')
assert exists('psu/target/gate/results.json') && exists('radio/target/transmitter/results.json')
assert !exists('firmware/target')
