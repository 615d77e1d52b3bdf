package org.winnow.nodes.peaks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.core.peaks.mass.Polarity;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** The settings and flow variables by which both nodes learn a mass scale. */
final class ScaleSettings {
  private static final String A_VARIABLE = "mass_a";
  private static final String B_VARIABLE = "mass_b";

  static final Setting<OptionalDouble> A =
      Setting.optionalNumber("mass-a", "Mass scale a")
          .blankMeans("the flow variable " + A_VARIABLE + ", if any")
          .help("a in position = a + b·sqrt(m/q), in the unit of the positions.");
  static final Setting<OptionalDouble> B =
      Setting.optionalNumber("mass-b", "Mass scale b")
          .within(Range.POSITIVE)
          .blankMeans("the flow variable " + B_VARIABLE + ", if any")
          .help("b in position = a + b·sqrt(m/q), with the mass in u.");
  static final Setting<Polarity> POLARITY =
      Setting.choice("polarity", "Polarity", Polarity.POSITIVE)
          .help("The charge of an ion whose formula has no sign. It decides the electron's mass.");

  private ScaleSettings() {}

  static void check(Setup setup) {
    if (setup.get(A).isPresent() != setup.get(B).isPresent()) {
      throw BadInputException.of("Give both %s and %s, or neither.", A.mention(), B.mention());
    }
  }

  static Optional<MassScale> scale(Setup setup) {
    double a = setup.get(A).orElseGet(() -> variable(setup, A_VARIABLE));
    double b = setup.get(B).orElseGet(() -> variable(setup, B_VARIABLE));
    return Double.isFinite(a + b) && b > 0 ? Optional.of(new MassScale(a, b)) : Optional.empty();
  }

  static void publish(Run run, MassScale scale) {
    run.publish(A_VARIABLE, scale.a());
    run.publish(B_VARIABLE, scale.b());
  }

  /** A flow variable as a number; NaN if there is none. */
  static double variable(Setup setup, String name) {
    String text = setup.variable(name).map(Object::toString).orElse("NaN");
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "The flow variable '" + name + "' is '" + text + "'. Make it a number, or remove it.", e);
    }
  }
}
