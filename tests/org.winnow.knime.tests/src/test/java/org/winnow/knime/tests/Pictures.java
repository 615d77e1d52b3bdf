package org.winnow.knime.tests;

import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Tells a drawn picture from a blank one. */
final class Pictures {
  private Pictures() {}

  static long colours(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return Arrays.stream(pixels).distinct().count();
  }
}
