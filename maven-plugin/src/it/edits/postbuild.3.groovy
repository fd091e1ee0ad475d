def build = new org.ddrs.maven.RealBuild(basedir)

// An edit to a parent reaches its child, and no other spec.
assert build.touched().grep(~/.*java/) == ['target/generated-sources/ddrs/first/base/Base.java', 'target/generated-sources/ddrs/first/child/Child.java']
assert build.call('first.child.Child', 'quarter(next(zero))') == 'next(zero)'

build.installAs99(localRepositoryPath, mavenProjectVersion)
build.remember()
return true
