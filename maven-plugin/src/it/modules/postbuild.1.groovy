def build = new org.ddrs.maven.RealBuild(basedir)

def jars = ['halves', 'flags', 'application'].collect { "$it/target/$it-1.jar".toString() }
def runtime = "$localRepositoryPath/org/ddrs/ddrs-runtime/$mavenProjectVersion/ddrs-runtime-${mavenProjectVersion}.jar"

// Three modules, built side by side, run together on the module path.
assert !build.log().contains('thread-safe') && !build.log().contains('@threadSafe')
assert build.run(jars + runtime.toString(), 'it.application/it.application.Main') ==
    ['next(zero)', 'zero', 'mark(next(zero), on)', "unknown name 'of'", "unknown name 'zeor'; did you mean 'zero'?"]
assert build.entries(jars[0]).contains('it/halves/runtime/Node.class')
assert build.entries(jars[1]).grep(~'.*runtime.*') == []

// A used spec keeps the classes of its own jar.
assert build.entries(jars[2]).grep(~'it/application/(base|flag)/.*') == []

context.jars = jars.collect { new File(basedir, it).bytes }
return true
