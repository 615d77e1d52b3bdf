package org.knime.core.data.image.png;

import org.knime.core.data.DataType;
import org.knime.core.data.image.ImageContent;

public class PNGImageContent implements ImageContent {
  public static DataType TYPE;

  public PNGImageContent(byte[] bytes) {}
}
