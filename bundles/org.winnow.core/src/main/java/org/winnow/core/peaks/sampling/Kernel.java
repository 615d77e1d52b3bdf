package org.winnow.core.peaks.sampling;

/** A way to move a set of chains. */
interface Kernel {
  /** How many steps to discard at the start. */
  int burnIn();

  /** Moves one chain to its next recorded point. */
  void step(int chain);

  /** Learns from draws that mix slowly. If it returns true, those draws are discarded. */
  boolean adapt(Trace trace);
}
