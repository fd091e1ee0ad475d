module it.halves {
  exports it.halves.base;
  exports it.halves.runtime;
}
