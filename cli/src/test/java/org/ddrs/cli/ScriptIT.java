package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptIT {
  @TempDir Path folder;

  @Test
  void generatesTheSameFilesAsThePlugin() throws Exception {
    String command =
        """
        ./ddrs generate NatDub IntDub NatDt IntDt -o 'my sources' --package org.ddrs.views.decimal 2>warnings &&
          diff -r 'my sources' "$ROOT/samples/decimal/target/generated-sources/ddrs" && echo same
        """;
    assertThat(new Shell(folder).run(command)).containsExactly("same");
  }

  @Test
  void passesTheExitStatusOn() throws Exception {
    String command = "for term in 0 2 --bad; do ./ddrs eval D1 $term >log 2>&1; echo $?; done";
    assertThat(new Shell(folder).run(command)).containsExactly("0", "1", "2");
  }
}
