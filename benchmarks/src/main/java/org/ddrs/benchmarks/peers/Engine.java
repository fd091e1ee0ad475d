package org.ddrs.benchmarks.peers;

import java.io.IOException;

/** Normalises terms: generated code, or a peer. Its methods may throw a {@link Failure}. */
public interface Engine {
  String name();

  /** A program that prints the normal form of each term. */
  Program evaluator(Task task) throws IOException;

  /**
   * Times the evaluation of the terms in process, by the {@link Schedule}. No evaluation can use a
   * result of an earlier one.
   *
   * @param enough it may end after any iteration that gives fewer seconds, even in the warm-up
   * @param limit it is not stopped if one evaluation takes fewer seconds
   */
  Timing time(Task task, double enough, double limit) throws IOException;
}
