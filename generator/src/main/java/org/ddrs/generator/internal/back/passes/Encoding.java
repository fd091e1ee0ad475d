package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * How the terms of a finite sort fit in a word. Either the sort's constructors are constants, which
 * are numbered; or it has one, whose arguments are such words side by side. A call that no rule
 * matches is a normal form too, but is called stuck and has no word.
 *
 * @param constructors the constants in the order of their numbers, or the one constructor
 * @param fields the encodings of that constructor's arguments
 * @param canBeStuck whether a term of the sort can be a stuck call, or hold one
 */
record Encoding(
    List<Operator> constructors, List<Encoding> fields, Type.Word word, boolean canBeStuck) {
  /** The encoding of each sort that has one. */
  static Map<Type, Encoding> all(Program program) {
    Set<Label> methods = program.byLabel().keySet();
    // An operator that a pattern looks for is meant as a constructor, though it has rules.
    Set<Type> matched =
        program.methods().stream()
            .flatMap(method -> method.statements(Block.Match.class))
            .flatMap(match -> match.arms().stream())
            .map(arm -> arm.label().type())
            .collect(Collectors.toSet());
    Map<Type, Encoding> found = new HashMap<>();
    Set<Sort> open = new HashSet<>();
    program.layouts().keySet().stream()
        .map(Operator::sort)
        .filter(sort -> sort.imported().isEmpty() && !sort.isBuiltIn())
        .forEach(open::add);
    // Each round finds the sorts that nest one level deeper.
    for (int round = 0, before = -1; round < Long.SIZE && found.size() > before; round++) {
      before = found.size();
      Map<Type, Encoding> known = Map.copyOf(found);
      for (Sort sort : open) {
        List<Operator> all = program.normalForms().constructors(sort);
        List<Operator> free =
            all.stream()
                .filter(
                    each ->
                        each.arity() == 0
                            || !methods.contains(Label.rules(each))
                            || matched.contains(new Type.OfConstructor(each)))
                .toList();
        of(free, free.size() < all.size(), known)
            .ifPresent(own -> found.putIfAbsent(new Type.OfSort(sort), own));
      }
    }
    return found;
  }

  private static Optional<Encoding> of(
      List<Operator> free, boolean hasOthers, Map<Type, Encoding> known) {
    if (!free.isEmpty() && free.stream().allMatch(each -> each.arity() == 0)) {
      int bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(free.size() - 1));
      return Optional.of(new Encoding(free, List.of(), new Type.Word(bits), hasOthers));
    } else if (free.size() != 1) {
      return Optional.empty();
    }
    List<Encoding> fields =
        free.get(0).parameters().stream()
            .flatMap(each -> Stream.ofNullable(known.get(Type.of(each))))
            .toList();
    int bits = fields.stream().mapToInt(field -> field.word.bits()).sum();
    boolean canBeStuck = hasOthers || fields.stream().anyMatch(Encoding::canBeStuck);
    return fields.size() == free.get(0).arity() && bits <= Long.SIZE
        ? Optional.of(new Encoding(free, fields, new Type.Word(bits), canBeStuck))
        : Optional.empty();
  }

  boolean isEnumeration() {
    return fields.isEmpty();
  }

  /** How many constants a term has. */
  int leaves() {
    return isEnumeration() ? 1 : fields.stream().mapToInt(Encoding::leaves).sum();
  }

  /** The word of a term, given the words of its arguments. */
  Value build(Operator constructor, List<Value> arguments) {
    return isEnumeration()
        ? new Value.Bits(constructors.indexOf(constructor), word)
        : Primitive.JOIN.of(word, arguments);
  }

  /** The word of an argument, given that of the term. */
  Value field(Value whole, int place) {
    int offset = fields.stream().skip(place + 1L).mapToInt(field -> field.word.bits()).sum();
    return Primitive.EXTRACT.of(fields.get(place).word, List.of(whole, new Value.Index(offset)));
  }
}
