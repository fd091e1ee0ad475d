/** Naturals and integers in decimal view. */
module ddrs.decimal {
  exports org.ddrs.views.decimal.intdt;
  exports org.ddrs.views.decimal.intdub;
  exports org.ddrs.views.decimal.natdt;
  exports org.ddrs.views.decimal.natdub;
  exports org.ddrs.views.decimal.runtime;
}
