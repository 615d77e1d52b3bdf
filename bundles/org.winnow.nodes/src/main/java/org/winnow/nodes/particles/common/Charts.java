package org.winnow.nodes.particles.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** What the plots of several light-scattering nodes share. */
public final class Charts {
  public static final List<ParticleCategory> CATEGORIES = List.of(ParticleCategory.values());

  private Charts() {}

  /** A category has one colour in every plot. */
  public static Ink ink(ParticleCategory category) {
    return switch (category) {
      case PROMPT -> Ink.RESULT;
      case DELAYED -> Ink.HIGHLIGHT;
      case EARLY -> Ink.BACKGROUND;
      case NULL -> Ink.DATA;
      case COINCIDENT -> Ink.MODEL;
      case ROTTEN -> Ink.NOISE;
    };
  }

  /** One bar for each category, in its colour. */
  public static Panel bars(String title, ToDoubleFunction<ParticleCategory> count) {
    Panel panel = Panel.of(title).y("particles");
    List<String> labels = CATEGORIES.stream().map(ParticleCategory::label).toList();
    for (ParticleCategory category : CATEGORIES) {
      double[] values = new double[labels.size()];
      values[category.ordinal()] = count.applyAsDouble(category);
      panel = panel.stackedBars("", ink(category), labels, values);
    }
    return panel;
  }

  /** A stick of no height would still leave a dot. */
  public static double[] withoutZeros(double[] signal) {
    return Arrays.stream(signal).map(value -> value == 0 ? Double.NaN : value).toArray();
  }
}
