def log = new File(basedir, 'build.log').text
def at = 0
['bom.csv: 4 fitted (3 rated, 0 ignored, 1 unrated)',
 'BUILD FAILURE', '- {match: {designator: "M1"}, rate: ___ FIT}',
 'Wrote reliability.lock',
 'Since the freeze nothing has moved', 'BUILD SUCCESS',
 'since the freeze, input changed: bom.csv', 'since the freeze, result changed: board: fit, was'].each {
    at = log.indexOf(it, at)
    assert at >= 0 : "the log lacks, in its turn: $it"
}
return true
