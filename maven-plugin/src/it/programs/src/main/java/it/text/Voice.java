package it.text;

import it.programs.labels.Label;
import it.programs.labels.Labels;
import java.util.Locale;

/** Has an extern of Labels, and uses the code that is generated from that spec. */
public final class Voice {
  static {
    System.out.println("Voice is initialised");
  }

  private Voice() {}

  public static String shout(String text) {
    return text.toUpperCase(Locale.ROOT) + "!";
  }

  public static Label shout(Label label) {
    return Labels.loud(label);
  }
}
