module it.application {
  requires it.flags;
  requires it.halves;
}
