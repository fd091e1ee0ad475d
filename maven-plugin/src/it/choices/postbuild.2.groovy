def build = new org.ddrs.maven.RealBuild(basedir)

// Two executions share a folder. A spec that is left out is not read, unless it is a parent.
assert build.list('target/generated-sources/ddrs/it/choices') == ['child', 'flag', 'runtime']
assert build.call('it.choices.child.Child', 'quarter(zero)') == 'zero'

// A spec of the tests extends a main one, and stays out of the jar.
assert build.list('target/test-classes/tests/dimmer').containsAll(['Dim.class', 'On.class'])
assert build.entries('target/choices-1.jar').grep(~'(?i).*dimmer.*') == []

build.delete('src/main/ddrs/drafts/Broken.ddrs')
build.remember()
return true
