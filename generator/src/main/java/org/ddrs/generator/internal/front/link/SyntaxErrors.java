package org.ddrs.generator.internal.front.link;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Finds the errors in one source file after which javac may have dropped a declaration. */
record SyntaxErrors(CompilationUnitTree unit, SourcePositions positions) {
  private static final Pattern CODES =
      Pattern.compile(
          "compiler\\.err\\.(expected|illegal\\.(start|char)|premature|unclosed|record\\.header|class\\.method).*");

  /** The first that is not inside a block of code, with its place. */
  Optional<String> first(Stream<Diagnostic<? extends JavaFileObject>> errors) {
    return errors
        .filter(error -> unit.getSourceFile().equals(error.getSource()))
        .filter(error -> CODES.matcher(error.getCode()).matches())
        .filter(error -> error.getCode().endsWith("eof") || !isInBlock(error.getPosition()))
        .map(this::describe)
        .findFirst();
  }

  private String describe(Diagnostic<? extends JavaFileObject> error) {
    String cause = error.getMessage(Locale.ROOT).lines().findFirst().orElse("");
    return "%s:%s: %s".formatted(unit.getSourceFile().getName(), error.getLineNumber(), cause);
  }

  private boolean isInBlock(long position) {
    return Boolean.TRUE.equals(
        new TreeScanner<Boolean, @Nullable Void>() {
          @Override
          public Boolean visitBlock(BlockTree block, @Nullable Void none) {
            return positions.getStartPosition(unit, block) < position
                && position < positions.getEndPosition(unit, block);
          }

          @Override
          public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        }.scan(unit, null));
  }
}
