package org.ddrs.generator;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.runtime.DeepStack;

/** A fault in the input or the surroundings. The message is complete and ready to show to users. */
public final class DdrsException extends Exception {
  private static final long serialVersionUID = 1;

  private DdrsException(String message) {
    super(message);
  }

  static DdrsException of(String cause) {
    return new DdrsException("error: " + cause);
  }

  static DdrsException of(List<Diagnostic> faults) {
    return ofRendered(
        faults.stream().map(fault -> fault.render(Diagnostic.Severity.ERROR)).toList());
  }

  static DdrsException of(RewriteSystem.Query term, String cause) {
    return of(List.of(new Diagnostic(term.source().whole(), cause)));
  }

  static DdrsException ofRendered(List<String> diagnostics) {
    return new DdrsException(String.join("\n", diagnostics));
  }

  static DdrsException of(IOException failure) {
    if (!(failure instanceof FileSystemException file)) {
      return of(String.valueOf(failure.getMessage()));
    }
    String reason = file.getReason();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file" + Objects.requireNonNullElse(reason, ""); // It may suggest one.
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException && reason == null) {
      reason = "is in the way, and is not a folder";
    } else if (failure instanceof FileSystemLoopException) {
      reason = "is a link to a folder that it lies in";
    } else if (failure instanceof NotDirectoryException) {
      reason = "is not a folder";
    }
    return new DdrsException(
        file.getFile() + ": error: " + Objects.requireNonNullElse(reason, "cannot be used"));
  }

  static DdrsException of(InvalidPathException failure) {
    return of(
        "cannot use the path '" + failure.getInput() + "'; if it is not ASCII, set a UTF-8 locale");
  }

  /**
   * Refuses a relative path if Java could not decode the working folder's name, and would miss it.
   */
  static void throwIfUnresolvable(Path path) throws DdrsException {
    if (!path.isAbsolute()
        && System.getProperty("user.dir").indexOf(0xfffd) >= 0
        && !System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8")) {
      throw of(
          "the path of this folder is not ASCII, and Java cannot decode it in this locale; set LC_ALL=C.UTF-8");
    }
  }

  /** Runs stages on a deep stack, and turns a {@link Fault} that ends them into this exception. */
  static <T> T guard(Supplier<T> stages) throws DdrsException {
    try {
      return DeepStack.retry(stages);
    } catch (Fault fault) {
      Diagnostics diagnostics = new Diagnostics();
      fault.reportTo(diagnostics);
      throw of(diagnostics.inOrder());
    }
  }

  static void throwIfAny(Diagnostics diagnostics) throws DdrsException {
    if (diagnostics.reports() > 0) {
      DdrsException faults = of(diagnostics.inOrder());
      throw diagnostics.isFull()
          ? new DdrsException(
              faults.getMessage() + "\nnote: stopped after " + Limits.FAULTS + " faults")
          : faults;
    }
  }
}
