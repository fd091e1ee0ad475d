def build = new org.ddrs.maven.RealBuild(basedir)

assert build.log().contains('Labels.ddrs:14:3: error: the test has failed')
assert build.log().contains('actual:   label("HI?")')
assert build.log().contains('In all, 3 tests: 2 passed, 1 failed, 0 errors')
assert build.list('target/surefire-reports') == ['TEST-ddrs.Fold.xml', 'TEST-ddrs.Labels.xml']
assert build.read('target/surefire-reports/TEST-ddrs.Labels.xml').contains('failures="1"')
return true
