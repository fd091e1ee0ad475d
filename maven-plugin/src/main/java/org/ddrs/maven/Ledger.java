package org.ddrs.maven;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * Records the inputs and outputs of an execution's last successful run, for incremental builds.
 * Several executions may share a folder, or even a file, so only this can tell which files have
 * become stale.
 */
final class Ledger {
  /**
   * One run.
   *
   * @param inputs the settings, and then a fingerprint of each spec; so it differs if anything does
   *     that the outputs or the warnings depend on
   * @param hasNameWarnings whether some of the warnings came from generating, and not from the
   *     checks
   */
  record Entry(
      List<String> inputs, List<Output> outputs, List<String> warnings, boolean hasNameWarnings) {
    /**
     * The sources of this run that are still current: those in packages not written again since.
     */
    List<Output> sourcesApartFrom(List<Output> written) {
      Set<Path> folders = new HashSet<>();
      written.forEach(output -> output.sourceFolder().ifPresent(folders::add));
      return outputs.stream()
          .filter(
              output -> output.sourceFolder().filter(Predicate.not(folders::contains)).isPresent())
          .toList();
    }

    /** Whether the JSON had every field. Gson leaves a missing one null. */
    boolean isWhole() {
      return Stream.of(inputs, outputs, warnings)
              .allMatch(list -> list != null && !list.contains(null))
          && outputs.stream()
              .flatMap(each -> Stream.of(each.root(), each.name(), each.digest()))
              .allMatch(Objects::nonNull);
    }
  }

  private static final Gson GSON = new Gson();

  private final Path base;
  private final Path folder;
  private final String goal;
  private final Path own;
  private final Log log;

  /** The ledger files of the goal's other executions in the POM. */
  private final List<Path> others;

  Ledger(MavenProject project, MojoExecution execution, Log log) {
    this.base = project.getBasedir().toPath();
    this.folder = Path.of(project.getBuild().getDirectory(), "ddrs-outputs");
    this.goal = execution.getGoal();
    this.log = log;
    this.own = fileOf(execution.getExecutionId());
    this.others =
        Stream.ofNullable(project.getPlugin(execution.getPlugin().getKey()))
            .flatMap(plugin -> plugin.getExecutions().stream())
            .filter(each -> each.getGoals().contains(goal))
            .filter(each -> !each.getId().equals(execution.getExecutionId()))
            .map(each -> fileOf(each.getId()))
            .toList();
  }

  private Path fileOf(String id) {
    return folder.resolve(goal + "@" + URLEncoder.encode(id, StandardCharsets.UTF_8) + ".json");
  }

  /** A file that has just been written. */
  Output output(Path root, String name) throws IOException {
    return Output.of(base, root, name);
  }

  /** The last run, if it had these settings and all its files are as it left them. */
  Optional<Entry> last(List<String> settings) throws IOException {
    Optional<Entry> last =
        read(own).filter(entry -> Collections.indexOfSubList(entry.inputs(), settings) == 0);
    for (Output output : last.map(Entry::outputs).orElse(List.of())) {
      if (!output.isIntact(base)) {
        return Optional.empty();
      }
    }
    return last;
  }

  /**
   * Records a run. Deletes the files that the previous run wrote and this one did not, and those of
   * executions that are no longer in the POM.
   *
   * @return the files that are gone
   */
  List<Output> record(Entry entry) throws IOException {
    Set<Path> wanted = new HashSet<>();
    entry.outputs().forEach(output -> wanted.add(output.file(base)));
    outputs(others).forEach(output -> wanted.add(output.file(base)));
    List<Path> earlier = earlier();
    List<Output> stale =
        outputs(earlier).stream().filter(output -> !wanted.contains(output.file(base))).toList();
    List<Output> gone = delete(stale, wanted);
    if (!read(own).equals(Optional.of(entry))) {
      Files.createDirectories(folder);
      Files.write(own, GSON.toJson(entry).getBytes(StandardCharsets.UTF_8));
    }
    for (Path file : earlier) {
      if (!file.equals(own)) {
        Files.delete(file);
      }
    }
    return gone;
  }

  private List<Output> delete(List<Output> stale, Set<Path> wanted) throws IOException {
    List<Output> gone = new ArrayList<>();
    Set<Path> kept = new LinkedHashSet<>();
    for (Output output : stale) {
      Path file = output.file(base);
      boolean isThere = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
      if (isThere && isAlsoKnownAs(file, wanted)) {
        continue;
      }
      if (isThere && !output.isIntact(base)) {
        kept.add(file);
      } else {
        output.delete(base);
        gone.add(output);
        kept.remove(file);
      }
    }
    kept.forEach(
        file -> log.warn(file + " is no longer generated, but stays, as it has been edited"));
    return gone;
  }

  /** Through a link, or on a file system that ignores case, a file has several paths. */
  private static boolean isAlsoKnownAs(Path file, Set<Path> paths) throws IOException {
    String name = file.getFileName().toString();
    for (Path path : paths) {
      if (path.getFileName().toString().equalsIgnoreCase(name)
          && Files.exists(path)
          && Files.exists(file)
          && Files.isSameFile(path, file)) {
        return true;
      }
    }
    return false;
  }

  private List<Path> earlier() throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, goal + "@*.json")) {
        all.forEach(files::add);
      }
    }
    files.removeAll(others);
    return files;
  }

  private static List<Output> outputs(List<Path> files) throws IOException {
    List<Output> outputs = new ArrayList<>();
    for (Path file : files) {
      read(file).ifPresent(entry -> outputs.addAll(entry.outputs()));
    }
    return outputs;
  }

  /** A damaged ledger counts as missing: everything is generated again, and nothing is deleted. */
  private static Optional<Entry> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return Optional.ofNullable(GSON.fromJson(text, Entry.class)).filter(Entry::isWhole);
    } catch (JsonParseException damaged) {
      return Optional.empty();
    }
  }
}
