package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.generator.AdoptionTest.SMALL;
import static org.ddrs.generator.AdoptionTest.START;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each type, and each line about one, that cannot be adopted. */
@Tag("slow")
class AdoptionErrorsTest {
  @TempDir Path folder;
  private Application application;

  @BeforeEach
  void create() {
    application = new Application(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          public interface Other {} class Expr {} | class acme.Expr is not public
          public interface Expr {} | acme.Expr is not sealed; a sort is a sealed interface or an enum
          public record Expr() {} | acme.Expr is a record; a sort is
          public sealed class Expr { final class A extends Expr {} } | acme.Expr is a class; a sort is
          public sealed interface Expr<T> { record A() implements Expr<Long> {} } | acme.Expr is generic
          public sealed interface Expr {} | acme.Expr permits no class
          public sealed interface Expr permits Gone {} | acme.Expr permits Gone, which is neither among the sources nor
          public sealed interface Expr {} record A() implements Expr {} | class acme.A is not public
          @ record A<T>(T t) implements Expr {} | acme.Expr.A is generic
          @ final class A implements Expr {} | acme.Expr permits acme.Expr.A, which is a class; a sort has only
          @ non-sealed interface A extends Expr {} | which is an interface that is not sealed
          @ record A(List parts) implements Expr {} | the component parts of acme.Expr.A is a raw List
          @ record A(List<?> parts) implements Expr {} | the component parts of acme.Expr.A has a wildcard
          @ record A(List<? super Expr> parts) implements Expr {} | has a wildcard
          @ record A(List<List<? extends Expr>> parts) implements Expr {} | has a wildcard
          @ record A(Gone g) implements Expr {} | the component g of acme.Expr.A has the type Gone, which is neither
          @ record A(Optional<lost.Gone[]> g) implements Expr {} | has the type lost.Gone, which is neither
          @ record A(List<Gone> g) implements Expr {} | has the type Gone, which is neither
          @ record A(Gone<String> g) implements Expr {} | the component g of acme.Expr.A has the type
          @ record A(Shy s) implements Expr {} } class Shy { | cannot use: class acme.Shy is not public
          @ enum E implements Expr { X } record A(E e) implements Expr {} | acme.Expr.E would belong to two sorts, Expr and E; to take it as a value, add the line 'type E = acme.Expr.E'
          @ sealed interface P extends Expr {} record A(P p) implements P {} | the component p of acme.Expr.A has the type acme.Expr.P, but acme.Expr.A would belong to two sorts
          @ record A(int x implements Expr {} record B() implements Expr {} | Expr.java:1: ',', ')', or '[' expected
          @ record A(WIDE) implements Expr {} | acme.Expr.A has too many components
          """)
  void aTypeThatDoesNotFitIsTheOnlyError(String java, String message) throws Exception {
    String text = java.replace("WIDE", Fixtures.join(126, ", ", i -> "long c" + i));
    application.java(
        "Expr",
        text.startsWith("@") ? text.replace("@", "public sealed interface Expr {") + "}" : text);
    assertThat(Fixtures.errors(() -> application.read(START + "rules\n  a(b) = b\n")))
        .singleElement()
        .asString()
        .contains("Test.ddrs:2:18: error: ", message);
  }

  @Test
  void aMissingTypeSaysHowToGiveIt() {
    assertThat(Fixtures.errors(() -> application.read(START)))
        .singleElement()
        .asString()
        .contains("2:18: error: class acme.Expr is neither", "--source-path", "--class-path");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          op plus(a: Expr, b: Expr): Expr | 3:28: error: acme.Expr has no record or constant for 'plus', and gets no new constructors here; write 'fun'
          op minus(a: Expr, b: Expr): Expr commutative | 3:34: error: the record acme.Expr.Minus keeps its operands as they are given
          op num(n: int): Expr written n | 3:4: error: the parameters must agree with the record acme.Expr.Num, which has (value: long)
          op TRUE(p: Expr): Expr | the constant acme.Expr.Truth.TRUE, which has none
          private op not(p: Expr): Expr | only adds a notation or a meaning
          var num: long | 3:5: error: 'num' is already the operator of the record acme.Expr.Num
          sort Again = java acme.Expr | 3:19: error: acme.Expr.Not would belong to two sorts, Expr and Again
          sort Truth = java acme.Expr.Truth | acme.Expr.Truth would belong to two sorts
          sort String = java acme.Expr.Truth | String is built in; give the sort another name
          """)
  void aLineThatDoesNotFitIsRefused(String line, String message) throws Exception {
    application.java("Expr", SMALL);
    assertThat(Fixtures.errors(() -> application.read(START + line)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void twoUsedSpecsCannotAdoptOneType() throws Exception {
    application.java("Expr", SMALL);
    application.spec(START.replace("Test", "One"));
    application.spec(START.replace("Test", "Two"));
    assertThat(Fixtures.errors(() -> application.read("spec Test\nuse One, Two\n")))
        .singleElement()
        .asString()
        .contains(
            "2:10: error: acme.Expr.Not would belong to two sorts, Expr of One and Expr of Two");
  }
}
