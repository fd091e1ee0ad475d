def build = new org.ddrs.maven.RealBuild(basedir)

assert build.log().contains('Where.ddrs:3:18: error: it.sql.Expr is not sealed')
return true
