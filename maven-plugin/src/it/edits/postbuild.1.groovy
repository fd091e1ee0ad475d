def build = new org.ddrs.maven.RealBuild(basedir)

assert build.entries('target/edits-1.jar').containsAll(['first/child/Child.class', 'META-INF/ddrs/Base.ddrs'])
build.remember()
return true
