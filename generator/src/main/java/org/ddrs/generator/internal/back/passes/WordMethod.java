package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/** Writes a copy of a method that takes and gives words in place of terms. */
final class WordMethod {
  private final Map<Type, Encoding> encodings;
  private final Map<Label, Label> copies;

  /** The word of each local. That of a refined one is the word that was matched. */
  private final Map<Value, Value> words = new HashMap<>();

  /** False once it has met something that has no word, such as a stuck call. */
  private boolean isPossible = true;

  private WordMethod(Map<Type, Encoding> encodings, Map<Label, Label> copies) {
    this.encodings = encodings;
    this.copies = copies;
  }

  /**
   * The copy, unless the method can build a term that has no word, or does more than match, compare
   * and call.
   *
   * @param copies the label of the copy of each method whose parameters and result have words
   */
  static Optional<Method> of(
      Method method, Map<Type, Encoding> encodings, Map<Label, Label> copies) {
    WordMethod copy = new WordMethod(encodings, copies);
    List<Local> parameters = method.parameters().stream().map(copy::declare).toList();
    Block body = copy.block(method.body(), Map.of());
    String comment = method.label().name() + ", on terms that are packed into words.";
    return Optional.of(
            new Method(requireNonNull(copies.get(method.label())), comment, parameters, body))
        .filter(own -> copy.isPossible);
  }

  private Local declare(Local local) {
    Encoding encoding = encodings.get(local.type());
    isPossible &= encoding != null;
    Local word = encoding == null ? local : new Local(local.name(), encoding.word());
    words.put(local, word);
    return word;
  }

  /** Takes the constants that earlier comparisons have ruled out for each term. */
  private Block block(Block block, Map<Value, Set<Operator>> excluded) {
    if (!isPossible || block instanceof Block.Unreachable) {
      return block;
    } else if (block instanceof Block.Return end) {
      return new Block.Return(value(end.value()));
    } else if (block instanceof Block.Rule rule) {
      // The variables only give names, and need not all have words.
      Block.Rule named = (Block.Rule) rule.substitute(this::value, next -> next);
      isPossible = true;
      return new Block.Rule(named.origin(), block(rule.rest(), excluded));
    } else if (block instanceof Block.Let let) {
      Value value = value(let.value());
      return new Block.Let(declare(let.local()), value, block(let.rest(), excluded));
    } else if (block instanceof Block.Match match && encodings.containsKey(match.term().type())) {
      return match(match, requireNonNull(encodings.get(match.term().type())), excluded);
    } else if (block instanceof Block.If test) {
      return test(test, excluded);
    }
    isPossible = false;
    return block;
  }

  private Block match(Block.Match match, Encoding encoding, Map<Value, Set<Operator>> excluded) {
    Value word = value(match.term());
    match.arms().forEach(arm -> words.put(arm.label(), word));
    List<Arm<Range>> arms = new ArrayList<>();
    List<Operator> constructors = encoding.constructors();
    int gaps = 0;
    for (int code = 0; code < constructors.size(); code++) {
      Optional<Arm<Local>> own = match.arm(constructors.get(code));
      int first = code;
      while (own.isEmpty()
          && code + 1 < constructors.size()
          && match.arm(constructors.get(code + 1)).isEmpty()) {
        code++;
      }
      Block body = own.map(Arm::body).or(match::otherwise).orElseGet(Block.Unreachable::new);
      // Each gap between the arms gets a copy of the default, so that must not branch again.
      isPossible &=
          own.isPresent() || gaps++ == 0 || body.all().allMatch(each -> each.next().size() < 2);
      arms.add(new Arm<>(new Range(first, code), block(body, excluded)));
    }
    return arms.size() == 1 ? arms.get(0).body() : new Block.Select(word, List.copyOf(arms));
  }

  /**
   * Drops a comparison with the last constant that is left. Its other branch is for stuck calls.
   */
  private Block test(Block.If test, Map<Value, Set<Operator>> excluded) {
    boolean isNegated = Primitive.NOT.gives(test.condition());
    Value comparison = isNegated ? test.condition().part(0) : test.condition();
    Block equal = isNegated ? test.fails() : test.holds();
    Map<Value, Set<Operator>> more = new HashMap<>(excluded);
    if (Primitive.EQUAL.gives(comparison)
        && comparison.part(0).isPath()
        && comparison.part(1) instanceof Value.Construct constant
        && constant.parts().isEmpty()
        && encodings.containsKey(constant.type())) {
      Set<Operator> out = new HashSet<>(excluded.getOrDefault(comparison.part(0), Set.of()));
      out.add(constant.constructor());
      if (out.containsAll(requireNonNull(encodings.get(constant.type())).constructors())) {
        return block(equal, excluded);
      }
      more.put(comparison.part(0), out);
    }
    return new Block.If(
        value(test.condition()),
        block(test.holds(), isNegated ? more : excluded),
        block(test.fails(), isNegated ? excluded : more));
  }

  private Value value(Value value) {
    if (value instanceof Local) {
      return words.getOrDefault(value, value);
    }
    List<Value> parts = value.parts().stream().map(this::value).toList();
    if (value instanceof Value.Field field && encoding(field.constructor()).isPresent()) {
      return encoding(field.constructor()).get().field(parts.get(0), field.place());
    } else if (value instanceof Value.Construct term && encoding(term.constructor()).isPresent()) {
      return encoding(term.constructor()).get().build(term.constructor(), parts);
    } else if (value instanceof Value.Call call && copies.containsKey(call.method())) {
      return new Value.Call(requireNonNull(copies.get(call.method())), parts);
    } else if (Primitive.EQUAL.gives(value)) {
      return Primitive.SAME.of(value.type(), parts);
    }
    isPossible &= Primitive.NOT.gives(value);
    return value.with(parts);
  }

  private Optional<Encoding> encoding(Operator constructor) {
    return Optional.ofNullable(encodings.get(new Type.OfSort(constructor.sort())))
        .filter(own -> own.constructors().contains(constructor));
  }
}
