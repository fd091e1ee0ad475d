def build = new org.ddrs.maven.RealBuild(basedir)

// The extern's class uses generated code, and no goal but test runs it.
assert build.log().contains('Generated [Fold, Labels]')
assert !build.log().contains(': warning: ')
assert !build.log().contains('Voice is initialised')
assert build.list('target/surefire-reports') == []
assert build.call('it.programs.fold.Fold', 'variable("x") * 4') == 'variable("x") << 2'
return true
