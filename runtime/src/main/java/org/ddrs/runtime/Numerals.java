package org.ddrs.runtime;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Builds the normal forms of numbers, for each sort of a spec that has them. Not for applications.
 */
public final class Numerals {
  private static final Meter UNMETERED = new Meter();

  private final Syntax syntax;
  private final Map<String, NumeralGrammar> grammars = new LinkedHashMap<>();

  /** Has every sort of a proved view, or else none. It is filled as the view is initialised. */
  private final Map<String, LazyNumerals> lazy = new LinkedHashMap<>();

  /** For a sort of a used spec, that spec's own {@code of}. It is filled as {@link #lazy} is. */
  private final Map<String, Function<BigInteger, Object>> owners = new LinkedHashMap<>();

  /** Makes terms that are known to be normal forms. */
  @FunctionalInterface
  public interface Constructors {
    /**
     * Makes a term.
     *
     * @param operator its root's position in the list of operators
     * @param arguments as for {@link Syntax.Algebra}, but one may be null
     * @param inner the term to put in place of the null
     * @return the term
     */
    Object construct(int operator, Object[] arguments, Object inner);
  }

  /**
   * Reads the table that the generator has derived from a spec.
   *
   * @param syntax the operators
   * @param constructors makes their terms
   * @param table in pieces, since a constant's length is limited. For each sort it has a line with
   *     its name, the lines of a {@code NumeralGrammar}, and an empty line.
   */
  public Numerals(Syntax syntax, Constructors constructors, String... table) {
    this.syntax = syntax;
    List<String> lines = List.of(String.join("", table).split("\n", -1));
    for (int start = 0; start < lines.size() - 1; ) {
      int end = start + lines.subList(start, lines.size()).indexOf("");
      grammars.put(
          lines.get(start),
          new NumeralGrammar(lines.subList(start + 1, end), syntax, constructors));
      start = end + 1;
    }
  }

  /**
   * Lets the terms of a sort carry their values.
   *
   * @param sort the name of a sort of a proved view
   * @param roots makes lazy terms
   * @param hasPositives whether every number from {@link LazyNumerals#LEAST} up has a normal form
   * @param hasNegatives the same, for the negations of those numbers
   * @return what makes the sort's terms
   */
  public LazyNumerals lazy(
      String sort, Syntax.Algebra roots, boolean hasPositives, boolean hasNegatives) {
    LazyNumerals own =
        new LazyNumerals(syntax, grammars.get(sort), lazy, roots, hasPositives, hasNegatives);
    lazy.put(sort, own);
    return own;
  }

  /**
   * Leaves the numbers that are too large to build to the spec that declares their sort, whose
   * terms may carry their values.
   *
   * @param sort the name of a sort of a used spec
   * @param owner gives the normal form of a number
   */
  public void leaveLarge(String sort, Function<BigInteger, Object> owner) {
    owners.put(sort, owner);
  }

  /**
   * Picks an argument for {@link Constructors}.
   *
   * @param argument an argument, or null
   * @param inner what stands for null
   * @return the term
   */
  public static Object fill(Object argument, Object inner) {
    return argument == null ? inner : argument;
  }

  /**
   * Gives the meter for code that is not metered.
   *
   * @return a meter on which this class counts nothing
   */
  public static Meter unmetered() {
    return UNMETERED;
  }

  /**
   * Builds the normal form of a number.
   *
   * @param sort the name of a sort that has numerals
   * @param value the number
   * @param meter is charged for each operator
   * @return the normal form
   * @throws NumberOutOfRangeException if there is none, or it is too large
   */
  public Object of(String sort, Whole value, Meter meter) {
    LazyNumerals own = lazy.get(sort);
    if (own != null) {
      return own.of(value);
    }
    Derivation derivation = start(sort, value, meter);
    try {
      new Inversion(derivation).complete(value);
    } catch (NumberOutOfRangeException e) {
      if (!derivation.isTooLarge() || !owners.containsKey(sort)) {
        throw e;
      }
      return owners.get(sort).apply(value.toBigInteger());
    }
    return derivation.build();
  }

  private Derivation start(String sort, Whole value, Meter meter) {
    return new Derivation(grammars.get(sort), value, meter, Derivation.Repetition.BUILT);
  }

  private Derivation derive(String sort, Whole value, Meter meter) {
    Derivation derivation = start(sort, value, meter);
    new Inversion(derivation).complete(value);
    return derivation;
  }

  /**
   * Reads a term as {@link Syntax#read} does, with numerals.
   *
   * @param text the term
   * @param sort the name of the sort that it must have, or empty for any
   * @param normaliser applies each operator to normal forms
   * @param meter is charged for the numerals
   * @return the normal form
   */
  public Object read(String text, String sort, Syntax.Algebra normaliser, Meter meter) {
    NumeralReader numerals =
        new NumeralReader(grammars.keySet()) {
          @Override
          Object value(String own, Whole number) {
            return of(own, number, meter);
          }
        };
    return syntax.read(text, sort, normaliser, numerals);
  }

  /**
   * Reads a term, computes its value, and builds only the normal form of that.
   *
   * @param text the term
   * @param sort the name of the sort that it must have, or empty for any
   * @param meanings applies each operator to values
   * @param meter is charged for the numerals, for each operator by how far it makes a value grow,
   *     and for the result
   * @return the normal form
   */
  public Object compute(String text, String sort, Syntax.Algebra meanings, Meter meter) {
    return DeepStack.withRoom(
        new Supplier<Object>() {
          @Override
          public Object get() {
            return computeHere(text, sort, meanings, meter);
          }
        });
  }

  private Object computeHere(String text, String sort, Syntax.Algebra meanings, Meter meter) {
    Object[] last = new Object[1];
    NumeralReader numerals =
        new NumeralReader(grammars.keySet()) {
          @Override
          Object value(String own, Whole number) {
            // The proofs are about terms, so check that this number has a normal form.
            last[0] = lazy.isEmpty() ? derive(own, number, meter) : of(own, number, meter);
            return number;
          }
        };
    PostfixTerm term = new TermReader(syntax, numerals, text).read(sort);
    if (last[0] != null && term.isLiteral()) {
      return last[0] instanceof Derivation derivation ? derivation.build() : last[0];
    }
    Object value =
        term.evaluate(
            new Syntax.Algebra() {
              @Override
              public Object apply(int operator, Object[] arguments) {
                Whole result = (Whole) meanings.apply(operator, arguments);
                meter.charge(Math.max(1, result.words() - widest(arguments)));
                return result;
              }
            });
    return lazy.isEmpty()
        ? of(term.sort(), (Whole) value, meter)
        : lazy.get(term.sort()).term((Whole) value);
  }

  private static int widest(Object[] arguments) {
    int words = 0;
    for (Object argument : arguments) {
      words = Math.max(words, argument instanceof Whole value ? value.words() : 0);
    }
    return words;
  }
}
