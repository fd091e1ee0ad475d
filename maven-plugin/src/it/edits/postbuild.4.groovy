def build = new org.ddrs.maven.RealBuild(basedir)

// A new version of the plugin regenerates.
assert build.touched().grep(~/.*java/) == ['target/generated-sources/ddrs/first/runtime/Wide.java']
assert build.read('target/generated-sources/ddrs/first/runtime/Wide.java').contains('version 99')
return true
