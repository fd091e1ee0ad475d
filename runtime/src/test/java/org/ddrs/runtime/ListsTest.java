package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Lists that share arrays, and ropes, against plain copies. Every earlier version must stay as it
 * was.
 */
class ListsTest {
  private static final OperatorSyntax NUMBER =
      new OperatorSyntax(
          "n",
          "T",
          List.of(new OperatorSyntax.LiteralSlot(LiteralType.INT, "int")),
          Syntax.call("n", 1));

  private static Node number(int value) {
    return new Call(NUMBER, new Object[] {value});
  }

  @Test
  void joinsAndSlicesChangeNoOtherList() {
    Random random = new Random(1);
    List<List<Integer>> lists = new ArrayList<>(List.of(List.of()));
    List<List<Integer>> copies = new ArrayList<>(List.of(List.of()));
    for (int step = 0; step < 3000; step++) {
      int chosen = random.nextInt(4) == 0 ? random.nextInt(lists.size()) : lists.size() - 1;
      int size = lists.get(chosen).size();
      int from = random.nextInt(8) == 0 ? random.nextInt(size / 4 + 1) : 0;
      int to = random.nextInt(8) == 0 ? size - random.nextInt(size / 4 + 1) : size;
      List<Integer> before = Collections.nCopies(random.nextInt(3), step);
      List<Integer> after = Collections.nCopies(random.nextInt(3), -step);
      lists.add(Lists.join(before, Lists.slice(lists.get(chosen), from, to), after));
      copies.add(
          Stream.of(before, copies.get(chosen).subList(from, to), after)
              .flatMap(List::stream)
              .toList());
    }

    assertThat(lists.equals(copies)).isTrue();
  }

  @Test
  void aRopeStaysSortedAndShallow() {
    Random random = new Random(2);
    List<Node> rope = Operands.of(number(0));
    List<Node> copy = new ArrayList<>(rope);
    for (int step = 1; step <= 6000; step++) {
      Node operand = number(step % 2000 < 1000 ? random.nextInt(500) : step);
      assertThat(Operands.contains(rope, operand))
          .isEqualTo(Collections.binarySearch(copy, operand, TermOrder::compare) >= 0);
      rope = Operands.insert(rope, operand);
      int found = Collections.binarySearch(copy, operand, TermOrder::compare);
      copy.add(found < 0 ? ~found : found, operand);
      if (random.nextInt(3) == 0) {
        int index = random.nextInt(copy.size());
        rope = Operands.without(rope, index);
        copy.remove(index);
      }
    }

    assertThat(rope.equals(copy)).isTrue();
    assertThat(Lists.slice(rope, 100, 3000).equals(copy.subList(100, 3000))).isTrue();
    assertThat(depth((Rope<?>) rope)).isLessThan(13);
    int start = Operands.start(rope, NUMBER, 250);
    assertThat(copy.subList(start, Operands.end(rope, start, NUMBER, 250)))
        .isNotEmpty()
        .hasSize(Collections.frequency(copy, number(250)))
        .containsOnly(number(250));
  }

  private static int depth(Rope<?> rope) {
    return rope.leaf != null ? 0 : 1 + Math.max(depth(rope.left), depth(rope.right));
  }

  @Test
  void partsComeBySizeAndEachOnce() {
    List<Node> operands = Operands.of(number(1));
    for (int value : new int[] {2, 1, 3}) {
      operands = Operands.insert(operands, number(value));
    }
    List<String> parts = new ArrayList<>();
    Parts.of(operands, 1).forEach(part -> parts.add(part.toString().replaceAll("\\D", "")));

    assertThat(parts)
        .containsExactly("1", "2", "3", "11", "12", "13", "23", "112", "113", "123", "1123");
  }
}
