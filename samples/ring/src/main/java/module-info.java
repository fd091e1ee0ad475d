/** The integers as a ring. */
module ddrs.ring {
  exports org.ddrs.views.ring.d1;
  exports org.ddrs.views.ring.d2;
  exports org.ddrs.views.ring.runtime;
}
