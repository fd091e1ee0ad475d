package org.ddrs.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.front.link.GeneratedJava;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * Decides where the Java of each used spec is. It is in this build if the spec is one of the
 * build's; else in a dependency that has the spec and its classes; and else it joins this build.
 */
final class Homes {
  private final Target target;
  private final List<RewriteSystem> systems;
  private final Map<String, Target> dependencies = new HashMap<>();

  /** Takes the systems that a build was given, and its target. */
  Homes(List<RewriteSystem> given, Target target) throws DdrsException {
    this.target = target;
    this.systems = new ArrayList<>(given);
    for (RewriteSystem system : given) {
      for (RewriteSystem used : system.used()) {
        if (systems.stream().noneMatch(used::isSameAs)) {
          used.generatedJava()
              .ifPresentOrElse(
                  java -> dependencies.put(key(used.spec()), target(java)),
                  () -> systems.add(used));
        }
      }
    }
  }

  private static String key(Spec spec) {
    return spec.span().file().text();
  }

  private Target target(GeneratedJava java) {
    Target plain =
        java.sharesRuntime()
            ? Target.shared(java.packageName(), target.release(), java.isMetered())
            : Target.embedded(java.packageName(), target.release(), java.isMetered());
    return java.isTraced() ? plain.traced() : plain;
  }

  /** The systems to generate: those that were given, and then those that join them. */
  List<RewriteSystem> systems() {
    return systems;
  }

  Target of(Spec used) {
    return dependencies.getOrDefault(key(used), target);
  }
}
