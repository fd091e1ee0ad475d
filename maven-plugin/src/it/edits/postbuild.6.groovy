def build = new org.ddrs.maven.RealBuild(basedir)

// A failure leaves the earlier output whole.
assert build.log().contains("Child.ddrs:4:16: error: unknown name 'hafl'; did you mean 'half'?")
assert build.touched() == []

build.delete('src/main/ddrs/Child.ddrs')
build.write('target/generated-sources/ddrs/second/child/Mine.java', 'package second.child; class Mine {}')
build.write('target/generated-sources/ddrs/second/flag/On.txt', build.read('target/generated-sources/ddrs/second/flag/On.java'))
return true
