package it.sql;

import it.sql.Expr.And;
import it.sql.Expr.Column;
import it.sql.Expr.Not;
import it.sql.Expr.Truth;
import java.util.List;

/** Builds a tree and normalises it, for the scripts. */
public final class Caller {
  private Caller() {}

  public static String parse(String name) {
    Expr twice = new Not(new Not(new Column(name)));
    return new And(List.of(Truth.TRUE, twice)).simplified().toString();
  }
}
