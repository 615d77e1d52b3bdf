package org.winnow.io.jcamp;

/** What a header says of one variable. A value that it does not give is NaN. */
record Axis(double first, double last, double factor, double count) {}
