package org.ddrs.generator.internal.proof.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * A propositional formula in conjunctive normal form, under construction. A literal is the number
 * of a variable, or minus that for its negation.
 *
 * <p>A gate is tied to its definition in one direction only (Plaisted and Greenbaum, 1986): it can
 * be true only if the definition is, and may be false in any case. It reaches the solver when
 * something that is required mentions it.
 */
public final class Cnf {
  public static final int TRUE = 1;
  public static final int FALSE = -TRUE;

  /** Bounds the memory. */
  private static final int MOST_CLAUSES = 1_000_000;

  // What each operation costs in fuel, in proportion to its measured time.
  private static final int TO_WRITE_A_CLAUSE = 4;
  private static final int TO_LOAD_A_CLAUSE = 30;
  private static final int TO_LOAD_A_VARIABLE = 30;

  private final Fuel fuel;
  private final List<List<int[]>> definitions = new ArrayList<>(List.of(List.of(), List.of()));
  private final List<int[]> required = new ArrayList<>();
  private final ICDCL<?> solver = SolverFactory.newGlucose21();

  /** The solver's variable for each of ours; 0 if it has none. */
  private int[] loaded = {};

  private int variables;
  private int written;

  public Cnf(Fuel fuel) {
    this.fuel = fuel;
    // Its own limit would start a timer. With none, it does the same work on every machine.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  public Fuel fuel() {
    return fuel;
  }

  public int variable() {
    definitions.add(List.of());
    return definitions.size() - 1;
  }

  /** Starts a gate. */
  public Gate gate() {
    return new Gate();
  }

  /** A gate for the disjunction. */
  public int any(int... literals) {
    return gate().and(literals).literal();
  }

  /** A gate for the conjunction. */
  public int all(int... literals) {
    Gate gate = gate();
    for (int literal : literals) {
      gate.and(literal);
    }
    return gate.literal();
  }

  /** Requires that one of these literals is true. */
  public void require(int... literals) {
    simplify(literals, required);
  }

  private void simplify(int[] literals, List<int[]> clauses) {
    fuel.spend(TO_WRITE_A_CLAUSE);
    int[] clause = new int[literals.length];
    int length = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != FALSE) {
        clause[length++] = literal;
      }
    }
    if (++written > MOST_CLAUSES) {
      fuel.giveUp();
    }
    clauses.add(length == clause.length ? clause : Arrays.copyOf(clause, length));
  }

  /**
   * Whether the formula can be satisfied with at least one of these literals true. The solver first
   * tries to make them all true. Call this only once.
   */
  public boolean solve(int... wishes) {
    require(wishes);
    solver.setSearchListener(new Guide(wishes));
    try {
      load();
      return solver.isSatisfiable();
    } catch (ContradictionException e) {
      return false;
    } catch (TimeoutException e) {
      throw new IllegalStateException("the fuel runs out long before the conflicts do", e);
    }
  }

  /** The value in the last model. A variable that nothing mentions is false. */
  public boolean isTrue(int literal) {
    int variable = Math.abs(literal);
    boolean value = variable == TRUE || (loaded[variable] != 0 && solver.model(loaded[variable]));
    return value == (literal > 0);
  }

  private void load() throws ContradictionException {
    loaded = new int[definitions.size()];
    for (int i = 0; i < required.size(); i++) {
      fuel.spend(TO_LOAD_A_CLAUSE);
      for (int literal : required.get(i)) {
        int variable = Math.abs(literal);
        if (loaded[variable] == 0) {
          fuel.spend(TO_LOAD_A_VARIABLE);
          loaded[variable] = ++variables;
          for (int[] clause : definitions.get(variable)) {
            int[] guarded = Arrays.copyOf(clause, clause.length + 1);
            guarded[clause.length] = -variable;
            required.add(guarded);
          }
        }
      }
    }
    solver.newVar(variables);
    for (int[] clause : required) {
      VecInt literals = new VecInt(clause.length);
      for (int literal : clause) {
        literals.push(loaded(literal));
      }
      solver.addClause(literals);
    }
  }

  private int loaded(int literal) {
    return literal > 0 ? loaded[literal] : -loaded[-literal];
  }

  /** A conjunction of clauses. */
  public final class Gate {
    private final List<int[]> clauses = new ArrayList<>();

    private Gate() {}

    /** Adds the clause of these literals. */
    public Gate and(int... literals) {
      simplify(literals, clauses);
      return this;
    }

    public int literal() {
      for (int[] clause : clauses) {
        if (clause.length == 0) {
          return FALSE;
        }
      }
      if (clauses.isEmpty()) {
        return TRUE;
      }
      if (clauses.size() == 1 && clauses.get(0).length == 1) {
        return clauses.get(0)[0];
      }
      definitions.add(clauses);
      return definitions.size() - 1;
    }
  }

  /**
   * Sets the solver's first decisions, and charges fuel for its work, which stops it when the fuel
   * runs out.
   */
  @SuppressWarnings("serial") // Sat4j's listeners are serialisable, but this one is never stored.
  private final class Guide extends SearchListenerAdapter<ISolverService> {
    private int[] wishes;
    private long charged;

    Guide(int[] wishes) {
      this.wishes = wishes;
    }

    @Override
    public void beginLoop() {
      // The solver resets its order as it starts, so this cannot be done sooner.
      for (int wish : wishes) {
        if (loaded(wish) != 0) {
          solver.getOrder().updateVar(LiteralsUtils.toInternal(loaded(wish)));
          solver.getOrder().assignLiteral(LiteralsUtils.toInternal(loaded(wish)));
        }
      }
      wishes = new int[0];
      long work = 4 * solver.getStats().getPropagations() + solver.getStats().getInspects();
      fuel.spend(5 + work - charged);
      charged = work;
    }
  }
}
