package org.winnow.core.peaks;

/** What the instrument makes of a sharp line. */
public record Response(LineShape shape, WidthLaw widths) {
  Response with(LineShape changed) {
    return new Response(changed, widths);
  }
}
