package org.knime.core.node;

import org.knime.core.data.DataTable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

public final class BufferedDataTable implements DataTable, PortObject {
  public static PortType TYPE;

  public static PortType TYPE_OPTIONAL;

  public native DataTableSpec getDataTableSpec();

  public native long size();
}
