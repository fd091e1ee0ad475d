/** Naturals and integers in binary view. */
module ddrs.binary {
  exports org.ddrs.views.binary.intbt;
  exports org.ddrs.views.binary.intbud;
  exports org.ddrs.views.binary.natbt;
  exports org.ddrs.views.binary.natbud;
  exports org.ddrs.views.binary.runtime;
}
