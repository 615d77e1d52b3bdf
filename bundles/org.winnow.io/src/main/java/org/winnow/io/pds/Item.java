package org.winnow.io.pds;

/** One value of every row: a column, or one of its items. {@code start} counts bytes from 0. */
record Item(String name, Block column, long start, int size) {}
