module it.flags {
  requires transitive ddrs.runtime;

  exports it.flags.flag;
}
