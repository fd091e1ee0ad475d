package org.ddrs.samples.fractions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ddrs.generator.Checker;
import org.ddrs.generator.Property;
import org.ddrs.generator.Specs;
import org.ddrs.generator.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The plugin only warns of an unknown property, so this is what fails the build for one. */
@Tag("slow")
class ProofsTest {
  @Test
  void theRulesAreSoundCompleteAndTerminating() throws Exception {
    Checker checker =
        Checker.of(
            Specs.read(List.of("src/main/ddrs/Rationals.ddrs"), getClass().getClassLoader())
                .get(0));
    for (Property property : List.of(Property.SOUND, Property.TERMINATION, Property.COMPLETE)) {
      assertThat(checker.verdict(property))
          .as("%s: %s", property, checker.evidence(property))
          .isEqualTo(Verdict.PROVED);
    }
  }
}
