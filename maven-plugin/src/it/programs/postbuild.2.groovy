def build = new org.ddrs.maven.RealBuild(basedir)

assert build.log().contains('Fold, 2 tests: 2 passed, 0 failed, 0 errors')
assert build.log().contains('In all, 4 tests: 4 passed, 0 failed, 0 errors')
assert build.log().contains('Voice is initialised')
assert build.list('target/surefire-reports') ==
    ['TEST-ddrs.Fold.xml', 'TEST-ddrs.Labels.xml', 'TEST-ddrs.test.MoreFolds.xml']

build.replace('src/main/java/it/text/Voice.java', 'String shout(String', 'Object shout(String')
return true
