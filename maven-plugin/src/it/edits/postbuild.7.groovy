def build = new org.ddrs.maven.RealBuild(basedir)

// A removed and a renamed spec leave no class behind, and the user's files stay.
def jar = build.entries('target/edits-1.jar')
assert jar.grep(~'second/(child|flag)/.*') == ['second/child/', 'second/child/Mine.class']
assert jar.grep(~'.*[.]ddrs') == ['META-INF/ddrs/Base.ddrs', 'META-INF/ddrs/Switch.ddrs']
assert jar.contains('second/switch_/On.class')
assert build.list('target/generated-sources/ddrs/second/flag') == ['On.txt']

build.delete('target/generated-sources/ddrs/second/child/Mine.java')
build.delete('target/classes/second/child/Mine.class')
build.delete('src/main/ddrs/Flag.ddrs')
build.delete('src/main/ddrs/parents/Base.ddrs')
return true
