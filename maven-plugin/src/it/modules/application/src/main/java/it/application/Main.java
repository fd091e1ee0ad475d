package it.application;

import it.application.child.Child;
import it.application.marks.Marks;
import it.flags.flag.Flag;
import it.halves.base.Base;
import java.util.List;
import org.ddrs.runtime.TermSyntaxException;

/** Uses four specs, of which three share a runtime. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.out.println(Base.parse("half(next(next(zero)))"));
    System.out.println(Child.parse("quarter(next(zero))"));
    System.out.println(Marks.mark(Base.parse("next(next(next(zero)))"), Flag.off()));
    for (Runnable call : List.<Runnable>of(() -> Flag.parse("of"), () -> Child.parse("zeor"))) {
      try {
        call.run();
      } catch (TermSyntaxException e) {
        System.out.println(e.reason());
      }
    }
  }
}
