package org.ddrs.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.RewriteSystem;
import org.jspecify.annotations.Nullable;

/** A goal that checks the specs that it has read. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class CheckingMojo extends SpecsMojo {
  /**
   * What fails the build: with off and warn, nothing; with refute, a refuted property; with
   * require, an unknown one too. Off checks nothing.
   */
  @Parameter(property = "ddrs.proofs", defaultValue = "refute")
  private String proofs;

  /**
   * The seconds that the checks of one spec may take. By default their limit is a count of steps,
   * which gives the same verdicts on any machine.
   */
  @Parameter(property = "ddrs.proofTimeout")
  @Nullable Double proofTimeout;

  /**
   * Whether to show every finding of the checks in full. By default, of those with the same scheme
   * or cause only the first is shown.
   */
  @Parameter(property = "ddrs.verbose", defaultValue = "false")
  private boolean verbose;

  @Override
  final void validate() throws MojoFailureException {
    mode();
    if (proofTimeout != null && !(proofTimeout > 0)) {
      throw new MojoFailureException("proofTimeout must be more than 0");
    }
  }

  @Override
  final void process(ClassLoader classes) throws DdrsException, IOException, MojoFailureException {
    List<String> all = find(sourceDirectory);
    List<String> taken = select(sourceDirectory, all);
    warnIfNone(all, taken);
    process(read(taken, all, classes), mode());
  }

  /** The goal's own work. There may be no system. */
  abstract void process(List<RewriteSystem> systems, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException;

  final List<Checker> checkers(List<RewriteSystem> systems) {
    Path verdicts = Path.of(project.getBuild().getDirectory(), "ddrs-verdicts");
    return systems.stream().map(system -> checker(system).withCache(verdicts)).toList();
  }

  private Checker checker(RewriteSystem system) {
    return proofTimeout == null
        ? Checker.of(system)
        : Checker.of(system, Duration.ofNanos((long) (proofTimeout * 1e9)));
  }

  /** Fails unless the verdicts are as the mode asks. Gives the warnings, which it has shown. */
  final List<String> enforce(List<Checker> checkers, ProofMode mode) throws DdrsException {
    List<String> warnings = new ArrayList<>();
    Consumer<String> sink =
        warning -> {
          warnings.add(warning);
          warn(warning);
        };
    Optional<String> command = commandForAllFindings();
    if (command.isPresent()) {
      mode.enforceBriefly(checkers, command.get(), sink);
    } else {
      mode.enforce(checkers, sink);
    }
    return warnings;
  }

  /** The command that shows every finding; empty if this build does so itself, as in an IDE. */
  final Optional<String> commandForAllFindings() {
    if (verbose || messages().isInIde()) {
      return Optional.empty();
    }
    String task =
        Objects.requireNonNullElse(execution.getLifecyclePhase(), "ddrs:" + execution.getGoal());
    return Optional.of(
        session.getUserProperties().entrySet().stream()
            .map(setting -> " -D" + setting.getKey() + "=" + setting.getValue())
            .filter(setting -> setting.startsWith(" -Dddrs.proof"))
            .sorted()
            .collect(Collectors.joining("", "mvn " + task, " -Dddrs.verbose")));
  }

  private ProofMode mode() throws MojoFailureException {
    for (ProofMode mode : ProofMode.values()) {
      if (mode.toString().equals(proofs)) {
        return mode;
      }
    }
    throw new MojoFailureException(
        "proofs is '" + proofs + "', which is not one of " + List.of(ProofMode.values()));
  }
}
