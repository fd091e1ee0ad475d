package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.RootLabelling;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.store.CertificateText;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates that the search finds: kept, read back, and damaged. */
class CertificateTest {
  private static final String MINUS = "(- x 0) -> x; (- (s x) (s y)) -> (- x y)";
  private static final String DIVISION =
      MINUS + "; (q 0 (s y)) -> 0; (q (s x) (s y)) -> (s (q (- x y) (s y)))";

  @TempDir Path folder;

  private List<RewriteSystem> systems() throws Exception {
    List<RewriteSystem> systems = new ArrayList<>();
    systems.add(Fixtures.paper("binary", "IntBt"));
    systems.add(Fixtures.paper("binary", "IntBud"));
    systems.add(Fixtures.read(Fixtures.RESOURCES.resolve("check/Measured.ddrs")));
    systems.add(Fixtures.read(Fixtures.RESOURCES.resolve("check/Expanding.ddrs")));
    systems.add(Fixtures.read(Fixtures.RESOURCES.resolve("check/Ranked.ddrs")));
    for (String rules : Files.readAllLines(Fixtures.RESOURCES.resolve("terminating.txt"))) {
      if (!rules.startsWith("#")) {
        systems.add(Plain.read(folder, rules));
      }
    }
    return systems;
  }

  private static boolean holds(JsonElement stored, RewriteSystem system) {
    Optional<Certificate> certificate = CertificateText.read(stored.toString(), system.rules());
    try {
      return certificate
          .map(each -> each.verify(Plain.translate(system), Fuel.unlimited()))
          .isPresent();
    } catch (Rejected e) {
      return false;
    }
  }

  /** A change may happen to give another proof, but for no kind of step do all changes pass. */
  @Test
  @Tag("slow")
  void rejectsDamageToEveryKindOfStep() throws Exception {
    Set<String> caught = new TreeSet<>();
    for (RewriteSystem system : systems()) {
      JsonElement stored = JsonParser.parseString(Checker.of(system).certificate().orElseThrow());
      assertThat(holds(stored, system)).isTrue();
      JsonArray steps =
          stored.getAsJsonObject().getAsJsonObject("certificate").getAsJsonArray("steps");
      for (JsonElement step : steps) {
        JsonObject object = step.getAsJsonObject();
        JsonElement order =
            object.has("order") ? object.getAsJsonObject("order").get("kind") : null;
        damage(
            step,
            () -> {
              if (!holds(stored, system)) {
                caught.add((order == null ? object.get("kind") : order).getAsString());
                caught.add(object.get("kind").getAsString());
              }
            });
      }
      JsonElement last = steps.remove(steps.size() - 1);
      assertThat(holds(stored, system)).isFalse();
      steps.add(last);
      steps.add(last);
      assertThat(holds(stored, system)).isFalse();
    }
    assertThat(caught)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Step.class, Order.class)
                .flatMap(kind -> Stream.of(kind.getPermittedSubclasses()))
                // These have no choices to damage.
                .filter(kind -> kind != Calls.class && kind != RootLabelling.class)
                .map(Class::getSimpleName)
                .toList());
  }

  /** Changes the first few numbers and truth values of each part, one at a time. */
  private static void damage(JsonElement json, Runnable trial) {
    if (json instanceof JsonArray array) {
      for (int i = 0; i < Math.min(3, array.size()); i++) {
        int index = i;
        damage(array.get(i), value -> array.set(index, value), trial);
      }
    } else if (json instanceof JsonObject object) {
      for (String key : object.keySet().stream().limit(4).toList()) {
        damage(object.get(key), value -> object.add(key, value), trial);
      }
    }
  }

  private static void damage(JsonElement json, Consumer<JsonElement> replace, Runnable trial) {
    if (json instanceof JsonPrimitive value && !value.isString()) {
      replace.accept(
          value.isBoolean()
              ? new JsonPrimitive(!value.getAsBoolean())
              : new JsonPrimitive(value.getAsInt() == 0 ? 1 : 0));
      trial.run();
      replace.accept(json);
    } else {
      damage(json, trial);
    }
  }

  @Test
  void verifiesAnEarlierProofAndDoesNotSearch() throws Exception {
    RewriteSystem system = Plain.read(folder, MINUS);
    Certificate roundabout =
        new Certificate(
            List.of(
                new DependencyPairs(false),
                new SubtermCriterion(Map.of("hyphenMinus#", 1), List.of(0))));
    String text = CertificateText.write(roundabout, system.rules());
    assertThat(Checker.of(system).certificate().orElseThrow()).isNotEqualTo(text);
    assertThat(Checker.of(system).withCertificate(text).certificate()).contains(text);

    // It would hold for these rules too, but a clean build would not have it.
    RewriteSystem changed = Plain.read(folder, MINUS + "; (- 0 x) -> 0");
    assertThat(Checker.of(changed).withCertificate(text).certificate())
        .isEqualTo(Checker.of(changed).certificate());
  }

  @Test
  @Tag("slow")
  void ignoresTextThatIsNoCertificate() throws Exception {
    RewriteSystem system = Plain.read(folder, DIVISION);
    String good = Checker.of(system).certificate().orElseThrow();
    List<String> texts = new ArrayList<>(List.of("null", "[]", "{}", "[".repeat(100_000)));
    IntStream.range(0, good.length() - 2).forEach(end -> texts.add(good.substring(0, end)));
    for (String word : good.split("[^a-zA-Z]+")) {
      texts.add(good.replace("\"" + word + "\"", "\"other\""));
    }
    texts.add(good.replace("[0]", "[null]"));
    texts.add(good.replace("[0]", "[\"a\"]"));
    texts.add(good.replace("[0]", "[99999999999999]"));
    texts.add(good.replace("\"steps\":[", "\"steps\":[null,3,"));
    assertThat(texts)
        .allSatisfy(
            text ->
                assertThat(Checker.of(system).withCertificate(text).verdict(Property.TERMINATION))
                    .isEqualTo(Verdict.PROVED));
  }
}
