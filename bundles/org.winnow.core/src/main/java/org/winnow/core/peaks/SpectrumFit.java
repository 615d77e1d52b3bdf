package org.winnow.core.peaks;

import java.util.List;

/**
 * The fit of a whole spectrum.
 *
 * @param windows those that hold a line, in order of position
 * @param emptyWindows those in which the evidence favoured no line
 * @param fitted each bin's expected counts, after dead time
 * @param background the background's part of them
 */
public record SpectrumFit(
    List<WindowFit> windows,
    List<WindowFit> emptyWindows,
    Response response,
    double[] fitted,
    double[] background) {

  public List<Peak> peaks() {
    return windows.stream().flatMap(window -> window.peaks().stream()).toList();
  }
}
