package org.winnow.core.events;

/** The open bins under a node of a {@link PoolTree}. A size of 0 means that none is left. */
final class Pool {
  /** The squared number of standard errors at which two pools' rates differ. */
  private static final double DIFFERENT = 8;

  /**
   * The Poisson deviance at which a pool exceeds the pilot estimate. It rises each time the pool's
   * share of the grid halves, since there are twice as many places for a false alarm. The cap keeps
   * faint spikes within reach.
   */
  private static final double LEAST_EXCESS = 4;

  private static final double EXCESS_PER_HALVING = 0.5;
  private static final double MAX_EXCESS = 7;

  /** In standard errors. A rate of exactly 0 would call events noise where almost none is due. */
  private static final double LEAST_SIGNAL = 0.02;

  /** In standard errors, the surplus that {@link #discountChance} halves. */
  private static final double HALF_BELIEVED = 4;

  private double count;
  private double noise;
  private double pilot;
  private double size;

  void set(double events, double expectedNoise, double pilotEvents, double bins) {
    count = events;
    noise = expectedNoise;
    pilot = pilotEvents;
    size = bins;
  }

  void clear() {
    set(0, 0, 0, 0);
  }

  void add(Pool other) {
    set(count + other.count, noise + other.noise, pilot + other.pilot, size + other.size);
  }

  double size() {
    return size;
  }

  /** The real events per bin. */
  double rate() {
    return Math.max(count - noise, LEAST_SIGNAL * Math.sqrt(count)) / size;
  }

  /** The same, but no less than the noise's scatter would give by this many standard errors. */
  double rateAtLeast(double standardErrors) {
    return Math.max(count - noise, standardErrors * Math.sqrt(noise)) / size;
  }

  /** The surplus in standard errors of the noise. */
  double significance() {
    return (count - noise) / Math.sqrt(noise);
  }

  /** For the bins that never stood out, whose surplus may be only the noise's own scatter. */
  void discountChance(double significance) {
    if (count > noise) {
      double doubt = Math.pow(HALF_BELIEVED / Math.max(0, significance), 4);
      count = noise + (count - noise) / (1 + doubt);
    }
  }

  /** One event is set aside, since in sparse data every occupied bin looks improbable. */
  boolean isExcessive(int binsInGrid) {
    double others = count - 1;
    double mean = noise + pilot;
    double excess = others - mean;
    // The deviance is never above excess² / mean, which needs no logarithm.
    if (excess * Math.abs(excess) <= LEAST_EXCESS * mean) {
      return false;
    }
    int halvings = Math.getExponent(binsInGrid / size);
    double limit = Math.min(MAX_EXCESS, LEAST_EXCESS + EXCESS_PER_HALVING * halvings);
    return excess * excess > limit * mean
        && 2 * (others * Math.log(others / mean) - excess) > limit;
  }

  /** The variances are the larger of those seen and expected, which is safe at low counts. */
  boolean differsFrom(Pool other) {
    double signal = count - noise;
    double otherSignal = other.count - other.noise;
    double difference = signal * other.size - otherSignal * size;
    double square = difference * difference;
    if (square <= DIFFERENT * (count * other.size * other.size + other.count * size * size)) {
      return false;
    }
    double common = Math.max(0, signal + otherSignal) / (size + other.size);
    double variance =
        Math.max(count, noise + common * size) * other.size * other.size
            + Math.max(other.count, other.noise + common * other.size) * size * size;
    return (signal > 0 || otherSignal > 0) && square > DIFFERENT * variance;
  }

  /** Of two pools that differ, the smaller stands out, or else the one with the higher rate. */
  boolean standsOutFrom(Pool other) {
    return size == other.size ? rate() > other.rate() : size < other.size;
  }
}
