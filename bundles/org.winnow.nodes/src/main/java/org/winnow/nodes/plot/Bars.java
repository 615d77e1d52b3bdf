package org.winnow.nodes.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.winnow.nodes.plot.Layer.Kind;

/** Lays out a panel's bars, side by side or stacked. Category i is centred on x = i. */
final class Bars {
  record Box(double left, double right, double bottom, double top) {}

  /** Positive and negative values pile up separately. */
  private record Stack(double left, boolean negative) {}

  private static final double GROUP_WIDTH = 0.76;

  private final Map<String, Integer> categories = new LinkedHashMap<>();
  private final Map<Layer, List<Box>> boxes = new IdentityHashMap<>();
  private final Map<Stack, Double> tops = new HashMap<>();

  Bars(List<Layer> layers) {
    int beside = (int) layers.stream().filter(layer -> layer.kind() == Kind.BARS).count();
    int firstFree = layers.stream().anyMatch(layer -> layer.kind() == Kind.STACKED_BARS) ? 1 : 0;
    double width = GROUP_WIDTH / (beside + firstFree);
    for (Layer layer : layers) {
      switch (layer.kind()) {
        case BARS -> placeCategories(layer, firstFree++, width);
        case STACKED_BARS -> placeCategories(layer, 0, width);
        case STACKED_BINS -> {
          double[] edges = layer.column(0);
          for (int i = 0; i < edges.length - 1; i++) {
            place(layer, edges[i], edges[i + 1], layer.column(1)[i]);
          }
        }
        default -> {}
      }
    }
  }

  List<String> categories() {
    return List.copyOf(categories.keySet());
  }

  List<Box> of(Layer layer) {
    return boxes.getOrDefault(layer, List.of());
  }

  private void placeCategories(Layer layer, int slot, double width) {
    for (int i = 0; i < layer.texts().size(); i++) {
      int centre = categories.computeIfAbsent(layer.texts().get(i), name -> categories.size());
      double left = centre - GROUP_WIDTH / 2 + slot * width;
      place(layer, left, left + width, layer.column(0)[i]);
    }
  }

  private void place(Layer layer, double left, double right, double value) {
    if (Double.isFinite(value)) {
      Stack stack = new Stack(left, value < 0);
      double bottom = tops.getOrDefault(stack, 0.0);
      tops.put(stack, bottom + value);
      boxes
          .computeIfAbsent(layer, key -> new ArrayList<>())
          .add(new Box(left, right, bottom, bottom + value));
    }
  }
}
