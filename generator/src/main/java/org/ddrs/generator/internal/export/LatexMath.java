package org.ddrs.generator.internal.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets a scheme in LaTeX's math mode. No character of a spec reaches TeX as a command. */
final class LatexMath implements Typeface {
  private static final String OPEN = "\\lbrace ";
  private static final String CLOSE = "\\rbrace ";
  private static final Map<String, String> SIGNS = commands();

  /** Accented letters that pdflatex has in its default encoding. */
  private static final Pattern ACCENTED = Pattern.compile("[À-ÿ&&\\p{L}&&[^ÐÞðþ]]");

  private static Map<String, String> commands() {
    Map<String, String> signs = new HashMap<>();
    String table =
        """
        * cdot  <= leq  >= geq  != neq  -> to  => Rightarrow  <-> leftrightarrow  <=> Leftrightarrow
        /\\ wedge  \\/ vee  ~ sim  \\ backslash  & &  % %  # #  $ $  { {  } }  → to  ← leftarrow
        ↔ leftrightarrow  ⇒ Rightarrow  ∧ wedge  ∨ vee  ¬ neg  ⊕ oplus  ⊗ otimes  ∘ circ  ≤ leq  ≥ geq
        ≠ neq  ∪ cup  ∩ cap  ∈ in  ⊤ top  ⊥ bot  ∅ emptyset  ∞ infty  α alpha  β beta  γ gamma  δ delta
        ε varepsilon  ζ zeta  η eta  θ theta  ι iota  κ kappa  λ lambda  μ mu  ν nu  ξ xi  π pi  ρ rho
        σ sigma  τ tau  φ varphi  χ chi  ψ psi  ω omega  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Π Pi
        Σ Sigma  Φ Phi  Ψ Psi  Ω Omega
        """;
    String[] words = table.split("\\s+", -1);
    for (int i = 0; i + 1 < words.length; i += 2) {
      signs.put(words[i], "\\" + words[i + 1]);
    }
    return Map.copyOf(signs);
  }

  /** Escapes text for text mode. A character that pdflatex lacks is shown by its code point. */
  static String text(String text) {
    return text.codePoints().mapToObj(LatexMath::text).collect(Collectors.joining());
  }

  private static String text(int c) {
    String character = Character.toString(c);
    if (character.matches("[A-Za-z0-9.,()/+]") || ACCENTED.matcher(character).matches()) {
      return character;
    } else if (c == ' ') {
      return "\\ ";
    } else if (c > ' ' && c <= '~') {
      return c == '_' ? "\\_" : "\\textup{\\texttt{\\symbol{" + c + "}}}";
    }
    return SIGNS.containsKey(character)
        ? "\\ensuremath{" + SIGNS.get(character) + "}"
        : "\\texttt{U+%04X}".formatted(c);
  }

  private static String marks(String sign) {
    if (SIGNS.containsKey(sign)) {
      return "{" + SIGNS.get(sign) + "}";
    }
    StringBuilder marks = new StringBuilder();
    for (String mark : sign.codePoints().mapToObj(Character::toString).toList()) {
      String command = SIGNS.getOrDefault(mark, "\\text{" + text(mark) + "}");
      marks.append("{" + (mark.matches("[-+<>=:/|!.\\[\\]]") ? mark : command) + "}");
    }
    return marks.toString();
  }

  @Override
  public String name(String text) {
    if (text.matches("[A-Za-z]|-?\\d+(\\.\\d+)?")) {
      return text;
    }
    if (text.startsWith("\"") || text.matches("'.+'")) {
      return "\\texttt{" + text(text) + "}";
    }
    return text.codePoints().anyMatch(Character::isLetterOrDigit)
        ? "\\textit{" + text(text) + "}"
        : "{" + marks(text) + "}";
  }

  /** Trailing digits become a subscript. */
  @Override
  public String variable(String name) {
    Matcher parts = Pattern.compile("([A-Za-z])('*)(\\d*)").matcher(name);
    if (!parts.matches() || name.length() == 1) {
      return name(name);
    }
    String subscript = parts.group(3).isEmpty() ? "" : "_{" + parts.group(3) + "}";
    return "{" + parts.group(1) + parts.group(2) + subscript + "}";
  }

  /** The name that ends a sign is a subscript, as in the paper's {@code :d} and {@code ^d}. */
  @Override
  public String symbol(String text, boolean isBetween, Optional<String> count) {
    int name = text.replaceFirst("[\\p{L}_].*", "").length();
    String lowered = "\\textit{" + text(text.substring(name)) + "}";
    String symbol;
    if (name == 0) {
      symbol = "\\textup{" + text(text) + "}";
    } else if (Typeface.isStar(text, isBetween)) {
      symbol = "{\\ast}";
    } else if (name == text.length()) {
      symbol = marks(text);
    } else if (text.substring(0, name).equals("^")) {
      symbol = "\\hat{\\raisebox{-0.4ex}{\\footnotesize" + lowered + "}}";
    } else {
      symbol = marks(text.substring(0, name)) + "_{" + lowered + "}";
    }
    String whole = count.map(times -> raised(symbol, times)).orElse(symbol);
    return (isBetween ? "\\mathbin{" : name == 0 ? "\\mathop{" : "{") + whole + "}";
  }

  @Override
  public String keyword(String word) {
    return "\\mathrel{\\textup{" + text(word) + "}}";
  }

  /** An exponent needs no braces to keep it together. */
  @Override
  public String raised(String base, String exponent) {
    return "{" + base + "}^{" + ungrouped(exponent) + "}";
  }

  private static String ungrouped(String index) {
    return index.startsWith(OPEN) && index.indexOf(CLOSE) == index.length() - CLOSE.length()
        ? index.substring(OPEN.length(), index.length() - CLOSE.length())
        : index;
  }

  /** Braces, which keep the digit i + j apart from the sum of two digits. */
  @Override
  public String grouped(String arithmetic) {
    return OPEN + arithmetic + CLOSE;
  }

  @Override
  public Signs signs() {
    return new Signs("\\cdot", "\\bmod", "\\star", ",\\allowbreak ", "=", "\\neq", "{\\ldots}");
  }
}
