package org.ddrs.generator.internal.proof.store;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ddrs.generator.internal.model.source.Digest;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A digest of all that a verdict can depend on, which comments and layout do not change.
 *
 * <p>It walks the records of the model by reflection, and leaves out only the components that it is
 * told to. So whatever is added to the model later counts by default: an oversight costs a proof
 * that was not needed, and never a verdict that is out of date.
 */
final class SpecDigest {
  /** The parts of a spec that no check looks at. */
  private static final Set<String> IGNORED =
      Set.of(
          "Spec.tests",
          "Spec.comment",
          "Sort.comment",
          "Operator.comment",
          "Operator.isMemo",
          "Scheme.comment",
          "Scheme.text");

  /** The parts of a spec that only some checks look at. */
  private static final Set<String> CLAIMS = Set.of("Spec.normalForms", "Operator.meaning");

  /** A text that grows past this is replaced by its digest, so a large spec needs little memory. */
  private static final int LONGEST_TEXT = 1 << 16;

  private final boolean hasClaims;
  private final StringBuilder text = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();
  private final Map<Class<?>, List<RecordComponent>> components = new HashMap<>();
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final IdentityHashMap<Scheme, Object> schemes = new IdentityHashMap<>();
  private final String digest;

  private SpecDigest(Spec spec, boolean hasClaims) {
    this.hasClaims = hasClaims;
    add(spec);
    // A message names an untagged rule by its line, which does not tell apart two on one line.
    spec.schemes().forEach(scheme -> addOnce(scheme.span().place(), place -> {}));
    this.digest = Digest.of(text.toString());
  }

  /** Of the whole spec. It recurses as deep as terms. */
  static SpecDigest ofAll(Spec spec) {
    return new SpecDigest(spec, true);
  }

  /**
   * Of the spec without its meanings and its grammar, unless a measure may rest on the meanings.
   */
  static SpecDigest ofRules(Spec spec) {
    return new SpecDigest(spec, spec.rules().stream().anyMatch(Rule::isRun));
  }

  String digest() {
    return digest;
  }

  /** Every place in the spec. In two specs with one digest, the same part has the same index. */
  List<Span> spans() {
    return spans;
  }

  private void add(Object value) {
    if (text.length() > LONGEST_TEXT) {
      text.replace(0, text.length(), Digest.of(text.toString()));
    }
    text.append('(');
    if (value instanceof Span span) {
      spans.add(span);
    } else if (value instanceof Term.Application term) {
      add(List.of(term.symbol().operator(), term.symbol().indices()));
      add(term.operands());
    } else if (value instanceof Scheme scheme) {
      // The schemes of one line with several operators share its span.
      addOnce(schemes.computeIfAbsent(scheme, added -> new Object()), key -> addComponents(scheme));
    } else if (value instanceof Operator || value instanceof Sort) {
      addOnce(value, this::addComponents);
    } else if (value instanceof Record) {
      addComponents(value);
    } else if (value instanceof Signature signature) {
      add(List.of(signature.sorts(), signature.declaredOperators()));
    } else if (value instanceof List<?> list) {
      list.forEach(this::add);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(this::add);
    } else if (value instanceof Map<?, ?> map) {
      map.entrySet().stream()
          .sorted(Comparator.comparing(entry -> (String) entry.getKey()))
          .forEach(entry -> add(List.of(entry.getKey(), entry.getValue())));
    } else {
      addAtom(value);
    }
    text.append(')');
  }

  private void addAtom(Object value) {
    if (!(value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum<?>)) {
      throw new IllegalStateException("no digest is defined for " + value.getClass());
    }
    // UTF-8 has no bytes for half a surrogate pair, which a string literal may hold.
    value.toString().chars().forEach(unit -> text.append(unit).append(' '));
  }

  /** Writes the number of a part that occurs many times, and at its first occurrence the part. */
  private void addOnce(Object part, Consumer<Object> definition) {
    boolean isNew = numbers.putIfAbsent(part, numbers.size()) == null;
    text.append('#').append(numbers.get(part));
    if (isNew) {
      definition.accept(part);
    }
  }

  private void addComponents(Object record) {
    text.append(record.getClass().getSimpleName());
    for (RecordComponent component : components.computeIfAbsent(record.getClass(), this::counted)) {
      try {
        add(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the records of the model are public", e);
      }
    }
  }

  private List<RecordComponent> counted(Class<?> type) {
    List<RecordComponent> counted = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      String name = type.getSimpleName() + "." + component.getName();
      if (!IGNORED.contains(name) && (hasClaims || !CLAIMS.contains(name))) {
        counted.add(component);
      }
    }
    return counted;
  }
}
