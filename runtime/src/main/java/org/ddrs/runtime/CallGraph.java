package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The calls between the methods of a spec's rules. It turns a stack trace into the spec's own
 * names, so the rules need keep no record of where they are. Not for applications.
 */
public final class CallGraph {
  /** A message names at most this many operators, and as many calls. */
  private static final int SHOWN = 6;

  private final Class<?> normaliser;
  private final String[] table;

  /** A line of the table. */
  private record Call(String caller, String callee, String operator, String rules) {}

  /**
   * Takes the table that the generator has written, and reads it only when asked.
   *
   * @param normaliser the class that the rules are nested in
   * @param table in pieces, since a constant's length is limited. A line has four fields between
   *     tabs: a method, one that it calls, the operator whose rules make that call, and those
   *     rules. The second and the last may be empty. Helper methods are left out.
   */
  public CallGraph(Class<?> normaliser, String... table) {
    this.normaliser = normaliser;
    this.table = table.clone();
  }

  /**
   * Tells where the rules were when something was thrown.
   *
   * @param failure what was thrown
   * @return the names of the operators, innermost first, as far as the JVM has kept a trace
   */
  public List<String> operatorsAt(Throwable failure) {
    List<Call> calls = calls();
    return methods(failure, calls).stream().map(method -> operator(method, calls)).toList();
  }

  /** The part of the message after "overflowed a stack", which names the rules that recurse. */
  String recursion(StackOverflowError overflow) {
    List<Call> calls = calls();
    String entry = operator(publicMethod(), calls);
    Set<List<String>> cycle = cycle(methods(overflow, calls));
    Set<String> operators = new LinkedHashSet<>();
    Set<String> rules = new LinkedHashSet<>();
    for (Call call : calls) {
      if (cycle.contains(List.of(call.caller(), call.callee()))) {
        operators.add(call.operator());
        rules.add(call.rules());
      }
    }
    rules.remove("");
    String place = entry.isEmpty() || operators.contains(entry) ? "" : " in a call of " + entry;
    return operators.isEmpty()
        ? place
        : place
            + ": "
            + list(operators)
            + (operators.size() == 1 ? " keeps calling itself" : " keep calling each other")
            + (rules.isEmpty() ? "" : " by " + list(rules));
  }

  /**
   * The name of the public method that the application called, which is also that of its method in
   * the rules. It is found on this thread's stack, since the overflow's trace is truncated.
   */
  private String publicMethod() {
    for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
      if (frame.getClassName().equals(normaliser.getName())) {
        return frame.getMethodName();
      }
    }
    return "";
  }

  private static String operator(String method, List<Call> calls) {
    for (Call call : calls) {
      if (call.caller().equals(method)) {
        return call.operator();
      }
    }
    return "";
  }

  private List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    for (String line : String.join("", table).lines().toList()) {
      String[] fields = line.split("\t", -1);
      calls.add(new Call(fields[0], fields[1], fields[2], fields[3]));
    }
    return calls;
  }

  /** The methods of a trace that the table has, the innermost first. HotSpot keeps 1,024 frames. */
  private List<String> methods(Throwable failure, List<Call> calls) {
    Set<String> known = new HashSet<>();
    for (Call call : calls) {
      known.add(call.caller());
    }
    List<String> methods = new ArrayList<>();
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().startsWith(normaliser.getName() + "$")
          && known.contains(frame.getMethodName())) {
        methods.add(frame.getMethodName());
      }
    }
    return methods;
  }

  /**
   * The pairs of caller and callee in the outermost cycle of a trace. Frames further in are only
   * the work that happened to reach the end of the stack.
   */
  private static Set<List<String>> cycle(List<String> methods) {
    Set<List<String>> cycle = new HashSet<>();
    for (int outer = methods.size() - 1; outer > 0 && cycle.isEmpty(); outer--) {
      for (int frame = methods.indexOf(methods.get(outer)); frame < outer; frame++) {
        cycle.add(List.of(methods.get(frame + 1), methods.get(frame)));
      }
    }
    return cycle;
  }

  private static String list(Set<String> names) {
    List<String> shown = new ArrayList<>(names);
    if (shown.size() > SHOWN) {
      shown.subList(SHOWN - 1, shown.size()).clear();
      shown.add((names.size() - shown.size()) + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
