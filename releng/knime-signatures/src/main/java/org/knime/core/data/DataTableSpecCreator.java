package org.knime.core.data;

public final class DataTableSpecCreator {
  public DataTableSpecCreator(DataTableSpec spec) {}

  public native DataTableSpecCreator addColumns(DataColumnSpec... columns);

  public native DataTableSpec createSpec();
}
