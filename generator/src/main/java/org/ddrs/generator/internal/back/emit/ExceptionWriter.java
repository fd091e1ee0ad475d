package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.MissingCase;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.runtime.Externs;
import org.ddrs.runtime.MissingCaseException;
import org.ddrs.runtime.Undefined;

/** Writes the statements of one method that throw or catch. */
final class ExceptionWriter {
  private static final String SKIPPED = "The rule does not apply.";

  private final MethodBody body;
  private final ValueWriter values;
  private final JavaNames names;
  private final Target target;

  /** The locals that are declared before a try, and assigned in it. */
  private final Set<Local> unassigned = new HashSet<>();

  ExceptionWriter(MethodBody body, ValueWriter values, JavaNames names, Target target) {
    this.body = body;
    this.values = values;
    this.names = names;
    this.target = target;
  }

  /** Whether a local is declared already. It counts as assigned from now on. */
  boolean assigns(Local local) {
    return unassigned.remove(local);
  }

  void missingCase(MissingCase end) {
    List<CodeBlock> arguments =
        new ArrayList<>(
            List.of(
                CodeBlock.of(
                    "$T.SYNTAX.operator($L)", names.syntax(), names.ordinal(end.function()))));
    end.arguments().forEach(each -> arguments.add(values.write(each)));
    body.code.addStatement(
        "throw $T.of($L)",
        target.runtime(MissingCaseException.class),
        CodeBlock.join(arguments, ", "));
  }

  /** A checked exception of an extern is thrown on as it is, though no method declares it. */
  void callExtern(Runnable statement) {
    body.catching(
        ClassName.get(Throwable.class),
        statement,
        name ->
            body.code.addStatement("throw $T.rethrow($N)", target.runtime(Externs.class), name));
  }

  /** Writes the branch of an if whose condition is false where it is undefined. */
  void orFalse(Runnable statement) {
    body.catching(target.runtime(Undefined.class), statement, name -> body.comment(SKIPPED));
  }

  /**
   * A body that runs straight to its end goes in Java's try. Of any other only the statements that
   * need it do, so that the branches after them nest no deeper.
   *
   * @return the block that follows at the same depth
   */
  Optional<Block> attempt(Try attempt, MethodWriter writer) {
    List<Block> straight = attempt.straight();
    Block last = straight.get(straight.size() - 1);
    if (last instanceof Block.Return || last instanceof Block.Continue) {
      catching(attempt, straight, writer, otherwise -> body.comment(SKIPPED));
      return attempt.otherwise();
    }
    int[] risky =
        IntStream.range(0, straight.size() - 1)
            .filter(i -> Try.mayCatch(straight.get(i)))
            .toArray();
    int start = risky.length == 0 ? 0 : risky[0];
    int end = risky.length == 0 ? 0 : risky[risky.length - 1] + 1;
    straight.subList(0, start).forEach(each -> each.accept(writer));
    Set<Local> needed = straight.get(end).freeLocals();
    for (Block each : straight.subList(start, end)) {
      if (each instanceof Block.Let let && needed.contains(let.local())) {
        body.code.addStatement(
            "$T $N", names.of(let.local().type()), values.declare(let.local(), body.scope()));
        unassigned.add(let.local());
      }
    }
    catching(
        attempt,
        straight.subList(start, end),
        writer,
        otherwise -> values.keepingNames(() -> writer.write(Optional.of(otherwise))));
    return Optional.of(straight.get(end));
  }

  private void catching(
      Try attempt, List<Block> statements, MethodWriter writer, Consumer<Block> handler) {
    String rule = JavaText.string(CallTable.name(attempt.scheme()));
    body.catching(
        target.runtime(Undefined.class),
        () -> statements.forEach(each -> each.accept(writer)),
        name ->
            attempt
                .otherwise()
                .ifPresentOrElse(
                    handler, () -> body.code.addStatement("throw $N.inRule($L)", name, rule)));
  }
}
