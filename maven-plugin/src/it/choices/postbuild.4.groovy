def build = new org.ddrs.maven.RealBuild(basedir)

// An execution that has left the POM leaves nothing but what another needs. Nor does a page.
assert build.list('target/generated-sources/ddrs/it/choices') == ['child', 'runtime']
assert build.list('target/classes/it/choices') == ['child', 'runtime']
assert build.list('target/ddrs-reports') == ['Base.html', 'Child.html', 'notes.html']
return true
