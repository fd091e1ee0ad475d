package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Limits;

/**
 * One way through the {@code if}s of a right side. Each becomes a rule of its own, so no {@link
 * Term} has an {@code if}: {@code l = if c then a else b} is {@code l = a} under {@code c}, and
 * then {@code l = b} under {@link Condition.Not} of it. The branches exclude each other.
 *
 * @param conditions those that choose this branch, from left to right
 * @param right has no {@code if}
 */
public record Branch(List<Condition<Template>> conditions, Template right) {
  /**
   * The branches of a right side, each {@code then} before its {@code else}.
   *
   * @throws Fault if they are more than {@link Limits#BRANCHES}
   */
  static List<Branch> of(Template right) {
    return right.parts(Template.If.class).isEmpty()
        ? List.of(new Branch(List.of(), right))
        : split(right);
  }

  /** The same branch, reached only under some earlier conditions. */
  Branch after(List<Condition<Template>> earlier) {
    return new Branch(Stream.concat(earlier.stream(), conditions.stream()).toList(), right);
  }

  private static List<Branch> split(Template right) {
    List<Branch> branches = new ArrayList<>();
    if (right instanceof Template.If choice) {
      List<Condition<Template>> fails = List.of(new Condition.Not<>(choice.conditions()));
      split(choice.then()).forEach(each -> branches.add(each.after(choice.conditions())));
      split(choice.otherwise()).forEach(each -> branches.add(each.after(fails)));
      check(branches.size(), right);
      return branches;
    }
    List<List<Branch>> combinations = List.of(List.of());
    for (Template child : right.children()) {
      List<Branch> ways = split(child);
      check((long) combinations.size() * ways.size(), right);
      combinations =
          combinations.stream()
              .flatMap(
                  front ->
                      ways.stream()
                          .map(way -> Stream.concat(front.stream(), Stream.of(way)).toList()))
              .toList();
    }
    for (List<Branch> parts : combinations) {
      Iterator<Branch> next = parts.iterator();
      branches.add(
          new Branch(
              parts.stream().flatMap(part -> part.conditions.stream()).toList(),
              right.map(child -> next.next().right)));
    }
    return branches;
  }

  private static void check(long count, Template right) {
    Limits.check(
        count,
        Limits.BRANCHES,
        right.span(),
        "the ifs here can go more than %s ways; move some of them into a fun");
  }
}
