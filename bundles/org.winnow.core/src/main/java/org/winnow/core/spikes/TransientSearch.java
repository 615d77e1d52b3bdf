package org.winnow.core.spikes;

import java.util.BitSet;
import java.util.List;
import org.winnow.core.Monitor;

/** Finds bolometer spikes in a record and subtracts them from it, stretch by stretch. */
interface TransientSearch {
  /** Returns the background of the stretch. */
  Background search(int from, int to, Monitor monitor);

  /** In order of onset. */
  List<Spike> spikes();

  /** The samples of spikes that were subtracted and then put back. */
  default BitSet touched() {
    return new BitSet();
  }
}
