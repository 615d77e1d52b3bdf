package org.winnow.knime.driver;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs script.txt of the working directory, and leaves its findings in report.properties. */
public final class Driver implements IApplication {
  private final Properties report = new Properties();
  private final Session session = new Session(report);

  @Override
  public Object start(IApplicationContext context) throws Exception {
    context.applicationRunning();
    int exitCode = 0;
    for (Command command : Command.parse(Files.readString(Path.of("script.txt")))) {
      try {
        run(command);
      } catch (Exception | LinkageError | AssertionError e) {
        System.err.println("Failed: " + command);
        e.printStackTrace();
        exitCode = 1;
        break;
      }
    }
    try (Writer out = Files.newBufferedWriter(Path.of("report.properties"))) {
      report.store(out, null);
    }
    return exitCode;
  }

  @Override
  public void stop() {}

  private void run(Command c) throws Exception {
    switch (c.verb()) {
      case "new" -> session.create(c.path(0));
      case "load" -> session.load(c.path(0), c.text(1));
      case "save" -> session.save();
      case "close" -> session.close();
      case "execute" -> session.execute(c.from(0));
      case "move" -> Files.move(c.path(0), c.path(1));
      case "cancel" -> session.cancel(c.text(0), c.number(1), c.text(2));
      case "states" -> session.reportStates(c.text(0));
      case "node" -> Editing.addNode(session, c);
      case "port" -> Editing.addPort(session, c);
      case "connect" -> Editing.connect(session, c);
      case "variable" -> Editing.addVariable(session, c);
      case "annotate" -> Editing.annotate(session, c);
      case "stream" -> Editing.stream(session, c.text(0), c.from(1));
      case "set" -> Settings.set(session.node(c.text(0)), c.from(1));
      case "bind" -> Settings.bind(session.node(c.text(0)), c.from(1));
      case "settings" -> Settings.write(session.node(c.text(0)), c.path(1));
      case "table" -> Outputs.writeTable(session.node(c.text(0)), c.number(1), c.path(2));
      case "types" -> Outputs.reportTypes(session.node(c.text(0)), c.number(1), c.text(2), report);
      case "help" -> HelpPages.check(c.text(0), c.path(1), report);
      case "dialog" -> Windows.dialog(session.node(c.text(0)), c.text(1), report);
      case "view" -> Windows.view(session.node(c.text(0)), c.text(1));
      default -> throw new IllegalArgumentException("Unknown command " + c.verb());
    }
  }
}
