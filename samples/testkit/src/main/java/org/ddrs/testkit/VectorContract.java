package org.ddrs.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each of the paper's systems against its vectors too. */
public abstract class VectorContract extends ArithmeticContract {
  @ParameterizedTest
  @MethodSource("views")
  void givesTheNormalFormOfEveryVector(View view) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/vectors", view + ".tsv"));
    assertThat(lines).hasSizeGreaterThan(150);
    for (String line : lines.subList(1, lines.size())) {
      String[] columns = line.split("\t", -1);
      assertThat(view.byRules().call("parse", columns[0])).as(columns[0]).hasToString(columns[1]);
      assertThat(view.call("parse", columns[0]))
          .as(columns[0])
          .hasToString(columns[1])
          .isEqualTo(view.of(new BigInteger(columns[2])))
          .isEqualTo(view.compute("parse", columns[0]));
    }
  }
}
