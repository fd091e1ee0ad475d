def build = new org.ddrs.maven.RealBuild(basedir)

// With skip, no goal does anything.
assert build.list('target/generated-sources') == []
assert build.list('target/generated-test-sources') == []
assert ['generate', 'test-generate', 'check', 'report', 'help'].every { build.log().contains("ddrs:$it\n") }
assert build.log().contains('Ant patterns for the specs to leave out')
return true
