package org.ddrs.generator.internal.front.resolve;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * Names the sorts and operators of used specs. A name that the spec itself declares, or that an
 * earlier {@code use} has taken, becomes {@code Spec_name}. Within one {@code use}, a name goes to
 * what it means in that spec.
 */
final class ImportedNames {
  private final Namespace sorts = new Namespace();
  private final Namespace terms = new Namespace();

  /** Takes the files of the spec, whose names are kept free. */
  ImportedNames(List<SpecFile> own) {
    for (SpecFile file : own) {
      file.sorts().forEach(line -> sorts.taken.add(line.name().text()));
      file.params().forEach(param -> terms.taken.add(param.name().text()));
      file.variables().forEach(line -> line.names().forEach(name -> terms.taken.add(name.text())));
      for (SpecFile.OperatorLine line : file.operators()) {
        terms.taken.add(line.name().text());
        line.written().stream()
            .limit(1)
            .map(Item.Token::text)
            .filter(
                first ->
                    line.formals().stream().noneMatch(formal -> formal.name().text().equals(first)))
            .forEach(terms.taken::add);
      }
    }
  }

  /** Keeps free a name that no line declares. */
  void reserveSort(String name) {
    sorts.taken.add(name);
  }

  void reserveOperator(String name) {
    terms.taken.add(name);
  }

  /** Names all that a used spec has, and that has no name here yet. */
  void allocate(Spec used) {
    List<Sort> all = used.signature().sorts();
    all.stream().filter(Sort::isPredefined).forEach(type -> sorts.taken.add(type.name()));
    List<Sort> declared =
        all.stream().filter(sort -> !sort.isPredefined() && !sort.isList()).toList();
    declared.forEach(sort -> sorts.nameIfKept(used, sort.name(), sort.imported()));
    declared.forEach(sort -> sort.imported().ifPresent(sorts::name));

    List<Operator> operators =
        used.signature().declaredOperators().stream().filter(each -> !each.isOfLists()).toList();
    operators.forEach(each -> terms.nameIfKept(used, each.name(), each.imported()));
    operators.forEach(each -> terms.taken.add(each.notation().symbol()));
    operators.forEach(each -> each.imported().ifPresent(terms::name));
  }

  String ofSort(Import origin) {
    return requireNonNull(sorts.names.get(origin));
  }

  String ofOperator(Import origin) {
    return requireNonNull(terms.names.get(origin));
  }

  private static final class Namespace {
    private final Set<String> taken = new HashSet<>();
    private final Map<Import, String> names = new HashMap<>();

    /**
     * Names a sort or an operator, unless the used spec had to rename it. Those get their names
     * last.
     */
    void nameIfKept(Spec used, String nameThere, Optional<Import> imported) {
      Import origin = imported.orElseGet(() -> new Import(used.name(), nameThere));
      if (origin.name().equals(nameThere)) {
        name(origin);
      }
    }

    void name(Import origin) {
      names.computeIfAbsent(origin, this::free);
    }

    private String free(Import origin) {
      String name =
          taken.contains(origin.name()) ? origin.spec() + "_" + origin.name() : origin.name();
      while (!taken.add(name)) {
        name += "_";
      }
      return name;
    }
  }
}
