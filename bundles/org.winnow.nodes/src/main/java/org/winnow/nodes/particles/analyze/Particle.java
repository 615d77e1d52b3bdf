package org.winnow.nodes.particles.analyze;

import org.winnow.core.particles.Acquisition;

/**
 * One row of an index: a particle to be analysed.
 *
 * @param event its place in its file; negative if the index does not say
 * @param lacksConstants whether a constant that the analysis uses is missing or impossible
 * @param viewed whether it gets a page in the view
 */
record Particle(
    long number,
    StoredFile file,
    int event,
    Acquisition acquisition,
    double firstMz,
    boolean lacksConstants,
    boolean viewed) {}
