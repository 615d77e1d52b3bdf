package org.winnow.cli;

import java.util.List;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Panel;

/** Nodes that report what reached them. */
final class TestNodes {
  private static final Input DATA = Input.required("data", "Numbers.");
  private static final Input EXTRA = Input.optional("extra", "More numbers.");
  private static final Setting<String> Y = Setting.columns("y", "Y columns", DATA);
  private static final Setting<Boolean> LOG = Setting.flag("log", "Log", false);
  private static final Setting<Boolean> CLIP = Setting.flag("clip", "Clip", true);
  private static final Setting<String> NOTE = Setting.text("note", "Note", "");
  private static final Setting<Double> GAIN =
      Setting.number("gain", "Gain", 1.5).unit("dB").within(Range.closed(-9, 9)).help("Up 100%.");
  private static final Setting<String> FILE =
      Setting.path("file", "File", Setting.Kind.FILE_OR_FOLDER).asArgument();
  private static final Output<String> SEEN =
      Output.table("data", "What was seen.", List.of(Field.text("seen", "A fact.", fact -> fact)));

  static final Node ECHO =
      Node.named("echo", "Echo", Category.DATA)
          .help("Reports its settings.")
          .inputs(DATA, EXTRA)
          .section("Tuning", Y, LOG, CLIP, GAIN, NOTE)
          .outputs(SEEN)
          .run(TestNodes::echo);

  static final Node OPEN =
      Node.named("open", "Open", Category.DATA)
          .help("Reports its file.")
          .section("Source", FILE, NOTE)
          .outputs(SEEN)
          .run(run -> run.writer(SEEN).add(run.get(FILE) + run.get(NOTE)));

  static final List<Node> ALL = List.of(ECHO, OPEN);

  private TestNodes() {}

  private static void echo(Run run) {
    if (run.get(NOTE).equals("bug")) {
      throw new IllegalStateException("broken");
    }
    if (!run.get(NOTE).isEmpty()) {
      run.warn("%s", run.get(NOTE));
    }
    List.of(
            "y " + String.join("+", run.columns(Y).stream().map(Column::name).toList()),
            "log " + run.get(LOG),
            "clip " + run.get(CLIP),
            "gain " + run.get(GAIN),
            "extra " + run.isConnected(EXTRA),
            "threads " + run.monitor().threads())
        .forEach(run.writer(SEEN)::add);
    run.plot(() -> Figure.of("Echo", Panel.of("")));
  }
}
