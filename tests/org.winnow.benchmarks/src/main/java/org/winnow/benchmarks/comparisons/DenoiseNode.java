package org.winnow.benchmarks.comparisons;

import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;

/** The SVD Denoiser around {@link DenoiseArpack}. */
public final class DenoiseNode extends WholeNode {
  @Override
  public Card card() {
    Card bare = bare().card();
    return Card.of("Denoiser node with its plot, n = 2^20", bare.peer(), bare.accuracy(), TARGET);
  }

  @Override
  public Comparison<?> bare() {
    return new DenoiseArpack();
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    bare().writeInputs(inputs, scale);
  }

  @Override
  LocalRun node(Exchange inputs) {
    return LocalRun.of(Catalog.node("denoise"))
        .set("rows", (int) inputs.number("rows"))
        .set("detrend", "off");
  }

  @Override
  public void writeAnswer(Products products, Exchange answer) {
    answer.put("denoised", products.results().table("data").numbers("denoised"));
    answer.put("rank", products.results().table("summary").numbers("rank"));
  }
}
