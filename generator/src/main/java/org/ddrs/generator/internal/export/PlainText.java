package org.ddrs.generator.internal.export;

import java.util.Optional;

/** The notation of the spec language. */
final class PlainText implements Typeface {
  @Override
  public String name(String text) {
    return text;
  }

  @Override
  public String variable(String name) {
    return name;
  }

  @Override
  public String symbol(String text, boolean isBetween, Optional<String> count) {
    return count.map(times -> raised(text, times)).orElse(text);
  }

  @Override
  public String raised(String base, String exponent) {
    return base + "^" + exponent;
  }

  @Override
  public String grouped(String arithmetic) {
    return "{" + arithmetic + "}";
  }

  @Override
  public Signs signs() {
    return new Signs("*", "%", "*", ", ", "==", "!=", "...");
  }
}
