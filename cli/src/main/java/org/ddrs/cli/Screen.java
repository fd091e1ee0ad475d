package org.ddrs.cli;

import java.io.Console;
import java.io.IOException;
import java.util.Map;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** What the terminal can do, if there is one. */
interface Screen {
  /** Whether a person types the input, and sees the results. */
  boolean isInteractive();

  /** Whether results may have colour. */
  boolean hasColour();

  /** The columns for a line of progress on standard error, or 0 if there is to be none. */
  int progressWidth();

  /** The terminal of this process. It is queried on demand, since that is slow. */
  record OfProcess(Map<String, String> environment) implements Screen {
    private static final int USUAL_WIDTH = 80;

    /** Java 22 to 24 have a console even when the streams are redirected, and a method to tell. */
    @Override
    @SuppressWarnings("SystemConsoleNull")
    public boolean isInteractive() {
      Console console = System.console();
      try {
        return console != null
            && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
      } catch (ReflectiveOperationException beforeJava22) {
        return true;
      }
    }

    @Override
    public boolean hasColour() {
      return environment.getOrDefault("NO_COLOR", "").isEmpty() && width(SystemStream.Output) > 0;
    }

    @Override
    public int progressWidth() {
      return width(SystemStream.Error);
    }

    /** The width of a stream's terminal, or 0 if it has none that takes escape sequences. */
    private int width(SystemStream stream) {
      if (environment.getOrDefault("TERM", "").equals("dumb")) {
        return 0;
      }
      try {
        TerminalProvider provider = TerminalProvider.load("jni");
        if (!provider.isSystemStream(stream)) {
          return 0;
        }
        int width = provider.systemStreamWidth(stream);
        return width > 0 ? width : USUAL_WIDTH;
      } catch (IOException | LinkageError noNativeLibrary) {
        return 0;
      }
    }
  }
}
