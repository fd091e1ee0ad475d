def build = new org.ddrs.maven.RealBuild(basedir)

// The body of a method is nothing that the generated code depends on.
assert build.log().contains('Up to date: [Where]')

// One record gains a component, one is new, and one goes.
def expr = 'src/main/java/it/sql/Expr.java'
build.replace(expr, 'Column(String name)', 'Column(int table, String name)')
build.replace(expr, 'Spare(Expr operand)', 'Or(Expr left, Expr right)')
build.replace('src/main/java/it/sql/Caller.java', 'new Not(new Not(new Column(name)))',
    'new Expr.Or(Truth.FALSE, new Not(new Not(new Column(7, name))))')
return true
