def build = new org.ddrs.maven.RealBuild(basedir)

assert build.log().contains('Generated [Where]')
assert build.log().contains('In all, 1 test: 1 passed')
assert build.call('it.sql.Caller', 'a') == 'Or[left=FALSE, right=Column[table=7, name=a]]'

build.replace('src/main/java/it/sql/Expr.java', 'public sealed interface', 'public interface')
return true
