package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void findsTheCacheInTheEnvironment() {
    assertThat(Terminal.cache(Map.of("HOME", "/h"))).contains(Path.of("/h/.cache/ddrs"));
    assertThat(Terminal.cache(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/x")))
        .contains(Path.of("/x/ddrs"));
    assertThat(Terminal.cache(Map.of("HOME", "/h", "XDG_CACHE_HOME", "x")))
        .contains(Path.of("/h/.cache/ddrs"));
    assertThat(Terminal.cache(Map.of("HOME", "/h", "DDRS_CACHE", "d"))).contains(Path.of("d"));
    assertThat(Terminal.cache(Map.of("HOME", "/h", "DDRS_CACHE", ""))).isEmpty();
    assertThat(Terminal.cache(Map.of("HOME", ""))).isEmpty();
  }
}
