package org.winnow.core.particles;

import java.util.Locale;
import java.util.Optional;

/** The six kinds of event, in the order in which they are shown. */
public enum ParticleCategory {
  PROMPT,
  DELAYED,
  EARLY,
  NULL,
  COINCIDENT,
  ROTTEN;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The name in tables. */
  public String label() {
    return label;
  }

  public static Optional<ParticleCategory> withLabel(String text) {
    for (ParticleCategory category : values()) {
      if (category.label.equalsIgnoreCase(text.strip())) {
        return Optional.of(category);
      }
    }
    return Optional.empty();
  }

  /** One particle was seen by its light, and gave ions. */
  public boolean isDetected() {
    return this == PROMPT || this == DELAYED || this == EARLY;
  }
}
