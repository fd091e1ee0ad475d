def build = new org.ddrs.maven.RealBuild(basedir)

// Neither execution takes the other's files for stale.
assert build.touched().grep(~'target/(generated|classes|test-classes).*') == []
assert build.list('target/ddrs-reports') == ['Base.html', 'Child.html', 'Flag.html']

build.write('pom.xml', build.read('pom.xml').replaceFirst('(?s)<execution>\\s*<id>flags.*?</execution>', ''))
build.delete('src/main/ddrs/Flag.ddrs')
build.write('target/ddrs-reports/notes.html', 'mine')
return true
