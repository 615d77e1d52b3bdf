package org.winnow.core.events.model;

import java.util.function.Consumer;
import org.winnow.core.Monitor;

/** An instrument's events, which can be read any number of times. */
public interface Events {
  /** Consecutive events. A dimension that the instrument lacks is all 0. */
  record Chunk(double[] time, double[] eq, double[] tof, double[] x, double[] y) {
    public int size() {
      return time.length;
    }

    /** Whether the event has a finite value in every dimension. */
    public boolean isComplete(int event) {
      return Double.isFinite(time[event] + eq[event] + tof[event] + x[event] + y[event]);
    }
  }

  void forEach(Monitor monitor, Consumer<Chunk> action);
}
