package org.ddrs.generator.internal.back.ir;

import static java.util.Objects.requireNonNull;
import static org.ddrs.generator.internal.back.ir.Signatures.types;
import static org.ddrs.generator.internal.back.ir.Signatures.widened;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;

/**
 * Checks that a program is well formed: scopes, types, calls, jumps and layouts. Each visit checks
 * one statement or value, and gives the types that its own values or parts must have.
 */
public final class Verifier implements BlockVisitor<List<Type>>, Value.Visitor<List<Type>> {
  private static final Type INDEX = Type.Basic.INDEX;
  private static final Type ARRAY = Type.Basic.ARRAY;

  private final Program program;
  private final Map<Label, Method> methods;
  private final Method method;
  private final Set<Local> scope = new HashSet<>();
  private final Set<JoinPoint> joins = new HashSet<>();
  private final Set<JoinPoint> reached = new HashSet<>();

  /** The statements in which an undefined value is caught. */
  private final Set<Block> covered = Collections.newSetFromMap(new IdentityHashMap<>());

  private Verifier(Program program, Map<Label, Method> methods, Method method) {
    this.program = program;
    this.methods = methods;
    this.method = method;
  }

  /**
   * Checks a program.
   *
   * @throws IllegalStateException with the fault and the method, or if two methods have one label
   */
  public static void verify(Program program) {
    Map<Label, Method> methods = program.byLabel();
    for (Method method : program.methods()) {
      Verifier verifier = new Verifier(program, methods, method);
      verifier.check(method.parameters(), method.body());
      verifier.require(!Search.isNeededBy(method.body()), "a retry is outside every search");
      verifier.require(verifier.reached.equals(verifier.joins), "a join point has no jump");
    }
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(fault + ", in\n" + IrPrinter.print(method));
    }
  }

  private void check(List<Local> declared, Block block) {
    declared.forEach(local -> require(scope.add(local), "a local is declared inside its scope"));
    List<Type> expected = block.accept(this);
    check(block.values(), expected);
    require(
        method.label().isPiece()
            || covered.contains(block)
            || block.values().stream().noneMatch(Verifier::canBeUndefined),
        "an undefined value is not caught");
    List<Block> next = block.next();
    for (int i = 0; i < next.size(); i++) {
      if (i == 1 && block instanceof Block.Join join) {
        require(joins.add(join.point()), "a join point is declared twice");
      }
      require(
          !(next.get(i) instanceof Block.Loop || next.get(i) instanceof Cached),
          "a loop or a cache is not the whole body");
      check(block.declares(i), next.get(i));
    }
    declared.forEach(scope::remove);
  }

  private void check(List<Value> values, List<Type> expected) {
    require(values.size() == expected.size(), "the number of arguments is wrong");
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      Type wanted = expected.get(i);
      boolean areBooleans = wanted.is(LiteralType.BOOLEAN) && value.type().is(LiteralType.BOOLEAN);
      boolean isIndex =
          wanted == INDEX && value.type() instanceof Type.Word word && word.isNarrow();
      boolean isCell =
          value instanceof Value.Construct term
              && term.parts().stream().anyMatch(Primitive.HOLE::gives)
              && wanted.equals(new Type.OfConstructor(term.constructor()));
      require(
          areBooleans
              || isIndex
              || isCell
              || value.type().equals(wanted)
              || widened(value).equals(wanted),
          "a type is wrong");
      check(value.parts(), value.accept(this));
    }
  }

  private static boolean canBeUndefined(Value value) {
    return !Primitive.OR_FALSE.gives(value)
        && value.all().anyMatch(each -> each instanceof Operation own && own.isPartial());
  }

  @Override
  public List<Type> returns(Block.Return end) {
    return List.of(method.label().result());
  }

  @Override
  public List<Type> unreachable() {
    return List.of();
  }

  @Override
  public List<Type> missingCase(MissingCase end) {
    return end.function().isWide() && end.arguments().size() == 1
        ? List.of(ARRAY)
        : end.function().parameters().stream().map(Type::of).toList();
  }

  @Override
  public List<Type> attempt(Try attempt) {
    for (Block each : attempt.straight()) {
      // A jump back assigns the parameters one by one, and what follows a failure needs them all.
      if (Try.isStraight(each)
          || each instanceof Block.Return
          || (each instanceof Block.Continue && attempt.otherwise().isEmpty())) {
        covered.add(each);
      }
    }
    return List.of();
  }

  @Override
  public List<Type> rule(Block.Rule rule) {
    return List.of();
  }

  @Override
  public List<Type> let(Block.Let let) {
    return List.of(let.local().type());
  }

  @Override
  public List<Type> step(Block.Step step) {
    return List.of(Type.Basic.METER);
  }

  @Override
  public List<Type> tell(Tell tell) {
    Type text = tell.message().get(0).type();
    List<Type> types = new ArrayList<>(List.of(Type.Basic.METER, text, text));
    types.addAll(
        tell.operator().isWide() && tell.message().size() == 3
            ? List.of(ARRAY)
            : tell.operator().parameters().stream().map(Type::of).toList());
    return types;
  }

  @Override
  public List<Type> store(Block.Store store) {
    return List.of(ARRAY, store.value().type());
  }

  @Override
  public List<Type> match(Block.Match match) {
    Set<Type> seen = new HashSet<>();
    require(
        !match.arms().isEmpty() && !match.term().canFail(),
        "a match has no arm, or a subject that can fail");
    for (Arm<Local> arm : match.arms()) {
      require(
          arm.label().type() instanceof Type.OfConstructor known
              && program.layouts().containsKey(known.operator())
              && widened(arm.label()).equals(match.term().type())
              && seen.add(known),
          "an arm is not for another constructor of the sort");
    }
    return List.of(match.term().type());
  }

  @Override
  public List<Type> select(Block.Select select) {
    long last = Long.MIN_VALUE;
    for (Arm<Range> arm : select.arms()) {
      require(arm.label().low() > last && arm.label().size() > 0, "ranges do not ascend");
      last = arm.label().high();
    }
    return List.of(INDEX);
  }

  @Override
  public List<Type> test(Block.If test) {
    return List.of(Type.Basic.BOOLEAN);
  }

  @Override
  public List<Type> search(Search search) {
    Sort cursor = ((Type.OfSort) search.cursor().type()).sort();
    return cursor.isList()
        ? List.of(new Type.OfSort(cursor.lists()))
        : Collections.nCopies(2, search.cursor().type());
  }

  @Override
  public List<Type> retry() {
    return List.of();
  }

  @Override
  public List<Type> cached(Cached cached) {
    return cached.table().isPresent() ? List.of(ARRAY, INDEX) : List.of(INDEX);
  }

  @Override
  public List<Type> memoised(Memoised end) {
    require(
        end.call() instanceof Value.Call
            && end.memo().type() == Type.Basic.MEMO
            && end.arguments().stream().noneMatch(Value::canFail),
        "what is memoised is not a call on known arguments and a memo");
    return List.of(method.label().result());
  }

  @Override
  public List<Type> loop(Block.Loop loop) {
    for (Hole hole : loop.hole().stream().toList()) {
      require(
          program.layout(hole.constructor()) instanceof Layout.Fields fields
              && fields.holes().contains(hole.place()),
          "the layout has no such hole");
    }
    require(
        loop.first().stream()
            .allMatch(first -> loop.hole().isPresent() && method.parameters().contains(first)),
        "the first cell is not a parameter, or has no hole");
    return List.of();
  }

  @Override
  public List<Type> continues(Block.Continue jump) {
    require(method.body() instanceof Block.Loop, "there is no loop to continue");
    List<Type> expected = new ArrayList<>(types(method.parameters()));
    for (Value cell : jump.cell().stream().toList()) {
      require(method.hole().isPresent(), "the loop has no hole for a cell");
      Hole hole = method.hole().orElseThrow();
      boolean isNew =
          cell instanceof Value.Construct term
              && term.constructor().equals(hole.constructor())
              && Primitive.HOLE.gives(term.part(hole.place()));
      expected.add(0, isNew ? cell.type() : new Type.OfConstructor(hole.constructor()));
    }
    return expected;
  }

  @Override
  public List<Type> join(Block.Join join) {
    return List.of();
  }

  @Override
  public List<Type> jump(Block.Jump jump) {
    require(joins.contains(jump.point()), "a jump has no join point");
    reached.add(jump.point());
    return types(jump.point().captured());
  }

  @Override
  public List<Type> local(Local local) {
    require(scope.contains(local), "a local is out of scope");
    return List.of();
  }

  @Override
  public List<Type> index(Value.Index index) {
    return List.of();
  }

  @Override
  public List<Type> bits(Value.Bits word) {
    return List.of();
  }

  @Override
  public List<Type> literal(Value.Literal literal) {
    return List.of();
  }

  @Override
  public List<Type> field(Value.Field field) {
    return List.of(new Type.OfConstructor(field.constructor()));
  }

  @Override
  public List<Type> construct(Value.Construct term) {
    Layout layout = program.layouts().get(term.constructor());
    require(layout != null, "a term is built with no constructor at its root");
    return layout instanceof Layout.Array && term.parts().size() == 1
        ? List.of(ARRAY)
        : term.constructor().parameters().stream().map(Type::of).toList();
  }

  @Override
  public List<Type> call(Value.Call call) {
    require(methods.containsKey(call.method()), "a call has no method");
    return types(requireNonNull(methods.get(call.method())).parameters());
  }

  @Override
  public List<Type> computed(Value.Computed computed) {
    require(Signatures.fitsItsBits(computed), "a part is not a word, or the bits do not add up");
    return Signatures.operands(computed);
  }

  @Override
  public List<Type> ofRun(Value.OfRun run) {
    require(program.run(run.constructor()).isPresent(), "the layout is not a run");
    Type term = new Type.OfSort(run.constructor().sort());
    return switch (run.operation()) {
      case COUNT, BASE -> List.of(term);
      case DROP, PEEK -> List.of(new Type.OfConstructor(run.constructor()), INDEX);
      case EXTEND, BOX -> List.of(INDEX, term);
    };
  }

  @Override
  public List<Type> operation(Operation operation) {
    return Stream.concat(
            operation.operation().parameters().stream().map(Type::of),
            operation.meter().stream().map(meter -> Type.Basic.METER))
        .toList();
  }
}
