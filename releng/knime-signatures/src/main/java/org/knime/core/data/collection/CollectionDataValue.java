package org.knime.core.data.collection;

import java.util.Iterator;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataValue;

public interface CollectionDataValue extends DataValue {
  int size();

  Iterator<DataCell> iterator();
}
