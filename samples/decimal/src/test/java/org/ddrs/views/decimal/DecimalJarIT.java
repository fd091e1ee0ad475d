package org.ddrs.views.decimal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ddrs.testkit.JarContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecimalJarIT extends JarContract {
  @Test
  void runsAProgramOnItsOwn(@TempDir Path folder) throws Exception {
    String program =
        """
        Num twelve = IntDub.append(IntDub.digit(1), 2);
        System.out.println(IntDub.times(twelve, IntDub.parse("-(3 :d 4)")));
        """;
    assertThat(run(folder, "org.ddrs.views.decimal.intdub", program))
        .containsExactly("-((4 :d 0) :d 8)");
  }

  @Test
  void recursesAMillionDeepWithNoFlag(@TempDir Path folder) throws Exception {
    String program =
        """
        Num nines = IntDub.digit(9);
        Num power = IntDub.parse("10");
        for (int i = 1; i < 1_000_000; i++) {
          nines = IntDub.append(nines, 9);
          power = IntDub.append(power, 0);
        }
        System.out.println(IntDub.successor(nines).equals(power));
        """;
    assertThat(run(folder, "org.ddrs.views.decimal.intdub", program)).containsExactly("true");
  }
}
