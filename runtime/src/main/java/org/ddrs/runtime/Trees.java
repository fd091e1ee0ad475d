package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Walks the application's own objects with no Java stack: to normalise a tree that is too deep for
 * generated code's recursion, and to find a null in one. Not for applications.
 */
public final class Trees {
  /** A longer path is shown by so many steps from each of its ends. */
  private static final int SHOWN_STEPS = 20;

  /** A record or a list, with its parts, of which those before the next one are done. */
  private static final class Frame {
    final Frame outer;
    final Object whole;

    /** Null for a list. */
    final OperatorSyntax operator;

    final Object[] parts;
    int next;
    boolean isChanged;

    Frame(Frame outer, Object whole, UsedTerms terms) {
      this.outer = outer;
      this.whole = whole;
      this.operator =
          whole instanceof List<?> && !terms.knows(whole) ? null : terms.operator(whole);
      this.parts =
          operator == null ? ((List<?>) whole).toArray() : terms.arguments(operator.ordinal, whole);
    }

    /** Whether the next part, which is not null, is a term or a list. */
    boolean goesOn(UsedTerms terms) {
      return operator == null
          ? parts[next] instanceof List<?> || terms.knows(parts[next])
          : operator.isTerm[next];
    }

    String step() {
      return operator == null
          ? Message.of("[", next, "]")
          : ".".concat(whole.getClass().getRecordComponents()[next].getName());
    }
  }

  private Trees() {}

  /**
   * Normalises from the leaves up.
   *
   * @param tree a term or a list
   * @param name what a message calls it
   * @param terms takes terms apart
   * @param rules applies an operator to normal forms
   * @return the normal form, in which each subtree that no rule changes is the same object
   */
  public static Object normalise(Object tree, String name, UsedTerms terms, Syntax.Algebra rules) {
    return DeepStack.withRoom(
        new Supplier<Object>() {
          @Override
          public Object get() {
            return walk(tree, name, terms, rules);
          }
        });
  }

  /**
   * Finds the cause of an exception.
   *
   * @param thrown what normalising a tree has thrown
   * @param tree a term or a list
   * @param name what a message calls it
   * @param terms takes terms apart
   * @return an exception with the path to the first null in the tree; or if it has none, the given
   *     one
   */
  public static NullPointerException explain(
      NullPointerException thrown, Object tree, String name, UsedTerms terms) {
    Map<Object, Object> seen = new IdentityHashMap<>();
    for (Frame frame = new Frame(null, tree, terms); frame != null; ) {
      if (frame.next == frame.parts.length) {
        frame = frame.outer;
      } else if (frame.parts[frame.next] == null) {
        return refusal(frame, name);
      } else if (frame.goesOn(terms) && seen.put(frame.parts[frame.next], tree) == null) {
        frame = new Frame(frame, frame.parts[frame.next], terms);
      } else {
        frame.next++;
      }
    }
    return thrown;
  }

  private static Object walk(Object tree, String name, UsedTerms terms, Syntax.Algebra rules) {
    Frame frame = new Frame(null, tree, terms);
    while (true) {
      if (frame.next == frame.parts.length) {
        Object result = finish(frame, terms, rules);
        frame = frame.outer;
        if (frame == null) {
          return result;
        }
        frame.isChanged |= result != frame.parts[frame.next];
        frame.parts[frame.next++] = result;
      } else if (frame.parts[frame.next] == null) {
        throw refusal(frame, name);
      } else if (frame.goesOn(terms)) {
        frame = new Frame(frame, frame.parts[frame.next], terms);
      } else {
        frame.next++;
      }
    }
  }

  private static Object finish(Frame frame, UsedTerms terms, Syntax.Algebra rules) {
    if (frame.operator == null) {
      return frame.isChanged ? Lists.of(frame.parts) : frame.whole;
    }
    Object result = rules.apply(frame.operator.ordinal, frame.parts);
    boolean isCopy = !frame.isChanged && terms.operator(result).ordinal == frame.operator.ordinal;
    Object[] parts = isCopy ? terms.arguments(frame.operator.ordinal, result) : null;
    for (int i = 0; isCopy && i < parts.length; i++) {
      isCopy = isSame(parts[i], frame.parts[i], terms);
    }
    return isCopy ? frame.whole : result;
  }

  /** A record may copy a list that it is given, but no term. */
  private static boolean isSame(Object one, Object other, UsedTerms terms) {
    if (one == other || terms.knows(one)) {
      return one == other;
    }
    if (!(one instanceof List<?> list && other instanceof List<?> twin)) {
      return one.equals(other);
    }
    Iterator<?> twins = twin.iterator();
    boolean isSame = list.size() == twin.size();
    for (Iterator<?> own = list.iterator(); isSame && own.hasNext(); ) {
      isSame = isSame(own.next(), twins.next(), terms);
    }
    return isSame;
  }

  private static NullPointerException refusal(Frame innermost, String name) {
    List<Frame> path = new ArrayList<>();
    for (Frame frame = innermost; frame != null; frame = frame.outer) {
      path.add(frame);
    }
    StringBuilder text = new StringBuilder(name);
    for (int i = path.size() - 1; i >= 0; i--) {
      if (i < SHOWN_STEPS || i >= path.size() - SHOWN_STEPS) {
        text.append(path.get(i).step());
      } else if (i == SHOWN_STEPS) {
        text.append(" (").append(path.size() - 2 * SHOWN_STEPS).append(" more steps) ");
      }
    }
    return new NullPointerException(text.append(" is null").toString());
  }
}
