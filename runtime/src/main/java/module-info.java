/** What generated code calls, if it does not have its own copy. */
module ddrs.runtime {
  exports org.ddrs.runtime;
}
