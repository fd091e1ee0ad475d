def build = new org.ddrs.maven.RealBuild(basedir)

def jars = ['halves', 'flags', 'application'].collect { "$it/target/$it-1.jar".toString() }

// In another locale, encoding and time zone, the jars are the same.
assert jars.findAll { new File(basedir, it).bytes != context.jars[jars.indexOf(it)] } == []

build.replace('halves/src/main/ddrs/Base.ddrs', 'half(next(zero)) = zero', 'half(next(zero)) = next(zero)')
return true
