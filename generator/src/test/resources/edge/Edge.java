package edge;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import p.intdub.IntDub;
import p.intdub.IntDubArithmetic;
import p.intdub.Num;
import p.leaves.Expr;
import p.leaves.Leaves;
import p.leaves.Real;
import p.lists.Bool;
import p.lists.Lists;
import p.lists.Seq;
import p.plain.Plain;
import p.runtime.AppliedRule;
import p.runtime.DeepStack;
import p.runtime.Meter;
import p.runtime.RuleListener;

/**
 * Makes a first call at the very end of the stack, and again one frame up until it does not
 * overflow. It uses no lambda and no + on strings, since those would prepare the JDK for the call.
 */
public final class Edge implements Supplier<Object>, RuleListener {
  private static final BigInteger[] NUMBER = new BigInteger[1];

  private final String entry;
  private final boolean needsRoom;
  private Object made;
  private Object twin;

  /** How many more frames to go up before the first call. */
  private int margin;

  private Edge(String entry, int margin) {
    this.margin = margin;
    this.needsRoom = entry.endsWith("-with-room");
    this.entry = entry.replace("-with-room", "");
  }

  public static void main(String[] entries) throws Exception {
    for (String entry : entries) {
      System.out.println(run(entry, Integer.getInteger("margin", 0)));
    }
  }

  /** Gives the outcome at the edge, and that of a later call. */
  public static String run(String entry, int margin) throws Exception {
    Edge edge = new Edge(entry, margin);
    edge.makeArguments();
    String first;
    try {
      first = String.valueOf(edge.down());
    } catch (Error e) {
      first = e.toString();
    }
    return first.concat(" | ").concat(String.valueOf(edge.attempt()));
  }

  private Object down() throws Exception {
    try {
      return down();
    } catch (StackOverflowError e) {
      if (margin-- > 0) {
        throw e;
      }
      // With this, the call comes at the first depth at which it stays on this thread.
      if (needsRoom && DeepStack.withRoom(this) != Thread.currentThread()) {
        throw e;
      }
      return attempt();
    }
  }

  @Override
  public Object get() {
    return Thread.currentThread();
  }

  @Override
  public void applied(AppliedRule rule) {
    twin = rule.call();
  }

  private Object attempt() throws Exception {
    try {
      return call();
    } catch (RuntimeException e) {
      return e.getMessage();
    }
  }

  private static Seq list(int length, Seq end) {
    Seq list = end;
    for (int i = 0; i < length; i++) {
      list = Lists.cons(Lists.succ(Lists.zero()), list);
    }
    return list;
  }

  private void makeArguments() {
    switch (entry) {
      case "print", "write" ->
          made = Lists.text("\0\u4e2d\ud83d\ude00", Lists.mark(-3, Lists.nil()));
      case "print-large" -> made = Lists.large(BigInteger.ONE.shiftLeft(40_000), Lists.nil());
      case "equals", "hash", "same" -> {
        made = list(9000, Lists.small(7, Lists.nil()));
        twin = list(9000, Lists.small(7, Lists.nil()));
      }
      case "rules" -> made = list(3, Lists.nil());
      case "deep" -> made = list(20_001, Lists.nil());
      case "print-double" -> made = Leaves.plus(Leaves.real(-1e-300), Leaves.letter('\u4e2d'));
      case "print-overload", "order" -> {
        made = Leaves.decimal(new BigDecimal(BigInteger.TEN, 1));
        twin = Leaves.decimal(new BigDecimal(BigInteger.ONE, 0));
      }
      case "give-char", "listen" -> made = Leaves.plus(Leaves.number(1), Leaves.number(2));
      case "endless" -> made = Lists.yes();
      case "parse", "misspelt", "ill-sorted", "stray", "escape", "index", "of" -> {
        made = Lists.nil();
      }
      case "value", "compare" -> made = IntDub.append(IntDub.digit(4), 2);
      case "print-lazy", "open-lazy" -> made = IntDub.of(BigInteger.ONE.shiftLeft(40_000));
      case "value-large", "times-large" -> {
        Num number = IntDub.digit(1);
        for (int i = 0; i < 10_000; i++) {
          number = IntDub.append(number, 0);
        }
        made = number;
      }
      // These name a class of the runtime themselves, so no generated code can open its jar first.
      case "meter", "meter-negative", "limit" -> made = DeepStack.class;
      case "of-large" -> NUMBER[0] = BigInteger.ONE.shiftLeft(40_000);
      default -> made = null;
    }
    for (int i = 0; needsRoom && i < 3000; i++) {
      DeepStack.withRoom(this);
    }
  }

  private Object call() throws Exception {
    return switch (entry) {
      case "first" -> Lists.even(Lists.nil());
      case "closed" -> Lists.lengthy();
      case "rules", "deep" -> Lists.even((Seq) made);
      case "endless" -> Lists.spin((Bool) made);
      case "parse", "first-parse" -> Lists.parse("even(fill(3))");
      case "plain-parse" -> Plain.parse("twin(leaf)").toString();
      case "bracket-parse" -> Plain.parse("twin((leaf))").toString();
      case "misspelt" -> Lists.parse("evem(nil)");
      case "ill-sorted" -> Lists.parse("even(yes)");
      case "stray" -> Lists.parse("even(\u0001");
      case "escape" -> Lists.parse("even(text(\"\\u0041\", nil))").toString();
      case "index" -> Lists.mark(13, (Seq) made);
      case "print" -> made.toString().length();
      case "print-large" -> made.toString().length();
      case "write" -> {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ((Seq) made).writeTo(out);
        yield out.size();
      }
      case "equals" -> made.equals(twin);
      case "hash" -> made.hashCode() == twin.hashCode();
      case "same" -> Lists.same((Seq) made, (Seq) twin);
      case "of" -> Lists.of(2);
      case "of-negative" -> Lists.of(-1);
      case "of-tally" -> Lists.of(1L << 40);
      case "of-large" -> IntDub.of(NUMBER[0]).toBigInteger().equals(NUMBER[0]);
      case "value" -> ((Num) made).toBigInteger().intValue();
      case "value-large" -> ((Num) made).toBigInteger().bitLength();
      case "print-lazy" -> made.toString().substring(0, 3);
      case "open-lazy" -> ((p.intdub.Append) made).front().getClass().getSimpleName();
      case "compare" -> ((Num) made).compareTo(IntDub.digit(9));
      case "arithmetic" -> IntDubArithmetic.negate(IntDubArithmetic.digit(3));
      case "arithmetic-parse" -> IntDubArithmetic.parse("2 * 3");
      case "times-large" ->
          IntDubArithmetic.times((Num) made, (Num) made).toBigInteger().bitLength();
      case "print-double" -> made.toString().length();
      case "print-overload" -> Leaves.alike((Real) made, (Real) twin).toString();
      case "order" -> Leaves.order((Real) made, (Real) twin);
      case "give-char" -> (int) Leaves.first((Expr) made, 'x');
      case "decimal-parse" -> Leaves.parse("alike(-1.5e-3, 2)").toString();
      case "double-parse" -> Leaves.parse("1.7976931348623157e308 + 'a' + 5e-324").toString();
      case "listen" -> listen();
      case "meter" -> new Meter(5).steps();
      case "meter-negative" -> new Meter(-5);
      case "limit" -> limited();
      default -> throw new AssertionError(entry);
    };
  }

  /** The test removes the listener for code that is not traced. */
  private Object listen() {
    Leaves.first((Expr) made, 'x', this);
    return String.valueOf(twin);
  }

  /** The test replaces this body for code that is metered. */
  private static Object limited() {
    return "not metered";
  }
}
