package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Hole;
import org.ddrs.generator.internal.back.ir.JoinPoint;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.ir.Verifier;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That the verifier rejects each kind of damage to a well-formed program. */
class VerifierTest {
  private Program program;
  private Method method;
  private Local parameter;
  private Operator next;
  private Block end;

  @BeforeEach
  void lower(@TempDir Path folder) throws Exception {
    String rules = "op f(x: T): T\nrules\nf(S(x)) = x\nf(0) = 0";
    program = Lowered.of(Fixtures.read(folder, Fixtures.NATURALS + rules), false, List.of());
    method = program.methods().get(0);
    parameter = method.parameters().get(0);
    next = program.layouts().keySet().stream().filter(each -> each.arity() == 1).findAny().get();
    end = new Block.Return(parameter);
    Verifier.verify(program.with(List.of(method.with(end))));
  }

  private void rejects(Block body, String fault) {
    assertThatThrownBy(() -> Verifier.verify(program.with(List.of(method.with(body)))))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith(fault + ", in\nf(x):\n");
  }

  private void rejects(Value result, String fault) {
    rejects(new Block.Return(result), fault);
  }

  @Test
  void scopes() {
    Local other = new Local("y", parameter.type());
    Value equal = Primitive.EQUAL.of(Type.Basic.BOOLEAN, List.of(parameter, parameter));
    rejects(other, "a local is out of scope");
    rejects(new Block.Let(other, other, end), "a local is out of scope");
    rejects(
        new Block.If(equal, new Block.Let(other, parameter, end), new Block.Return(other)),
        "a local is out of scope");
    rejects(new Block.Let(parameter, parameter, end), "a local is declared inside its scope");
  }

  @Test
  void types() {
    rejects(new Value.Index(0), "a type is wrong");
    rejects(new Value.Field(parameter, next, 0), "a type is wrong");
    rejects(new Value.Construct(next, List.of(new Value.Index(0))), "a type is wrong");
    rejects(new Block.If(parameter, end, end), "a type is wrong");
    rejects(new Block.Step(parameter, 1, end), "a type is wrong");
    rejects(new Value.Call(method.label(), List.of()), "the number of arguments is wrong");
    rejects(new Value.Call(Label.rules(next), List.of(parameter)), "a call has no method");
  }

  @Test
  void branches() {
    Arm<Local> arm = new Arm<>(Local.refined(next), end);
    Value call = new Value.Call(method.label(), List.of(parameter));
    rejects(
        new Block.Match(parameter, List.of(arm, arm), Optional.empty()),
        "an arm is not for another constructor of the sort");
    rejects(
        new Block.Match(call, List.of(arm), Optional.empty()),
        "a match has no arm, or a subject that can fail");
    rejects(
        new Block.Select(
            new Value.Index(0), List.of(new Arm<>(Range.of(1), end), new Arm<>(Range.of(0), end))),
        "ranges do not ascend");
  }

  @Test
  void jumps() {
    Block again = new Block.Continue(Optional.empty(), List.of(parameter));
    JoinPoint point = new JoinPoint(1, List.of());
    Block jump = new Block.Jump(point);
    rejects(again, "there is no loop to continue");
    rejects(
        new Cached(new Value.Index(0), 1, new Block.Loop(Optional.empty(), again)),
        "a loop or a cache is not the whole body");
    rejects(jump, "a jump has no join point");
    rejects(new Block.Join(point, jump, jump), "a jump has no join point");
    rejects(new Block.Join(point, end, end), "a join point has no jump");
  }

  @Test
  void layouts() {
    rejects(RunOperation.BASE.of(next, parameter), "the layout is not a run");
    rejects(new Block.Loop(Optional.of(new Hole(next, 0)), end), "the layout has no such hole");
    rejects(
        new Block.Loop(Optional.empty(), Optional.of(parameter), end),
        "the first cell is not a parameter, or has no hole");
    rejects(
        new Block.Loop(
            Optional.empty(), new Block.Continue(Optional.of(parameter), List.of(parameter))),
        "the loop has no hole for a cell");
    rejects(
        new Value.Construct(method.label().operator(), List.of(parameter)),
        "a term is built with no constructor at its root");
  }
}
