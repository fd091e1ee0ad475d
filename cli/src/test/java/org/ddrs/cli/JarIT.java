package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A copy of the runnable jar, away from the checkout, in surroundings that are not ours. */
@Execution(ExecutionMode.CONCURRENT)
class JarIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Shell.ROOT.resolve("cli/target/ddrs.jar"), folder.resolve("alone.jar"));
  }

  private List<String> run(String command) throws Exception {
    return Shell.quick(folder).run(command);
  }

  @Test
  void runsAlone() throws Exception {
    assertThat(run("java -jar alone.jar --version"))
        .singleElement()
        .asString()
        .matches("ddrs \\d+\\.\\d+.*");
    assertThat(run("java -jar alone.jar --help"))
        .anyMatch(line -> line.startsWith("  completion "));
    assertThat(run("java -jar alone.jar eval IntDub '6 * 7'")).containsExactly("4 :d 2");
    assertThat(run("java -jar alone.jar expand IntDib"))
        .singleElement()
        .asString()
        .endsWith("did you mean 'IntDub'?");
  }

  @Test
  @Tag("slow")
  void loadsTheSolverOnlyForASpecThatNeedsIt() throws Exception {
    String commands =
        """
        export DDRS_CACHE=cache
        loads() { java -verbose:class -jar alone.jar check "$1" | grep -c 'smtlib2.SMTInterpol ' || true; }
        printf 'spec Even\\nvar a: long\\nfun f(a: long): int\\nrules\\n  f(a) = 0 if {a %% 2 == 0}\\n' >Even.ddrs
        cp Even.ddrs Last.ddrs
        echo '  f(a) = 1 if {a % 2 == 1}' >>Even.ddrs
        echo '  f(a) = 1' >>Last.ddrs
        loads IntDub; loads Last.ddrs; loads Even.ddrs
        """;
    assertThat(run(commands)).containsExactly("0", "0", "1");
  }

  @Test
  @Tag("slow")
  void verdictsAreKeptUnlessThereIsATimeLimit() throws Exception {
    String commands =
        """
        export DDRS_CACHE=cache
        echo 'spec Mine extends Nat1' >Mine.ddrs
        java -jar alone.jar check Mine.ddrs --only sound --timeout 60; ls cache 2>/dev/null | wc -l
        java -jar alone.jar generate Mine.ddrs -o out; cp cache/* before; ls cache | wc -l
        printf '# A comment.\\nspec Mine extends Nat1' >Mine.ddrs
        java -jar alone.jar check Mine.ddrs --only sound,termination; cmp cache/* before
        """;
    assertThat(run(commands))
        .map(String::strip)
        .containsExactly("sound: proved", "0", "1", "sound: proved", "termination: proved");
  }

  @Test
  void bashCompletesCommandsFlagsAndValues() throws Exception {
    Files.writeString(
        folder.resolve("try"),
        """
        source <(java -jar alone.jar completion)
        for COMP_LINE in 'ddrs gen' 'ddrs eval --num' 'ddrs export --to mar'; do
          read -ra COMP_WORDS <<<"$COMP_LINE"
          COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          _complete_ddrs 2>/dev/null
          echo "${COMPREPLY[@]}"
        done
        """);
    assertThat(run("bash try")).containsExactly("generate", "--number", "markdown");
  }

  @Test
  @Tag("slow")
  void onlyEvalNeedsACompilerAndNotForAShippedView() throws Exception {
    String java = "DDRS_CACHE= java --limit-modules java.se -jar alone.jar ";
    assertThat(run(java + "eval D1 --number '123456789012 * 2'")).containsExactly("246913578024");
    assertThat(run(java + "eval D1 --rules 0; echo $?"))
        .containsExactly(
            "error: evaluating needs a JDK, but the Java in "
                + System.getProperty("java.home")
                + " has no compiler (the module jdk.compiler)",
            "1");
    assertThat(run(java + "generate Nat1 -o out && ls out/ddrs"))
        .containsExactly("nat1", "runtime");
  }

  /** Turkish changes the case of I in its own way, and Arabic has other digits. */
  @Test
  @Tag("slow")
  void theLocaleChangesNothing() throws Exception {
    String commands =
        """
        for locale in en-US tr-TR ar-EG; do
          set -- -Duser.language=${locale%-*} -Duser.country=${locale#*-} -jar alone.jar
          [ $locale = tr-TR ] && set -- -Dfile.encoding=ISO-8859-9 "$@"
          export DDRS_CACHE=
          java "$@" generate Int1 -o $locale/unproved --proofs off 2>&1 &&
            java "$@" generate Int1 -o $locale &&
            java "$@" report Int1 -o $locale/page.html &&
            java "$@" check --proof --json Int1 >$locale/check
        done >log
        diff -r en-US tr-TR && diff -r en-US ar-EG && uniq log | wc -l
        """;
    assertThat(run(commands)).map(String::strip).containsExactly("1");
  }

  /** The commands are in a file, since this JVM's own locale may be ASCII. */
  @Test
  @Tag("slow")
  void accentsWorkInAnAsciiLocaleOrAreNamedAsTheCause() throws Exception {
    Files.writeString(
        folder.resolve("try"),
        """
        export LC_ALL=C
        mkdir 'mes règles' && echo 'spec Été extends Nat1' >'mes règles/Été.ddrs'
        ./ddrs eval 'mes règles/Été.ddrs' --number '2 × 3'
        java -jar alone.jar expand 'mes règles/Été.ddrs'
        (cd 'mes règles' && java -jar "$OLDPWD/alone.jar" generate Nat1 -o out)
        rm -r 'mes règles'
        ls
        """);
    String cause = " is not ASCII, and Java cannot decode it in this locale; set LC_ALL=C.UTF-8";
    assertThat(run("sh try"))
        .containsExactly(
            "6",
            "error: an argument" + cause,
            "error: the path of this folder" + cause,
            "alone.jar",
            "ddrs",
            "try");
  }
}
