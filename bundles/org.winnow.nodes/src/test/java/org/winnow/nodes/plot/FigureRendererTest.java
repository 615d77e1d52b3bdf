package org.winnow.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FigureRendererTest {
  private static final double[] X = {1, 2, 3};
  private static final double[] Y = {2, 9, 4};
  private static final double[][] Z = {{1, 2, 3}, {2, 9, 4}, {1, 2, 3}};
  private static final Panel AXES = Panel.of("").xRange(0, 4).yRange(0, 10);

  static Stream<Panel> layers() {
    return Stream.of(
        AXES.line("", Ink.NOISE, X, Y),
        AXES.dashed("", Ink.NOISE, X, Y),
        AXES.steps("", Ink.NOISE, X, Y),
        AXES.histogram("", Ink.NOISE, X, Y),
        AXES.points("", Ink.NOISE, X, Y),
        AXES.errorBars("", Ink.NOISE, X, Y, X, Y),
        AXES.band("", Ink.NOISE, X, X, Y),
        AXES.sticks("", Ink.NOISE, X, Y),
        AXES.bars("", Ink.NOISE, List.of("a", "b", "c"), Y),
        AXES.stackedBars("", Ink.NOISE, X, Y),
        AXES.contours("", Ink.NOISE, X, X, Z, 5),
        AXES.verticalLine("", Ink.NOISE, 2),
        AXES.horizontalLine("", Ink.NOISE, 2),
        AXES.span("", Ink.NOISE, 1, 2));
  }

  @ParameterizedTest
  @MethodSource("layers")
  void everyLayerLeavesItsInk(Panel panel) throws IOException {
    assertThat(reddishPixels(draw(Page.of(panel)))).isGreaterThan(50);
  }

  @Test
  void oneSampleAmongAMillionStandsOutOfTheNoise() throws IOException {
    double[] y = new Random(1).doubles(1_000_000).toArray();
    y[500_000] = 9;
    BufferedImage image = draw(Page.of(Panel.of("").line("", Ink.NOISE, y)));
    assertThat(reddishPixels(image.getSubimage(0, 100, 1200, 400))).isBetween(400L, 1200L);
  }

  @Test
  void aMissingValueBreaksTheLine() throws IOException {
    double[] gap = {2, Double.NaN, 4};
    assertThat(reddishPixels(draw(Page.of(AXES.line("", Ink.NOISE, X, gap))))).isBetween(1L, 20L);
  }

  @Test
  void heatMapPutsItsFirstRowAtTheFirstYEvenWhenYDescends() throws IOException {
    double[][] z = {{1}, {0}};
    Panel panel = Panel.of("").heatMap("z", new double[] {0}, new double[] {20, 10}, z);
    BufferedImage image = draw(Page.of(panel));
    assertThat(image.getRGB(600, 200)).isEqualTo(0xFFFDE725);
    assertThat(image.getRGB(600, 600)).isEqualTo(0xFF440154);
  }

  @Test
  void awkwardDataStillGiveAnImage() throws IOException {
    assertThat(draw(Page.of()).getHeight()).isEqualTo(800);
    assertThat(draw(Gallery.awkward()).getHeight()).as("four rows").isEqualTo(1042);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsTheImageIsValidAndAWarningSaysWhy(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Path png = folder.resolve("plot.png");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Draw.class.getName(),
            png.toString());
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = builder.redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes())).contains("no fonts");
    assertThat(process.waitFor()).isZero();
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1200);
  }

  static final class Draw {
    public static void main(String[] arguments) throws IOException {
      byte[] png = FigureRenderer.png(Figure.of("Title", Panel.of("")), System.out::println);
      Files.write(Path.of(arguments[0]), png);
    }
  }

  private static BufferedImage draw(Page page) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(FigureRenderer.png(Figure.of("Title", page))));
  }

  private static long reddishPixels(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(rgb -> (rgb >> 16 & 0xFF) > (rgb & 0xFF) + 20)
        .count();
  }
}
