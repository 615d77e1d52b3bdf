package org.winnow.nodes.api;

/** The folders of the Winnow category in KNIME's node repository, and the reference's chapters. */
public enum Category {
  DATA("Data"),
  DENOISING("Denoising"),
  DESPIKING("Despiking"),
  PEAK_FITTING("Peak Fitting"),
  EVENT_NOISE("Event Noise"),
  LIGHT_SCATTERING("Light Scattering");

  private final String title;

  Category(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
