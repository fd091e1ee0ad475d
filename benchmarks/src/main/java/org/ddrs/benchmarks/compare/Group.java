package org.ddrs.benchmarks.compare;

import java.util.Locale;

/** The choices of {@code --sets}. */
enum Group {
  PAPER("Paper set"),
  WARM("Warm set"),
  PROCESS("Process set"),
  START_UP("Start-up");

  private final String title;

  Group(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
