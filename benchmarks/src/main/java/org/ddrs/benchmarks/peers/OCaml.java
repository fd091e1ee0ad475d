package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;

/** For {@code ocamlopt}. A constant is kept in a reference, which the driver can empty. */
final class OCaml implements Translation, Language {
  private static final String TIMER =
      """
      let () =
        let rounds = next () in
        let pairs = Array.init (next ()) (fun _ -> let a = read%1$d () in (a, read%1$d ())) in
        Array.iter (fun (a, b) -> print%1$d (f%2$d a b); put "\\n") pairs;
        drain ();
        measure ignore (fun () ->
          for _ = 1 to rounds do
            Array.iter (fun (a, b) -> ignore (Sys.opaque_identity (f%2$d a b))) pairs
          done)
      """;

  private final Launcher launcher;

  OCaml(Launcher launcher) {
    this.launcher = launcher;
  }

  @Override
  public String name() {
    return "OCaml";
  }

  @Override
  public List<Tool> tools() {
    return List.of(new Tool("ocamlopt", "-version", "ocaml-nox"));
  }

  /** Without flambda, the compiler accepts {@code -O3} and ignores it. */
  @Override
  public List<String> flags() throws IOException {
    Path configuration = launcher.run(List.of("ocamlopt", "-config")).output();
    return Files.readAllLines(configuration).contains("flambda: true")
        ? List.of("-O3", "-inline", "100")
        : List.of("-inline", "100");
  }

  @Override
  public List<List<String>> compile(Path folder) throws IOException {
    List<String> command = new ArrayList<>(List.of("ocamlopt"));
    command.addAll(flags());
    command.addAll(List.of("-w", "-a", "unix.cmxa", folder + "/main.ml", "-o", folder + "/main"));
    return List.of(command);
  }

  private Map<String, String> sources(Rules rules, String main) throws IOException {
    StringBuilder text = new StringBuilder(Schedule.driver("driver.ml"));
    text.append("type nothing = Nothing\n");
    rules.sorts().forEach(sort -> text.append(type(rules, sort)));
    StringBuilder forget = new StringBuilder("let forget () = ()");
    StringBuilder functions = new StringBuilder("\nlet rec unused () = ()\n");
    for (Definition each : new Functions(rules, this).all()) {
      String name = each.name();
      if (each.parameters().isEmpty()) {
        text.append(
            "let %s_value : t%d option ref = ref None\n"
                .formatted(name, rules.number(each.result())));
        forget.append("; " + name + "_value := None");
        functions.append(
            "and %1$s () = let v = %2$s in %1$s_value := Some v; v\n".formatted(name, each.body()));
      } else {
        functions.append(
            "and %s %s = %s\n".formatted(name, String.join(" ", each.parameters()), each.body()));
      }
    }
    text.append(forget).append(functions).append("let rec unused () = ()\n");
    rules.sorts().forEach(sort -> text.append(reader(rules, sort)).append(printer(rules, sort)));
    return Map.of("main.ml", text + main);
  }

  private static String type(Rules rules, Sort sort) {
    StringJoiner type = new StringJoiner(" | ").setEmptyValue("|");
    for (Symbol symbol : rules.symbols(sort).stream().filter(rules::isData).toList()) {
      StringJoiner fields = new StringJoiner(" * ", " of ", "").setEmptyValue("");
      symbol.operator().operands().forEach(each -> fields.add("t" + rules.number(each.sort())));
      type.add("C" + rules.number(symbol) + fields);
    }
    return "and t" + rules.number(sort) + " = " + type + "\n";
  }

  private String reader(Rules rules, Sort sort) {
    StringBuilder text =
        new StringBuilder("and read" + rules.number(sort) + " () = match next () with\n");
    for (Symbol symbol : rules.symbols(sort)) {
      text.append("  | ").append(rules.number(symbol)).append(" -> ");
      List<Parameter.Operand> operands = symbol.operator().operands();
      for (int i = 0; i < operands.size(); i++) {
        text.append("let a%d = read%d () in ".formatted(i, rules.number(operands.get(i).sort())));
      }
      text.append(Functions.call(rules, this, symbol, Functions.parameters(symbol))).append('\n');
    }
    return text + "  | _ -> " + failure() + "\n";
  }

  private String printer(Rules rules, Sort sort) {
    StringBuilder text = new StringBuilder("and print" + rules.number(sort) + " = function\n");
    for (Symbol symbol : rules.symbols(sort).stream().filter(rules::isData).toList()) {
      String name = rules.name(symbol);
      StringJoiner body =
          new StringJoiner("; put \", \"; ", "put \"" + name + "(\"; ", "; put \")\"")
              .setEmptyValue("put \"" + name + "\"");
      List<Parameter.Operand> operands = symbol.operator().operands();
      for (int i = 0; i < operands.size(); i++) {
        body.add("print%d a%d".formatted(rules.number(operands.get(i).sort()), i));
      }
      String pattern = construct("C" + rules.number(symbol), Functions.parameters(symbol));
      text.append("  | ").append(pattern).append(" -> ").append(body).append('\n');
    }
    return text + "  | _ -> " + failure() + "\n";
  }

  @Override
  public Map<String, String> evaluator(Rules rules) throws IOException {
    return sources(
        rules,
        IntStream.range(0, rules.sorts().size())
            .mapToObj("  | %1$d -> let v = read%1$d () in (fun () -> print%1$d v)\n"::formatted)
            .collect(
                Collectors.joining(
                    "", "let () = run forget (fun () -> match next () with\n", ")\n")));
  }

  @Override
  public Map<String, String> timer(Rules rules, Symbol operator) throws IOException {
    return sources(rules, TIMER.formatted(rules.number(operator.sort()), rules.number(operator)));
  }

  @Override
  public String construct(String constructor, List<String> arguments) {
    return arguments.isEmpty()
        ? constructor
        : "(" + constructor + " (" + String.join(", ", arguments) + "))";
  }

  @Override
  public String constant(String name) {
    return "(match !%1$s_value with Some v -> v | None -> %1$s ())".formatted(name);
  }

  @Override
  public String alias(String name, String pattern) {
    return "(" + pattern + " as " + name + ")";
  }

  @Override
  public String match(String subject, List<Map.Entry<String, String>> cases) {
    return cases.stream()
        .map(each -> "\n  | " + each.getKey() + " -> " + each.getValue())
        .collect(Collectors.joining("", "(match " + subject + " with", ")"));
  }

  @Override
  public String comparison(Condition.Equality<String> condition, boolean withConstant) {
    String same = withConstant ? " == " : " = ";
    return (condition.equal() ? "(" : "not (") + condition.left() + same + condition.right() + ")";
  }

  @Override
  public String failure() {
    return "(failwith \"" + Failure.NO_RULE + "\")";
  }
}
