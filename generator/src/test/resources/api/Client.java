package client;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.test.shop.Item;
import org.test.shop.Priced;
import org.test.shop.Sealed;
import org.test.shop.Shop;

/** Uses the generated types as an application does. */
public final class Client {
  private Client() {}

  /**
   * Makes calls.
   *
   * @return what each gives or throws
   */
  public static List<String> run() {
    Priced priced = (Priced) Shop.priced(0.5, 'a', true, new BigDecimal("2.50"));
    double share = priced.listener();
    int count = Shop.count(Shop.both(priced, Shop.nothing()));
    LocalDate due = Shop.due(Shop.parse("localDate(day(365))"));
    Item weekly = Shop.weekly(DayOfWeek.MONDAY, new UUID(0, 1));
    Item deep = Shop.nothing();
    for (int i = 0; i < 200_000; i++) {
      deep = Shop.both(deep, priced);
    }
    List<String> results = new ArrayList<>();
    results.add(share + " " + priced.grade() + " " + priced.isNew() + " " + priced.price().scale());
    results.add(count + " " + due + " " + Shop.count(deep) + " " + Shop.halves(deep));
    results.add(weekly + " " + weekly.hashCode() + " " + priced.hashCode());
    for (Supplier<?> call :
        List.<Supplier<?>>of(
            () -> weekly.equals(Shop.weekly(DayOfWeek.MONDAY, new UUID(0, 1))),
            () -> ((Sealed) Shop.seal(Shop.nothing())).x(),
            () -> Shop.parseAny("count(nothing & nothing)").getClass(),
            () -> Shop.parseAny("day(0)"),
            () -> Shop.parseAny("sealed(nothing)"),
            () -> Shop.parseAny("bits(1)"),
            () -> Shop.parseAny("localDate(1971-01-01)"),
            () -> Shop.parse("count(nothing)"),
            () -> Shop.localDate(null),
            () -> Shop.priced(0, 'a', true, null),
            () -> Shop.due(priced))) {
      try {
        results.add(call.get().toString());
      } catch (RuntimeException e) {
        results.add(e.getClass().getSimpleName() + ": " + e.getMessage());
      }
    }
    return results;
  }
}
