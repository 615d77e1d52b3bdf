package org.winnow.knime;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.IntervalCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.vector.doublevector.DoubleVectorCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A plain KNIME node that gives 20,000 rows of every type; each third row is missing. */
@SuppressWarnings({"deprecation", "removal"})
public final class EveryTypeFactory extends NodeFactory<NodeModel> {
  private static final String[] NAMES =
      "int long double <html><b>text flag list vector interval".split(" ");

  private static DataCell[] cells(int row) {
    return new DataCell[] {
      new IntCell(row),
      new LongCell(Long.MAX_VALUE - row),
      new DoubleCell(row / 3.0),
      new StringCell("t" + row),
      row % 2 == 0 ? BooleanCell.TRUE : BooleanCell.FALSE,
      CollectionCellFactory.createListCell(List.of(new DoubleCell(row), DataType.getMissingCell())),
      DoubleVectorCellFactory.createCell(new double[] {row, 0.5}),
      new IntervalCell(0, row)
    };
  }

  private static final class Model extends NodeModel {
    Model() {
      super(0, 1);
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] inputs) {
      DataType[] types = Arrays.stream(cells(0)).map(DataCell::getType).toArray(DataType[]::new);
      return new DataTableSpec[] {new DataTableSpec(NAMES, types)};
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext exec) {
      BufferedDataContainer table = exec.createDataContainer(configure(new DataTableSpec[0])[0]);
      for (int row = 0; row < 20_000; row++) {
        DataCell[] cells = cells(row);
        if (row % 3 == 2) {
          Arrays.fill(cells, DataType.getMissingCell());
        }
        table.addRowToTable(new DefaultRow("key" + row, cells));
      }
      table.close();
      return new BufferedDataTable[] {table.getTable()};
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor exec) {}

    @Override
    protected void saveInternals(File folder, ExecutionMonitor exec) {}

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {}

    @Override
    protected void validateSettings(NodeSettingsRO settings) {}

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

    @Override
    protected void reset() {}
  }

  @Override
  protected NodeDescription createNodeDescription() {
    return new NoDescriptionProxy(getClass());
  }

  @Override
  public NodeModel createNodeModel() {
    return new Model();
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected NodeDialogPane createNodeDialogPane() {
    throw new UnsupportedOperationException();
  }
}
