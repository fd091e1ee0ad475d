package org.ddrs.samples.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.samples.symbolic.regex.Re;
import org.ddrs.samples.symbolic.regex.Regex;

/**
 * A deterministic automaton whose states are the derivatives of a regular expression. They are
 * finitely many because union is associative, commutative and idempotent (Brzozowski, 1964).
 */
public final class Dfa {
  private final String alphabet;
  private final List<int[]> transitions = new ArrayList<>();
  private final BitSet accepting = new BitSet();

  /**
   * Builds the automaton.
   *
   * @param expression what it accepts
   * @param alphabet the characters that it reads; a text with any other is refused
   */
  public Dfa(Re expression, String alphabet) {
    this.alphabet = alphabet;
    List<Re> states = new ArrayList<>(List.of(expression));
    Map<Re, Integer> numbers = new HashMap<>(Map.of(expression, 0));
    for (int state = 0; state < states.size(); state++) {
      int[] targets = new int[alphabet.length()];
      for (int letter = 0; letter < targets.length; letter++) {
        Re derivative = Regex.derive(alphabet.charAt(letter), states.get(state));
        targets[letter] = numbers.computeIfAbsent(derivative, added -> states.size());
        if (targets[letter] == states.size()) {
          states.add(derivative);
        }
      }
      transitions.add(targets);
      accepting.set(state, Regex.isNullable(states.get(state)));
    }
  }

  /**
   * Counts the states.
   *
   * @return their number
   */
  public int size() {
    return transitions.size();
  }

  /**
   * Runs the automaton.
   *
   * @param text any text
   * @return whether the expression matches all of it
   */
  public boolean accepts(CharSequence text) {
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      int letter = alphabet.indexOf(text.charAt(i));
      if (letter < 0) {
        return false;
      }
      state = transitions.get(state)[letter];
    }
    return accepting.get(state);
  }
}
