package org.ddrs.generator.internal.back.passes;

import java.util.List;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.BlockVisitor;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Memoised;
import org.ddrs.generator.internal.back.ir.MissingCase;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Tell;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * An upper bound on the bytecode of a piece of code, and how deeply its source nests. The figures
 * allow for wide loads and stores, and for either rendering of a branch.
 */
record Size(int bytes, int depth) {
  private static final int LOAD = 4;
  private static final int INVOKE = 3;
  private static final int ALLOCATE = 7;
  private static final int STATEMENT = 2 * LOAD;
  private static final int BRANCH = 48;
  private static final int ARM = 24;

  /** Storing an element with its boxing, or loading it with its cast. */
  private static final int ELEMENT = 10;

  private static final int LITERAL = 12;

  /** A call, and the jumps that make a value of a comparison. */
  private static final int OPERATION = 12;

  /** A jump may pass each argument through a temporary. */
  private static final int MOVE = 12;

  private static final OwnBytes OWN = new OwnBytes();

  static Size of(Value value) {
    int bytes = value.accept(OWN);
    int depth = 0;
    for (Value part : value.parts()) {
      Size size = of(part);
      bytes += size.bytes;
      depth = Math.max(depth, size.depth);
    }
    return new Size(bytes, depth + 1);
  }

  static Size of(Block block) {
    int bytes = block.accept(OWN);
    for (Value value : block.values()) {
      bytes += of(value).bytes;
    }
    List<Block> next = block.next();
    boolean branches = next.size() > 1 || block instanceof Block.Match || block instanceof Try;
    int depth = 0;
    for (int i = 0; i < next.size(); i++) {
      Size size = of(next.get(i));
      // What follows a failed test is written after it, not inside it.
      boolean nests = branches && !(block instanceof Block.If && i == 1);
      bytes += size.bytes;
      depth = Math.max(depth, size.depth + (nests ? 1 : 0));
    }
    return new Size(bytes, depth);
  }

  boolean fits(Size limit) {
    return bytes <= limit.bytes && depth <= limit.depth;
  }

  /** The bytes of a statement or value, without those of its values, parts and next blocks. */
  private static final class OwnBytes implements BlockVisitor<Integer>, Value.Visitor<Integer> {
    /** The subject of a match or a select is computed anew for each test. */
    private static int branch(Value subject, int arms) {
      return BRANCH + arms * (ARM + Math.max(0, of(subject).bytes - LOAD - INVOKE));
    }

    @Override
    public Integer returns(Block.Return end) {
      return STATEMENT;
    }

    @Override
    public Integer unreachable() {
      return STATEMENT;
    }

    @Override
    public Integer missingCase(MissingCase end) {
      return BRANCH + ELEMENT * end.arguments().size();
    }

    @Override
    public Integer attempt(Try attempt) {
      return ARM;
    }

    @Override
    public Integer rule(Block.Rule rule) {
      return STATEMENT;
    }

    @Override
    public Integer let(Block.Let let) {
      return STATEMENT;
    }

    @Override
    public Integer step(Block.Step step) {
      return STATEMENT;
    }

    @Override
    public Integer tell(Tell tell) {
      return BRANCH + ELEMENT * tell.message().size();
    }

    @Override
    public Integer store(Block.Store store) {
      return STATEMENT;
    }

    @Override
    public Integer match(Block.Match match) {
      return branch(match.term(), match.next().size());
    }

    @Override
    public Integer select(Block.Select select) {
      return branch(select.index(), select.arms().size());
    }

    @Override
    public Integer test(Block.If test) {
      return ARM;
    }

    @Override
    public Integer search(Search search) {
      return BRANCH;
    }

    @Override
    public Integer retry() {
      return STATEMENT;
    }

    @Override
    public Integer cached(Cached cached) {
      return BRANCH;
    }

    @Override
    public Integer memoised(Memoised end) {
      return 2 * BRANCH + (ELEMENT + 2 * LOAD) * end.arguments().size();
    }

    @Override
    public Integer loop(Block.Loop loop) {
      return STATEMENT;
    }

    @Override
    public Integer continues(Block.Continue jump) {
      return STATEMENT + MOVE * jump.arguments().size() + (jump.cell().isPresent() ? BRANCH : 0);
    }

    @Override
    public Integer join(Block.Join join) {
      return 0;
    }

    @Override
    public Integer jump(Block.Jump jump) {
      return STATEMENT + LOAD * jump.point().captured().size();
    }

    @Override
    public Integer local(Local local) {
      return LOAD;
    }

    @Override
    public Integer index(Value.Index index) {
      return LOAD;
    }

    @Override
    public Integer bits(Value.Bits word) {
      return LOAD;
    }

    @Override
    public Integer literal(Value.Literal literal) {
      return LITERAL;
    }

    @Override
    public Integer field(Value.Field field) {
      return INVOKE + (field.constructor().isWide() ? ELEMENT : 0);
    }

    @Override
    public Integer construct(Value.Construct term) {
      return ALLOCATE;
    }

    @Override
    public Integer call(Value.Call call) {
      return LOAD;
    }

    @Override
    public Integer computed(Value.Computed computed) {
      return switch (computed.primitive()) {
        case ADD,
            SUBTRACT,
            MULTIPLY,
            DIVIDE,
            REMAINDER,
            MIN,
            METERED_EQUAL,
            SIZED_EQUAL,
            HOLE,
            UNUSED,
            CAST,
            CODE ->
            INVOKE;
        case NOT, EQUAL, SAME -> computed.type() == Type.Basic.BOOLEAN ? INVOKE : OPERATION;
        case SAME_ROOT, OR_BLANK -> OPERATION + 2 * INVOKE;
        case JOIN, NOT_NEGATIVE -> STATEMENT + (LOAD + 1) * computed.parts().size();
        case OR_FALSE, NUMBER, EXTRACT, NEW_MEMO -> STATEMENT;
        case ARRAY, CONCATENATE, BLANK, ORDINAL -> ELEMENT * (1 + computed.parts().size());
        case ELEMENT -> ELEMENT - LOAD;
      };
    }

    @Override
    public Integer operation(Operation operation) {
      return OPERATION
          + (operation.isAccess() ? ELEMENT * operation.parts().size() : 0)
          + (operation.meter().isPresent() ? ALLOCATE * operation.parts().size() : 0);
    }

    @Override
    public Integer ofRun(Value.OfRun run) {
      return INVOKE;
    }
  }
}
