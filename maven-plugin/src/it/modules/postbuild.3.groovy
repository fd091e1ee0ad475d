def build = new org.ddrs.maven.RealBuild(basedir)

// An edit to a parent in a dependency regenerates.
assert build.read('application/target/generated-sources/ddrs/it/application/child/Child.java').contains('half(next(zero)) = next(zero)')
return true
