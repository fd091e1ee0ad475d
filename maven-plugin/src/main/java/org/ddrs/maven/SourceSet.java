package org.ddrs.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** The main code of a project, or its tests. */
enum SourceSet {
  MAIN,
  TEST;

  /** Where the specs are put that are to be packed. */
  Path resources(MavenProject project) {
    String folder = this == MAIN ? "generated-resources" : "generated-test-resources";
    return Path.of(project.getBuild().getDirectory(), folder, "ddrs");
  }

  /** The folders of the Java sources that its code can use. */
  Stream<String> roots(MavenProject project) {
    Stream<String> own = this == MAIN ? Stream.of() : project.getTestCompileSourceRoots().stream();
    return Stream.concat(own, project.getCompileSourceRoots().stream());
  }

  Path classes(MavenProject project) {
    Build build = project.getBuild();
    return Path.of(this == MAIN ? build.getOutputDirectory() : build.getTestOutputDirectory());
  }

  /** An IDE keeps the project from build to build, so nothing is added twice. */
  void add(MavenProject project, File sourceRoot, Resource resource) {
    boolean isNew =
        (this == MAIN ? project.getResources() : project.getTestResources())
            .stream().noneMatch(each -> resource.getDirectory().equals(each.getDirectory()));
    if (this == MAIN) {
      project.addCompileSourceRoot(sourceRoot.getPath());
    } else {
      project.addTestCompileSourceRoot(sourceRoot.getPath());
    }
    if (isNew && this == MAIN) {
      project.addResource(resource);
    } else if (isNew) {
      project.addTestResource(resource);
    }
  }
}
