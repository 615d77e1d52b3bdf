package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;

class NodeCommandTest {
  private static final String CONTENT = "a,b,@c\n1,2,3\n4,5,6\n";

  @TempDir Path folder;
  private Path input;
  private Path out;

  @BeforeEach
  void writeInput() throws IOException {
    input = Files.writeString(folder.resolve("data.csv"), CONTENT);
    out = folder.resolve("new folder/out");
  }

  @Test
  void aRunWritesEachPortAndThePlotAndNothingElse() {
    Call call = call("echo", input, "--out", out, "--note", "Mind this.");
    assertThat(call.exit()).isZero();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("data.csv", "plot.png");
    assertThat(call.out()).contains(out.resolve("data.csv") + "  6 rows");
    assertThat(call.err().lines()).containsExactly("winnow: warning: Mind this.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --gain -2.5       | gain -2.5
          --gain=2          | gain 2.0
          --log             | log true
          --log=false       | log false
          --log             | clip true
          --clip            | clip true
          --no-clip         | clip false
          --y a,B           | y a+b
          --y b --y @c      | y b+@c
          --threads 3       | threads 3
          --log             | extra false
          --extra INPUT     | extra true
          --log INPUT       | extra true
          """)
  void argumentsReachTheNode(String words, String fact) throws IOException {
    assertThat(echo(words).err()).isEmpty();
    assertThat(Files.readAllLines(out.resolve("data.csv"))).contains("\"" + fact + "\"");
    assertThat(out.resolve("plot.png")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --gian 2              | Did you mean --gain?
          --gain                | --gain
          --gain 1,5            | with a point for decimals
          --gain 10             | at most 9
          --gain 1 --gain 2     | only once
          --log --no-log        | contradicts
          --y nothing           | no column 'nothing'
          --threads 0           | at least 1
          --extra absent.csv    | absent.csv
          INPUT --extra INPUT   | given twice
          INPUT INPUT           | one argument too many
          """)
  void aMistakeGivesOneMessageAndNoFiles(String words, String cause) {
    Call call = echo(words);
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains(cause).hasLineCount(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void missingPartsAreNamed() {
    assertThat(call("echo", input).err()).contains("--out DIR");
    assertThat(call("echo", "--out", out).err()).contains("DATA");
    assertThat(call("ecko").err()).contains("Did you mean echo?");
    assertThat(call().exit()).isEqualTo(2);
  }

  @Test
  void aBugExitsWithOneAndItsTrace() {
    Call call = echo("--note bug");
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains("bug in Winnow", "IllegalStateException: broken");
  }

  @Test
  void anOutputNeverReplacesAnInput() {
    Path sameFolder = folder.resolve(".");
    for (Call call :
        List.of(
            call("echo", input, "--out", sameFolder),
            call("open", input, "--out", sameFolder),
            call("open", folder, "--out", sameFolder))) {
      assertThat(call.exit()).isEqualTo(2);
      assertThat(call.err()).contains("would overwrite an input");
    }
    assertThat(input).hasContent(CONTENT);
  }

  @Test
  void aFileIsNoOutputFolder() {
    assertThat(call("echo", input, "--out", input.resolve("sub")).err()).contains("not a folder");
  }

  @Test
  void aPathSettingMayBeAnArgumentAndValuesStayAsTyped() {
    call("open", "some.file", "--note", " ${user.home}", "--out", out, "--no-plot");
    assertThat(out.resolve("data.csv")).hasContent("seen\n\"some.file ${user.home}\"\n");
  }

  @Test
  void helpComesFromTheDeclaration() {
    assertThat(call("echo", "--help").out().replaceAll("\\s+", " "))
        .contains("Usage: winnow echo DATA [EXTRA] [OPTIONS] --out DIR")
        .contains("--gain N Up 100%. Unit: dB. Must be at least -9 and at most 9. Default: 1.5.")
        .contains("--[no-]clip Clip. Default: on.")
        .contains("data.csv What was seen. Columns: seen.");
    assertThat(call("--version").out()).startsWith("Winnow ");
  }

  @Test
  void everyNodeInTheCatalogIsACommandWhoseFlagsDoNotClash() {
    String overview = Call.of(Catalog.nodes(), List.of(), "--help").out();
    for (Node node : Catalog.nodes()) {
      Call call = Call.of(Catalog.nodes(), List.of(), node.command(), "--help");
      assertThat(call.err()).isEmpty();
      assertThat(call.out()).startsWith("Usage: winnow " + node.command());
      assertThat(overview).contains("  " + node.command());
    }
  }

  @Test
  void theLocaleChangesNothing() throws IOException {
    Locale original = Locale.getDefault();
    List<String> outputs = new ArrayList<>();
    try {
      for (String language : List.of("en-US", "de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        Object[] words = {"example-data", "--size", "0.5", "--no-plot", "--out", out};
        Call call = Call.of(Catalog.nodes(), List.of(), words);
        outputs.add(call + Files.readString(out.resolve("data.csv")));
      }
    } finally {
      Locale.setDefault(original);
    }
    assertThat(outputs).containsOnly(outputs.get(0));
  }

  private Call echo(String words) {
    List<Object> all = new ArrayList<>(List.of("echo", input, "--no-plot", "--out", out));
    for (String word : words.split(" ")) {
      all.add(word.equals("INPUT") ? input : word);
    }
    return call(all.toArray());
  }

  private static Call call(Object... words) {
    return Call.of(TestNodes.ALL, List.of(), words);
  }
}
