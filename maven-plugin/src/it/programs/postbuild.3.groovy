def build = new org.ddrs.maven.RealBuild(basedir)

// The spec is unchanged, and target/classes still has the right method.
assert build.log().contains(
    'Labels.ddrs:8:38: error: it.text.Voice.shout(String) gives Object, but the extern is declared to give String')
assert !build.log().contains('COMPILATION ERROR')

build.replace('src/main/java/it/text/Voice.java', 'Object shout(String', 'String shout(String')
build.replace('src/main/java/it/text/Voice.java', '"!"', '"?"')
build.delete('src/test/ddrs/MoreFolds.ddrs')
return true
