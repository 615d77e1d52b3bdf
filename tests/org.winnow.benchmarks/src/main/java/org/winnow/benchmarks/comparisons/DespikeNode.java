package org.winnow.benchmarks.comparisons;

import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;

/** The Wavelet Despiker around {@link DespikeMedian}, at a tenth of that size. */
public final class DespikeNode extends WholeNode {
  @Override
  public Card card() {
    Card bare = bare().card();
    return Card.of(
        "Despiker node with its plot, 10^6 samples", bare.peer(), bare.accuracy(), TARGET);
  }

  @Override
  public Comparison<?> bare() {
    return new DespikeMedian();
  }

  @Override
  public int patience() {
    return bare().patience();
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    bare().writeInputs(inputs, scale / 10);
  }

  @Override
  LocalRun node(Exchange inputs) {
    return LocalRun.of(Catalog.node("despike"));
  }

  @Override
  public void writeAnswer(Products products, Exchange answer) {
    answer.put("despiked", products.results().table("data").numbers("despiked"));
  }
}
