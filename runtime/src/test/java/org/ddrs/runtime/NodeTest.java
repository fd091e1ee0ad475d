package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeTest {
  @Test
  void tellsApartOperatorsIndicesAndOrder() {
    List<Object> terms =
        Stream.of("1 + 2", "2 + 1", "1 * 2", "1 :d 2", "1 :d 3", "(1 + 2) + 3", "1 + (2 + 3)")
            .map(Trees::parse)
            .toList();
    assertThat(terms).doesNotHaveDuplicates().doesNotContain("1 + 2").doesNotContainNull();
    assertThat(terms.stream().map(Object::hashCode)).doesNotHaveDuplicates();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"S(,)", "'1 + (',)", "(,') + 1'"})
  void takesNoStackAtAnyDepth(String before, String after) throws IOException {
    String text = before.repeat(200_000) + "1 + 2" + after.repeat(200_000);
    Object term = Trees.parse(text);
    assertThat(term.toString().equals(text)).isTrue();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ((Node) term).writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8).equals(text)).isTrue();
    assertThat(term.equals(Trees.parse(text))).isTrue();
    assertThat(term.equals(Trees.parse(text.replace('2', '3')))).isFalse();
    assertThat(term.hashCode()).isEqualTo(Trees.parse(text).hashCode());
  }

  @Test
  void passesOnWhatAStreamThrows() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(() -> ((Node) Trees.parse("1")).writeTo(closed))
        .isExactlyInstanceOf(IOException.class);
  }
}
