def build = new org.ddrs.maven.RealBuild(basedir)

// So does a changed parameter, which leaves nothing of the old package.
assert build.call('second.child.Child', 'half(zero)') == 'zero'
assert build.list('target/generated-sources/ddrs') == ['second']
assert build.list('target/classes') == ['META-INF', 'second']

build.replace('src/main/ddrs/Flag.ddrs', 'spec Flag', 'spec Switch')
build.replace('src/main/ddrs/Child.ddrs', 'half(half(x))', 'hafl(x)')
build.remember()
return true
