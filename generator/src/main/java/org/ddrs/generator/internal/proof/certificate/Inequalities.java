package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * The claim that each of some forms is at least 0. A method answers true only with a reason: a sum
 * of multiples of the forms that is negative for all sizes.
 */
public record Inequalities(List<SizeForm> forms) {
  public static final Inequalities NONE = new Inequalities(List.of());

  public Inequalities and(SizeForm form) {
    if (form.isNatural() || forms.contains(form)) {
      return this;
    }
    List<SizeForm> more = new ArrayList<>(forms);
    more.add(form);
    return new Inequalities(more);
  }

  /** Whether a form is then at least 0. Sizes are integers, so it would else be at most -1. */
  public boolean imply(SizeForm form, Fuel fuel) {
    fuel.spend(3L + forms.size());
    return form.isNatural() || and(SizeForm.constant(-1).minus(form)).areContradictory(fuel);
  }

  /** Whether a form is then at least some constant. */
  boolean bound(SizeForm form, Fuel fuel) {
    return new Inequalities(forms.stream().map(SizeForm::withoutConstant).toList())
        .imply(form.withoutConstant(), fuel);
  }

  boolean areContradictory(Fuel fuel) {
    return Simplex.multipliers(forms, fuel).filter(this::isNegative).isPresent();
  }

  private boolean isNegative(long[] multipliers) {
    SizeForm opposite = SizeForm.constant(-1);
    for (int i = 0; i < multipliers.length; i++) {
      opposite = opposite.plus(-Math.max(0, multipliers[i]), forms.get(i));
    }
    return opposite.isNatural();
  }
}
