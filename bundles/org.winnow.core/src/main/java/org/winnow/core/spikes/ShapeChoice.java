package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.spikes.ShapeFit.Parameter;

/** Optimises what was not given of a transient, and decides which cut-offs its spikes call for. */
final class ShapeChoice {
  private static final double MIN_GAIN_OF_A_CUT = 12;

  /** In standard errors. A cut that gains enough leans by about 5, if its first guess is good. */
  private static final double MIN_LEANING = 1.5;

  private final TransientModel given;
  private final Monitor monitor;

  ShapeChoice(TransientModel given, Monitor monitor) {
    this.given = given;
    this.monitor = monitor;
  }

  ShapeFit optimised(ShapeFit start) {
    return start.optimised(varied(start.model()), monitor);
  }

  /**
   * Optimises, and adds cut-offs where nothing is said of the shape and the spikes ask for them.
   */
  ShapeFit withCuts(ShapeFit start) {
    ShapeFit best = optimised(start);
    if (!mayAddCuts()) {
      return best;
    }
    if (Double.isNaN(best.model().lowCut())) {
      best = betterOf(best, withLowCut(best.model()));
    }
    if (Double.isNaN(best.model().highCut())) {
      best = betterOf(best, withHighCut(best.model()));
    }
    TransientModel model = best.model();
    if (model.lowCut() > 0 && model.highCut() > 0) {
      // The low cut-off may only have been standing in for the high one.
      ShapeFit simpler =
          optimised(best.with(model.withCuts(model.highCut(), Double.NaN)).settled());
      return best.gainOver(simpler) > MIN_GAIN_OF_A_CUT ? best : simpler;
    }
    return best;
  }

  /**
   * The seed's shape, or a clearly likelier one that leaves only noise if no signal is allowed for.
   * A strong spike behind unknown electronics fits no start, so its misfit passes for signal and
   * misleads a weighted fit.
   */
  TransientModel withoutSignal(ShapeFit seed, TransientModel start) {
    ShapeFit bare = plainlyOptimised(seed, start);
    List<ShapeFit> fits = new ArrayList<>(List.of(bare));
    if (mayAddCuts()) {
      ShapeFit smoothed = plainlyOptimised(bare, withHighCut(bare.model()));
      ShapeFit coupled = plainlyOptimised(bare, withLowCut(bare.model()));
      fits.addAll(
          List.of(smoothed, coupled, plainlyOptimised(coupled, withHighCut(coupled.model()))));
    }
    ShapeFit best = seed;
    for (ShapeFit fit : fits) {
      best = isCleanlyExplained(fit) && fit.gainOver(best) > MIN_GAIN_OF_A_CUT ? fit : best;
    }
    return best.model();
  }

  private boolean mayAddCuts() {
    return given.equals(TransientModel.UNKNOWN);
  }

  private ShapeFit plainlyOptimised(ShapeFit fit, TransientModel start) {
    return fit.plainlyOptimised(start, varied(start), monitor);
  }

  /** The fit with a further cut-off, optimised from a first guess, if that gains enough. */
  private ShapeFit betterOf(ShapeFit best, TransientModel guess) {
    if (Math.max(guess.decay(), guess.rise()) <= 1) {
      return best;
    }
    ShapeFit trial = best.with(guess);
    // A large misfit escapes the score test: it passes for signal, or for a second spike.
    if (isCleanlyExplained(best)
        && best.leaningTowards(trial, varied(best.model())) < MIN_LEANING) {
      return best;
    }
    trial = optimised(trial.settled());
    return trial.gainOver(best) > MIN_GAIN_OF_A_CUT ? trial : best;
  }

  /** Whether the strongest spike stands alone and leaves only noise. */
  private static boolean isCleanlyExplained(ShapeFit fit) {
    Fit strongest = fit.fits().get(0);
    return strongest.count() == 1 && strongest.residual().isQuiet();
  }

  private static TransientModel withLowCut(TransientModel model) {
    return model.withCuts(model.highCut(), 0.005 / model.decay());
  }

  private static TransientModel withHighCut(TransientModel model) {
    return model.withCuts(0.4 / Math.max(0.5, model.rise()), model.lowCut());
  }

  /** The parameters of a model that were not given. */
  private List<Parameter> varied(TransientModel model) {
    List<Parameter> varied = new ArrayList<>();
    if (Double.isNaN(given.decay())) {
      varied.add(Parameter.DECAY);
    }
    if (Double.isNaN(given.rise()) && given.epsilon() != 0) {
      varied.add(Parameter.RISE);
    }
    if (Double.isNaN(given.highCut()) && model.highCut() > 0) {
      varied.add(Parameter.HIGH_CUT);
    }
    if (Double.isNaN(given.lowCut()) && model.lowCut() > 0) {
      varied.add(Parameter.LOW_CUT);
    }
    return varied;
  }
}
