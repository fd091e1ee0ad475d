package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Computes on words in place of the terms of finite sorts, such as octets of bits. Each operator
 * that stays within such sorts gets a copy for words. Its own method converts and calls that copy,
 * if the rules do enough work to pay for the conversion.
 *
 * <pre>
 * add(a, b):    becomes    add(a, b):
 *   ...                      return unpackOctet(addPacked(packOctet(a), packOctet(b)))
 * </pre>
 *
 * <p>This is sound because each term has one word, and a copy is made only of rules that never get
 * stuck on such terms. Where an argument can hold a stuck call, the method tests for that and keeps
 * its rules for that case. So a partial operator elsewhere in the spec costs one test.
 */
final class WordPacking {
  /** Words may take two of a method's parameter slots each. */
  private static final int MOST_PARAMETERS = 100;

  /** Converting so many constants takes about as long as one call. */
  private static final int LEAVES_FOR_A_CALL = 2;

  /** Work beyond this many calls, and any recursion, counts as this. */
  private static final int MOST_WORK = 10_000;

  private final Map<Type, Encoding> encodings;
  private final Worklist worklist;
  private final WordConversions conversions;
  private final Map<Label, Label> labels = new HashMap<>();
  private final Map<Label, Method> copies = new LinkedHashMap<>();
  private final CallGraph graph;
  private final Map<Label, Integer> work = new HashMap<>();
  private final Set<Label> called = new HashSet<>();

  private WordPacking(Program program) {
    this.encodings = Encoding.all(program);
    this.worklist = new Worklist(program);
    this.conversions = new WordConversions(worklist);
    List<Method> finite = program.methods().stream().filter(this::isFinite).toList();
    for (Method method : finite) {
      Label own = method.label();
      labels.put(
          own,
          new Label(
              Label.Role.SPECIALISATION,
              own.operator(),
              worklist.name(own.name() + "Packed"),
              encoding(own.result()).word()));
    }
    finite.forEach(
        each ->
            WordMethod.of(each, encodings, labels)
                .ifPresent(copy -> copies.put(copy.label(), copy)));
    this.graph = new CallGraph(copies.values());
    graph
        .reaching(labels.values().stream().filter(each -> !copies.containsKey(each)).toList())
        .forEach(copies::remove);
    graph.calleesFirst().stream()
        .filter(copies::containsKey)
        .forEach(each -> work.put(each, work(requireNonNull(copies.get(each)).body())));
  }

  static Program pack(Program program) {
    WordPacking pass = new WordPacking(program);
    Program converting = pass.worklist.changeOld(pass::convert);
    Set<Label> needed = pass.graph.reachedFrom(pass.called);
    Stream<Method> copies =
        pass.copies.values().stream().filter(each -> needed.contains(each.label()));
    return converting
        .with(Stream.concat(converting.methods().stream(), copies).toList())
        .withLayouts(pass.conversions.layouts());
  }

  private boolean isFinite(Method method) {
    return method.label().role() == Label.Role.RULES
        && !Memoisation.isAsked(method)
        && method.parameters().size() <= MOST_PARAMETERS
        && encodings.containsKey(method.label().result())
        && method.parameters().stream().map(Local::type).allMatch(encodings::containsKey);
  }

  private Encoding encoding(Type type) {
    return requireNonNull(encodings.get(type));
  }

  /** The calls on the longest way through a block. A callee with no figure yet is recursive. */
  private int work(Block block) {
    long own =
        CallGraph.calls(block.values().stream().flatMap(Value::all))
            .mapToLong(call -> 1 + work.getOrDefault(call.method(), MOST_WORK))
            .sum();
    return (int)
        Math.min(MOST_WORK, own + block.next().stream().mapToInt(this::work).max().orElse(0));
  }

  private boolean pays(Method method, Label copy) {
    int leaves =
        Stream.concat(
                method.parameters().stream().map(Local::type), Stream.of(method.label().result()))
            .mapToInt(type -> encoding(type).leaves())
            .sum();
    return !method.parameters().isEmpty()
        && work.getOrDefault(copy, 0) * LEAVES_FOR_A_CALL >= leaves;
  }

  private Method convert(Method method) {
    Label copy = labels.get(method.label());
    if (copy == null || !pays(method, copy)) {
      return method;
    }
    called.add(copy);
    List<Value> arguments = new ArrayList<>();
    Map<Local, Value> doubtful = new LinkedHashMap<>();
    for (Local parameter : method.parameters()) {
      Encoding encoding = encoding(parameter.type());
      Value word = conversions.pack(parameter, encoding);
      if (encoding.canBeStuck()) {
        Local local = new Local(parameter.name() + "Word", encoding.word());
        doubtful.put(local, word);
        word = local;
      }
      arguments.add(word);
    }
    Block body =
        new Block.Return(
            conversions.unpack(new Value.Call(copy, arguments), encoding(method.label().result())));
    if (!doubtful.isEmpty()) {
      Value isPacked =
          Primitive.NOT_NEGATIVE.of(Type.Basic.BOOLEAN, List.copyOf(doubtful.keySet()));
      body = new Block.If(isPacked, body, method.body());
      List<Local> words = new ArrayList<>(doubtful.keySet());
      Collections.reverse(words);
      for (Local word : words) {
        body = new Block.Let(word, requireNonNull(doubtful.get(word)), body);
      }
    }
    return method.with(body);
  }
}
