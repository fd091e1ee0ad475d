package org.ddrs.maven;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;

/**
 * Keeps maven-build-cache-extension from restoring a jar that was built from other rules. The
 * extension knows a build by its input files, and does not find a folder that is only a parameter's
 * default. A plugin runs too late to add one, but it can keep the build out of the cache.
 *
 * <p>The extension is asked which files it has found, by reflection, as it exports no API.
 */
record BuildCache(PlexusContainer container, MavenSession session, MavenProject project, Log log) {
  private static final String PACKAGE = "org.apache.maven.buildcache.";

  /** If the extension is on and misses a spec, turns caching off and tells the user what to set. */
  void guard(Path folder, List<String> specs) {
    Path base = project.getBasedir().toPath().toAbsolutePath();
    Optional<Path> overlooked =
        inputs(base)
            .flatMap(
                inputs ->
                    specs.stream()
                        .map(spec -> Path.of(spec).toAbsolutePath().normalize())
                        .filter(spec -> !inputs.contains(spec))
                        .findFirst());
    if (overlooked.isPresent()) {
      session.getUserProperties().setProperty("maven.build.cache.skipSave", "true");
      String path = relative(base, folder);
      String property = "maven.build.cache.input." + path.replaceAll("[^A-Za-z0-9]+", "-");
      log.warn(
          "The build cache does not see %s, and would restore an old jar after an edit. So this build is not cached."
              .formatted(relative(base, overlooked.get())));
      log.warn(
          "Add <%1$s>%2$s</%1$s> to the POM's properties. If the cache has a glob, it must match the specs too."
              .formatted(property, path));
    }
  }

  private static String relative(Path base, Path file) {
    return (file.startsWith(base) ? base.relativize(file) : file).toString().replace('\\', '/');
  }

  /** The input files in the extension's key for this project. Empty if it is absent or off. */
  private Optional<Set<Path>> inputs(Path base) {
    try {
      if ("false".equals(project.getProperties().getProperty("maven.build.cache.enabled"))
          || !call("xml.CacheConfig", "initialize").toString().equals("INITIALIZED")) {
        return Optional.empty();
      }
      Object inputs = call("ProjectInputCalculator", "calculateInput", project);
      Set<Path> files = new HashSet<>();
      for (Object item : (List<?>) get(inputs, "getItems")) {
        if ("file".equals(get(item, "getType"))) {
          files.add(base.resolve((String) get(item, "getValue")).normalize());
        }
      }
      return Optional.of(files);
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    } catch (ReflectiveOperationException | ComponentLookupException e) {
      log.warn(
          "Cannot tell whether the build cache sees the specs; see maven.build.cache.input: " + e);
      return Optional.empty();
    }
  }

  private Object call(String role, String name, MavenProject... arguments)
      throws ReflectiveOperationException, ComponentLookupException {
    Class<?> type = load(PACKAGE + role);
    Method method =
        arguments.length == 0 ? type.getMethod(name) : type.getMethod(name, MavenProject.class);
    return method.invoke(container.lookup(type), (Object[]) arguments);
  }

  /** An extension has a realm of its own, which Maven's core or the project's realm imports. */
  private Class<?> load(String name) throws ClassNotFoundException {
    String resource = name.replace('.', '/') + ".class";
    return Stream.concat(
            Stream.of(container.getContainerRealm()), Stream.ofNullable(project.getClassRealm()))
        .flatMap(realm -> Stream.concat(Stream.of(realm), realm.getImportRealms().stream()))
        .filter(realm -> realm.findResource(resource) != null)
        .findFirst()
        .orElseThrow(() -> new ClassNotFoundException(name))
        .loadClass(name);
  }

  private static Object get(Object bean, String getter) throws ReflectiveOperationException {
    return bean.getClass().getMethod(getter).invoke(bean);
  }
}
