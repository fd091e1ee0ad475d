def build = new org.ddrs.maven.RealBuild(basedir)

// Nor does the last spec, though the compiler then has nothing to do.
assert build.entries('target/edits-1.jar').grep(~'.*[.](class|ddrs)') == []
return true
