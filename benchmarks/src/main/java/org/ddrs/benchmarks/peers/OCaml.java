package org.ddrs.benchmarks.peers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;

/** For {@code ocamlopt}. */
final class OCaml implements Language {
  private static final String PRELUDE =
      """
      let source = Scanf.Scanning.open_in Sys.argv.(1)
      let next () = Scanf.bscanf source " %d" (fun n -> n)
      let buffer = Buffer.create 70000
      let drain () = Buffer.output_buffer stdout buffer; Buffer.clear buffer
      let put s = Buffer.add_string buffer s; if Buffer.length buffer > 65536 then drain ()
      """;

  private static final String TIMER =
      """
      let () =
        let rounds = next () in
        let pairs = Array.init (next ()) (fun _ -> let a = read%1$d () in (a, read%1$d ())) in
        Array.iter (fun (a, b) -> print%1$d (f%2$d a b); put "\\n") pairs;
        drain ();
        for _ = 1 to %3$d do
          let start = Unix.gettimeofday () and batches = ref 0 in
          while Unix.gettimeofday () -. start < %4$d. /. 1000. do
            for _ = 1 to rounds do
              Array.iter (fun (a, b) -> ignore (Sys.opaque_identity (f%2$d a b))) pairs
            done;
            incr batches
          done;
          Printf.eprintf "%%.9f\\n" ((Unix.gettimeofday () -. start) /. float !batches)
        done
      """;

  @Override
  public String name() {
    return "OCaml";
  }

  @Override
  public Tool tool() {
    return new Tool("ocamlopt", "-version", "ocaml-nox");
  }

  @Override
  public String fileName() {
    return "main.ml";
  }

  @Override
  public List<String> compile(Path source, Path executable) {
    return List.of(
        "ocamlopt",
        "-O3",
        "-inline",
        "100",
        "-w",
        "-a",
        "unix.cmxa",
        source.toString(),
        "-o",
        executable.toString());
  }

  @Override
  public String library(Rules rules, List<Definition> definitions) {
    StringBuilder text = new StringBuilder(PRELUDE).append("type nothing = Nothing\n");
    rules.sorts().forEach(sort -> text.append(type(rules, sort)));
    text.append("let rec unused () = ()\n");
    for (Definition each : definitions) {
      text.append(
          each.parameters().isEmpty()
              ? "and %s = lazy %s\n".formatted(each.name(), each.body())
              : "and %s %s = %s\n"
                  .formatted(each.name(), String.join(" ", each.parameters()), each.body()));
    }
    text.append("let rec unused () = ()\n");
    rules.sorts().forEach(sort -> text.append(reader(rules, sort)).append(printer(rules, sort)));
    return text.toString();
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
  public String evaluator(Rules rules) {
    return IntStream.range(0, rules.sorts().size())
        .mapToObj(sort -> "%1$d -> print%1$d (read%1$d ())".formatted(sort))
        .collect(
            Collectors.joining(
                " | ",
                "let () = for _ = 1 to next () do (match next () with ",
                "); put \"\\n\" done; drain ()\n"));
  }

  @Override
  public String timer(Rules rules, Symbol operator) {
    return TIMER.formatted(
        rules.number(operator.operator().sort()),
        rules.number(operator),
        Batch.WARM_UP + Batch.MEASURED,
        Batch.ITERATION_MILLIS);
  }

  @Override
  public String construct(String constructor, List<String> arguments) {
    return arguments.isEmpty()
        ? constructor
        : "(" + constructor + " (" + String.join(", ", arguments) + "))";
  }

  @Override
  public String constant(String name) {
    return "(Lazy.force " + name + ")";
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
    return "(failwith \"no rule matches\")";
  }
}
