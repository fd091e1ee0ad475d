def build = new org.ddrs.maven.RealBuild(basedir)

// A second build touches no file.
assert build.touched() == []
assert build.log().contains('Up to date: [Child, Flag, Base]')

build.replace('src/main/ddrs/parents/Base.ddrs', 'half(next(zero)) = zero', 'half(next(zero)) = next(zero)')
return true
