def build = new org.ddrs.maven.RealBuild(basedir)

// The records call the normaliser that is generated from them.
assert build.log().contains('Generated [Where]')
assert build.log().contains('In all, 1 test: 1 passed')
assert build.call('it.sql.Caller', 'a') == 'Column[name=a]'

build.replace('src/main/java/it/sql/Expr.java', 'Where.normalise(this)', 'Where.normalise((Expr) this)')
return true
