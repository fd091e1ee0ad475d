/** Naturals and integers in unary view. */
module ddrs.unary {
  exports org.ddrs.views.unary.int1;
  exports org.ddrs.views.unary.int2;
  exports org.ddrs.views.unary.intubd;
  exports org.ddrs.views.unary.intut;
  exports org.ddrs.views.unary.nat1;
  exports org.ddrs.views.unary.nat2;
  exports org.ddrs.views.unary.natubd;
  exports org.ddrs.views.unary.natut;
  exports org.ddrs.views.unary.runtime;
}
