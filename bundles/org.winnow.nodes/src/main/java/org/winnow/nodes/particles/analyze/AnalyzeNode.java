package org.winnow.nodes.particles.analyze;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setup;

/** Declares the LS Analyzer. */
public final class AnalyzeNode {
  static final Output<Analysed> PARTICLES =
      Output.extending(
          AnalyzeSettings.INDEX,
          "particles",
          "The index with the results: ls_ from the light, ms_ from the sticks. A name ends in its unit.",
          ParticleFields.ALL);

  public static final Node NODE =
      AnalyzeSettings.declare(Node.named("ls-analyze", "LS Analyzer", Category.LIGHT_SCATTERING))
          .help(
              "Measures each particle's size from its scattered light, and its mass spectrum.",
              """
              In the light trace it finds the chopper's dip, the baseline and the highest pulse,
              whose time gives the velocity, the diameter and the expected arrival at the vaporizer.
              In the sticks it removes each m/z's baseline, sums the m/z that stand out, times that
              sum, and collects the spectrum around its maximum.""",
              """
              A trace without a chopper dip, or too short for its baseline, marks that particle and
              fails nothing. The files are found again if they have moved with the workflow or the
              saved index. The view pages through single particles.""")
          .limit(
              String.format(
                  Locale.ROOT,
                  "One particle may have up to %,d samples, and as many stick values.",
                  DatasetLayout.MAX_VALUES))
          .outputs(PARTICLES, DetailTables.SPECTRA, DetailTables.PROFILES)
          .check(AnalyzeNode::valueColumns)
          .guessing(AnalyzeNode::valueColumns)
          .check(IndexReader::check)
          .streamsWhen(setup -> true)
          .run(AnalysisRun::execute);

  private AnalyzeNode() {}

  /** By setting's key; fails if a table that is needed has none. */
  private static Map<String, List<Column>> valueColumns(Setup setup) {
    Map<String, List<Column>> found = new HashMap<>();
    if (AnalyzeSettings.wantsLight(setup) && setup.isConnected(AnalyzeSettings.TRACES)) {
      found.put(
          AnalyzeSettings.TRACE_COLUMNS.key(),
          ParticleTable.valueColumns(setup, AnalyzeSettings.TRACE_COLUMNS));
    }
    if (AnalyzeSettings.wantsMass(setup) && setup.isConnected(AnalyzeSettings.STICKS)) {
      TableSticks.columns(setup);
      found.put(
          AnalyzeSettings.STICK_COLUMNS.key(),
          ParticleTable.valueColumns(setup, AnalyzeSettings.STICK_COLUMNS));
    }
    return found;
  }
}
