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
}
