package org.winnow.nodes;

import java.util.List;
import java.util.stream.Stream;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.denoise.Denoising;
import org.winnow.nodes.despike.Despiking;
import org.winnow.nodes.events.EventNoise;
import org.winnow.nodes.family.ExampleData;
import org.winnow.nodes.family.Family;
import org.winnow.nodes.particles.LightScattering;
import org.winnow.nodes.peaks.PeakFitting;
import org.winnow.nodes.read.Reading;

/** Every node that Winnow has. Hosts know no node but through this. */
public final class Catalog {
  private static final List<Family> FAMILIES =
      List.of(
          Denoising.FAMILY,
          Despiking.FAMILY,
          PeakFitting.FAMILY,
          EventNoise.FAMILY,
          LightScattering.FAMILY,
          Reading.FAMILY);

  private static final List<Node> NODES =
      Stream.concat(
              Stream.of(
                  ExampleData.declare(
                      FAMILIES.stream().flatMap(f -> f.instruments().stream()).toList())),
              FAMILIES.stream().flatMap(family -> family.nodes().stream()))
          .toList();

  private Catalog() {}

  public static List<Family> families() {
    return FAMILIES;
  }

  public static List<Node> nodes() {
    return NODES;
  }

  /** The node of a command that exists. */
  public static Node node(String command) {
    return NODES.stream()
        .filter(node -> node.command().equals(command))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No node has the command " + command));
  }
}
