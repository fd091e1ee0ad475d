package org.ddrs.generator.internal.emit;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ddrs.generator.internal.analyse.NormalForms;
import org.ddrs.generator.internal.optimise.Method;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Spec;

/** Writes the package of one spec. */
public final class JavaEmitter {
  private final Spec spec;
  private final Target target;
  private final JavaNames names;
  private final TermClasses terms;

  public JavaEmitter(Spec spec, NormalForms normalForms, Target target) {
    List<Operator> constructors =
        spec.signature().operators().stream().filter(normalForms::isConstructor).toList();
    this.spec = spec;
    this.target = target;
    this.names = new JavaNames(spec, constructors, target);
    this.terms = new TermClasses(spec, normalForms, names, target);
  }

  /** The qualified name of the class that has {@code parse}. */
  public String normaliserName() {
    return names.normaliser().canonicalName();
  }

  /** The text of each file, by its path. Call this once. */
  public Map<String, String> sources(List<Method> methods) {
    List<TypeSpec> types = new ArrayList<>(terms.types());
    types.add(new NormaliserClass(spec, names, target, terms).type(methods));
    types.add(new SyntaxClass(spec, names, target, terms).type());
    String packageName = names.normaliser().packageName();
    String[] hiding = names.types().toArray(String[]::new);
    Map<String, String> sources = new TreeMap<>();
    for (TypeSpec type : types) {
      String file = type.name() + ".java";
      JavaFile java =
          JavaFile.builder(packageName, type.toBuilder().alwaysQualify(hiding).build())
              .skipJavaLangImports(true)
              .build();
      sources.put(
          packageName.replace('.', '/') + "/" + file,
          Header.over(java.toString(), file, "from spec " + spec.name()));
    }
    return sources;
  }
}
