package org.winnow.core.spikes;

/** The kind of spike to look for. */
public enum SpikeShape {
  AUTO,
  /** A fast rise and an exponential tail, which is fitted and subtracted. */
  BOLOMETER,
  /** A few samples of any form, which are replaced. */
  NARROW
}
